namespace WnConvert.Converters.Formats.Oewn;

/// <summary>The keys that name relations, and the direction of each pair that the source leaves out.</summary>
internal static class RelationKeys
{
    /// <summary>
    /// The sense relations that the project's XML has as <c>other</c>, with the name in <c>dc:type</c>.
    /// </summary>
    private static readonly HashSet<string> Roles =
    [
        "agent",
        "body_part",
        "by_means_of",
        "destination",
        "event",
        "instrument",
        "location",
        "material",
        "property",
        "result",
        "state",
        "undergoer",
        "uses",
        "vehicle",
    ];

    private static readonly Dictionary<string, Relation> OnSenses = Patterns(onSense: true);
    private static readonly Dictionary<string, Relation> OnSynsets = Patterns(onSense: false);

    /// <summary>Keys such as <c>is_pertainym_of</c>, by which a name states a relation that leads to it.</summary>
    private static readonly Dictionary<string, Relation> Backward = Roles
        .Concat(["pertainym", "participle"])
        .ToDictionary(BackwardKey, key => OnSenses[key]);

    private static readonly HashSet<RelationType> Implied =
    [
        .. RelationType.All.Where(type => IsImpliedName(type.Name)),
    ];

    public static IEnumerable<string> All(bool onSense) =>
        onSense ? OnSenses.Keys.Concat(Backward.Keys) : OnSynsets.Keys;

    /// <summary>The relation that a key stands for, with no target yet; null if the key names none.</summary>
    public static Relation? Find(string key, bool onSense) => (onSense ? OnSenses : OnSynsets).GetValueOrDefault(key);

    /// <summary>The relation that a key such as <c>is_pertainym_of</c> stands for; null for any other key.</summary>
    public static Relation? FindBackward(string key) => Backward.GetValueOrDefault(key);

    public static string KeyOf(Relation relation, bool onSense)
    {
        if (onSense && relation.Type == RelationType.Other && relation.Metadata[MetadataField.Type] is { } subtype)
        {
            return IsRole(subtype) ? subtype : relation.Type.Name;
        }

        return relation.Type.Name;
    }

    public static string BackwardKey(string key) => $"is_{key}_of";

    public static bool HasBackwardKey(Relation senseRelation) =>
        Backward.ContainsKey(BackwardKey(KeyOf(senseRelation, onSense: true)));

    public static bool IsRole(string name) => Roles.Contains(name);

    /// <summary>Whether the type is the direction of a pair that the source leaves out, as <c>hyponym</c> is.</summary>
    public static bool IsImplied(RelationType type) => Implied.Contains(type);

    /// <summary>Whether the project states the type from both ends, as it does <c>antonym</c>.</summary>
    public static bool IsMutual(RelationType type) => type.Inverse == type || type.Name == "also";

    /// <summary>The inverse that reading adds. A mutual relation gets none.</summary>
    public static RelationType? InverseOf(RelationType type, bool onSense) =>
        type.Inverse is { } inverse && inverse != type && Find(inverse.Name, onSense) is not null ? inverse : null;

    private static Dictionary<string, Relation> Patterns(bool onSense)
    {
        Dictionary<string, Relation> patterns = [];
        foreach (var type in RelationType.All.Where(type => type.IsAllowed(onSense, LmfVersion.Newest)))
        {
            string key = type.Name;
            patterns[key] =
                onSense && IsRole(key)
                    ? new Relation { Type = RelationType.Other, Metadata = Metadata.None.With(MetadataField.Type, key) }
                    : new Relation { Type = type };
        }

        return patterns;
    }

    private static bool IsImpliedName(string name)
    {
        string[] words = name.Split('_');
        return words[0] is "holo" or "has" or "is" or "involved"
            || words[^1] is "hyponym" or "holonym" or "by" or "pi"
            || name is "state_of" or "in_manner" or "co_patient_agent" or "co_result_agent"
            || words is ["co", "instrument", _];
    }
}
