using System.Buffers;
using System.Text;
using WnConvert.Converters.Syntax.Xml;

namespace WnConvert.Converters;

/// <summary>
/// Escapes text for XML 1.0, and looks into a file's prolog. Each method that adds text returns false if it had to put
/// U+FFFD for a character that XML cannot carry.
/// </summary>
public static class XmlText
{
    private static readonly SearchValues<char> PlainInAttribute = PrintableAsciiBut("&<>\"'");
    private static readonly SearchValues<char> PlainInContent = PrintableAsciiBut("&<>");

    /// <summary>Adds the value of an attribute that stands between these quotation marks.</summary>
    public static bool AddAttributeValue(Utf8Buffer buffer, string value, char quote = '"') =>
        Add(buffer, value, quote);

    /// <summary>Adds the text of an element.</summary>
    public static bool AddContent(Utf8Buffer buffer, string text) => Add(buffer, text, quote: null);

    /// <summary>Counts a text or an attribute in which a character was replaced.</summary>
    public static void LoseCharacters(DiagnosticLog log, string attribute, Element element, string? id) =>
        log.Lose(
            $"*@{attribute}",
            LossEffect.Changed,
            element,
            id,
            which: "with characters that XML cannot carry,",
            how: "which became U+FFFD",
            remedy: "Remove them from the source."
        );

    /// <summary>The code page that a file's XML declaration names. Null for Unicode, which the first bytes tell.</summary>
    public static Encoding? DeclaredEncoding(InputFile file) => XmlInput.DeclaredEncoding(file);

    /// <summary>Where the DOCTYPE stands in the text of a file. With none, the range is empty, and before the root.</summary>
    public static Range FindDoctype(string text)
    {
        var prolog = XmlProlog.Match(text);
        return (prolog.Length - prolog.Groups["doctype"].Length)..prolog.Length;
    }

    /// <summary>The length of the legal character at the start of the text, or 0 if XML cannot carry it.</summary>
    public static int LegalLength(ReadOnlySpan<char> text)
    {
        if (text[0] is '\t' or '\n' or '\r' or (>= ' ' and < '\uD800') or (>= '\uE000' and <= '\uFFFD'))
        {
            return 1;
        }

        return text.Length > 1 && char.IsSurrogatePair(text[0], text[1]) ? 2 : 0;
    }

    private static SearchValues<char> PrintableAsciiBut(string special)
    {
        var printable = Enumerable.Range(' ', '~' - ' ' + 1).Select(code => (char)code);
        return SearchValues.Create([.. printable.Except(special)]);
    }

    private static bool Add(Utf8Buffer buffer, ReadOnlySpan<char> text, char? quote)
    {
        var plain = quote is null ? PlainInContent : PlainInAttribute;
        bool isWhole = true;
        for (int next = text.IndexOfAnyExcept(plain); next >= 0; next = text.IndexOfAnyExcept(plain))
        {
            buffer.Add(text[..next]);
            text = text[next..];
            int length = LegalLength(text);
            if (length == 0)
            {
                isWhole = false;
                buffer.Add("\uFFFD");
                text = text[1..];
            }
            else
            {
                buffer.Add(ReferenceTo(text[0], quote) ?? text[..length]);
                text = text[length..];
            }
        }

        buffer.Add(text);
        return isWhole;
    }

    private static string? ReferenceTo(char character, char? quote) =>
        character switch
        {
            '&' => "&amp;",
            '<' => "&lt;",
            '>' => "&gt;",
            '"' when quote == '"' => "&quot;",
            '\'' when quote == '\'' => "&apos;",
            '\r' => "&#13;",
            '\n' when quote is not null => "&#10;",
            '\t' when quote is not null => "&#9;",
            _ => null,
        };
}
