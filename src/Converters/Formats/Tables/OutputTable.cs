namespace WnConvert.Converters.Formats.Tables;

/// <summary>A table that is ready to be written in any of the three syntaxes.</summary>
/// <param name="Name">The name of its file, sheet or database table.</param>
/// <param name="Headers">The names of its columns.</param>
/// <param name="RowCount">The number of rows below the header.</param>
/// <param name="CellAt">Gives any thread a cell by its row and column, from 0. Null is an empty cell.</param>
internal sealed record OutputTable(
    string Name,
    ImmutableArray<string> Headers,
    int RowCount,
    Func<int, int, string?> CellAt
)
{
    /// <summary>The cell as a file can hold it, with no half of a surrogate pair.</summary>
    public string? MendedCellAt(int row, int column, DiagnosticLog log)
    {
        string? cell = CellAt(row, column);
        if (cell is null || Surrogates.ArePaired(cell))
        {
            return cell;
        }

        var loss = new Loss("*@*", LossEffect.Changed, "with half of a character");
        log.TallyLoss(Codes.ValueLoss, loss, default, $"{Name} {CellAt(row, 0)}", remedy: "It became U+FFFD.");
        return Surrogates.Mend(cell);
    }
}
