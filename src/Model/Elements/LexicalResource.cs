namespace WnConvert.Model;

/// <summary>The content of one file or database: one or more lexicons.</summary>
public sealed record LexicalResource : Element
{
    /// <summary>Lexicons and extensions, in document order.</summary>
    public ImmutableArray<Lexicon> Lexicons { get; init; } = [];

    /// <summary>The WN-LMF version that the source declared, if any.</summary>
    public LmfVersion? LmfVersion { get; init; }

    /// <summary>Whether this is a part of a wordnet, whose relations may point outside it (the relaxed DTDs).</summary>
    public bool IsRelaxed { get; init; }
}
