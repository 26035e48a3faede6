using System.Runtime.InteropServices;
using System.Text;

namespace WnConvert.Converters.Formats.Oewn.Writing;

/// <summary>Finds the texts that hold half of a surrogate pair, which UTF-8 cannot spell.</summary>
internal static class BrokenTexts
{
    /// <summary>The text with U+FFFD in the place of each such half.</summary>
    public static string Mend(string text) =>
        text.AsSpan().ContainsAnyInRange('\uD800', '\uDFFF')
            ? Encoding.UTF8.GetString(Encoding.UTF8.GetBytes(text))
            : text;

    public static int CountIn(string text) => Mend(text) == text ? 0 : 1;

    public static int CountIn(Node node)
    {
        if (node.Text is { } text)
        {
            return CountIn(text);
        }

        int count = 0;
        foreach (var item in CollectionsMarshal.AsSpan(node.Items))
        {
            count += CountIn(item);
        }

        foreach (var (_, value) in CollectionsMarshal.AsSpan(node.Pairs))
        {
            count += CountIn(value);
        }

        return count;
    }
}
