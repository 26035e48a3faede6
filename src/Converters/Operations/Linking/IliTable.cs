using System.Globalization;
using System.Text;

namespace WnConvert.Converters.Operations.Linking;

/// <summary>Reads a map whose rows are an ILI, an offset and perhaps a confidence.</summary>
internal static class IliTable
{
    private const int HeadingLines = 5;

    // No cell of a map holds any of these, so one list serves tabs, spaces and every kind of CSV.
    private const string Separators = "\t ,;|\"\u00A0";

    /// <summary>A list of ILIs and definitions is recognised too, so that it can be refused for what it is.</summary>
    public static bool Recognizes(string head) =>
        head.Split('\n', '\r')
            .Select(line => line.Split(Separators.ToCharArray(), StringSplitOptions.RemoveEmptyEntries))
            .Where(cells => !IsBlank(cells))
            .Take(HeadingLines)
            .Any(StartsLikeRow);

    public static IliMap Read(InputFile file, InputSettings settings)
    {
        var map = new IliMap(file.Path);
        string text = Encoding.UTF8.GetString(settings.ReadUtf8(file).Span);
        List<TableRow> damaged = [];
        foreach (var row in TableRows.Read(text, file.Path, Separators, hasQuotes: false))
        {
            string[] cells = [.. row.Cells.Where(cell => cell.Length > 0)];
            if (IsBlank(cells))
            {
                continue;
            }

            var (ili, offset, confidence) = ParseRow(cells);
            bool isHeading = map.IsEmpty && ili is null && offset is null;
            bool isUnmappedIli = ili is not null && cells.Length == 1;
            if (ili is not null && offset is not null)
            {
                map.Add(ili, offset.Value, confidence);
            }
            else if (!isHeading && !isUnmappedIli)
            {
                damaged.Add(row);
            }
        }

        // A file with no row that maps is refused as a whole.
        if (map.IsEmpty)
        {
            return map;
        }

        foreach (var row in damaged)
        {
            string line = text[row.Spans[0].Start..row.Spans[^1].End];
            string message = $"{Wording.Quote(line)} is no row of a map. {Codes.DamagedMap.Remedy}";
            settings.Fault(Codes.DamagedMap, row.Position, message, "damaged rows of the ILI map skipped");
        }

        return map;
    }

    private static bool IsBlank(string[] cells) => cells.Length == 0 || cells[0].StartsWith('#');

    private static bool StartsLikeRow(string[] cells) =>
        IliIn(cells[0]) is not null
        || (cells.Length > 1 && SynsetOffset.AtEndOf(cells[0]) is not null && IliIn(cells[1]) is not null);

    // A spreadsheet may have made the first letter a capital.
    private static string? IliIn(string cell)
    {
        string ili = cell.StartsWith('I') ? "i" + cell[1..] : cell;
        return Ids.IsIli(ili) ? ili : null;
    }

    private static (string? Ili, SynsetOffset? Offset, double Confidence) ParseRow(string[] cells)
    {
        string? ili = null;
        SynsetOffset? offset = null;
        foreach (string cell in cells)
        {
            if (ili is null && IliIn(cell) is { } found)
            {
                ili = found;
            }
            else if (offset is null)
            {
                offset = SynsetOffset.AtEndOf(cell);
            }
            else if (
                double.TryParse(cell, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out double score)
            )
            {
                return (ili, offset, score);
            }
        }

        return (ili, offset, 1);
    }
}
