using WnConvert.Model.Vocabulary;

namespace WnConvert.Model;

/// <summary>A kind of relation, by its WN-LMF name. It can hold a name that no version allows.</summary>
public readonly record struct RelationType
{
    private readonly string? _name;

    /// <summary>Wraps a name such as <c>mero_part</c>.</summary>
    public RelationType(string name) => _name = name;

    /// <summary><c>hypernym</c>.</summary>
    public static RelationType Hypernym => new("hypernym");

    /// <summary><c>hyponym</c>.</summary>
    public static RelationType Hyponym => new("hyponym");

    /// <summary><c>instance_hypernym</c>.</summary>
    public static RelationType InstanceHypernym => new("instance_hypernym");

    /// <summary><c>instance_hyponym</c>.</summary>
    public static RelationType InstanceHyponym => new("instance_hyponym");

    /// <summary><c>similar</c>.</summary>
    public static RelationType Similar => new("similar");

    /// <summary><c>also</c>.</summary>
    public static RelationType Also => new("also");

    /// <summary><c>antonym</c>.</summary>
    public static RelationType Antonym => new("antonym");

    /// <summary><c>derivation</c>.</summary>
    public static RelationType Derivation => new("derivation");

    /// <summary><c>pertainym</c>.</summary>
    public static RelationType Pertainym => new("pertainym");

    /// <summary><c>other</c>.</summary>
    public static RelationType Other => new("other");

    /// <summary>Every type that some version of WN-LMF allows.</summary>
    public static ImmutableArray<RelationType> All => [.. RelationTable.All.Select(info => info.Type)];

    /// <summary>The name.</summary>
    public string Name => _name ?? "";

    /// <summary>The relation that holds in the other direction, if there is one.</summary>
    public RelationType? Inverse => RelationTable.Find(Name)?.Inverse;

    /// <summary>The symbol of Princeton's pointer for it, such as <c>@</c>; null if there is none.</summary>
    public string? PointerSymbol => RelationTable.Find(Name)?.PointerSymbol;

    /// <summary>The type of that name, if some version of WN-LMF allows it.</summary>
    public static RelationType? Find(string name) => RelationTable.Find(name)?.Type;

    /// <summary>The type that a name from an older specification stands for, such as <c>part_holonym</c>.</summary>
    public static RelationType? FindOlderName(string name) => RelationTable.FindOlderName(name);

    /// <summary>Whether that version of WN-LMF allows the type on a sense, or on a synset.</summary>
    public bool IsAllowed(bool onSense, LmfVersion version) =>
        RelationTable.Find(Name)?.IsAllowed(onSense, version) == true;

    /// <inheritdoc/>
    public bool Equals(RelationType other) => Name == other.Name;

    /// <inheritdoc/>
    public override int GetHashCode() => Name.GetHashCode(StringComparison.Ordinal);

    /// <inheritdoc/>
    public override string ToString() => Name;
}
