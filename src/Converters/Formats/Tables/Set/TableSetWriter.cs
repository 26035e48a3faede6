namespace WnConvert.Converters.Formats.Tables.Set;

/// <summary>Lays a wordnet out as the set of tables. The syntax is left to the formats.</summary>
internal sealed class TableSetWriter
{
    private readonly Dictionary<Table, Content> _contents = TableSchema.Tables.ToDictionary(
        table => table,
        table => new Content(table)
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
        var writer = new TableSetWriter();
        ShownWords? words = null;
        Concurrently.Run(() => writer.Gather(resource), () => words = showsWords ? new ShownWords(resource) : null);

        var tables = TableSchema.Tables.Select(table => writer.LayOut(table, words));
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

    private void Gather(LexicalResource resource)
    {
        _hints.Add(About.TableName, 1, resource.Hints);
        foreach (var lexicon in resource.Lexicons)
        {
            Gather(TableSchema.Lexicons, new Row(lexicon, null, null));
        }

        int mostRows = _contents.Values.Max(content => content.Rows.Count);
        _numbers = [.. Enumerable.Range(1, mostRows).Select(TableNumbers.Text)];
    }

    private void Gather(Table table, Row row, string? lexiconId = null)
    {
        var element = row.Element;
        var content = _contents[table];
        content.Add(row);
        int number = content.Rows.Count;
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
        var content = _contents[table];
        var rows = content.Rows;
        List<Source> sources = [];
        if (table.Parent?.KeyName is { } parentColumn)
        {
            sources.Add(new(parentColumn, row => row.ParentKey));
        }

        if (words is not null && ShownWords.HeaderForParentOf(table) is { } parentWords)
        {
            sources.Add(new(parentWords, row => words[row.ParentKey]));
        }

        var columns = content.UsedColumns();
        foreach (var column in columns)
        {
            sources.Add(new(column.Name, row => column.Get(row.Element)));
            if (words is not null && ShownWords.HeaderBeside(table, column) is { } header)
            {
                sources.Add(new(header, row => words[column.Get(row.Element)]));
            }
        }

        if (content.HasExtension)
        {
            sources.Add(new(Table.ExtensionColumn, row => row.Extension));
        }

        if (content.HasEmptyText)
        {
            sources.Add(new(Table.EmptyColumn, row => StatedEmpty(columns, row.Element)));
        }

        ImmutableArray<string> headers = [Table.RowColumn, .. sources.Select(source => source.Header)];

        string? CellAt(int row, int column) => column == 0 ? _numbers[row] : sources[column - 1].Get(rows[row]);

        return new(table.Name, headers, rows.Count, CellAt);
    }

    private readonly record struct Row(Element Element, string? ParentKey, string? Extension);

    private sealed record Source(string Header, Func<Row, string?> Get);

    /// <summary>The rows of one table, and which of its rare columns they need.</summary>
    private sealed class Content(Table table)
    {
        private readonly bool[] _isFilled = new bool[table.Columns.Length];

        public List<Row> Rows { get; } = [];

        public bool HasExtension { get; private set; }

        public bool HasEmptyText { get; private set; }

        public void Add(Row row)
        {
            Rows.Add(row);
            HasExtension |= row.Extension is not null;

            // The columns of metadata stand last.
            bool hasMetadata = row.Element is AnnotatedElement { Metadata.IsEmpty: false };
            for (int i = 0; i < _isFilled.Length && (hasMetadata || !table.Columns[i].IsMetadata); i++)
            {
                string? cell = table.Columns[i].Get(row.Element);
                _isFilled[i] |= cell is not null;
                HasEmptyText |= cell is "";
            }
        }

        public List<Column> UsedColumns() => [.. table.Columns.Where((column, i) => column.IsStandard || _isFilled[i])];
    }
}
