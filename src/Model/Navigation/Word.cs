namespace WnConvert.Model;

/// <summary>A sense together with the entry that holds it.</summary>
public sealed class Word
{
    /// <summary>Pairs a sense with its entry.</summary>
    public Word(LexicalEntry entry, Sense sense)
    {
        Entry = entry;
        Sense = sense;
    }

    /// <summary>The entry.</summary>
    public LexicalEntry Entry { get; }

    /// <summary>The sense.</summary>
    public Sense Sense { get; }

    /// <summary>The written form of the entry's lemma; empty if it has none.</summary>
    public string Lemma => Entry.Lemma?.WrittenForm ?? "";

    /// <inheritdoc/>
    public override string ToString() => Lemma;
}
