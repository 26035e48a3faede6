namespace WnConvert.Converters.Formats.Princeton.Records;

/// <summary>A synset as a data line states it.</summary>
internal sealed class SynsetRecord(Category category)
{
    public Category Category => category;

    public bool IsSatellite { get; set; }

    /// <summary>n, v, a, s or r.</summary>
    public char Type => IsSatellite ? 's' : category.Letter;

    public int Offset { get; set; }

    /// <summary>The bytes of the data line, once offsets are assigned.</summary>
    public int LineLength { get; set; }

    /// <summary>The lexicographer file's number.</summary>
    public int FileNumber { get; set; }

    public WordRecord[] Words { get; set; } = [];

    /// <summary>Every pointer in the order of the data line, with inverses and repeats.</summary>
    public Pointer[] Pointers { get; set; } = [];

    /// <summary>The generic frames in the order of the data line.</summary>
    public FrameUse[] Frames { get; set; } = [];

    /// <summary>What stands between <c>"| "</c> and the line's two final spaces.</summary>
    public string Gloss { get; set; } = "";

    /// <summary>Whether the line ends without even the bar, as grind writes a synset that has no gloss.</summary>
    public bool LacksBar { get; set; }

    public SourcePosition Position { get; set; }

    /// <summary>The id in the model.</summary>
    public string Id { get; set; } = "";

    /// <summary>If it was made from the model, its place among the records that were.</summary>
    public int Index { get; init; }

    /// <summary>The synset of the model that this was made from.</summary>
    public Synset? Source { get; init; }

    /// <summary>A satellite's head: the first plain adjective that it is similar to.</summary>
    public SynsetRecord? Head => IsSatellite ? Array.Find(Pointers, pointer => pointer.LeadsToHead).Target : null;
}

/// <summary>A generic frame for one word, counted from 1, or with 0 for all the words.</summary>
internal readonly record struct FrameUse(int Number, int Word);
