namespace WnConvert.Converters.Princeton;

/// <summary>A word in a synset.</summary>
internal sealed class WordRecord(SynsetRecord synset, string text)
{
    public SynsetRecord Synset => synset;

    /// <summary>The word in its own case, with underscores and without its marker.</summary>
    public string Text => text;

    public int LexId { get; set; }

    /// <summary>An adjective's marker without parentheses: a, ip or p.</summary>
    public string? Marker { get; set; }

    /// <summary>Where the word starts in its synset's line.</summary>
    public int Column { get; init; }

    /// <summary>The place in its synset, from 1; 0 until it is known.</summary>
    public int Number { get; set; }

    /// <summary>The sense key; null until it is known.</summary>
    public string? Key { get; set; }

    /// <summary>The rank in its index line, from 1; 0 until it is known.</summary>
    public int SenseNumber { get; set; }

    public int TagCount { get; set; }

    /// <summary>Whether an earlier word of the synset differs only in case, and so stands for both in the index files.</summary>
    public bool IsVariant { get; set; }

    /// <summary>The sense that this was lowered from. On the way to the model, it can bring metadata for the new sense.</summary>
    public Sense? Sense { get; set; }

    /// <summary>The lemma as index files and sense keys spell it.</summary>
    public string Folded => SenseKey.Fold(text);

    /// <summary>The lemma as the model spells it.</summary>
    public string WrittenForm => text.Replace('_', ' ');

    /// <summary>The sense's id in the model.</summary>
    public string Id { get; set; } = "";

    public SourcePosition Position => new(synset.Position.File, synset.Position.Line, Column == 0 ? synset.Position.Column : Column);
}
