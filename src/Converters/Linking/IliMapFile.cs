using System.Globalization;
using System.Text;

namespace WnConvert.Converters;

/// <summary>Loads what <c>--ili-map</c> names.</summary>
internal static class IliMapFile
{
    private const int HeadingLines = 5;
    private const string CellSeparators = "\t ,;\"";

    /// <summary>The run's map, read once; null if none was named.</summary>
    public static IliMap? Of(FormatContext context) => context.Options.IliMap is { } path ? context.Once(() => Load(path, context)) : null;

    private static IliMap Load(string path, FormatContext context)
    {
        context.Progress($"reading {path}");

        // The input's --encoding says nothing of the map.
        var own = new FormatContext(context.Options with { Encoding = null }, context.Log);
        var file = Directory.Exists(path) ? null : InputSet.OpenOne(path, own);
        var map = file is not null && IsTable(file.Head) ? ReadTable(file, own) : IliMap.Of(Job.ReadAuxiliary(path, context), path);
        return !map.IsEmpty ? map : throw new WordnetException(Codes.DamagedMap, new(path), map.IsWordnet
            ? $"this wordnet has no ILI that a sense key or an offset leads to, so it cannot serve as a map. {Codes.WrongMap.Remedy}"
            : $"the file ties no ILI to an offset. {Codes.DamagedMap.Remedy}");
    }

    private static bool IsTable(string head)
    {
        var lines = head.Split(['\n', '\r'], StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries).Where(line => line[0] != '#').Take(HeadingLines).ToList();
        return lines.Count == 0 || lines.Exists(line => ParseRow(line) is { Ili: { } ili } row
            && (line.TrimStart('"').StartsWith(ili, StringComparison.Ordinal) || (row.Offset is not null && line.TrimEnd('"').EndsWith(ili, StringComparison.Ordinal))));
    }

    private static IliMap ReadTable(InputFile file, FormatContext context)
    {
        var map = new IliMap(file.Path);
        var lines = new Utf8Lines(file.ReadUtf8(context).Span, file.Path);
        while (lines.MoveNext())
        {
            string line = Encoding.UTF8.GetString(lines.Current);
            if (line.AsSpan().TrimStart(CellSeparators) is [] or ['#', ..])
            {
                continue;
            }

            // Rows before the first that maps are headings, or show that this is a list of ILIs and no map.
            if (ParseRow(line) is ({ } ili, { } offset, var confidence))
            {
                map.Add(ili, offset, confidence);
            }
            else if (!map.IsEmpty)
            {
                context.Fault(Codes.DamagedMap, lines.Position, $"{Wording.Quote(line)} is no row of a map. {Codes.DamagedMap.Remedy}", "damaged rows of the ILI map skipped");
            }
        }

        return map;
    }

    private static (string? Ili, SynsetOffset? Offset, double Confidence) ParseRow(ReadOnlySpan<char> line)
    {
        (string? ili, SynsetOffset? offset, double confidence) = (null, null, 1);
        foreach (var range in line.SplitAny(CellSeparators))
        {
            var cell = line[range];
            if (ili is null && IliMap.IsIli(cell))
            {
                ili = cell.ToString();
            }
            else if (offset is null)
            {
                offset = SynsetOffset.AtEndOf(cell);
            }
            else if (double.TryParse(cell, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out double stated))
            {
                return (ili, offset, stated);
            }
        }

        return (ili, offset, confidence);
    }
}
