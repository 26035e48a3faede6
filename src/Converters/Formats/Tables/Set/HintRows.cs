namespace WnConvert.Converters.Formats.Tables.Set;

/// <summary>The table of hints. Each row names the table and the row of the element that its hint belongs to.</summary>
internal sealed class HintRows
{
    public const string TableName = "hints";

    // A cell of a workbook holds 32,767 characters, so a longer hint goes on in the next rows.
    private const int LongestPart = 30_000;

    private static readonly ImmutableArray<string> Headers = [Table.RowColumn, "of_table", "of_row", "name", "value"];

    private readonly List<string?[]> _rows = [];

    public OutputTable ToTable() => new(TableName, Headers, _rows.Count, (row, column) => _rows[row][column]);

    /// <summary>The hints of each element, by its table and row.</summary>
    public static Dictionary<(string Table, double Row), List<Hint>> Read(Sheet sheet, FormatContext context)
    {
        Dictionary<(string, double), List<Hint>> hints = [];
        var body = new SheetBody(sheet, Headers, context);
        int[] at = [.. Headers.Select(body.IndexOf)];
        var rows = body.Rows.OrderBy(row => TableNumbers.Parse(row[at[0]]) ?? double.MaxValue).ToList();
        for (int i = 0; i < rows.Count; i++)
        {
            var row = rows[i];
            List<string> parts = [row[at[4]]];
            while (i + 1 < rows.Count && rows[i + 1][at[3]].Length == 0)
            {
                i++;
                parts.Add(rows[i][at[4]]);
            }

            if (!Hint.TryParse($"{row[at[3]].Trim()} {string.Concat(parts)}", out var hint))
            {
                context.Log.Tally(Codes.UnreadableHint, "rows of hints with a damaged name", row.Position, null);
                continue;
            }

            var key = (row[at[1]].Trim(), TableNumbers.Parse(row[at[2]]) ?? 0);
            hints.TryAdd(key, []);
            hints[key].Add(hint);
        }

        return hints;
    }

    public void Add(string table, int row, ImmutableArray<Hint> hints)
    {
        foreach (var hint in hints)
        {
            string? name = $"{hint.Family}.{TableNumbers.Text(hint.Version)}.{hint.Name}";
            int start = 0;
            do
            {
                int end = Math.Min(hint.Value.Length, start + LongestPart);
                if (end < hint.Value.Length && char.IsLowSurrogate(hint.Value[end]))
                {
                    end--;
                }

                string number = TableNumbers.Text(_rows.Count + 1);
                _rows.Add([number, table, TableNumbers.Text(row), name, hint.Value[start..end]]);
                name = null;
                start = end;
            } while (start < hint.Value.Length);
        }
    }
}
