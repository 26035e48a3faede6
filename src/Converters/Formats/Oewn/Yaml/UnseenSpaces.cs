using System.Text.RegularExpressions;

namespace WnConvert.Converters.Formats.Oewn.Yaml;

/// <summary>
/// Finds a tab or a no-break space where YAML needs a space. Nobody can see it, and the parser blames another line.
/// </summary>
internal static partial class UnseenSpaces
{
    /// <summary>The fault of the first such character in the record that starts at that place, or null.</summary>
    public static WordnetException? FindInRecord(ReadOnlySpan<char> text, NodePlace start, string path)
    {
        int number = start.Line;
        int keys = 0;
        foreach (var line in text[start.Start..].EnumerateLines())
        {
            keys += line is [] or [' ' or '\t' or '\u00A0' or '#' or '-', ..] ? 0 : 1;
            if (keys > 1)
            {
                break;
            }

            foreach (var found in UpToUnseenSpace().EnumerateMatches(line))
            {
                string what = line[found.Length - 1] == '\t' ? "a tab" : "a no-break space (U+00A0)";
                string message = $"this is not well-formed YAML: {what} stands here. Type plain spaces in its place.";
                return new WordnetException(Codes.YamlSyntax, new(path, number, found.Length), message);
            }

            number++;
        }

        return null;
    }

    // It stands in the indentation, after the dash of an item, or after the colon of a key.
    [GeneratedRegex(@"\A *(?:[\t\u00A0]|-\u00A0|(?:- )?\w+:\u00A0)")]
    private static partial Regex UpToUnseenSpace();
}
