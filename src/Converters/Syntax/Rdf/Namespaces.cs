namespace WnConvert.Converters.Syntax.Rdf;

/// <summary>The namespaces of wordnets that we write, and the other spellings of them that we read.</summary>
internal static class Namespaces
{
    public const string Rdf = "http://www.w3.org/1999/02/22-rdf-syntax-ns#";
    public const string Xsd = "http://www.w3.org/2001/XMLSchema#";
    public const string Wn = "https://globalwordnet.github.io/schemas/wn#";

    /// <summary>Our own terms, for what no published vocabulary can say.</summary>
    public const string Own = "urn:wnconvert:terms#";

    /// <summary>The Interlingual Index as the format's specification has it.</summary>
    public const string Ili = "http://ili.globalwordnet.org/ili/";

    /// <summary>The Interlingual Index as its own files have it.</summary>
    public const string Cili = "http://globalwordnet.org/ili/";

    /// <summary>The W3C's schema for WordNet 2.0.</summary>
    public const string Wn20 = "http://www.w3.org/2006/03/wn/wn20/schema/";

    /// <summary>What VU Amsterdam added to that schema for WordNet 3.0.</summary>
    public const string Wn20Additions = "http://purl.org/vocabularies/princeton/wordnet/schema#";

    /// <summary>VU Amsterdam's data, and its own copy of the schema.</summary>
    public const string Wn30 = "http://purl.org/vocabularies/princeton/wn30/";

    private static readonly (string Prefix, string Iri)[] Variants =
    [
        ("wn", "http://globalwordnet.github.io/schemas/wn#"),
        ("wn", "http://wordnet-rdf.princeton.edu/ontology#"),
        ("wn", "https://globalwordnetnet.github.io/schemas/wn#"),
        ("dc", "http://purl.org/dc/elements/1.1/"),
        ("dc", "https://globalwordnet.github.io/schemas/dc/"),
        ("schema", "https://schema.org/"),
        ("lexinfo", "http://www.lexinfo.net/ontology/2.0/lexinfo#"),
        ("lexinfo", "http://www.lexinfo.net/ontology/3.0/lexinfo#"),
        ("lexinfo", "https://www.lexinfo.net/ontology/2.0/lexinfo#"),
        ("lexinfo", "https://www.lexinfo.net/ontology/3.0/lexinfo#"),
        ("lexinfo", "http://lexinfo.net/ontology/2.0/lexinfo#"),
        ("lexinfo", "http://lexinfo.net/ontology/3.0/lexinfo#"),
        ("wn20", Wn20),
        ("wn20", Wn20Additions),
        ("wn20", Wn30),
        // The official JSON-LD contexts use this prefix without declaring it.
        ("rdf", "rdf:"),
    ];

    public static ImmutableArray<(string Prefix, string Iri)> All { get; } =
    [
        ("cc", "http://creativecommons.org/ns#"),
        ("dc", "http://purl.org/dc/terms/"),
        ("lime", "http://www.w3.org/ns/lemon/lime#"),
        ("ontolex", "http://www.w3.org/ns/lemon/ontolex#"),
        ("owl", "http://www.w3.org/2002/07/owl#"),
        ("rdf", Rdf),
        ("rdfs", "http://www.w3.org/2000/01/rdf-schema#"),
        ("schema", "http://schema.org/"),
        ("skos", "http://www.w3.org/2004/02/skos/core#"),
        ("synsem", "http://www.w3.org/ns/lemon/synsem#"),
        ("vartrans", "http://www.w3.org/ns/lemon/vartrans#"),
        ("wn", Wn),
        ("wnc", Own),
        ("xsd", Xsd),
    ];

    /// <summary>The namespace that a prefix usually stands for in a wordnet.</summary>
    public static string? Find(string prefix) =>
        prefix == "ili" ? Ili : All.FirstOrDefault(each => each.Prefix == prefix).Iri;

    /// <summary>Whether a prefixed name is of a vocabulary that we write.</summary>
    public static bool IsUsual(string prefixed) => Find(prefixed.Split(':')[0]) is not null;

    /// <summary>An IRI as <c>prefix:name</c>, under any spelling of a namespace that we know, or else null.</summary>
    public static string? Shorten(string iri)
    {
        foreach (var (prefix, start) in All.Concat(Variants))
        {
            if (iri.StartsWith(start, StringComparison.Ordinal))
            {
                return $"{prefix}:{iri[start.Length..]}";
            }
        }

        return null;
    }
}
