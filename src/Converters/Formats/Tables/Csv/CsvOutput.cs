using System.Text;

namespace WnConvert.Converters.Formats.Tables.Csv;

/// <summary>Writes a table as CSV in UTF-8.</summary>
internal static class CsvOutput
{
    public static void Write(OutputTable table, OutputSet output, FormatContext context)
    {
        bool guardsFormulas = !context.IsSet(TableOptions.NoFormulaGuard);
        void AddRow(Utf8Buffer text, int row)
        {
            for (int column = 0; column < table.Headers.Length; column++)
            {
                if (table.MendedCellAt(row, column, context.Log) is { } cell)
                {
                    text.Add(Quoted(guardsFormulas ? Guarded(cell, context.Log) : cell));
                }

                text.Add(column < table.Headers.Length - 1 ? ',' : '\n');
            }
        }

        // Without the byte order mark, Excel takes the file for the system's code page.
        using var stream = output.Create(table.Name + ".csv");
        stream.Write(Encoding.UTF8.GetBytes($"\uFEFF{string.Join(',', table.Headers)}\n"));
        ParallelWriter.Write(stream, table.RowCount, AddRow, context.Cancellation);
    }

    private static string Guarded(string cell, DiagnosticLog log)
    {
        string guarded = FormulaGuard.Add(cell);
        if (guarded.Length != cell.Length)
        {
            log.Tally(
                Codes.GuardedCell,
                "cells that got an apostrophe in front",
                default,
                cell.Length < 40 ? cell : null
            );
        }

        return guarded;
    }

    // Outside quotation marks, spaces at the end of a line would read back as padding.
    private static string Quoted(string cell)
    {
        string quoted = TableRows.Quote(cell);
        return quoted.EndsWith(' ') ? $"\"{quoted}\"" : quoted;
    }
}
