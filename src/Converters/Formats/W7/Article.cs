namespace WnConvert.Converters.Formats.W7;

/// <summary>What an F card and the cards after it say, as plain text. Reading and writing both go through it.</summary>
internal sealed class Article(Headword head)
{
    public Headword Head { get; set; } = head;

    public List<Headword> Variants { get; } = [];

    public List<Headword> RelatedWords { get; } = [];

    public List<Meaning> Meanings { get; } = [];

    /// <summary>Labels of the whole entry.</summary>
    public List<string> Labels { get; } = [];

    /// <summary>Cross-references of the whole entry.</summary>
    public List<CrossReference> References { get; } = [];

    public string Synonyms { get; set; } = "";

    /// <summary>The synonym block with its markup, if that is known.</summary>
    public string? MarkedSynonyms { get; set; }

    /// <summary>The lines that it was read from, each with its line feed.</summary>
    public string? Source { get; set; }

    /// <summary>Whether every piece of free text passes a test.</summary>
    public bool AllTextsAre(Predicate<string> isSound)
    {
        bool areSound =
            isSound(Head.Word)
            && isSound(Synonyms)
            && isSound(CrossReference.Join(References) ?? "")
            && Labels.TrueForAll(isSound);
        foreach (var word in Variants)
        {
            areSound &= isSound(word.Word);
        }

        foreach (var word in RelatedWords)
        {
            areSound &= isSound(word.Word);
        }

        foreach (var meaning in Meanings)
        {
            areSound &= isSound(meaning.Text) && isSound(CrossReference.Join(meaning.References) ?? "");
            areSound &= meaning.Illustrations.TrueForAll(isSound) && meaning.Labels.TrueForAll(isSound);
        }

        return areSound;
    }
}

/// <summary>One definition: a D card, with the labels and cross-references that belong to it.</summary>
internal sealed class Meaning
{
    public required SenseNumber Number { get; init; }

    /// <summary>The part of speech as a card gives it; empty if none does.</summary>
    public required string Code { get; set; }

    public required string Text { get; init; }

    public required List<string> Illustrations { get; init; }

    /// <summary>The text and illustrations with their markup, if that is known.</summary>
    public string? Marked { get; set; }

    public List<string> Labels { get; } = [];

    public List<CrossReference> References { get; } = [];

    public SourcePosition Position { get; init; }
}
