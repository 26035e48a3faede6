using System.Globalization;
using System.Text;
using WnConvert.Converters.Formats.Princeton.Canonical;
using WnConvert.Converters.Formats.Princeton.Lexfiles.Syntax;
using WnConvert.Converters.Formats.Princeton.Records;

namespace WnConvert.Converters.Formats.Princeton.Lexfiles.Reading;

/// <summary>Reads one word with its lex_id: numbers closed by a quotation mark, backslash escapes and tags.</summary>
internal sealed class WordReader(Scanner scanner, bool hasHeads, Faults faults)
{
    private const string Delimiters = ",(){}[]^:";
    private const int LongestLexId = 6;

    private readonly StringBuilder _text = new();
    private readonly StringBuilder _asHead = new();
    private readonly StringBuilder _tags = new();

    public static bool StartsWord(char c) => !char.IsWhiteSpace(c) && !Delimiters.Contains(c, StringComparison.Ordinal);

    public WordToken Read()
    {
        var rest = scanner.Rest;
        int length = rest.IndexOfAnyExcept(Spelling.Plain);
        if (length > 0 && !StartsWord(rest[length]) && !char.IsAsciiDigit(rest[0]))
        {
            var word = rest[..(rest[..length].LastIndexOfAnyExceptInRange('0', '9') + 1)];
            if (IsLexId(rest[word.Length..length]))
            {
                scanner.At += length;
                string text = word.ToString();
                return new(
                    text,
                    ToLexId(rest[word.Length..length]),
                    hasHeads && !word.ContainsAnyInRange('a', 'z') ? text.ToLowerInvariant() : null,
                    null
                );
            }
        }

        return ReadUnusual();
    }

    /// <summary>Takes a lex_id that blanks or a marker set apart from its word.</summary>
    public WordToken WithLateLexId(WordToken word)
    {
        if (word.LexId == 0 && char.IsAsciiDigit(scanner.SkipBlanks()))
        {
            int start = scanner.At;
            var digits = scanner.TakeDigits();
            if (IsLexId(digits) && !StartsWord(scanner.Next))
            {
                return word with { LexId = ToLexId(digits) };
            }

            scanner.At = start;
        }

        return word;
    }

    private static bool IsLexId(ReadOnlySpan<char> digits) =>
        digits.IsEmpty || (digits[0] != '0' && digits.Length <= LongestLexId);

    private static int ToLexId(ReadOnlySpan<char> digits) =>
        digits.IsEmpty ? 0 : int.Parse(digits, CultureInfo.InvariantCulture);

    private WordToken ReadUnusual()
    {
        var start = scanner.Position;
        int first = scanner.At;

        // The digits at the end so far, which are the lex_id unless a quotation mark closes them.
        int openDigits = 0;
        bool isUpper = true;
        bool isFaulty = false;
        _text.Clear();
        _asHead.Clear();
        _tags.Clear();
        while (StartsWord(scanner.Next))
        {
            char c = scanner.Next;
            openDigits = char.IsAsciiDigit(c) ? openDigits + 1 : 0;
            int tagLength = WordTags.LengthAtStart(scanner.Rest);
            if (tagLength > 0)
            {
                _tags.Append(scanner.Rest[..tagLength]);
                scanner.At += tagLength;
            }
            else if (!scanner.Take('"'))
            {
                bool isEscaped =
                    scanner.Rest is ['\\', var escaped, ..] && !char.IsControl(escaped) && scanner.Take('\\');
                if (!isEscaped && !Spelling.IsLetter(c) && !isFaulty)
                {
                    isFaulty = true;
                    ReportCharacter(c);
                }

                isUpper &= TakeLetter(isEscaped);
            }
        }

        if (_tags.Length > 0 && _text.Length == openDigits)
        {
            faults.Warn(
                Codes.LexWord,
                start,
                $"{Wording.Quote(_tags.ToString())} has no word beside its tags, so they were taken as the word. "
                    + "Add the word."
            );
            _text.Insert(0, _tags.Replace(' ', '_').ToString());
            _tags.Clear();
            isUpper = false;
        }

        var digits = scanner.Since(scanner.At - openDigits);
        if (openDigits > 0 && (openDigits == _text.Length || !IsLexId(digits)))
        {
            string written = scanner.Since(first).ToString();
            string message =
                $"{Wording.Quote(written)} ends in digits that cannot be a lex_id. If they belong to the word, "
                + "close them with a quotation mark.";
            faults.Error(Codes.LexWord, start, message, "numbers taken as part of their word");
            digits = [];
        }

        string text = _text.ToString(0, _text.Length - digits.Length);
        string? asHead = hasHeads && isUpper ? _asHead.ToString(0, _asHead.Length - digits.Length) : null;
        return new(text, ToLexId(digits), asHead, _tags.Length == 0 ? null : _tags.ToString());
    }

    /// <summary>Takes one character into the word, and tells whether an upper-case word may have it.</summary>
    private bool TakeLetter(bool isEscaped)
    {
        Rune.DecodeFromUtf16(scanner.Rest, out var rune, out int length);
        scanner.At += length;
        rune = rune.Value == ' ' || Rune.IsControl(rune) ? new('_') : rune;
        Span<char> units = stackalloc char[2];
        _text.Append(units[..rune.EncodeToUtf16(units)]);
        _asHead.Append(units[..(isEscaped ? rune : Rune.ToLowerInvariant(rune)).EncodeToUtf16(units)]);
        return isEscaped || Rune.ToUpperInvariant(rune) == rune;
    }

    private void ReportCharacter(char c)
    {
        bool mayBeSymbol = PointerRule.All.Any(rule => rule.Symbol[0] == c);
        string otherwise = mayBeSymbol ? ", or put a comma before it if it starts a pointer symbol" : "";
        string remedy = char.IsControl(c) ? "Remove it." : $"Write \\{c} if it belongs there{otherwise}.";
        faults.Error(
            Codes.LexWord,
            scanner.Position,
            $"a word cannot hold the character {Wording.Quote(c.ToString())}. {remedy}",
            "special characters taken as part of their word"
        );
    }
}
