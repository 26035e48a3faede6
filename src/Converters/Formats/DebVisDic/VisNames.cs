using System.Globalization;

namespace WnConvert.Converters.Formats.DebVisDic;

/// <summary>The format's words for parts of speech, senses and relations.</summary>
internal static class VisNames
{
    /// <summary>What WOLF and WoNeF put in a synset that has no word yet.</summary>
    public const string NoWord = "_EMPTY_";

    /// <summary>What stands between the sentences in one <c>EXAMPLE</c> of KeNet.</summary>
    public const char ExampleSeparator = '|';

    /// <summary>BalkaNet's names where they are not WN-LMF's. They are also the names that are written.</summary>
    private static readonly (string Name, string Type)[] BalkaNet =
    [
        ("near_antonym", "antonym"),
        ("also_see", "also"),
        ("similar_to", "similar"),
        ("category_domain", "domain_topic"),
        ("region_domain", "domain_region"),
        ("usage_domain", "exemplifies"),
    ];

    private static readonly Dictionary<string, string> NamesByType = BalkaNet.ToDictionary(
        pair => pair.Type,
        pair => pair.Name
    );
    private static readonly Dictionary<string, string> TypesByName = BalkaNet.ToDictionary(
        pair => pair.Name,
        pair => pair.Type
    );

    /// <summary>The part of speech, or null for one that WN-LMF lacks.</summary>
    public static PartOfSpeech? PartOfSpeechOf(string spelling)
    {
        string code = spelling.ToLowerInvariant();
        var partOfSpeech = code switch
        {
            "n" or "noun" => PartOfSpeech.Noun,
            "v" or "verb" => PartOfSpeech.Verb,
            "a" or "adj" or "adjective" => PartOfSpeech.Adjective,
            "b" or "adv" or "adverb" => PartOfSpeech.Adverb,
            _ => new PartOfSpeech(code),
        };
        return partOfSpeech.IsKnown ? partOfSpeech : null;
    }

    /// <summary>The synset's category. Where none is stated, an id such as <c>ENG30-02084071-n</c> tells.</summary>
    public static PartOfSpeech PartOfSpeechOfLiterals(Synset synset) =>
        synset.PartOfSpeech?.Category ?? SynsetOffset.AtEndOf(synset.Id)?.PartOfSpeech ?? PartOfSpeech.Unknown;

    public static string Of(PartOfSpeech partOfSpeech) => partOfSpeech == PartOfSpeech.Adverb ? "b" : partOfSpeech.Code;

    /// <summary>
    /// Where a sense number sorts. Those such as 2a and 2.1 follow a printed dictionary, and x stands for a sense
    /// that it lacks.
    /// </summary>
    public static int RankOf(ReadOnlySpan<char> number)
    {
        int end = number.IndexOfAnyExceptInRange('0', '9');
        var digits = end < 0 ? number : number[..end];
        return int.TryParse(digits, CultureInfo.InvariantCulture, out int rank) ? rank : int.MaxValue;
    }

    /// <summary>
    /// The relation that a link's type stands for, with no target yet. An unknown one is <c>other</c>, with its name
    /// in <c>dc:type</c>.
    /// </summary>
    public static Relation RelationOf(string spelling, bool onSense)
    {
        string name = spelling.ToLowerInvariant().Replace('-', '_').Replace(' ', '_');
        name = name.Replace("hyperonym", "hypernym", StringComparison.Ordinal);
        var type = TypeOf(name, onSense);

        // EuroWordNet puts "has_" before the names of hierarchies.
        if (type is null && name.StartsWith("has_", StringComparison.Ordinal) && IsHierarchy(name[4..]))
        {
            type = TypeOf(name[4..], onSense);
        }

        string? subtype = type is null && spelling.Length > 0 ? spelling : null;
        return new() { Type = type ?? RelationType.Other, Metadata = Metadata.None.With(MetadataField.Type, subtype) };
    }

    /// <summary>The name that is written for a relation from a synset of that part of speech.</summary>
    public static string Of(Relation relation, PartOfSpeech? source)
    {
        if (relation.Type == RelationType.Other)
        {
            return relation.Metadata[MetadataField.Type]?.Trim() ?? relation.Type.Name;
        }

        if (relation.Type == RelationType.Similar && source == PartOfSpeech.Verb)
        {
            return "verb_group";
        }

        return NamesByType.GetValueOrDefault(relation.Type.Name, relation.Type.Name);
    }

    public static bool Means(string spelling, Relation relation, bool onSense)
    {
        var read = RelationOf(spelling, onSense);
        return read.Type == relation.Type && read.Metadata[MetadataField.Type] == relation.Metadata[MetadataField.Type];
    }

    private static bool IsHierarchy(string name) =>
        name.Split('_')[0] is "hypernym" or "hyponym" or "holonym" or "meronym" or "holo" or "mero" or "subevent";

    private static RelationType? TypeOf(string name, bool onSense)
    {
        name = TypesByName.GetValueOrDefault(name) ?? RelationType.FindOlderName(name)?.Name ?? OtherName(name);
        var type = new RelationType(name);
        return type.IsAllowed(onSense, LmfVersion.Latest) ? type : null;
    }

    /// <summary>The type for a name that is read but never written.</summary>
    private static string OtherName(string name) =>
        name switch
        {
            "holo_madeof" or "holo_made_of" => "holo_substance",
            "mero_madeof" or "mero_made_of" => "mero_substance",
            "near_synonym" => "similar",
            "entailment" => "entails",
            "cause" => "causes",
            "member_topic" => "has_domain_topic",
            "member_region" => "has_domain_region",
            "member_usage" => "is_exemplified_by",
            "derivation_related" => "derivation",
            "participle_of_verb" => "participle",
            _ => name,
        };
}
