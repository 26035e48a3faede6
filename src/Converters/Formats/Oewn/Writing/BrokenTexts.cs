using System.Runtime.InteropServices;

namespace WnConvert.Converters.Formats.Oewn.Writing;

/// <summary>Counts the texts that hold half of a surrogate pair, which UTF-8 cannot spell.</summary>
internal static class BrokenTexts
{
    public static int CountIn(string text) => Surrogates.ArePaired(text) ? 0 : 1;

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
