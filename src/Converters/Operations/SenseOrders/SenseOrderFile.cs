using System.Text;

namespace WnConvert.Converters.Operations.SenseOrders;

/// <summary>
/// Applies <c>sense-orders.csv</c>, which ranks the senses of words that differ only in case. Their entries get an
/// <c>index</c>, and their senses an <c>n</c>.
/// </summary>
internal sealed class SenseOrderFile
{
    /// <summary>
    /// The hint on a lexicon for a row that the senses' numbers would not give back, such as a stale one.
    /// </summary>
    public const string RowHint = "order-row";

    /// <summary>The hint on a lexicon for a row that was not applied. Only the first release makes it.</summary>
    public const string UnappliedRowHint = "sense-order";

    private static readonly HintFamily Hints = new(WikidataLinks.FamilyName, 1);

    private readonly List<OrderRow> _irregularRows = [];
    private readonly InputSettings _input;
    private readonly bool _isValidating;
    private readonly Func<string, string> _keyOfSynset;
    private readonly LexicalEntry[] _entries;

    /// <summary>Applies the file to the entries. The function gives the key by which a row names a synset.</summary>
    private SenseOrderFile(
        InputFile file,
        IEnumerable<LexicalEntry> entries,
        Func<string, string> keyOfSynset,
        InputSettings input,
        bool isValidating
    )
    {
        _input = input;
        _isValidating = isValidating;
        _keyOfSynset = keyOfSynset;
        _entries = [.. entries];
        var rowsByWord = ReadRows(file).ToLookup(each => each.Row.Word);
        var indexesByWord = Enumerable
            .Range(0, _entries.Length)
            .Select(index => (Index: index, Word: FoldedWord.Of(_entries[index])))
            .Where(each => rowsByWord.Contains(each.Word))
            .ToLookup(each => each.Word, each => each.Index);
        foreach (var rows in rowsByWord)
        {
            ApplyRows([.. rows], [.. indexesByWord[rows.Key]]);
        }
    }

    /// <summary>The entries with their new numbers, in the order in which they came.</summary>
    private ImmutableArray<LexicalEntry> Entries => [.. _entries];

    /// <summary>
    /// Applies the file to any wordnet. A row names a synset by its offset, or by its id less the prefix.
    /// </summary>
    public static LexicalResource Apply(LexicalResource resource, InputFile file, FormatContext context)
    {
        string KeyOf(string id)
        {
            var owner = resource.Lexicons.FirstOrDefault(lexicon => Ids.HasPrefix(id, lexicon.Id));
            return SynsetOffset.AtEndOf(id)?.ToString() ?? (owner is null ? id : id[(owner.Id.Length + 1)..]);
        }

        var all = resource.Lexicons.SelectMany(lexicon => lexicon.Entries);
        var entries = new SenseOrderFile(file, all, KeyOf, context.Input, context.IsValidating).Entries;
        List<Lexicon> lexicons = [];
        int start = 0;
        foreach (var lexicon in resource.Lexicons)
        {
            lexicons.Add(lexicon with { Entries = entries.Slice(start, lexicon.Entries.Length) });
            start += lexicon.Entries.Length;
        }

        return resource with
        {
            Lexicons = [.. lexicons],
        };
    }

    /// <summary>
    /// Applies the file to a lexicon of a YAML source. Rows that the numbers do not tell become hints.
    /// </summary>
    public static Lexicon ApplyToSource(Lexicon lexicon, InputFile file, InputSettings input, bool isValidating)
    {
        string KeyOf(string id) => Ids.HasPrefix(id, lexicon.Id) ? id[(lexicon.Id.Length + 1)..] : id;

        var orders = new SenseOrderFile(file, lexicon.Entries, KeyOf, input, isValidating);
        var hints = orders._irregularRows.Select(row => Hints.Make(RowHint, row.ToString()));
        return lexicon with { Entries = orders.Entries, Hints = [.. lexicon.Hints, .. hints] };
    }

