using System.Buffers;

namespace WnConvert.Converters;

/// <summary>
/// Splits a text into rows of cells, and remembers where each stands so that it can be reported or edited.
/// </summary>
public sealed class TableRows
{
    // No spreadsheet has more.
    private const int MostColumns = 16_384;

    private readonly string _text;
    private readonly string _path;
    private readonly bool _hasQuotes;
    private readonly SearchValues<char> _cellEnds;
    private readonly List<string> _cells = [];
    private readonly List<Range> _spans = [];
    private int _at;
    private int _line = 1;

    private TableRows(string text, string path, string separators, bool hasQuotes)
    {
        _text = text;
        _path = path;
        _hasQuotes = hasQuotes;
        _cellEnds = SearchValues.Create(separators + "\r\n");
    }

    /// <summary>Gives every row, also the blank ones. A line may end in LF, CR LF or CR.</summary>
    /// <param name="text">The whole table.</param>
    /// <param name="path">The file, for positions.</param>
    /// <param name="separators">The characters that end a cell.</param>
    /// <param name="hasQuotes">
    /// Whether a cell may stand in quotation marks, as in CSV. A mark inside any other cell is always text.
    /// </param>
    public static IEnumerable<TableRow> Read(string text, string path, string separators, bool hasQuotes)
    {
        var rows = new TableRows(text, path, separators, hasQuotes);
        while (rows._at < text.Length)
        {
            yield return rows.ReadRow();
        }
    }

    /// <summary>The cell as CSV has it: quoted if it holds a quotation mark, the separator or a line break.</summary>
    public static string Quote(string cell, char separator = ',')
    {
        bool hasSyntax = cell.AsSpan().ContainsAny([separator, '"', '\r', '\n']);
        return !hasSyntax ? cell : $"\"{cell.Replace("\"", "\"\"", StringComparison.Ordinal)}\"";
    }

    private TableRow ReadRow()
    {
        var position = new SourcePosition(_path, _line, 1);
        _cells.Clear();
        _spans.Clear();
        bool hasStrayQuote = false;
        do
        {
            int start = _at;
            int firstMark = SkipSpaces(start);
            bool opensQuote = _hasQuotes && firstMark < _text.Length && _text[firstMark] == '"';
            string? quoted = opensQuote ? ReadQuoted(firstMark) : null;
            hasStrayQuote |= opensQuote && quoted is null;
            _cells.Add(quoted ?? ReadPlain());
            _spans.Add(start.._at);
            if (_at - start > Limits.TokenLength)
            {
                throw Limits.TooLong(position);
            }

            if (_cells.Count > MostColumns)
            {
                throw Limits.Exceeded(position, $"a row has more than {Wording.Number(MostColumns)} cells");
            }
        } while (SkipCellEnd());

        return new TableRow(position, [.. _cells]) { Spans = [.. _spans], HasStrayQuote = hasStrayQuote };
    }

    private string ReadPlain()
    {
        int start = _at;
        int length = _text.AsSpan(start).IndexOfAny(_cellEnds);
        _at = length < 0 ? _text.Length : start + length;
        return _text[start.._at];
    }

    /// <summary>The text between the marks, or null if the closing mark does not end the cell.</summary>
    private string? ReadQuoted(int opening)
    {
        int closing = _text.IndexOf('"', opening + 1);
        while (closing >= 0 && closing + 1 < _text.Length && _text[closing + 1] == '"')
        {
            closing = _text.IndexOf('"', closing + 2);
        }

        int end = SkipSpaces(closing + 1);
        if (closing < 0 || (end < _text.Length && !_cellEnds.Contains(_text[end])))
        {
            return null;
        }

        string inner = _text[(opening + 1)..closing];
        _at = end;
        _line += inner.AsSpan().Count('\n') + inner.AsSpan().Count('\r') - inner.AsSpan().Count("\r\n");
        return inner.Replace("\"\"", "\"", StringComparison.Ordinal);
    }

    /// <summary>Steps over a separator or a line end, and says whether the row goes on.</summary>
    private bool SkipCellEnd()
    {
        var rest = _text.AsSpan(_at);
        if (rest.IsEmpty)
        {
            return false;
        }

        _at += rest.StartsWith("\r\n") ? 2 : 1;
        if (rest[0] is '\r' or '\n')
        {
            _line++;
            return false;
        }

        return true;
    }

    private int SkipSpaces(int from)
    {
        while (from < _text.Length && _text[from] == ' ' && !_cellEnds.Contains(' '))
        {
            from++;
        }

        return from;
    }
}
