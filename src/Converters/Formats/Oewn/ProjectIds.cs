using System.Buffers;
using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;

namespace WnConvert.Converters.Formats.Oewn;

/// <summary>The ids of Open English WordNet's XML. Entries and senses escape a mark under different names.</summary>
internal static class ProjectIds
{
    private const int UsualLength = 128;

    private static readonly SearchValues<char> Plain = SearchValues.Create(
        "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789."
    );

    /// <summary>The key is the part of speech, with a number for a homograph: <c>n</c>, <c>n-2</c>.</summary>
    public static string Entry(string lexiconId, string lemma, string key)
    {
        var id = new DefaultInterpolatedStringHandler(0, 0, CultureInfo.InvariantCulture, stackalloc char[UsualLength]);
        id.AppendLiteral(lexiconId);
        id.AppendLiteral("-");
        AppendEscaped(ref id, lemma, InEntry);
        id.AppendLiteral("-");
        id.AppendLiteral(key);
        return id.ToStringAndClear();
    }

    /// <summary>The id for a sense key, which has a per cent sign, or for a synset's key, which has none.</summary>
    public static string Of(string lexiconId, string key)
    {
        int percent = key.LastIndexOf('%');
        if (percent < 0)
        {
            return $"{lexiconId}-{key}";
        }

        var id = new DefaultInterpolatedStringHandler(0, 0, CultureInfo.InvariantCulture, stackalloc char[UsualLength]);
        id.AppendLiteral(lexiconId);
        id.AppendLiteral("-");
        AppendEscaped(ref id, key.AsSpan(..percent), InSenseLemma);
        id.AppendLiteral("__");
        AppendEscaped(ref id, key.AsSpan(percent + 1), InSenseNumbers);
        return id.ToStringAndClear();
    }

    /// <summary>Whether the id gives the sense key back, so that the sense need not state it.</summary>
    public static bool Spells(string id, string key, string lemma, string lexiconId) =>
        SenseKey.InId(id, lemma, lexiconId) == key;

    private static void AppendEscaped(
        ref DefaultInterpolatedStringHandler id,
        ReadOnlySpan<char> text,
        Func<int, string?> spell
    )
    {
        for (int next = text.IndexOfAnyExcept(Plain); next >= 0; next = text.IndexOfAnyExcept(Plain))
        {
            id.AppendFormatted(text[..next]);
            Rune.DecodeFromUtf16(text[next..], out var rune, out int length);
            id.AppendLiteral(spell(rune.Value) ?? Spell(rune));
            text = text[(next + length)..];
        }

        id.AppendFormatted(text);
    }

    private static string Spell(Rune rune) =>
        rune.Value switch
        {
            '_' => "_",
            '-' => "-",
            _ when Ids.IsXmlName($"_{rune}") => rune.ToString(),
            _ => string.Create(CultureInfo.InvariantCulture, $"-u{rune.Value:x}-"),
        };

    private static string? InSenseNumbers(int character) =>
        character switch
        {
            ':' => ".",
            '_' => "-sp-",
            _ => null,
        };

    private static string? InEntry(int character) =>
        character switch
        {
            ' ' => "_",
            '\'' => "-ap-",
            '/' => "-sl-",
            '(' => "-lb-",
            ')' => "-rb-",
            ':' => "-cn-",
            ',' => "-cm-",
            '!' => "-ex-",
            '+' => "-pl-",
            '%' => "-pc-",
            _ => null,
        };

    // The names are those of HTML's entities.
    private static string? InSenseLemma(int character) =>
        character switch
        {
            '-' => "--",
            '\'' => "-apos-",
            '/' => "-sol-",
            '(' => "-lpar-",
            ')' => "-rpar-",
            ':' => "-colon-",
            ',' => "-comma-",
            '!' => "-excl-",
            '+' => "-plus-",
            '%' => "-percnt-",
            '#' => "-num-",
            '$' => "-dollar-",
            '&' => "-amp-",
            '*' => "-ast-",
            '{' => "-lbrace-",
            '|' => "-vert-",
            '}' => "-rbrace-",
            '~' => "-tilde-",
            '¢' => "-cent-",
            '£' => "-pound-",
            '§' => "-sect-",
            '©' => "-copy-",
            '®' => "-reg-",
            '°' => "-deg-",
            '´' => "-acute-",
            '¶' => "-para-",
            'º' => "-ordm-",
            _ => null,
        };
}
