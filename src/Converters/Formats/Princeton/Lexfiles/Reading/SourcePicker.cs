using WnConvert.Converters.Formats.Princeton.Files;
using WnConvert.Converters.Formats.Princeton.Lexfiles.Syntax;
using WnConvert.Converters.Formats.Princeton.Records;

namespace WnConvert.Converters.Formats.Princeton.Lexfiles.Reading;

/// <summary>Picks the lexicographer files out of the input, and numbers them.</summary>
internal static class SourcePicker
{
    /// <summary>The sources with their names, in the order in which new names are numbered.</summary>
    public static List<(InputFile Input, string Name)> Pick(InputSet input, Faults faults)
    {
        // Named files keep their order, as with grind. Those of a folder go as in "grind noun.* verb.* adj.* adv.*".
        var ordered = input.Files.OrderBy(file =>
            file.WasNamed ? -1 : SourceNames.CategoryOf(SourceNames.Of(file.Name) ?? "").Index
        );
        Dictionary<string, int> places = new(StringComparer.OrdinalIgnoreCase);
        List<(InputFile Input, string Name)> sources = [];
        foreach (var file in ordered)
        {
            if (SourceNames.Of(file.Name) is not { } name)
            {
                ReportIfMisnamed(file, faults);
            }
            else if (places.TryAdd(name, sources.Count))
            {
                sources.Add((file, name));
            }
            else
            {
                sources[places[name]] = (ChooseOne(sources[places[name]].Input, file, faults), name);
            }
        }

        return sources;
    }

    /// <summary>Numbers the sources by <c>lexnames</c> or Princeton's list, and puts them in that order.</summary>
    public static List<(InputFile Input, SourceFile File)> Number(
        List<(InputFile Input, string Name)> sources,
        Lexnames lexnames
    )
    {
        var listed = Enumerable
            .Range(0, lexnames.Count)
            .ToLookup(number => lexnames[number], StringComparer.OrdinalIgnoreCase);
        List<(InputFile Input, SourceFile File)> files = [];
        foreach (var (input, name) in sources)
        {
            int number =
                lexnames.NumberOf(name) < 0 && listed.Contains(name)
                    ? listed[name].First()
                    : lexnames.Add(name, SourceNames.CategoryOf(name));
            files.Add((input, new SourceFile(name, input.Path, number)));
        }

        return [.. files.OrderBy(source => source.File.Number)];
    }

    // A copy in a folder further down is taken for a backup.
    private static InputFile ChooseOne(InputFile first, InputFile second, Faults faults)
    {
        var (kept, other) = second.Folder.Length < first.Folder.Length ? (second, first) : (first, second);
        string message = $"this file has the same name as {kept.Path}";
        if (other.Path == kept.Path)
        {
            return kept;
        }

        if (
            !other.WasNamed
            && other.Folder != kept.Folder
            && other.Folder.StartsWith(kept.Folder, StringComparison.Ordinal)
        )
        {
            faults.Warn(Codes.LexFileName, new(other.Path), $"{message}, and was not read. Move it out of the folder.");
        }
        else
        {
            faults.Error(
                Codes.LexFileName,
                new(other.Path),
                $"{message}. Rename or remove one.",
                "files whose name is taken skipped"
            );
        }

        return kept;
    }

    // A shell pattern also names side files and backups. Synsets under any other name would be lost in silence.
    private static void ReportIfMisnamed(InputFile file, Faults faults)
    {
        string stem = file.Name.TrimStart('#').Split('.')[0];
        bool isCopy =
            file.Name.Contains('.', StringComparison.Ordinal)
            && Category.All.Any(category => category.Name.Equals(stem, StringComparison.OrdinalIgnoreCase))
            && (
                file.Name[^1] is '~' or '#'
                || file.Name.EndsWith(",v", StringComparison.Ordinal)
                || file.Name.All(Spelling.IsLetter)
            );
        if (
            !isCopy
            && !file.Name.StartsWith("README", StringComparison.OrdinalIgnoreCase)
            && LexfilesFormat.HoldsSynsets(file.Head)
        )
        {
            string message =
                "this file holds synsets, but its name does not tell their part of speech, so it was not read. "
                + "Name it like noun.animal, verb.motion, adj.all or adv.all.";
            if (file.WasNamed)
            {
                faults.Error(Codes.LexFileName, new(file.Path), message, "misnamed files skipped");
            }
            else
            {
                faults.Drop(Codes.LexFileName, new(file.Path), message);
            }
        }
    }
}
