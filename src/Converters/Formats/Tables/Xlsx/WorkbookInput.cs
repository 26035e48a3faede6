using System.Globalization;
using System.IO.Compression;
using System.Text;
using System.Xml;
using ExcelDataReader;
using ExcelDataReader.Exceptions;

namespace WnConvert.Converters.Formats.Tables.Xlsx;

/// <summary>
/// Reads the sheets of a workbook as text. A formula gives the value that was saved with it, and is never run.
/// </summary>
internal static class WorkbookInput
{
    /// <summary>The most cells, empty ones included, between the first and the last cell of a sheet.</summary>
    private const long MostCells = 50_000_000;

    // The library asks for a code page as it starts, even for a workbook that needs none.
    static WorkbookInput() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    public static List<Sheet> ReadSheets(InputFile file, FormatContext context)
    {
        var bytes = file.ReadAllBytes();
        MemoryStream Open() => new(bytes.Array!, bytes.Offset, bytes.Count, writable: false);
        try
        {
            using var zip = new ZipArchive(Open());
            ThrowIfBomb(zip, bytes.Count, file.Path);
            List<Sheet> sheets = [];
            Concurrently.Run(
                () => sheets = ReadSheets(Open(), file.Path, context),
                () => EmptyFormulas.Report(zip, file.Path, context.Log)
            );
            return sheets;
        }
        catch (Exception failure) when (IsDamage(failure))
        {
            throw new WordnetException(
                Codes.BadWorkbook,
                new(file.Path),
                $"the file is damaged, has a password, or is no .xlsx workbook "
                    + $"({failure.Message.TrimEnd('.')}). {Codes.BadWorkbook.Remedy}"
            );
        }
    }

    private static List<Sheet> ReadSheets(Stream workbook, string workbookPath, FormatContext context)
    {
        using var reader = ExcelReaderFactory.CreateOpenXmlReader(workbook);
        List<Sheet> sheets = [];
        for (bool hasSheet = reader.ResultsCount > 0; hasSheet; hasSheet = reader.NextResult())
        {
            string path = $"{workbookPath}/{reader.Name}";
            context.Progress($"reading {path}");
            sheets.Add(new(reader.Name, path, ReadRows(reader, path)));
        }

        return sheets;
    }

    // The library checks little, so a damaged part can end in any of these.
    private static bool IsDamage(Exception failure) =>
        failure
            is ExcelReaderException
                or InvalidDataException
                or XmlException
                or FormatException
                or OverflowException
                or ArgumentException
                or IndexOutOfRangeException
                or InvalidOperationException
                or NullReferenceException;

    private static void ThrowIfBomb(ZipArchive zip, long packedLength, string path)
    {
        long allowed = Limits.FreeExpansion + (packedLength * Limits.CompressionRatio);
        if (zip.Entries.Sum(entry => (double)entry.Length) > allowed)
        {
            throw Limits.Exceeded(new(path), $"the workbook unpacks to over {Limits.CompressionRatio} times its size");
        }
    }

    private static List<TableRow> ReadRows(IExcelDataReader reader, string path)
    {
        if ((long)reader.RowCount * Math.Max(1, reader.FieldCount) > MostCells)
        {
            throw Limits.Exceeded(new(path), $"the sheet spans more than {Wording.Number((int)MostCells)} cells");
        }

        List<string[]> grid = [];
        while (reader.Read())
        {
            string[] cells = new string[reader.FieldCount];
            for (int column = 0; column < cells.Length; column++)
            {
                cells[column] = TextOf(reader, column);
                if (cells[column].Length > Limits.TokenLength)
                {
                    throw Limits.TooLong(new(path, grid.Count + 1, column + 1));
                }
            }

            grid.Add(cells);
        }

        FillMergedCells(grid, reader.MergeCells ?? []);
        return [.. grid.Select((cells, i) => new TableRow(new(path, i + 1, 1), [.. cells]))];
    }

    // People merge a synset's cell over the rows of its words, and the value is then saved only in the first.
    private static void FillMergedCells(List<string[]> grid, CellRange[] ranges)
    {
        long budget = MostCells;
        foreach (var range in ranges.Where(range => range.FromRow < grid.Count && range.FromColumn < grid[0].Length))
        {
            for (int row = range.FromRow + 1; row <= range.ToRow && row < grid.Count && budget > 0; row++)
            {
                grid[row][range.FromColumn] = grid[range.FromRow][range.FromColumn];
                budget--;
            }
        }
    }

    private static string TextOf(IExcelDataReader reader, int column) =>
        reader.GetValue(column) switch
        {
            null => ErrorText(reader.GetCellError(column)),
            string text => text,
            double number => NumberText(number, reader.GetNumberFormatString(column)),
            bool truth => truth ? "TRUE" : "FALSE",
            DateTime date => date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture),
            TimeSpan time => time.ToString(@"hh\:mm\:ss", CultureInfo.InvariantCulture),
            var other => Convert.ToString(other, CultureInfo.InvariantCulture) ?? "",
        };

    private static string ErrorText(CellError? error) =>
        error switch
        {
            null => "",
            CellError.NAME => "#NAME?",
            CellError.DIV0 => "#DIV/0!",
            CellError.NULL or CellError.NUM or CellError.REF or CellError.VALUE => $"#{error}!",
            _ => "#N/A",
        };

    // A format of zeros alone, such as 000, is how a sheet shows the zeros that a number lost.
    private static string NumberText(double number, string? format) =>
        number.ToString(
            format is { Length: > 1 } && format.Trim('0').Length == 0 ? format : "R",
            CultureInfo.InvariantCulture
        );
}
