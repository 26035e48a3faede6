namespace WnConvert.Converters.Formats.Princeton.Records;

/// <summary>
/// A pointer symbol, with the parts of speech that it may join and the symbol that the compiler adds on the way back.
/// </summary>
internal sealed class PointerRule
{
    private const string AnyPair = "nn nv na nr vn vv va vr an av aa ar rn rv ra rr";
    private const string ToNoun = "nn vn an rn";

    private readonly string _pairs;

    private PointerRule(string symbol, string pairs)
    {
        Symbol = symbol;
        Kind = PointerKind.Find(symbol)!;
        _pairs = pairs;
    }

    public static PointerRule Antonym { get; } = Symmetric("!", "nn vv aa rr");

    public static PointerRule Similar { get; } = Symmetric("&", "aa");

    public static PointerRule Derivation { get; } = Symmetric("+", AnyPair);

    /// <summary>Of each pair, the direction that lexicographers state comes first.</summary>
    public static ImmutableArray<PointerRule> All { get; } =
    [
        Antonym,
        Similar,
        Derivation,
        Symmetric("=", "na an"),
        Symmetric("$", "vv"),
        .. Pair("@", "~", "nn vv"),
        .. Pair("@i", "~i", "nn"),
        .. Pair("#m", "%m", "nn"),
        .. Pair("#s", "%s", "nn"),
        .. Pair("#p", "%p", "nn"),
        .. Pair(";c", "-c", ToNoun),
        .. Pair(";r", "-r", ToNoun),
        .. Pair(";u", "-u", ToNoun),
        new("*", "vv"),
        new(">", "vv"),
        new("^", "vv aa"),
        new("<", "vv av"),
        new("\\", "na an aa ra"),
    ];

    private static Dictionary<PointerKind, PointerRule> ByKind { get; } = All.ToDictionary(rule => rule.Kind);

    public string Symbol { get; }

    public PointerKind Kind { get; }

    /// <summary>What is added from the target, if any.</summary>
    public PointerRule? Inverse { get; private set; }

    /// <summary>Whether this is the direction that is usually left to the compiler, such as the hyponym.</summary>
    public bool IsWayBack { get; private init; }

    /// <summary>Whether it leads from a member to its domain.</summary>
    public bool IsToDomain => Symbol[0] == ';';

    /// <summary>
    /// Whether two nouns may be joined by it beside any other pointer, even one with the same symbol.
    /// </summary>
    public bool MayRepeatOnNouns => Symbol[0] is '+' or ';' or '-';

    /// <summary>Whether, from the head of a cluster, it may lead to something other than a head or satellite.</summary>
    public bool LeavesClusters => Symbol[0] is '+' or ';' or '=' or '\\';

    /// <summary>The rule for a kind of pointer, if the sources have a symbol for it.</summary>
    public static PointerRule? Of(PointerKind kind) => ByKind.GetValueOrDefault(kind);

    public static PointerRule? Find(ReadOnlySpan<char> symbol)
    {
        foreach (var rule in All)
        {
            if (rule.Symbol[0] == symbol[0] && symbol.SequenceEqual(rule.Symbol))
            {
                return rule;
            }
        }

        return null;
    }

    /// <summary>
    /// Whether a file of one category (n, v, a or r) may state it, with a target in a file of the other.
    /// </summary>
    public bool MayJoin(char from, char to) => _pairs.AsSpan().Contains([from, to], StringComparison.Ordinal);

    /// <summary>Whether a database may have it between two categories, whichever of them stated it.</summary>
    public bool MayLink(char from, char to) => MayJoin(from, to) || Inverse?.MayJoin(to, from) == true;

    public override string ToString() => Symbol;

    private static PointerRule Symmetric(string symbol, string pairs)
    {
        var rule = new PointerRule(symbol, pairs);
        rule.Inverse = rule;
        return rule;
    }

    private static PointerRule[] Pair(string symbol, string inverse, string pairs)
    {
        var rule = new PointerRule(symbol, pairs);
        rule.Inverse = new(inverse, pairs) { Inverse = rule, IsWayBack = true };
        return [rule, rule.Inverse];
    }
}
