using WnConvert.Converters.Syntax.Rdf;

namespace WnConvert.Converters.Formats.LinkedData.Mapping;

/// <summary>The spellings of parts of speech and ILI values.</summary>
internal static class Words
{
    /// <summary>How we spell the proposed <c>z</c>. Other producers mean <c>t</c> by it, as by the bare word.</summary>
    public const string ProposedPhrase = "wn:phrase";

    private static readonly (string Code, string Json, string Rdf)[] PartsOfSpeech =
    [
        ("n", "noun", "noun"),
        ("v", "verb", "verb"),
        ("a", "adjective", "adjective"),
        ("s", "adjective_satellite", "adjective_satellite"),
        ("r", "adverb", "adverb"),
        ("t", "phrase", "named_entity"),
        ("c", "conjunction", "conjunction"),
        ("p", "adposition", "adposition"),
        ("x", "other", "other_pos"),
        ("u", "unknown", "unknown_pos"),
        ("b", "number", "number"),
        ("d", "determiner", "determiner"),
        ("e", "proper_noun", "proper_noun"),
        ("h", "auxiliary", "auxiliary"),
        ("i", "pronoun", "pronoun"),
        ("l", "particle", "particle"),
        ("m", "punctuation", "punctuation"),
        ("o", "subordinating_conjunction", "subordinating_conjunction"),
        ("y", "symbol", "symbol"),
        ("z", ProposedPhrase, "phrase"),
    ];

    // The last two are what a JSON-LD 1.0 processor makes of the official context.
    private static readonly string[] IliPrefixes =
    [
        "ili:",
        Namespaces.Ili,
        Namespaces.Cili,
        "https://ili.globalwordnet.org/ili/",
        "https://globalwordnet.org/ili/",
        "http://globalwordnet.github.io/schemas/wn#ili",
        Namespaces.Wn + "ili",
    ];

    public static string Of(PartOfSpeech partOfSpeech, bool inJson)
    {
        foreach (var (code, json, rdf) in PartsOfSpeech)
        {
            if (code == partOfSpeech.Code)
            {
                return inJson ? json : rdf;
            }
        }

        return partOfSpeech.Code;
    }

    /// <summary>An unknown word is kept as the code, for the checks to report.</summary>
    public static PartOfSpeech ToPartOfSpeech(string word)
    {
        foreach (var (code, json, rdf) in PartsOfSpeech)
        {
            if (word == json || word == rdf)
            {
                return new(code);
            }
        }

        return new(word);
    }

    /// <summary>What follows the namespace, if the IRI is in one that the Interlingual Index goes by.</summary>
    public static string? IliIn(string iri)
    {
        foreach (string prefix in IliPrefixes)
        {
            if (iri.StartsWith(prefix, StringComparison.Ordinal))
            {
                return iri[prefix.Length..];
            }
        }

        return null;
    }

    public static bool IsConcept(string ili) => ili.Length > 1 && ili[0] == 'i' && IsDigits(ili.AsSpan(1));

    /// <summary>Whether every program would spell the whole number this way.</summary>
    public static bool IsCanonicalInteger(string text) =>
        IsDigits(text) && text.Length <= 15 && (text[0] != '0' || text.Length == 1);

    public static bool IsDecimal(string text)
    {
        int dot = text.IndexOf('.', StringComparison.Ordinal);
        bool startsWell = dot <= 0 || IsDigits(text.AsSpan(0, dot));
        return startsWell && IsDigits(text.AsSpan(dot + 1));
    }

    private static bool IsDigits(ReadOnlySpan<char> text) => !text.IsEmpty && !text.ContainsAnyExceptInRange('0', '9');
}
