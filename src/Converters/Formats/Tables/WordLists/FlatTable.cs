using WnConvert.Converters.Formats.Tables.Set;

namespace WnConvert.Converters.Formats.Tables.WordLists;

/// <summary>Lays a wordnet out as one table with a row for each sense, which reads back as a word list.</summary>
internal sealed class FlatTable
{
    private readonly FormatContext _context;
    private readonly List<Row> _rows = [];
    private readonly Dictionary<Sense, int> _ranks = [];
    private readonly List<(string Header, Func<Row, string?> Get)> _columns = [];

    private FlatTable(FormatContext context) => _context = context;

    /// <summary>The features that have a column.</summary>
    public static FeatureSet Holds { get; } =
        FeatureSet.Only(
            "LexicalEntry@id",
            "Lemma/Pronunciation",
            "Form",
            "Sense@id",
            "Sense@n",
            "Sense@dc:identifier",
            "Sense@confidenceScore",
            "Sense@note",
            "Synset@id",
            "Synset@ili",
            "Synset@partOfSpeech",
            "Synset@members",
            "Synset@lexfile",
            "Definition",
            "Synset/Example",
            "SynsetRelation"
        );

    public static OutputTable LayOut(LexicalResource resource, FormatContext context)
    {
        var table = new FlatTable(context);
        table.AddRows(resource);
        table.AddColumns();
        new FlatLosses(context).Count(resource);
        ImmutableArray<string> headers = [.. table._columns.Select(column => column.Header)];
        return new("words", headers, table._rows.Count, (row, column) => table._columns[column].Get(table._rows[row]));
    }

    private void AddRows(LexicalResource resource)
    {
        var index = new WordnetIndex(resource);
        foreach (var synset in resource.Lexicons.SelectMany(lexicon => lexicon.Synsets))
        {
            _context.Cancellation.ThrowIfCancellationRequested();
            var words = index.MembersOf(synset);
            if (words.Count == 0)
            {
                _rows.Add(new(synset, null, null, IsFirst: true));
            }

            _rows.AddRange(words.Select((word, i) => new Row(synset, word.Entry, word.Sense, IsFirst: i == 0)));
        }

        foreach (var entry in resource.Lexicons.SelectMany(lexicon => lexicon.Entries))
        {
            foreach (var (place, sense) in entry.Senses.Index())
            {
                _ranks[sense] = SenseRanks.RankOf(sense, place);
            }
        }
    }

    private void AddColumns()
    {
        _columns.Add(("synset", row => row.Synset.Id));
        AddIfFilled("ili", row => row.Synset.Ili);
        _columns.Add(("pos", row => (row.Synset.PartOfSpeech ?? row.Entry?.Lemma?.PartOfSpeech)?.Code));
        _columns.Add(("lemma", row => row.Entry?.Lemma?.WrittenForm));
        _columns.Add(("sense_number", row => row.Sense is null ? null : TableNumbers.Text(_ranks[row.Sense])));
        AddIfFilled("sense_key", row => row.Sense?.Metadata[MetadataField.Identifier]);
        AddNumbered("definition", row => row.Synset.Definitions, definition => definition.Text);
        AddNumbered("example", row => row.Synset.Examples, example => example.Text);
        AddNumbered("form", row => row.Entry?.Forms ?? [], form => form.WrittenForm);
        AddNumbered("pronunciation", row => row.Entry?.Lemma?.Pronunciations ?? [], said => said.Text);
        AddIfFilled("lexfile", row => row.Synset.Lexfile);
        AddIfFilled("confidence", row => row.Sense?.Metadata[MetadataField.ConfidenceScore]);
        AddIfFilled("note", row => row.Sense?.Metadata[MetadataField.Note]);

        // A synset may have thousands of relations, so they stand only in its first row.
        var used = _rows
            .Where(row => row.IsFirst)
            .SelectMany(row => row.Synset.Relations)
            .Select(each => each.Type)
            .ToHashSet();
        foreach (var type in RelationType.All.Where(type => used.Contains(type) && type != RelationType.Other))
        {
            _columns.Add((type.Name, row => row.IsFirst ? Targets(row.Synset, type) : null));
        }
    }

    private static string Targets(Synset synset, RelationType type) =>
        string.Join("; ", synset.Relations.Where(each => each.Type == type).Select(each => each.Target));

    private void AddIfFilled(string header, Func<Row, string?> get)
    {
        if (_rows.Exists(row => !string.IsNullOrEmpty(get(row))))
        {
            _columns.Add((header, get));
        }
    }

    /// <summary>Adds as many columns as the longest list needs: <c>example</c>, <c>example_2</c> and so on.</summary>
    private void AddNumbered<T>(string header, Func<Row, ImmutableArray<T>> list, Func<T, string> text)
        where T : Element
    {
        int longest = _rows.Select(row => list(row).Length).DefaultIfEmpty().Max();
        foreach (int place in Enumerable.Range(0, Math.Min(longest, FlatLosses.MostColumnsOfAKind)))
        {
            string numbered = place == 0 ? header : $"{header}_{TableNumbers.Text(place + 1)}";
            _columns.Add((numbered, row => place < list(row).Length ? text(list(row)[place]) : null));
        }
    }

    private sealed record Row(Synset Synset, LexicalEntry? Entry, Sense? Sense, bool IsFirst);
}
