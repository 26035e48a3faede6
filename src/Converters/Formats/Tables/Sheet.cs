namespace WnConvert.Converters.Formats.Tables;

/// <summary>A table that is being read: a CSV file, a sheet of a workbook, or a table of a database.</summary>
/// <param name="Name">The name, without a file's ending.</param>
/// <param name="Path">The path for diagnostics. A workbook or a database appears in it as a folder.</param>
/// <param name="Rows">The rows, with the header among them.</param>
internal sealed record Sheet(string Name, string Path, IEnumerable<TableRow> Rows)
{
    /// <summary>The names of all the sheets that the user could choose from. A CSV file has none.</summary>
    public ImmutableArray<string> Choices { get; init; } = [];
}
