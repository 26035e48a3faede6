using System.Text;

namespace WnConvert.Converters.Formats.Tables;

/// <summary>
/// Mends a cell that holds half of a surrogate pair, which is no character and so has no place in a file.
/// </summary>
internal static class BrokenText
{
    public static string? MendedCellAt(this OutputTable table, int row, int column, DiagnosticLog log)
    {
        string? cell = table.CellAt(row, column);
        if (cell is null || !cell.AsSpan().ContainsAnyInRange('\uD800', '\uDFFF'))
        {
            return cell;
        }

        string mended = Encoding.UTF8.GetString(Encoding.UTF8.GetBytes(cell));
        if (mended != cell)
        {
            var loss = new Loss("*@*", LossEffect.Changed, "with half of a character");
            string example = $"{table.Name} {table.CellAt(row, 0)}";
            log.TallyLoss(Codes.ValueLoss, loss, default, example, remedy: "It became U+FFFD.");
        }

        return mended;
    }
}
