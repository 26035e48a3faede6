using WnConvert.Converters.Formats.LinkedData.Mapping;
using WnConvert.Converters.Syntax.Rdf;

namespace WnConvert.Converters.Formats.LinkedData.Reading;

/// <summary>What the triples of a graph show a node to be.</summary>
[Flags]
internal enum Roles : byte
{
    None = 0,
    Lexicon = 1,
    Entry = 2,
    Sense = 4,
    Synset = 8,

    /// <summary>A sense points to it.</summary>
    Referent = 16,
    Frame = 32,

    /// <summary>It has a class.</summary>
    Typed = 64,

    /// <summary>It is a cell of an RDF list.</summary>
    Cell = 128,
}

/// <summary>What a predicate of the input means on each kind of node.</summary>
internal sealed class Predicate
{
    private static readonly Dictionary<string, Predicate> Known = Gather();

    private readonly Property?[] _byKind = new Property?[NodeKind.All.Length];

    private Predicate(string name) => Name = name;

    /// <summary>The prefixed name, or the whole IRI.</summary>
    public string Name { get; }

    /// <summary>Whether its object is the node that has the property.</summary>
    public bool IsReverse { get; private set; }

    public bool IsSecondChoice { get; private set; }

    /// <summary>The relation that it states directly, under the name that the input uses.</summary>
    public string? Relation { get; private init; }

    /// <summary>What it shows the node that has the property to be.</summary>
    public Roles OwnerRole { get; private set; }

    public Roles ValueRole { get; private set; }

    public static Predicate Type { get; } = new(Mapping.Name.Type.Prefixed);

    public static Predicate First { get; } = new(Mapping.Name.First.Prefixed) { OwnerRole = Roles.Cell };

    public static Predicate Rest { get; } = new(Mapping.Name.Rest.Prefixed);

    public static Predicate SenseSubcat { get; } = new(Properties.SenseSubcat.Name.Prefixed);

    public Property? On(Kind kind) => _byKind[(int)kind];

    public static Predicate Of(string iri)
    {
        string name = Namespaces.Shorten(iri) ?? $"<{iri}>";
        return Known.GetValueOrDefault(name)
            ?? Array.Find([Type, First, Rest, SenseSubcat], special => special.Name == name)
            ?? new Predicate(name) { Relation = RelationOf(name) };
    }

    private static string? RelationOf(string name)
    {
        if (!name.StartsWith("wn:", StringComparison.Ordinal))
        {
            return LexInfo.RelationOf(name);
        }

        string local = name["wn:".Length..];
        return RelationType.Find(local)?.Name ?? (RelationType.FindOlderName(local) is null ? null : local);
    }

    private static Dictionary<string, Predicate> Gather()
    {
        Dictionary<string, Predicate> known = [];
        foreach (var kind in NodeKind.All)
        {
            foreach (var property in kind.Allowed)
            {
                foreach (string spelling in property.Spellings)
                {
                    string name = spelling.TrimStart(Property.Reverse);
                    known.TryAdd(name, new Predicate(name));
                    var predicate = known[name];
                    predicate._byKind[(int)kind.Kind] = property;
                    predicate.IsReverse = spelling != name;
                    predicate.IsSecondChoice = property.SecondChoices.Contains(spelling);
                    predicate.TakeRolesFrom(property);
                }
            }
        }

        return known;
    }

    private void TakeRolesFrom(Property property)
    {
        if (property == Properties.Entries || property == Properties.ExternalEntries || property == Properties.Resource)
        {
            OwnerRole = Roles.Lexicon;
        }
        else if (property == Properties.Lemma)
        {
            OwnerRole = Roles.Entry;
        }
        else if (property == Properties.Senses)
        {
            ValueRole = Roles.Sense;
        }
        else if (property == Properties.SynsetRef)
        {
            OwnerRole = Roles.Sense;
            ValueRole = Roles.Referent;
        }
    }
}
