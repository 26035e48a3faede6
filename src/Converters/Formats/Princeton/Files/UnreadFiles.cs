using System.Text.RegularExpressions;
using WnConvert.Converters.Formats.Princeton.Canonical;
using WnConvert.Converters.Formats.Princeton.Records;

namespace WnConvert.Converters.Formats.Princeton.Files;

/// <summary>Counts the files that look like those of a database, but whose content was not taken in.</summary>
internal static partial class UnreadFiles
{
    /// <summary>Goes through the files of the wordnet's folders that no reader took.</summary>
    public static void Count(IEnumerable<InputFile> unread, Database database, FormatContext context)
    {
        foreach (var file in unread)
        {
            string name = SideFiles.UsualName(file.Name);
            bool isLost = name switch
            {
                SideFiles.Counts or SideFiles.CountsByKey => !HasSameCounts(file, database, context),
                "verb.framestext" or "frames.vrb" => !SideFileContent.EachLine(file, IsStandardFrame),
                _ => DatabaseName().IsMatch(name),
            };
            if (isLost && !string.IsNullOrWhiteSpace(file.Head))
            {
                const string Remedy = "Give each the usual name if it belongs to the wordnet, or else move it away.";
                context.Log.LeaveUnread(
                    "files that look like part of the wordnet were not read",
                    new(file.Path),
                    file.Name,
                    Remedy
                );
            }
        }
    }

    // The two lists of counts usually hold the same rows, and then one of them is enough.
    private static bool HasSameCounts(InputFile file, Database database, FormatContext context)
    {
        var counts = database.Counts ?? [];
        HashSet<(string, int)> known = new(counts.Count);
        counts.ForEach(row => known.Add((SenseKeys.WithoutMarker(row.Key), row.Count)));
        return SideFiles
            .LinesOf(file, context)
            .Select(line => TagCounts.ParseRow(line.Text))
            .All(row => row is not { } other || known.Contains((SenseKeys.WithoutMarker(other.Key), other.Count)));
    }

    private static bool IsStandardFrame(string line)
    {
        string[] fields = line.Split(
            [' ', '\t'],
            2,
            StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries
        );
        bool isNumbered = Hints.TryNumber(fields[0], out int number) && fields.Length == 2;
        return !isNumbered || VerbFrames.NumberOf(fields[1]) == number;
    }

    // Backups, such as data.noun.bak or data.noun~, do not match.
    [GeneratedRegex(
        @"^(lexnames|header|(data|index)\.(noun|verb|adj|adv|sense|gloss)\w*"
            + @"|\w+\.(exc|vrb|idx|tops)|(noun|verb|adj|adv)\w*\.dat)$"
    )]
    private static partial Regex DatabaseName();
}
