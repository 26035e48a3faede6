using System.Buffers;
using System.Globalization;
using System.Text;
using System.Text.Unicode;

namespace WnConvert.Converters.Syntax.Rdf;

/// <summary>Reads the tokens of Turtle and N-Triples. A span that it returns holds until the next token.</summary>
internal sealed class TurtleLexer(ByteWindow input, InputSettings settings)
{
    private static readonly SearchValues<byte> NameBytes = SearchValues.Create(
        "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789_-."u8
    );
    private static readonly SearchValues<byte> LanguageBytes = SearchValues.Create(
        "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-"u8
    );
    private static readonly SearchValues<byte> Digits = SearchValues.Create("0123456789"u8);
    private static readonly SearchValues<byte> IriBytes = AllBut(each => each <= ' ' || "<>\"{}|^`\\"u8.Contains(each));
    private static readonly SearchValues<byte> StringBytes = AllBut(each => "\"'\\\r\n"u8.Contains(each));

    private readonly Utf8Buffer _token = new();
    private bool _reportedEncoding;

    /// <summary>Skips white space and comments, and gives the next byte.</summary>
    public int SkipSpace()
    {
        while (true)
        {
            int next = input[0];
            if (next > '#')
            {
                return next;
            }

            switch (next)
            {
                case ' ' or '\t':
                    input.Advance(1);
                    break;
                case '\n' or '\r':
                    input.Step();
                    break;
                case '#':
                    SkipLine();
                    break;
                default:
                    return next;
            }
        }
    }

    /// <summary>Moves to the end of the line, and gives the last byte before it that is no space.</summary>
    public int SkipLine()
    {
        int last = ' ';
        while (input[0] is not ('\n' or '\r' or ByteWindow.End))
        {
            if (input[0] is not (' ' or '\t'))
            {
                last = input[0];
            }

            input.Advance(1);
        }

        return last;
    }

    public ReadOnlySpan<byte> ReadIri()
    {
        _token.Length = 0;
        int at = 1;
        while (true)
        {
            int end = input.Past(at, IriBytes);
            _token.Add(input.Slice(at, end - at));
            if (input[end] == '>')
            {
                Consume(end + 1);
                return _token.Written;
            }

            if (input[end] != '\\')
            {
                throw Unexpected("the rest of an IRI, up to >", end);
            }

            at = AddCodePoint(end);
            if (!IriBytes.Contains(_token.Written[^1]))
            {
                throw Fault("an escape stands for a character that an IRI cannot hold", end);
            }
        }
    }

    public string ReadString(bool mayBeLong)
    {
        _token.Length = 0;
        int quote = input[0];
        bool isLong = mayBeLong && input[1] == quote && input[2] == quote;
        int quotes = isLong ? 3 : 1;
        int at = quotes;
        while (true)
        {
            int end = input.Past(at, StringBytes);
            int next = input[end];
            _token.Add(input.Slice(at, end - at));
            if (next == quote && (!isLong || (input[end + 1] == quote && input[end + 2] == quote)))
            {
                Consume(end + quotes, mayBreakLines: isLong);
                return Encoding.UTF8.GetString(_token.Written);
            }

            if (next == ByteWindow.End || (!isLong && next is '\r' or '\n'))
            {
                throw Fault("this string is never closed");
            }

            if (next == '\\')
            {
                at = AddEscape(end);
            }
            else
            {
                _token.Add((char)next);
                at = end + 1;
            }
        }
    }

    /// <summary>Reads the word after <c>@</c>: a language tag or a directive.</summary>
    public ReadOnlySpan<byte> ReadAtWord()
    {
        int end = input.Past(1, LanguageBytes);
        var word = input.Slice(1, end - 1);
        int hyphen = word.IndexOf((byte)'-');
        var firstPart = hyphen >= 0 ? word[..hyphen] : word;
        if (firstPart.IsEmpty || firstPart.ContainsAny(Digits) || word[^1] == '-' || word.IndexOf("--"u8) >= 0)
        {
            throw Unexpected("a language tag such as @en");
        }

        input.Advance(end);
        return word;
    }

