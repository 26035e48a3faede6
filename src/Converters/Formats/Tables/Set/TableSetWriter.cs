namespace WnConvert.Converters.Formats.Tables.Set;

/// <summary>Lays a wordnet out as the set of tables. The syntax is left to the formats.</summary>
internal sealed class TableSetWriter
{
    private readonly Dictionary<Table, List<Row>> _rows = TableSchema.Tables.ToDictionary(
        table => table,
        _ => new List<Row>()
    );

    private readonly HintRows _hints = new();

    /// <summary>The numbers of the rows as text, which all the tables share.</summary>
    private string[] _numbers = [];

    private TableSetWriter() { }

    /// <summary>Gives every table, also the empty ones. A rare column is there only if a row fills it.</summary>
    /// <param name="resource">The wordnet.</param>
    /// <param name="showsWords">Whether an id has its words beside it.</param>
    /// <param name="guardsFormulas">Whether the syntax will put an apostrophe before what looks like a formula.</param>
    public static List<OutputTable> LayOut(LexicalResource resource, bool showsWords, bool guardsFormulas)
    {
        var words = Task.Run(() => showsWords ? new ShownWords(resource) : null);
        var writer = new TableSetWriter();
        writer._hints.Add(About.TableName, 1, resource.Hints);
        foreach (var lexicon in resource.Lexicons)
        {
            writer.Gather(TableSchema.Lexicons, new Row(lexicon, null, null));
        }

        int mostRows = writer._rows.Values.Max(rows => rows.Count);
        writer._numbers = [.. Enumerable.Range(1, mostRows).Select(TableNumbers.Text)];
        var tables = TableSchema.Tables.AsParallel().AsOrdered().Select(table => writer.LayOut(table, words.Result));
        var about = new About(resource.LmfVersion, resource.IsRelaxed, guardsFormulas);
        return [.. tables, writer._hints.ToTable(), about.ToTable()];
    }

    private static string? StatedEmpty(List<Column> columns, Element element)
    {
        string? names = null;
        foreach (var column in columns)
        {
            if (column.Get(element) is "")
            {
                names = names is null ? column.Name : $"{names} {column.Name}";
            }
        }

        return names;
    }

    private void Gather(Table table, Row row, string? lexiconId = null)
    {
        var element = row.Element;
        var rows = _rows[table];
        rows.Add(row);
        int number = rows.Count;
        _hints.Add(table.Name, number, element.Hints);
        if (element is LexicalEntry { Lemma: { } lemma })
        {
            _hints.Add(TableSchema.Lemmas, number, lemma.Hints);
        }

        if (table.Children.Count == 0)
        {
            return;
        }

        string? key = table.IsNamedById ? ModelShape.IdOf(element) : TableNumbers.Text(number);
        lexiconId ??= key;
        string? extension = Table.IsExternal(element) ? lexiconId : null;
        foreach (var childTable in table.Children)
        {
            foreach (var child in childTable.Place.Get(element))
            {
                Gather(childTable, new Row(child, key, extension), lexiconId);
            }
        }
    }

    private OutputTable LayOut(Table table, ShownWords? words)
    {
        var rows = _rows[table];
        List<Source> sources = [];
        void AddIfFilled(Source source)
        {
            if (rows.Exists(row => source.Get(row) is not null))
            {
                sources.Add(source);
            }
        }

        if (table.Parent?.KeyName is { } parentColumn)
        {
            sources.Add(new(parentColumn, row => row.ParentKey));
        }

        if (words is not null && ShownWords.HeaderForParentOf(table) is { } parentWords)
        {
            sources.Add(new(parentWords, row => words[row.ParentKey]));
        }

        var columns = UsedColumns(table);
        foreach (var column in columns)
        {
            sources.Add(new(column.Name, row => column.Get(row.Element)));
            if (words is not null && ShownWords.HeaderBeside(table, column) is { } header)
            {
                sources.Add(new(header, row => words[column.Get(row.Element)]));
            }
        }

        AddIfFilled(new(Table.ExtensionColumn, row => row.Extension));
        AddIfFilled(new(Table.EmptyColumn, row => StatedEmpty(columns, row.Element)));
        ImmutableArray<string> headers = [Table.RowColumn, .. sources.Select(source => source.Header)];

        string? CellAt(int row, int column) => column == 0 ? _numbers[row] : sources[column - 1].Get(rows[row]);

        return new(table.Name, headers, rows.Count, CellAt);
    }

    private List<Column> UsedColumns(Table table)
    {
        var rows = _rows[table];
        var annotated = rows.FindAll(row => row.Element is AnnotatedElement { Metadata.IsEmpty: false });
        bool IsFilled(Column column) =>
            (column.IsMetadata ? annotated : rows).Exists(row => column.Get(row.Element) is not null);

        return [.. table.Columns.Where(column => column.IsStandard || IsFilled(column))];
    }

    private readonly record struct Row(Element Element, string? ParentKey, string? Extension);

    private sealed record Source(string Header, Func<Row, string?> Get);
}
