using System.Globalization;
using System.IO.Compression;
using System.Text.RegularExpressions;
using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Worksheets;
using WnConvert.Converters.Formats.Tables.Set;

namespace WnConvert.Converters.Formats.Tables.Xlsx;

/// <summary>
/// Writes tables as the sheets of a workbook. Every cell but a row's number is text, so none is ever a formula.
/// </summary>
internal static partial class WorkbookOutput
{
    private const int MostRows = 1_048_576;
    private const int LongestCell = 32_767;
    private const int RowsMeasured = 200;

    public static void Write(List<OutputTable> tables, Stream stream, FormatContext context)
    {
        if (tables.Find(table => table.RowCount >= MostRows) is { } large)
        {
            throw TooLarge(
                $"the table {large.Name} has {Wording.Number(large.RowCount)} rows, "
                    + $"and a sheet holds {Wording.Number(MostRows - 1)}"
            );
        }

        // The library offers only asynchronous calls, which must not wait for the caller's own thread.
        var packed = new MemoryStream();
        Task.Run(() => WriteAsync(tables, packed, context)).GetAwaiter().GetResult();
        RemoveDates(packed);
        packed.WriteTo(stream);
    }

    // The library stamps each part with the time of writing, but the same input must give the same bytes.
    private static void RemoveDates(MemoryStream packed)
    {
        using var zip = new ZipArchive(packed, ZipArchiveMode.Update, leaveOpen: true);
        foreach (var part in zip.Entries)
        {
            part.LastWriteTime = new DateTimeOffset(1980, 1, 1, 0, 0, 0, TimeSpan.Zero);
        }
    }

    private static async Task WriteAsync(List<OutputTable> tables, Stream stream, FormatContext context)
    {
        var options = new SpreadCheetahOptions
        {
            CompressionLevel = SpreadCheetahCompressionLevel.Fastest,
            DocumentProperties = null,
        };
        await using var workbook = await Spreadsheet.CreateNewAsync(stream, options);
        var textFormat = NumberFormat.Standard(StandardNumberFormat.Text);
        var text = workbook.AddStyle(new Style { Format = textFormat });
        var heading = workbook.AddStyle(new Style { Font = { Bold = true }, Format = textFormat });
        foreach (var table in tables)
        {
            context.Progress($"writing the sheet {table.Name}");
            await workbook.StartWorksheetAsync(table.Name, LayoutOf(table));
            await workbook.AddHeaderRowAsync(table.Headers.ToArray(), heading);
            bool isNumbered = table.Headers[0] == Table.RowColumn;
            var cells = new StyledCell[table.Headers.Length];
            for (int row = 0; row < table.RowCount; row++)
            {
                for (int column = 0; column < cells.Length; column++)
                {
                    string? cell = Checked(table.MendedCellAt(row, column, context.Log), table, row, column);

                    // As text, row 10 would be sorted before row 2.
                    cells[column] = isNumbered && column == 0 ? new(row + 1, null) : new StyledCell(cell, text);
                }

                await workbook.AddRowAsync(cells, context.Cancellation);
            }
        }

        await workbook.FinishAsync();
    }

    private static WorksheetOptions LayoutOf(OutputTable table)
    {
        string lastCell = ColumnNames.Letters(table.Headers.Length - 1) + TableNumbers.Text(table.RowCount + 1);
        var layout = new WorksheetOptions { FrozenRows = 1, AutoFilter = new($"A1:{lastCell}") };
        var sample = Enumerable.Range(0, Math.Min(table.RowCount, RowsMeasured));
        foreach (var (column, header) in table.Headers.Index())
        {
            int longest = sample.Select(row => table.CellAt(row, column)?.Length ?? 0).DefaultIfEmpty().Max();
            layout.Column(column + 1).Width = Math.Min(60, Math.Max(longest, header.Length + 3) + 2);
        }

        return layout;
    }

    private static string? Checked(string? cell, OutputTable table, int row, int column)
    {
        if (cell?.Length > LongestCell)
        {
            throw TooLarge(
                $"the {table.Headers[column]} in row {Wording.Number(row + 2)} of {table.Name} has "
                    + $"{Wording.Number(cell.Length)} characters, and a cell holds {Wording.Number(LongestCell)}"
            );
        }

        return cell is null
            ? null
            : NeedsEscape()
                .Replace(cell, match => string.Create(CultureInfo.InvariantCulture, $"_x{(int)match.Value[0]:X4}_"));
    }

    private static WordnetException TooLarge(string what) =>
        new(Codes.PastWorkbookLimit, default, $"{what}. {Codes.PastWorkbookLimit.Remedy}");

    // A workbook spells as _x000D_ what XML cannot hold or would trim, and so must also spell an underscore that looks
    // so.
    [GeneratedRegex(@"[\x00-\x08\x0B-\x1F\uFFFE\uFFFF]|_(?=x[0-9A-Fa-f]{4})|\A[ \t\n]|[ \t\n]\z")]
    private static partial Regex NeedsEscape();
}