    /// <summary>Reads a number as it is spelled, and names its XML Schema type.</summary>
    public (string Text, string Type) ReadNumber()
    {
        int start = input[0] is '+' or '-' ? 1 : 0;
        int end = input.Past(start, Digits);
        string type = "integer";
        if (input[end] == '.' && (IsDigitAt(end + 1) || (end > start && IsExponentAt(end + 1))))
        {
            end = input.Past(end + 1, Digits);
            type = "decimal";
        }

        if (end == start)
        {
            throw Unexpected("an object");
        }

        if (IsExponentAt(end))
        {
            end = input.Past(end + 2, Digits);
            type = "double";
        }

        string text = Encoding.ASCII.GetString(input.Slice(0, end));
        input.Advance(end);
        return (text, type);
    }

    /// <summary>The length of the prefix or keyword that starts here; 0 if none does.</summary>
    public int MeasureWord() => input[0] is '_' or '-' or '.' or (>= '0' and <= '9') ? 0 : MeasureName(0);

    public ReadOnlySpan<byte> ReadBlankLabel()
    {
        int end = input[1] == ':' && input[2] is not ('-' or '.') ? MeasureName(2) : 2;
        if (end == 2)
        {
            throw Unexpected("a blank node such as _:b1");
        }

        _token.Length = 0;
        _token.Add(input.Slice(0, end));
        Consume(end);
        return _token.Written;
    }

    /// <summary>Reads a prefixed name whose local part starts at the offset, and gives the whole IRI.</summary>
    public ReadOnlySpan<byte> ReadLocalName(int start, ReadOnlySpan<byte> namespaceIri)
    {
        _token.Length = 0;
        _token.Add(namespaceIri);
        int at = start;
        int lastEscapeEnd = start;
        while (at > start || input[at] is not ('-' or '.'))
        {
            int end = PastNameCharacters(at, mayStartHere: at == start);
            int next = input[end];
            _token.Add(input.Slice(at, end - at));
            at = end;
            if (next == ':' || (next == '%' && IsHexDigitAt(at + 1) && IsHexDigitAt(at + 2)))
            {
                _token.Add((char)input[at++]);
            }
            else if (next == '\\' && "_~.-!$&'()*+,;=/?#@%"u8.Contains((byte)input[at + 1]))
            {
                _token.Add((char)input[at + 1]);
                at += 2;
                lastEscapeEnd = at;
            }
            else
            {
                break;
            }
        }

        // A name cannot end in a bare dot: that one ends the statement.
        for (; at > lastEscapeEnd && input[at - 1] == '.'; at--)
        {
            _token.Length--;
        }

        Consume(at);
        return _token.Written;
    }

    public WordnetException Unexpected(string expected, int offset = 0)
    {
        int end = offset;
        while (end < offset + 40 && input[end] > ' ')
        {
            end++;
        }

        string found = input[offset] switch
        {
            ByteWindow.End => "the end of the file",
            '\n' or '\r' => "the end of the line",
            _ => Wording.Quote(Encoding.UTF8.GetString(input.Slice(offset, Math.Max(1, end - offset)))),
        };
        return Fault($"expected {expected}, but found {found}", offset);
    }

    public WordnetException Fault(string what, int offset = 0)
    {
        Consume(offset, mayBreakLines: true);
        return new(Codes.RdfSyntax, input.Position, $"{what}. {Codes.RdfSyntax.Remedy}");
    }

    private static SearchValues<byte> AllBut(Func<byte, bool> isExcluded) =>
        SearchValues.Create([.. Enumerable.Range(0, 256).Select(each => (byte)each).Where(each => !isExcluded(each))]);

