using System.Buffers;
using System.Text;

namespace WnConvert.Converters.Formats.W7;

/// <summary>Spells plain text in the cards' ASCII, so that it reads back the same.</summary>
internal static class MarkupEncoder
{
    /// <summary>The longest run without a blank that fits a line beside the other fields of any card.</summary>
    public const int LongestRun = 46;

    // A line can be split only at a blank, so a longer run gets one inside a font that holds nothing.
    private const string HiddenBlank = "[bold ]";

    private static readonly SearchValues<char> AlwaysLiteral = SearchValues.Create([
        .. Enumerable.Range(' ', '~' - ' ').Select(code => (char)code).Except("[]{}<>#;"),
    ]);

    /// <summary>For a field that others follow, which therefore cannot hold a semicolon.</summary>
    public static string Word(string text) => Encode(text, ";");

    /// <summary>For the last field of a card.</summary>
    public static string Text(string text) => Encode(text, "");

    public static string Illustration(string text) => $"<{Encode(text, "~")}>";

    private static string Encode(string text, string alsoReserved)
    {
        bool keepsParentheses = HasPairedParentheses(text);
        if (keepsParentheses && !text.AsSpan().ContainsAnyExcept(AlwaysLiteral) && HasPlainBlanks(text))
        {
            return text;
        }

        var marked = new StringBuilder(text.Length);
        int run = 0,
            index = 0;
        foreach (var character in text.EnumerateRunes())
        {
            bool isLiteral = character.Value switch
            {
                ' ' => run > 0 && index < text.Length - 1,
                < ' ' or > '~' or '[' or ']' or '{' or '}' or '<' or '>' or '#' => false,
                '(' or ')' => keepsParentheses,
                ';' when index == 0 => false,
                var ascii => !alsoReserved.Contains((char)ascii, StringComparison.Ordinal),
            };
            index += character.Utf16SequenceLength;
            string? name = isLiteral ? null : Symbols.NameOf(character);
            int width = name is null ? 1 : name.Length + 2;
            run = isLiteral && character.Value == ' ' ? 0 : run + width;
            if (run > LongestRun)
            {
                marked.Append(HiddenBlank);
                run = 1 + width;
            }

            marked.Append(name is null ? character.ToString() : $"{{{name}}}");
        }

        return marked.ToString();
    }

    private static bool HasPlainBlanks(ReadOnlySpan<char> text)
    {
        foreach (var run in text.Split(' '))
        {
            if (text[run].Length is 0 or > LongestRun)
            {
                return false;
            }
        }

        return true;
    }

    private static bool HasPairedParentheses(string text)
    {
        int depth = 0;
        for (int i = 0; i < text.Length && depth >= 0; i++)
        {
            depth += text[i] switch
            {
                '(' => 1,
                ')' => -1,
                _ => 0,
            };
        }

        return depth == 0;
    }
}
