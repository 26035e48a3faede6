namespace WnConvert.Converters.Formats.Tables;

/// <summary>A table that is ready to be written in any of the three syntaxes.</summary>
/// <param name="Name">The name of its file, sheet or database table.</param>
/// <param name="Headers">The names of its columns.</param>
/// <param name="RowCount">The number of rows below the header.</param>
/// <param name="CellAt">Gives a cell by its row and column, from 0, or null if it is empty. Threads may share it.</param>
internal sealed record OutputTable(
    string Name,
    ImmutableArray<string> Headers,
    int RowCount,
    Func<int, int, string?> CellAt
);