    private static bool IsNameStart(int c) =>
        c
            is (>= 0xC0 and <= 0x2FF and not (0xD7 or 0xF7))
                or (>= 0x370 and <= 0x1FFF and not 0x37E)
                or 0x200C
                or 0x200D
                or (>= 0x2070 and <= 0x218F)
                or (>= 0x2C00 and <= 0x2FEF)
                or (>= 0x3001 and <= 0xD7FF)
                or (>= 0xF900 and <= 0xFDCF)
                or (>= 0xFDF0 and <= 0xFFFD)
                or (>= 0x10000 and <= 0xEFFFF);

    private bool IsDigitAt(int at) => char.IsAsciiDigit((char)input[at]);

    private bool IsHexDigitAt(int at) => char.IsAsciiHexDigit((char)input[at]);

    private bool IsExponentAt(int at) =>
        input[at] is 'e' or 'E' && IsDigitAt(input[at + 1] is '+' or '-' ? at + 2 : at + 1);

    private int MeasureName(int start)
    {
        int end = PastNameCharacters(start, mayStartHere: true);
        return start + input.Slice(start, end - start).TrimEnd((byte)'.').Length;
    }

    private int PastNameCharacters(int start, bool mayStartHere)
    {
        int at = input.Past(start, NameBytes);
        while (input[at] >= 0xC2)
        {
            int available = 1;
            while (available < 4 && input[at + available] != ByteWindow.End)
            {
                available++;
            }

            bool isSound =
                Rune.DecodeFromUtf8(input.Slice(at, available), out var rune, out int length) == OperationStatus.Done;
            bool isFirst = mayStartHere && at == start;
            bool mayOnlyFollow = rune.Value is 0xB7 or (>= 0x300 and <= 0x36F) or 0x203F or 0x2040;
            bool belongs = mayOnlyFollow ? !isFirst : IsNameStart(rune.Value);
            if (!isSound || !belongs)
            {
                break;
            }

            at = input.Past(at + length, NameBytes);
        }

        return at;
    }

    // Adds what the escape at the offset stands for in a string, and gives the offset after it.
    private int AddEscape(int at)
    {
        int escape = "tbnrf\"'\\"u8.IndexOf((byte)input[at + 1]);
        if (escape < 0)
        {
            return AddCodePoint(at);
        }

        _token.Add("\t\b\n\r\f\"'\\"[escape]);
        return at + 2;
    }

    // Adds what the \u or \U escape at the offset stands for, and gives the offset after it.
    private int AddCodePoint(int at)
    {
        int digits = input[at + 1] switch
        {
            'u' => 4,
            'U' => 8,
            _ => throw Unexpected(@"an escape such as \u00E9", at),
        };
        for (int i = 0; i < digits; i++)
        {
            if (!IsHexDigitAt(at + 2 + i))
            {
                throw Unexpected($"an escape with {digits} hexadecimal digits", at);
            }
        }

        uint value = uint.Parse(input.Slice(at + 2, digits), NumberStyles.HexNumber, CultureInfo.InvariantCulture);
        if (!Rune.TryCreate(value, out var rune))
        {
            throw Fault(
                $"U+{value:X4} is not a character; write one outside the basic plane with \\U and 8 digits",
                at
            );
        }

        _token.Add(rune.ToString());
        return at + 2 + digits;
    }

    private void Consume(int length, bool mayBreakLines = false)
    {
        var raw = input.Slice(0, length);
        bool isAscii = Ascii.IsValid(raw);
        if (!isAscii && !_reportedEncoding && !Utf8.IsValid(raw))
        {
            _reportedEncoding = true;
            settings.Fault(
                Codes.BadEncoding,
                input.Position,
                $"the text is not UTF-8. {Codes.BadEncoding.Remedy}",
                "bytes that are not UTF-8 replaced with U+FFFD"
            );
        }

        if (isAscii && !mayBreakLines)
        {
            input.Advance(length);
            return;
        }

        for (int i = 0; i < length; i++)
        {
            if ((input[0] & 0xC0) == 0x80)
            {
                input.SkipInColumns();
            }

            input.Step();
        }
    }
}
