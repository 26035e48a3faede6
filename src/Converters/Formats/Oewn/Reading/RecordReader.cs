namespace WnConvert.Converters.Formats.Oewn.Reading;

/// <summary>Takes the nodes of one file apart, and reports those of the wrong shape.</summary>
/// <param name="path">The file.</param>
/// <param name="header">The metadata of the lexicon that it belongs to.</param>
/// <param name="context">The run.</param>
internal abstract class RecordReader(string path, Lexicon header, FormatContext context)
{
    private const string ShapeRepair = "YAML values of the wrong kind dropped";

    private static readonly string[] TargetKeys = ["target", Scores.Key];

    private readonly Dictionary<(string Key, string What), string> _remedies = [];

    protected string LexiconId => header.Id;

    protected bool ReadsExtras { get; } = context.IsSet(SourceFormat.Extras);

    /// <summary>The id of the entry or synset being read, for findings.</summary>
    protected string? Owner { get; set; }

    /// <summary>Reads one pair of the file's outermost mapping.</summary>
    public abstract void Read(Node name, Node body);

    /// <summary>A list's items. A value that stands alone is a list of one.</summary>
    protected static List<Node> ItemsOf(Node node) => node.Items ?? (node.IsBlank ? [] : [node]);

    /// <summary>The items of a list, which is then empty for the next record.</summary>
    protected static ImmutableArray<T> Drain<T>(List<T> gathered)
    {
        ImmutableArray<T> items = [.. gathered];
        gathered.Clear();
        return items;
    }

    protected SourcePosition At(Node node) => new(path, node.Place.Line, node.Place.Column);

    /// <summary>The text of a scalar; null, with a fault, for another node.</summary>
    protected string? TextOf(Node node, string what)
    {
        if (node.Items is not null)
        {
            ReportShape(node, what, "must be text, and is a list. Give one value.");
        }
        else if (node.Pairs is not null)
        {
            ReportShape(
                node,
                what,
                "must be text, and is a mapping. If it is text with \": \" in it, put it in quotes."
            );
        }

        return node.Text;
    }

    /// <summary>The items of a list that are text, as all must be. Each has its <see cref="Node.Text"/>.</summary>
    protected List<Node> TextsOf(Node list, string what)
    {
        var items = ItemsOf(list);
        bool areTexts = true;
        foreach (var item in items)
        {
            areTexts &= TextOf(item, what) is not null;
        }

        return areTexts ? items : items.FindAll(item => item.Text is not null);
    }

    /// <summary>A mapping's pairs, whose keys are all text.</summary>
    protected List<(Node Key, Node Value)> PairsOf(Node node, string what)
    {
        if (node.Pairs is not { } pairs)
        {
            if (!node.IsBlank)
            {
                ReportShape(node, what, "must be a mapping. Write its parts as \"key: value\", indented below it.");
            }

            return [];
        }

        // Keys that come in sorted order, as the project's do, cannot repeat.
        bool isSorted = true;
        string? previous = null;
        foreach (var (key, _) in pairs)
        {
            isSorted &= string.CompareOrdinal(previous, key.Text) < 0;
            previous = key.Text;
        }

        return isSorted ? pairs : CheckKeys(pairs);
    }

    /// <summary>Reads a text that stands alone, or in a mapping with remarks on it, such as its score.</summary>
    /// <param name="node">The text or the mapping.</param>
    /// <param name="what">What it is, for findings.</param>
    /// <param name="keys">The key of the text, and then those of the remarks.</param>
    protected string? TextWithRemarks(Node node, string what, string[] keys) =>
        node.Pairs is not null && HasAnyKey(node, keys) ? TextInMapping(node, what, keys) : TextOf(node, what);

    /// <summary>The metadata for the remarks <c>source</c> and <c>confidence</c> on a text.</summary>
    protected static Metadata RemarksOf(Node node, bool hasSource = false)
    {
        var metadata = hasSource ? Metadata.None.With(MetadataField.Source, node["source"]?.Text) : Metadata.None;
        return Scores.With(metadata, node[Scores.Key]?.Text);
    }

    /// <summary>Adds a relation like the pattern for each target in the list.</summary>
    protected void AddRelations(Relation pattern, Node targets, List<Relation> relations)
    {
        foreach (var target in ItemsOf(targets))
        {
            if (TextWithRemarks(target, "a relation's target", TargetKeys) is { } key)
            {
                var metadata = Scores.With(pattern.Metadata, target[Scores.Key]?.Text);
                relations.Add(pattern with { Target = IdOf(key), Metadata = metadata, Position = At(target) });
            }
        }
    }

    /// <summary>The id of the sense or synset with that key.</summary>
    protected string IdOf(string key) => ProjectIds.Of(LexiconId, key);

    protected void ReportShape(Node node, string what, string fault) =>
        context.Fault(Codes.YamlShape, At(node), $"{what} {fault}", ShapeRepair, Owner, what);

    protected void ReportMissing(Node holder, string what, string key)
    {
        string repair = $"YAML records with no \"{key}\" dropped";
        context.Fault(Codes.YamlShape, At(holder), $"{what} has no \"{key}\". Add it.", repair, Owner, key);
    }

    protected void ReportRepeat(Node key)
    {
        var code = Codes.YamlRepeatedKey;
        string message = $"the key {Wording.Quote(key.Text ?? "")} is here for the second time. {code.Remedy}";
        context.Fault(code, At(key), message, "repeated YAML keys joined", Owner, key.Text);
    }

    protected void ReportUnknown(Node key, string what, IEnumerable<string> known)
    {
        string name = key.Text ?? "";
        if (!_remedies.TryGetValue((name, what), out string? remedy))
        {
            string suggestion = Wording.Suggest(name, known).TrimStart();
            remedy = suggestion.Length > 0 ? suggestion : Codes.ReadLoss.Remedy;
            _remedies.Add((name, what), remedy);
        }

        string kind = $"the unknown key {Wording.Quote(name)} of {what} left out";
        context.Log.LeaveUnread(kind, At(key), Owner, remedy);
    }

    private static bool HasAnyKey(Node mapping, string[] keys) => keys.Any(key => mapping[key] is not null);

    private List<(Node Key, Node Value)> CheckKeys(List<(Node Key, Node Value)> pairs)
    {
        var withText = pairs.FindAll(pair => TextOf(pair.Key, "a key") is not null);
        HashSet<string?> seen = [];
        foreach (var (key, _) in withText)
        {
            if (!seen.Add(key.Text))
            {
                ReportRepeat(key);
            }
        }

        return withText;
    }

    private string? TextInMapping(Node mapping, string what, string[] keys)
    {
        foreach (var (key, value) in PairsOf(mapping, what))
        {
            if (key.Text is { } name && keys.Contains(name))
            {
                TextOf(value, name);
            }
            else
            {
                ReportUnknown(key, what, keys);
            }
        }

        string? text = mapping[keys[0]]?.Text;
        if (text is null)
        {
            ReportMissing(mapping, what, keys[0]);
        }

        return text;
    }
}