    /// <summary>
    /// Applies the rows that the first release left in hints, but for words that have numbers by now.
    /// </summary>
    public static LexicalResource ApplyOldHints(LexicalResource resource) =>
        resource.Lexicons.Any(lexicon => Hints.Find(lexicon, UnappliedRowHint) is not null)
            ? resource with
            {
                Lexicons = [.. resource.Lexicons.Select(ApplyOldHints)],
            }
            : resource;

    private static Lexicon ApplyOldHints(Lexicon lexicon)
    {
        var numbered = lexicon.Entries.Where(OrderRow.IsNumbered).Select(FoldedWord.Of).ToHashSet();
        var rows = OrderRow
            .InHints(Hints.FindAll(lexicon, UnappliedRowHint))
            .Where(row => !numbered.Contains(row.Word));
        var file = InputFile.FromBytes("hints", Encoding.UTF8.GetBytes(string.Join('\n', rows)));
        var otherHints = lexicon.Hints.RemoveAll(hint => hint.Name == UnappliedRowHint && Hints.Reads(hint));

        // Stale rows are the source's concern, so the log of these settings is not read.
        return ApplyToSource(lexicon with { Hints = otherHints }, file, new InputSettings(), isValidating: false);
    }

    private IEnumerable<(OrderRow Row, SourcePosition Position)> ReadRows(InputFile file)
    {
        string content = Encoding.UTF8.GetString(_input.ReadUtf8(file).Span);
        foreach (var (row, position, text) in OrderRow.Parse(content, file.Path))
        {
            if (row is not null)
            {
                yield return (row, position);
                continue;
            }

            string message =
                $"the row {Wording.Quote(text)} is not like \"air_force,n,08212964 08213170\". "
                + Codes.YamlSenseOrder.Remedy;
            const string Repair = "damaged rows of sense-orders.csv dropped";
            _input.Fault(Codes.YamlSenseOrder, position, message, Repair, subject: text);
        }
    }

    /// <summary>Numbers the senses of one word by its first row.</summary>
    private void ApplyRows(List<(OrderRow Row, SourcePosition Position)> rows, List<int> indexes)
    {
        var (row, position) = rows[0];
        var numbers = row.Number(indexes.Select(index => _entries[index]), _keyOfSynset);
        foreach (int index in indexes)
        {
            var senses = _entries[index].Senses.Select(sense => sense with { Number = numbers[sense.SynsetId] });
            _entries[index] = _entries[index] with { Index = row.Word.Lemma, Senses = [.. senses] };
        }

        var present = numbers.Keys.Select(id => OrderRow.WithoutEnding(_keyOfSynset(id))).ToHashSet();
        if (indexes.Count == 0)
        {
            ReportStale(row, position, $"there is no such word with the part of speech {row.Word.PartOfSpeech}");
        }
        else if (row.Synsets.FirstOrDefault(key => !present.Contains(OrderRow.WithoutEnding(key))) is { } absent)
        {
            ReportStale(row, position, $"the word has no sense in {absent}");
        }

        foreach (var repeat in rows.Skip(1))
        {
            ReportStale(repeat.Row, repeat.Position, $"line {position.Line} already orders this word");
        }

        var canonical = OrderRow.For(row.Word, indexes.ConvertAll(index => _entries[index]), _keyOfSynset);
        if (rows.Count > 1 || canonical?.ToString() != row.ToString())
        {
            _irregularRows.AddRange(rows.Select(each => each.Row));
        }
    }

    // A source without its names has hundreds of such rows, and only a validation lists them all.
    private void ReportStale(OrderRow row, SourcePosition position, string reason)
    {
        var code = Codes.YamlStaleOrder;
        if (_isValidating)
        {
            string message = $"the row for {Wording.Quote(row.Word.Lemma)} is stale: {reason}. {code.Remedy}";
            _input.Log.Report(code, position, message, subject: row.ToString());
        }
        else
        {
            const string Kind = "rows of sense-orders.csv that name a word or a sense which is not there";
            _input.Log.Tally(code, Kind, position, row.Word.Lemma, remedy: "wnconvert validate lists them.");
        }
    }
}
