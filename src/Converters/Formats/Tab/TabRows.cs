namespace WnConvert.Converters.Formats.Tab;

/// <summary>A row of a tab file that is not blank.</summary>
/// <param name="Position">Where it starts.</param>
/// <param name="Cells">Its trimmed cells, without the empty ones at either end. There is at least one.</param>
/// <param name="Spans">Where each of those cells stands in the text, with its quotation marks and spaces.</param>
internal sealed record TabRow(SourcePosition Position, string[] Cells, Range[] Spans)
{
    /// <summary>The text of a cell, counted from 0. A cell that the row lacks is empty.</summary>
    public string this[int column] => column < Cells.Length ? Cells[column] : "";
}

/// <summary>
/// Splits a tab file into rows. The format has no quoting, so quotation marks are text, unless the file shows that a
/// spreadsheet put them there.
/// </summary>
internal sealed class TabRows
{
    private const string Separators = "\t,;|";
    private const int LinesSearchedAhead = 100;

    private readonly string _text;
    private readonly string _path;
    private readonly bool _isPadded;

    /// <summary>The cells of the row that is being read.</summary>
    private readonly List<(string Text, Range Span)> _cells = [];

    /// <summary>The offset of the first line that no row has taken yet.</summary>
    private int _next;

    public TabRows(string text, string path)
    {
        _text = Tidied(text);
        _path = path;
        var dataLines = LinesFrom(0).Where(line => SeparatorOf(_text.AsSpan(line)) is not null);
        Separator = dataLines.Select(line => SeparatorOf(_text.AsSpan(line))).FirstOrDefault() ?? '\t';
        _isPadded =
            dataLines.All(line => _text.AsSpan(line).Count('\t') >= 3)
            && dataLines.Any(line => _text.AsSpan(line).EndsWith('\t'));
    }

    public char Separator { get; }

    /// <summary>The character after the offset that starts a line of data; null for any other line.</summary>
    public static char? SeparatorOf(ReadOnlySpan<char> line)
    {
        var rest = line.TrimStart(Separators + "\" ");
        int end = rest.IndexOfAny(Separators);
        return end > 0 && SynsetOffset.Parse(rest[..end].TrimEnd("\" \u00A0")) is not null ? rest[end] : null;
    }

    /// <summary>
    /// The text as a cell. It gets quotation marks only if its own would be taken for a spreadsheet's.
    /// </summary>
    public static string Spell(string text)
    {
        bool looksQuoted =
            text is ['"', .. var inner, '"']
            && inner.Contains('"', StringComparison.Ordinal)
            && !inner.Replace("\"\"", "", StringComparison.Ordinal).Contains('"', StringComparison.Ordinal);
        return looksQuoted ? TableRows.Quote(text) : text;
    }

    /// <summary>The rows, which can be walked once.</summary>
    public IEnumerable<TabRow> Read()
    {
        foreach (var line in TableRows.Read(_text, _path, Separator.ToString(), hasQuotes: false))
        {
            int start = line.Spans[0].Start.Value;
            if (start < _next)
            {
                continue;
            }

            _next = line.Spans[^1].End.Value + 1;
            var cells = CellsOf(line, start);
            int first = cells.FindIndex(cell => cell.Text.Length > 0);
            if (first >= 0)
            {
                yield return RowOf(line.Position, cells, first, cells.FindLastIndex(cell => cell.Text.Length > 0));
            }
        }
    }

    /// <summary>Whether the next line of data, if one comes soon, has this text in it.</summary>
    public bool NextDataMentions(string text) =>
        LinesFrom(_next)
            .Take(LinesSearchedAhead)
            .Where(line => SeparatorOf(_text.AsSpan(line)) is not null)
            .Take(1)
            .Any(line => _text.AsSpan(line).Contains(text, StringComparison.Ordinal));

    private static TabRow RowOf(SourcePosition position, List<(string Text, Range Span)> cells, int first, int last)
    {
        var row = new TabRow(position, new string[last + 1 - first], new Range[last + 1 - first]);
        for (int i = first; i <= last; i++)
        {
            (row.Cells[i - first], row.Spans[i - first]) = cells[i];
        }

        return row;
    }

