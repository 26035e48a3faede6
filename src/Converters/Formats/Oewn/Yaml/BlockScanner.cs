using System.Buffers;
using System.Text;

namespace WnConvert.Converters.Formats.Oewn.Yaml;

/// <summary>
/// Reads the narrow layout that the project's tools write, three times as fast as a full parser: block mappings and
/// lists of plain or single-quoted text. It judges nothing. At anything else, sound or not, it gives up, and a method
/// that returns null says so.
/// </summary>
internal ref struct BlockScanner
{
    private const int DeepestColumn = 64;
    private const int LongestKey = 256;
    private const int AtEnd = -1;
    private const int AtBlankLine = int.MaxValue;

    private static readonly SearchValues<char> Indicators = SearchValues.Create(" -?:#,[]{}&*!|>'\"%@`");

    // Tabs and other controls, and what YAML 1.1 counts as a line break besides LF and CR LF.
    private static readonly RareCharacters OddCharacters = new([
        .. Enumerable.Range(0, ' ').Select(code => (char)code).Except("\r\n"),
        .. "\u007F\u0085\u2028\u2029\uFEFF",
    ]);

    private readonly ReadOnlySpan<char> _text;
    private readonly NodeStock _nodes;
    private readonly StringBuilder _foldedLines = new();

    // The keys inside a record are the same few throughout, so each is made once.
    private readonly StringPool _innerKeys = new();
    private int _line;
    private int _lineStart;
    private int _lineEnd;
    private int _nextLineStart;

    /// <summary>The end of the line before the current one, and so of the node that was read last.</summary>
    private int _previousLineEnd;

    /// <summary>The offset of what is left of the current line.</summary>
    private int _at;

    /// <summary>The spaces before the line's first node, or, after a dash, the columns before the item.</summary>
    private int _indent;

    private BlockScanner(ReadOnlySpan<char> text, NodeStock nodes)
    {
        _text = text;
        _nodes = nodes;
    }

    private readonly ReadOnlySpan<char> Rest => _text[_at.._lineEnd];

    private readonly bool IsAtItem => Rest is ['-', ' ', ..];

    private readonly NodePlace Here => new(_line, _at - _lineStart + 1, _at, _at);

    /// <summary>
    /// Hands over the outermost pairs for as long as it can, counts them, and says whether they were all. Their values
    /// come from the stock.
    /// </summary>
    public static bool TryReadPairs(ReadOnlySpan<char> text, NodeStock nodes, Action<Node, Node> take, out int count)
    {
        count = 0;
        bool hasLoneReturns = text.Count('\r') != text.Count("\r\n");
        if (hasLoneReturns || OddCharacters.IndexIn(text) >= 0)
        {
            return false;
        }

        var scanner = new BlockScanner(text, nodes);
        scanner.NextLine();
        var key = scanner.OuterKey();
        while (key is not null && scanner.ValueOfKey(0) is { } value)
        {
            // A pair is known to be whole only once the next has begun.
            bool isLast = scanner._indent == AtEnd;
            var next = scanner.OuterKey();
            if (next is null && !isLast)
            {
                return false;
            }

            take(key, value);
            count++;
            if (isLast)
            {
                return true;
            }

            key = next;
        }

        return false;
    }

    private static bool StartsPlain(ReadOnlySpan<char> text)
    {
        if (text.IsEmpty || text.StartsWith("..."))
        {
            return false;
        }

        return !Indicators.Contains(text[0]) || text is ['-', not (' ' or '-'), ..];
    }

    private static bool StaysPlain(ReadOnlySpan<char> text)
    {
        if (text is [] or ['#', ..] or [.., ' ' or ':'])
        {
            return false;
        }

        return !text.ContainsAny(':', '#') || (text.IndexOf(": ") < 0 && text.IndexOf(" #") < 0);
    }

    /// <summary>Where the quotation ends in text that is inside one, or -1. A doubled mark does not end it.</summary>
    private static int ClosingQuote(ReadOnlySpan<char> text)
    {
        int at = text.IndexOf('\'');
        while (at >= 0 && text[at..].StartsWith("''"))
        {
            int next = text[(at + 2)..].IndexOf('\'');
            at = next < 0 ? -1 : at + 2 + next;
        }

        return at;
    }

    private static string Unquote(string inner) => inner.Replace("''", "'", StringComparison.Ordinal);

    private static string TextOfKey(string spelled) => spelled[0] == '\'' ? Unquote(spelled[1..^1]) : spelled;

    private void NextLine()
    {
        _previousLineEnd = _lineEnd;
        _lineStart = _nextLineStart;
        if (_lineStart >= _text.Length)
        {
            _at = _lineEnd;
            _indent = AtEnd;
            return;
        }

        var remaining = _text[_lineStart..];
        int length = remaining.IndexOf('\n');
        var line = length < 0 ? remaining : remaining[..length];
        _nextLineStart = _lineStart + line.Length + 1;
        line = line.TrimEnd('\r');
        _line++;
        _lineEnd = _lineStart + line.Length;

        // A line past the limit is left to the full parser, which refuses it.
        int spaces = line.Length > Limits.TokenLength ? -1 : line.IndexOfAnyExcept(' ');
        _indent = spaces < 0 ? AtBlankLine : spaces;
        _at = spaces < 0 ? _lineEnd : _lineStart + spaces;
    }

    /// <summary>The length of the key at the start of the rest, quotes included, or 0 if there is none.</summary>
    private readonly int KeyLength()
    {
        var rest = Rest;
        bool isQuoted = rest is ['\'', ..];
        int length;
        if (isQuoted)
        {
            int closing = ClosingQuote(rest[1..]);
            length = closing < 0 ? 0 : closing + 2;
        }
        else
        {
            int colon = rest.IndexOf(": ");
            length = colon < 0 ? rest.Length - 1 : colon;
        }

        if (length is <= 0 or > LongestKey || rest[length..] is not ([':'] or [':', ' ', ..]))
        {
            return 0;
        }

        return isQuoted || (StartsPlain(rest[..length]) && StaysPlain(rest[..length])) ? length : 0;
    }

    // This key is read before the pair above it is handed over, so it cannot come from the stock.
    private Node? OuterKey()
    {
        int length = _indent == 0 ? KeyLength() : 0;
        if (length == 0)
        {
            return null;
        }

        var key = new Node { Text = TextOfKey(Rest[..length].ToString()), Place = Here with { End = _at + length } };
        _at += length + 1;
        return key;
    }

    private Node? InnerKey()
    {
        int length = KeyLength();
        if (length == 0)
        {
            return null;
        }

        var key = _nodes.Text(TextOfKey(_innerKeys.Get(Rest[..length])), Here with { End = _at + length });
        _at += length + 1;
        return key;
    }

    private Node? ValueOfKey(int indent)
    {
        if (_at < _lineEnd)
        {
            _at++;
            return Scalar(indent);
        }

        NextLine();
        return _indent > indent || (_indent == indent && IsAtItem) ? Block(indent) : null;
    }

    private Node? Block(int parentIndent)
    {
        if (_indent > DeepestColumn)
        {
            return null;
        }

        if (IsAtItem)
        {
            return List();
        }

        return KeyLength() > 0 ? Mapping() : Scalar(parentIndent);
    }

    private Node? List()
    {
        int indent = _indent;
        var list = _nodes.List(Here);
        while (_indent == indent && IsAtItem)
        {
            _at += 2;
            _indent += 2;
            if (Block(indent) is not { } item)
            {
                return null;
            }

            list.Items!.Add(item);
        }

        return Ended(list);
    }

    private Node? Mapping()
    {
        int indent = _indent;
        var mapping = _nodes.Mapping(Here);
        while (_indent >= indent)
        {
            if (_indent > indent || InnerKey() is not { } key || ValueOfKey(indent) is not { } value)
            {
                return null;
            }

            mapping.Pairs!.Add((key, value));
        }

        return Ended(mapping);
    }

    private Node? Scalar(int parentIndent)
    {
        var place = Here;
        if (Rest is "[]")
        {
            NextLine();
            return Ended(_nodes.List(place));
        }

        _foldedLines.Clear();
        string? text = Rest is ['\'', ..] ? QuotedText(parentIndent) : PlainText(parentIndent);
        bool isRead = text is not null && _previousLineEnd - place.Start <= Limits.TokenLength;
        return isRead ? Ended(_nodes.Text(text, place)) : null;
    }

    private readonly Node Ended(Node node)
    {
        node.Place = node.Place with { End = _previousLineEnd };
        return node;
    }

    private readonly string TextEndingIn(ReadOnlySpan<char> lastLine) =>
        _foldedLines.Length == 0 ? lastLine.ToString() : _foldedLines.Append(lastLine).ToString();

    private string? PlainText(int parentIndent)
    {
        if (!StartsPlain(Rest))
        {
            return null;
        }

        while (StaysPlain(Rest))
        {
            var line = Rest;
            NextLine();
            if (_indent <= parentIndent)
            {
                return TextEndingIn(line);
            }

            _foldedLines.Append(line).Append(' ');
        }

        return null;
    }

    private string? QuotedText(int parentIndent)
    {
        _at++;
        int closing = ClosingQuote(Rest);
        while (closing < 0)
        {
            if (Rest is [] or [.., ' '])
            {
                return null;
            }

            _foldedLines.Append(Rest).Append(' ');
            NextLine();
            if (_indent <= parentIndent)
            {
                return null;
            }

            closing = ClosingQuote(Rest);
        }

        var line = Rest;
        NextLine();
        return closing == line.Length - 1 ? Unquote(TextEndingIn(line[..closing])) : null;
    }
}
