namespace WnConvert.Model;

/// <summary>A reference to another lexicon: <c>Requires</c> or <c>Extends</c>.</summary>
public sealed record Dependency : Element
{
    /// <summary>The other lexicon's id.</summary>
    public string Ref { get; init; } = "";

    /// <summary>Its version.</summary>
    public string Version { get; init; } = "";

    /// <summary>Where to get it.</summary>
    public string? Url { get; init; }
}
