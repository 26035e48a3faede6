using System.Text;

namespace WnConvert.Converters.Formats.Princeton.Records;

/// <summary>A pointer symbol and the relation that it stands for. There is one object for each symbol.</summary>
internal sealed class PointerKind
{
    private const string Collocation = "collocation";

    private static readonly PointerKind[] Kinds =
    [
        .. RelationType
            .All.Where(type => type.PointerSymbol is not null)
            .Select(type => new PointerKind(type.PointerSymbol!, type.Name)),
        new("$", RelationType.Similar.Name),
        new("*^", "is_entailed_by") { IsExtra = true },
        new(">^", "is_caused_by") { IsExtra = true },
        new("`", Collocation) { IsExtra = true },
    ];

    private static readonly Dictionary<string, PointerKind> ByName = Kinds
        .DistinctBy(kind => kind.Name)
        .ToDictionary(kind => kind.Name);

    private readonly byte[] _symbol;

    static PointerKind()
    {
        foreach (var kind in Kinds)
        {
            if (new RelationType(kind.Name).Inverse is { } inverse)
            {
                kind.Inverse = inverse.Name == kind.Name ? kind : ByName[inverse.Name];
            }
        }
    }

    private PointerKind(string symbol, string name)
    {
        Symbol = symbol;
        Name = name;
        _symbol = Encoding.ASCII.GetBytes(symbol);
        JoinsSynsets = new RelationType(name).IsAllowed(onSense: false, LmfVersion.Newest);
        JoinsSenses = new RelationType(name).IsAllowed(onSense: true, LmfVersion.Newest);
        AsOther = Metadata.None.With(MetadataField.Type, name);
    }

    public static IEnumerable<PointerKind> All => Kinds;

    /// <summary><c>&amp;</c>.</summary>
    public static PointerKind Similar { get; } = ByName[RelationType.Similar.Name];

    /// <summary><c>$</c>.</summary>
    public static PointerKind VerbGroup { get; } = Find("$"u8)!;

    public string Symbol { get; }

    public ReadOnlySpan<byte> Utf8Symbol => _symbol;

    /// <summary>The relation's name.</summary>
    public string Name { get; }

    /// <summary>Whether the symbol is an addition of Open English WordNet's tools, unknown to Princeton's.</summary>
    public bool IsExtra { get; private init; }

    /// <summary>The kind that points back, which may be an extra one.</summary>
    public PointerKind? Inverse { get; private set; }

    /// <summary>Whether WN-LMF has the relation between synsets.</summary>
    public bool JoinsSynsets { get; }

    /// <summary>Whether WN-LMF has the relation on senses.</summary>
    public bool JoinsSenses { get; }

    /// <summary>The metadata that names the relation where WN-LMF needs <c>other</c> for it.</summary>
    public Metadata AsOther { get; }

    /// <summary>Whether it leads to a hyponym, a meronym or the member of a domain.</summary>
    public bool LeadsDown => Symbol[0] is '~' or '%' or '-';

    public static PointerKind? Find(ReadOnlySpan<byte> symbol)
    {
        foreach (var kind in Kinds)
        {
            if (symbol.StartsWith(kind._symbol[0]) && symbol.SequenceEqual(kind._symbol))
            {
                return kind;
            }
        }

        return null;
    }

    public static PointerKind? Find(string symbol) => Find(Encoding.UTF8.GetBytes(symbol));

    /// <summary>The kind for a relation from a synset or sense of that category, if there is one.</summary>
    public static PointerKind? Of(Relation relation, Category category)
    {
        string? name = relation.Type == RelationType.Other ? relation.Metadata[MetadataField.Type] : relation.Type.Name;
        return name is null ? null : ByName.GetValueOrDefault(name)?.For(category);
    }

    /// <summary>
    /// This kind as a category spells it: verbs are similar by <c>$</c>, and the rest by <c>&amp;</c>.
    /// </summary>
    public PointerKind For(Category category)
    {
        if (this != Similar && this != VerbGroup)
        {
            return this;
        }

        return category == Category.Verb ? VerbGroup : Similar;
    }

    public override string ToString() => Symbol;
}
