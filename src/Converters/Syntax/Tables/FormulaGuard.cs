namespace WnConvert.Converters;

/// <summary>Keeps a spreadsheet from running a cell of a CSV file as a formula, with an apostrophe in front.</summary>
public static class FormulaGuard
{
    /// <summary>The cell with its guard, or the cell itself if it needs none.</summary>
    public static string Add(string cell) => NeedsGuard(cell) ? "'" + cell : cell;

    /// <summary>Undoes <see cref="Add"/>. The apostrophe of a word such as <c>'tis</c> stays.</summary>
    public static string Remove(string cell) => cell.StartsWith('\'') && NeedsGuard(cell) ? cell[1..] : cell;

    // A cell that looks guarded gets a guard too, so that its own apostrophe comes back.
    private static bool NeedsGuard(string cell) =>
        cell.AsSpan().TrimStart('\'').TrimStart(' ') is ['=' or '+' or '-' or '@' or '\t' or '\r', ..];
}
