using System.Text;

namespace WnConvert.Converters;

/// <summary>Finds halves of surrogate pairs, which are no characters and which UTF-8 cannot spell.</summary>
public static class Surrogates
{
    /// <summary>Whether the text has no such half.</summary>
    public static bool ArePaired(string text) => Mend(text) == text;

    /// <summary>The text with U+FFFD in the place of each such half.</summary>
    public static string Mend(string text) =>
        text.AsSpan().ContainsAnyInRange('\uD800', '\uDFFF')
            ? Encoding.UTF8.GetString(Encoding.UTF8.GetBytes(text))
            : text;
}
