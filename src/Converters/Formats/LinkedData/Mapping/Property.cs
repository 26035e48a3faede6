using System.Text;
using WnConvert.Converters.Syntax.Rdf;

namespace WnConvert.Converters.Formats.LinkedData.Mapping;

/// <summary>What the value of a property is.</summary>
internal enum ValueKind
{
    /// <summary>A literal with no language.</summary>
    Plain,

    /// <summary>A literal in the language of the lexicon, or in the one that its element states.</summary>
    Text,

    /// <summary>An IRI if it is a URL, and otherwise a literal.</summary>
    Link,

    Boolean,
    Integer,
    Decimal,

    /// <summary>The id of an element.</summary>
    Reference,

    /// <summary>A term of the <c>wn:</c> vocabulary.</summary>
    Word,

    /// <summary>A concept of the Interlingual Index.</summary>
    Concept,

    /// <summary>An ordered list of ids.</summary>
    References,

    /// <summary>An ordered list of literals.</summary>
    Literals,

    /// <summary>A node that is an element of its own.</summary>
    Child,
}

/// <summary>A term of one of our namespaces, spelled in advance for the writers.</summary>
internal sealed class Name(string prefixed)
{
    public static Name Type { get; } = new("rdf:type");

    public static Name First { get; } = new("rdf:first");

    public static Name Rest { get; } = new("rdf:rest");

    public string Prefixed => prefixed;

    public string Prefix { get; } = prefixed.Split(':')[0];

    public string Local { get; } = prefixed.Split(':')[1];

    public string Iri => field ??= Namespaces.Find(Prefix) + Local;

    public byte[] PrefixedBytes { get; } = Encoding.ASCII.GetBytes(prefixed);

    public byte[] IriBytes => field ??= Encoding.ASCII.GetBytes(Iri);
}

/// <summary>One attribute or link of the model, with its JSON key and its RDF predicate.</summary>
internal sealed class Property(string key, string predicate, ValueKind kind)
{
    /// <summary>Marks a predicate whose object is the element that has the property.</summary>
    public const char Reverse = '^';

    /// <summary>A number above that of every property.</summary>
    public const int Limit = 256;

    private static int _count;

    /// <summary>Its place among the values of a <see cref="Draft"/>.</summary>
    public int Number { get; } = _count++;

    public string Key => key;

    public byte[] KeyBytes { get; } = Encoding.ASCII.GetBytes(key);

    public Name Name { get; } = new(predicate.TrimStart(Reverse));

    public bool IsReverse { get; } = predicate[0] == Reverse;

    public ValueKind Kind => kind;

    /// <summary>Whether the official JSON schema has the key.</summary>
    public bool IsOfficial { get; init; } = true;

    /// <summary>Other keys that are read as this one.</summary>
    public ImmutableArray<string> OtherKeys { get; init; } = [];

    /// <summary>Other predicates that are read as this one.</summary>
    public ImmutableArray<string> OtherPredicates { get; init; } = [];

    /// <summary>Predicates that are read as this one only where it is absent.</summary>
    public ImmutableArray<string> SecondChoices { get; init; } = [];

    /// <summary>Every predicate that is read as this one, with <see cref="Reverse"/> where it applies.</summary>
    public IEnumerable<string> Spellings => [predicate, .. OtherPredicates, .. SecondChoices];

    public MetadataField? Field { get; init; }

    /// <summary>The type of relation that a direct link states.</summary>
    public RelationType? Relation { get; init; }

    /// <summary>The kind of node that a link or a reference leads to.</summary>
    public NodeKind Child => NodeKind.Of(ChildKind);

    public Kind ChildKind { get; init; }
}
