using System.Globalization;

namespace WnConvert.Converters.Formats.Tables.Set;

/// <summary>The table of keys and values that marks a set of tables as ours, and says how to read the others.</summary>
internal sealed record About(LmfVersion? LmfVersion, bool IsRelaxed, bool GuardsFormulas)
{
    public const string TableName = "about";
    public const string VersionKey = "wordnet_tables";

    private const string LmfVersionKey = "lmf_version";
    private const string RelaxedKey = "relaxed";
    private const string GuardKey = "formula_guard";

    /// <summary>What the sheet says, or null if it is not this table.</summary>
    public static About? Read(Sheet sheet)
    {
        Dictionary<string, TableRow> rows = new(StringComparer.OrdinalIgnoreCase);
        foreach (var row in sheet.Rows)
        {
            rows.TryAdd(row[0].Trim(), row);
        }

        string ValueOf(string key) => rows.GetValueOrDefault(key)?[1].Trim() ?? "";
        bool IsOn(string key) => ValueOf(key).Equals("true", StringComparison.OrdinalIgnoreCase);

        if (!rows.TryGetValue(VersionKey, out var versionRow))
        {
            return null;
        }

        if (TableNumbers.Parse(versionRow[1]) != TableSchema.Version)
        {
            throw new WordnetException(
                Codes.LaterTables,
                versionRow.PositionOf(1),
                $"these tables have the version {Wording.Quote(versionRow[1])}, and this release reads version "
                    + $"{TableSchema.Version}. {Codes.LaterTables.Remedy}"
            );
        }

        // A spreadsheet that took the version for a number saves 1.0 as 1, or with a decimal comma.
        string lmfVersion = ValueOf(LmfVersionKey).Replace(',', '.');
        return new(LmfVersion.Find(lmfVersion == "1" ? "1.0" : lmfVersion), IsOn(RelaxedKey), IsOn(GuardKey));
    }

    public OutputTable ToTable()
    {
        string?[][] rows =
        [
            [VersionKey, TableSchema.Version.ToString(CultureInfo.InvariantCulture)],
            [LmfVersionKey, LmfVersion?.Name],
            [RelaxedKey, IsRelaxed ? "true" : "false"],
            [GuardKey, GuardsFormulas ? "true" : "false"],
        ];
        return new(TableName, ["key", "value"], rows.Length, (row, column) => rows[row][column]);
    }
}