    /// <summary>
    /// Turns into spaces the byte order marks of files that were joined end to end, and a CR that ends no line. All
    /// offsets stay as they are.
    /// </summary>
    private static string Tidied(string text)
    {
        text = text.Replace("\n\uFEFF", "\n ", StringComparison.Ordinal);
        bool endsLinesWithReturn = !text.Contains('\n', StringComparison.Ordinal);
        return endsLinesWithReturn ? text.Replace('\r', '\n') : text.Replace('\r', ' ');
    }

    private IEnumerable<Range> LinesFrom(int start)
    {
        while (start < _text.Length)
        {
            int lineFeed = _text.IndexOf('\n', start);
            int end = lineFeed < 0 ? _text.Length : lineFeed;
            yield return start..(start + _text.AsSpan(start..end).TrimEnd(' ').Length);
            start = end + 1;
        }
    }

    private List<(string Text, Range Span)> CellsOf(TableRow line, int start)
    {
        var text = _text.AsSpan(start..line.Spans[^1].End);

        // An export that changes the separator may pass the header through as a comment.
        if (Separator != '\t' && text.StartsWith('#') && text.Contains('\t'))
        {
            var header = TableRows.Read(text.TrimEnd().TrimEnd(Separator).ToString(), _path, "\t", hasQuotes: false);
            return Trimmed(header.First(), start);
        }

        bool opensQuote = text.Contains('"') && line.Cells.Any(cell => cell.AsSpan().TrimStart(' ').StartsWith('"'));
        return (opensQuote ? Unquoted(start, line.Spans[^1].End.Value) : null) ?? Trimmed(line, 0);
    }

    private List<(string Text, Range Span)> Trimmed(TableRow row, int offset)
    {
        _cells.Clear();
        for (int i = 0; i < row.Cells.Length; i++)
        {
            _cells.Add((row[i].Trim(), (offset + row.Spans[i].Start.Value)..(offset + row.Spans[i].End.Value)));
        }

        return _cells;
    }

    /// <summary>Reads a row again as a spreadsheet's. The result is null if it cannot be one.</summary>
    private List<(string Text, Range Span)>? Unquoted(int start, int lineEnd)
    {
        var row = TableRows
            .Read(_text[start..EndOfOpenCell(start, lineEnd)], _path, Separator.ToString(), true)
            .First();
        bool quotesAreSyntax = Separator != '\t' || _text[start] == '"';
        if (!quotesAreSyntax && row.Cells.Any(cell => cell.Contains('\t', StringComparison.Ordinal)))
        {
            return null;
        }

        var cells = Trimmed(row, start);
        for (int i = 0; i < cells.Count; i++)
        {
            var (text, span) = cells[i];
            bool neededQuotes =
                row[i].AsSpan().ContainsAny('"', '\n') || (_isPadded && text.AsSpan().ContainsAny(',', ';'));
            cells[i] = (quotesAreSyntax || neededQuotes ? JoinLines(text) : _text[span].Trim(), span);
        }

        _next = cells[^1].Span.End.Value + 1;
        return cells;
    }

    private static string JoinLines(string cell) => string.Join(' ', cell.Split('\n', StringSplitOptions.TrimEntries));

    /// <summary>
    /// How far a cell with line breaks in it may reach: to its closing mark, but not into a line of data.
    /// </summary>
    private int EndOfOpenCell(int start, int lineEnd)
    {
        if (_text.AsSpan(start..lineEnd).Count('"') % 2 == 0)
        {
            return lineEnd;
        }

        var following = LinesFrom(lineEnd + 1).TakeWhile(line => SeparatorOf(_text.AsSpan(line)) is null);
        var closing = following.Where(line => _text.AsSpan(line).Count('"') % 2 == 1);
        return closing.Select(line => line.End.Value).FirstOrDefault(lineEnd);
    }
}
