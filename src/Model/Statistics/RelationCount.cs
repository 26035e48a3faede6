namespace WnConvert.Model;

/// <summary>How often a lexicon states one type of relation.</summary>
public sealed record RelationCount
{
    /// <summary>The type.</summary>
    public required RelationType Type { get; init; }

    /// <summary>The number that start at a synset.</summary>
    public int FromSynsets { get; init; }

    /// <summary>The number that start at a sense.</summary>
    public int FromSenses { get; init; }
}
