namespace WnConvert.Model;

/// <summary>Princeton's lexicographer files.</summary>
public static class LexicographerFiles
{
    /// <summary>The names, each at its file number.</summary>
    public static ImmutableArray<string> Names { get; } =
    [
        "adj.all",
        "adj.pert",
        "adv.all",
        "noun.Tops",
        "noun.act",
        "noun.animal",
        "noun.artifact",
        "noun.attribute",
        "noun.body",
        "noun.cognition",
        "noun.communication",
        "noun.event",
        "noun.feeling",
        "noun.food",
        "noun.group",
        "noun.location",
        "noun.motive",
        "noun.object",
        "noun.person",
        "noun.phenomenon",
        "noun.plant",
        "noun.possession",
        "noun.process",
        "noun.quantity",
        "noun.relation",
        "noun.shape",
        "noun.state",
        "noun.substance",
        "noun.time",
        "verb.body",
        "verb.change",
        "verb.cognition",
        "verb.communication",
        "verb.competition",
        "verb.consumption",
        "verb.contact",
        "verb.creation",
        "verb.emotion",
        "verb.motion",
        "verb.perception",
        "verb.possession",
        "verb.social",
        "verb.stative",
        "verb.weather",
        "adj.ppl",
    ];

    /// <summary>The file's number, or -1 if Princeton has no such file.</summary>
    public static int NumberOf(string name) => Names.IndexOf(name);

    /// <summary>For a file of proper names, such as <c>name.person</c>, that of the nouns; any other stays.</summary>
    public static string AsNounFile(string name) =>
        name.StartsWith("name.", StringComparison.Ordinal) ? "noun." + name["name.".Length..] : name;

    /// <summary>
    /// The part of speech of a name shaped like <c>noun.animal</c>, Princeton's or not; or else null.
    /// </summary>
    public static PartOfSpeech? PartOfSpeechOf(string name)
    {
        int dot = name.IndexOf('.', StringComparison.Ordinal);
        if (dot < 0 || dot == name.Length - 1 || name.Any(c => char.IsWhiteSpace(c) || c is '/' or '\\'))
        {
            return null;
        }

        return name[..dot] switch
        {
            "noun" => PartOfSpeech.Noun,
            "verb" => PartOfSpeech.Verb,
            "adj" => PartOfSpeech.Adjective,
            "adv" => PartOfSpeech.Adverb,
            _ => null,
        };
    }

    /// <summary>A synset's lexicographer file, which WN-LMF 1.0 keeps in <c>dc:subject</c>; null if it has none.</summary>
    internal static string? Of(Synset synset)
    {
        if (!string.IsNullOrEmpty(synset.Lexfile))
        {
            return synset.Lexfile;
        }

        string? subject = synset.Metadata[MetadataField.Subject];
        return subject is not null && PartOfSpeechOf(subject) is not null ? subject : null;
    }
}
