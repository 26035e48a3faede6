namespace WnConvert.Converters.Formats.Tables.WordLists;

/// <summary>
/// The rows of a word list below its header, with their cells made tidy. What has no role is reported.
/// </summary>
internal sealed class WordList
{
    private const int RowsPreviewed = 6;

    private readonly FormatContext _context;

    /// <summary>The columns whose values commas part too. One that ever uses a semicolon is not among them.</summary>
    private readonly HashSet<int> _looseLists;

    /// <exception cref="WordnetException">The sheet is empty, or lacks a column that is needed.</exception>
    public WordList(Sheet sheet, FormatContext context)
    {
        _context = context;
        var choices = ColumnChoice.AllOf(context);
        var all = sheet.Rows.Where(row => !row.IsBlank).ToList();
        Plan = ColumnPlan.Find(all, choices)
            ?? throw new WordnetException(Codes.NoWordnet, new(sheet.Path), "the table is empty. Check the path.");
        int headerAt = all.IndexOf(Plan.Header);

        // A person needs the preview most where a column is lacking.
        context.WordList = new WordListPreview
        {
            Sheets = sheet.Choices,
            Sheet = sheet.Name,
            Headers = [.. Plan.Header.Cells.Select(CellText.Tidy)],
            Roles = [.. Enumerable.Range(0, Plan.Header.Cells.Length).Select(Plan.RoleNameOf)],
            Rows = [.. all.Skip(headerAt + 1).Take(RowsPreviewed)],
        };
        Plan.ThrowIfLacking(choices);
        foreach (var title in all.Take(headerAt))
        {
            context.Log.Tally(Codes.TitleRow, "rows above the header taken for a title", title.Position, null);
        }

        Rows = [.. all.Skip(headerAt + 1).Where(row => !RepeatsHeader(row)).Where(IsSound)];
        IgnoreRowNumbers();
        ReportUnusedColumns();
        var plurals = Enumerable
            .Range(0, Plan.Header.Cells.Length)
            .Where(column => Headers.IsPlural(Plan.Header[column]));
        _looseLists = [.. plurals, .. Plan[Role.Words], .. Plan[Role.Relation]];
        foreach (var row in Rows)
        {
            CheckCells(row);
        }
    }

    public ColumnPlan Plan { get; }

    public List<TableRow> Rows { get; }

    /// <summary>The text in the column of that role, or an empty one.</summary>
    public string Text(TableRow row, Role role) => Text(row, Plan.First(role));

    /// <summary>Each text in the columns of that role, with its place.</summary>
    public IEnumerable<(string Text, SourcePosition Position)> Texts(TableRow row, Role role) =>
        Plan[role]
            .Select(column => (Text: Text(row, column), row.PositionOf(column)))
            .Where(each => each.Text.Length > 0);

    /// <summary>Each value of the lists in the columns of that role, with its place.</summary>
    public IEnumerable<(string Text, SourcePosition Position)> Values(TableRow row, Role role) =>
        Plan[role].SelectMany(column => Values(row, column).Select(value => (value, row.PositionOf(column))));

    /// <summary>The values of a list.</summary>
    public IEnumerable<string> Values(TableRow row, int column) =>
        Text(row, column).Length == 0 ? [] : CellText.Split(row[column], _looseLists.Contains(column));

    private static string Text(TableRow row, int column)
    {
        string text = CellText.Tidy(row[column]);
        return CellText.IsError(text) ? "" : text;
    }

    // Tables that were joined end to end, or laid out for printing, have their header more than once.
    private bool RepeatsHeader(TableRow row) =>
        row.Cells.Select(cell => cell.Trim(' ', '\uFEFF')).SequenceEqual(Plan.Header.Cells.Select(cell => cell.Trim()));

    private bool IsSound(TableRow row)
    {
        int width = Plan.Header.Cells.Length;
        if (row.HasStrayQuote)
        {
            _context.Log.Tally(
                Codes.StrayQuoteInCell,
                "rows with a quotation mark that is not closed",
                row.Position,
                null
            );
        }

        if (row.Spans.IsEmpty || row.Cells.Skip(width).All(string.IsNullOrWhiteSpace))
        {
            return true;
        }

        string message =
            $"the row has {row.Cells.Length} cells, but the header has {width}. {Codes.OverlongRow.Remedy}";
        _context.Fault(
            Codes.OverlongRow,
            row.PositionOf(width),
            message,
            "rows with more cells than the header dropped"
        );
        return false;
    }

    // A column "id" that gives two numbers to one offset or ILI counts the rows, and does not name the synsets.
    private void IgnoreRowNumbers()
    {
        int idColumn = Plan.First(Role.Synset);
        if (idColumn < 0 || !Headers.IsBareId(Plan.Header[idColumn]))
        {
            return;
        }

        var role = Plan.Has(Role.Offset) ? Role.Offset : Role.Ili;
        var concepts = Rows.Where(row => Text(row, role) is not ("" or "in"))
            .GroupBy(row => (Text(row, role), Text(row, Role.PartOfSpeech)), row => Text(row, idColumn));
        if (concepts.Any(ids => ids.Distinct().Count() > 1))
        {
            Plan.Ignore(idColumn);
        }
    }

    private void ReportUnusedColumns()
    {
        int width = Rows.Select(row => row.Cells.Length).DefaultIfEmpty().Max();
        foreach (int column in Enumerable.Range(0, width).Where(column => !Plan.Uses(column)))
        {
            int filled = Rows.Count(row => !string.IsNullOrWhiteSpace(row[column]));
            if (filled > 0)
            {
                _context.Log.Tally(
                    Codes.ReadLoss,
                    $"cells of the unused column {ColumnNames.Describe(Plan.Header, column)} left out",
                    Plan.Header.PositionOf(column),
                    null,
                    filled,
                    "To use it, give it a role with --column ROLE=HEADER."
                );
            }
        }
    }

    private void CheckCells(TableRow row)
    {
        for (int column = 0; column < row.Cells.Length; column++)
        {
            string text = Plan.Uses(column) && !Plan[Role.Skip].Contains(column) ? row[column].Trim() : "";
            if (text.AsSpan().ContainsAny(CellText.ListSeparators))
            {
                _looseLists.Remove(column);
            }

            if (CellText.IsError(text))
            {
                string message = $"the spreadsheet put the error {text} in this cell, so it was read as empty.";
                _context.Log.Report(
                    Codes.ErrorCell,
                    row.PositionOf(column),
                    $"{message} {Codes.ErrorCell.Remedy}",
                    subject: text
                );
            }
            else if (CellText.LooksConverted(text) && !Plan[Role.Note].Contains(column))
            {
                string message = $"the spreadsheet seems to have turned this cell into the date or number {text}.";
                _context.Log.Report(
                    Codes.ConvertedCell,
                    row.PositionOf(column),
                    $"{message} {Codes.ConvertedCell.Remedy}",
                    subject: text
                );
            }
        }
    }
}
