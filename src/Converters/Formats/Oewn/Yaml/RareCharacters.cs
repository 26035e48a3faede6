using System.Buffers;

namespace WnConvert.Converters.Formats.Oewn.Yaml;

/// <summary>
/// A set of characters other than printable ASCII and line ends. To search for a large set that goes beyond ASCII takes
/// a fifth of the time of reading a source, so the search passes over the usual characters first.
/// </summary>
internal sealed class RareCharacters(IEnumerable<char> characters)
{
    private static readonly SearchValues<char> Usual = SearchValues.Create([
        .. Enumerable.Range(' ', '~' - ' ' + 1).Select(code => (char)code),
        .. "\r\n",
    ]);

    private readonly HashSet<char> _characters = [.. characters];

    /// <summary>The place of the first of them in a text, or -1.</summary>
    public int IndexIn(ReadOnlySpan<char> text)
    {
        int start = 0;
        int skipped = text.IndexOfAnyExcept(Usual);
        while (skipped >= 0 && !_characters.Contains(text[start + skipped]))
        {
            start += skipped + 1;
            skipped = text[start..].IndexOfAnyExcept(Usual);
        }

        return skipped < 0 ? -1 : start + skipped;
    }
}
