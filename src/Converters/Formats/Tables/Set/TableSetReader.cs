namespace WnConvert.Converters.Formats.Tables.Set;

/// <summary>Reads the set of tables, also after a person has edited, sorted, added or deleted rows.</summary>
internal sealed class TableSetReader
{
    private readonly FormatContext _context;
    private readonly Dictionary<(string Table, double Row), List<Hint>> _hints;
    private readonly Dictionary<(Table Table, string Key, string Extension), RowNode> _parents = [];
    private readonly List<RowNode> _lexicons = [];
    private readonly HashSet<(RowNode? Parent, Table Table)> _filledPlaces = [];
    private readonly AddedWords _addedWords;

    private TableSetReader(Sheet? hints, FormatContext context)
    {
        _context = context;
        _hints = hints is null ? [] : HintRows.Read(hints, context);
        _addedWords = new AddedWords(context);
    }

    /// <summary>The sheet that marks the others as the set of tables, if it is among them.</summary>
    public static About? FindAbout(IEnumerable<Sheet> sheets) =>
        Find(sheets, About.TableName) is { } sheet ? About.Read(sheet) : null;

    public static LexicalResource Read(IReadOnlyList<Sheet> sheets, About about, string path, FormatContext context)
    {
        foreach (var sheet in sheets)
        {
            bool isOurs = TableSchema.Names.Contains(sheet.Name, StringComparer.OrdinalIgnoreCase);
            if (!isOurs && sheet.Rows.Any(row => !row.IsBlank))
            {
                context.Log.LeaveUnread("tables that are not of the set", new(sheet.Path), sheet.Name);
            }
        }

        var reader = new TableSetReader(Find(sheets, HintRows.TableName), context);
        foreach (var table in TableSchema.Tables)
        {
            if (Find(sheets, table.Name) is { } sheet)
            {
                context.Progress($"reading {sheet.Path}");
                reader.ReadTable(table, sheet);
            }
            else if (table.IsStandard)
            {
                string message = $"the table {table.Name} is missing. Put it back, even if it has only its header.";
                context.Fault(Codes.MissingTable, new(path), message, "missing tables taken to be empty");
            }
        }

        var resource = new LexicalResource
        {
            Position = new(path),
            LmfVersion = about.LmfVersion,
            IsRelaxed = about.IsRelaxed,
            Hints = reader.TakeHints(About.TableName, 1),
            Lexicons = [.. RowNode.Build(reader._lexicons).Cast<Lexicon>()],
        };
        foreach (var (table, _) in reader._hints.Keys)
        {
            context.Log.Tally(Codes.HintOfDeletedRow, $"rows of {table} that are gone, but had hints", new(path), null);
        }

        return reader._addedWords.UpdateMembers(resource);
    }

    private static Sheet? Find(IEnumerable<Sheet> sheets, string name) =>
        sheets.FirstOrDefault(sheet => sheet.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

    private void ReadTable(Table table, Sheet sheet)
    {
        var parser = new RowParser(table, sheet, _context);
        foreach (var row in parser.Rows)
        {
            var node = parser.Parse(row);
            AttachHints(node);
            if (table.Parent is null)
            {
                _lexicons.Add(node);
            }
            else if (ParentOf(node, row, parser) is { } parent && HasRoom(parent, node))
            {
                parent.Add(node);
                _addedWords.Complete(node, parent, parser.Cell(row, ShownWords.Words));
            }
            else
            {
                continue;
            }

            Register(node);
        }
    }

    private RowNode? ParentOf(RowNode node, TableRow row, RowParser parser)
    {
        var parentTable = node.Table.Parent!;
        string key = parser.Cell(row, parentTable.KeyName);
        string lemma = parser.Cell(row, ShownWords.Lemma);
        if (key.Length == 0 && parentTable == TableSchema.Lexicons && _lexicons is [var only])
        {
            return only;
        }

        if (key.Length == 0 && lemma.Length > 0 && node.Element is Sense sense)
        {
            key = sense.SynsetId;
            parentTable = TableSchema.Synsets;
        }
        else if (!parentTable.IsNamedById && TableNumbers.Parse(key) is { } number)
        {
            key = TableNumbers.Text((int)number);
        }

        if (_parents.TryGetValue((parentTable, key, parser.Cell(row, Table.ExtensionColumn)), out var parent))
        {
            return parentTable == node.Table.Parent ? parent : _addedWords.EntryFor(lemma, parent, row.Position);
        }

        string fault =
            key.Length == 0
                ? $"the column {parentTable.KeyName} is empty. Fill it in, or delete this row."
                : $"{parentTable.Name} has no row {Wording.Quote(key)}. Correct it here, or delete this row too.";
        _context.Fault(Codes.OrphanRow, row.Position, fault, "rows that belong to nothing dropped", subject: key);
        return null;
    }

    private bool HasRoom(RowNode parent, RowNode node)
    {
        if (!node.Table.Place.IsSingle || _filledPlaces.Add((parent, node.Table)))
        {
            return true;
        }

        string id = ModelShape.IdOf(parent.Element) ?? "";
        string message = $"{id} has another row in {node.Table.Name}, and can have only one. Delete one of them.";
        _context.Fault(Codes.BadCell, node.Element.Position, message, "second rows where one is allowed dropped", id);
        return false;
    }

    private void Register(RowNode node)
    {
        if (node.Table.KeyName is null)
        {
            return;
        }

        string? key = ModelShape.IdOf(node.Element);
        if (!node.Table.IsNamedById)
        {
            key = node.Number is { } number ? TableNumbers.Text((int)number) : null;
        }

        string extension = Table.IsExternal(node.Element) ? ((Lexicon)node.Lexicon!.Element).Id : "";
        if (key is not null)
        {
            _parents.TryAdd((node.Table, key, extension), node);
        }
    }

    private void AttachHints(RowNode node)
    {
        if (_hints.Count == 0 || node.Number is not { } number)
        {
            return;
        }

        if (TakeHints(node.Table.Name, number) is { IsEmpty: false } hints)
        {
            node.Element = node.Element with { Hints = hints };
        }

        if (node.Element is LexicalEntry { Lemma: { } lemma } entry && _hints.ContainsKey((TableSchema.Lemmas, number)))
        {
            node.Element = entry with { Lemma = lemma with { Hints = TakeHints(TableSchema.Lemmas, number) } };
        }
    }

    private ImmutableArray<Hint> TakeHints(string table, double row) =>
        _hints.Remove((table, row), out var hints) ? [.. hints] : [];
}
