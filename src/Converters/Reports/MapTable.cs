using System.Text;

namespace WnConvert.Converters.Reports;

/// <summary>Writes a map between versions as a table with tabs or commas.</summary>
internal static class MapTable
{
    public static void Write(ImmutableArray<MapRow> rows, Stream stream, char separator)
    {
        using var writer = new StreamWriter(stream, new UTF8Encoding(false), bufferSize: 1 << 16);
        void WriteRow(params ReadOnlySpan<string> cells) => writer.Write(string.Join(separator, cells) + "\n");

        WriteRow("kind", "old", "new", "change", "evidence");
        foreach (var row in rows)
        {
            string kind = row.Kind == MapKind.Synset ? "synset" : "sense";
            WriteRow(
                kind,
                Cell(row.Old, separator),
                Cell(row.New, separator),
                NameOf(row.Change),
                NameOf(row.Evidence)
            );
        }
    }

    /// <summary>Counts each change, and a split once however many parts it has.</summary>
    public static string Summarize(ImmutableArray<MapRow> rows)
    {
        string Counts(MapKind kind)
        {
            var byChange = rows.Where(row => row.Kind == kind).ToLookup(row => row.Change);
            int CountOf(MapChange change) =>
                change == MapChange.Split
                    ? byChange[change].DistinctBy(row => row.Old).Count()
                    : byChange[change].Count();

            var counts = Enum.GetValues<MapChange>()
                .Select(change => $"{Wording.Number(CountOf(change))} {NameOf(change)}");
            return string.Join(", ", counts);
        }

        return $"synsets: {Counts(MapKind.Synset)}; senses: {Counts(MapKind.Sense)}";
    }

    private static string Cell(string? name, char separator) =>
        TableRows.Quote(FormulaGuard.Add(Wording.OneLine(name ?? "")), separator);

    private static string NameOf(MapChange change) => change.ToString().ToLowerInvariant();

    private static string NameOf(MapEvidence evidence) =>
        evidence switch
        {
            MapEvidence.None => "",
            MapEvidence.Ili => "ILI",
            MapEvidence.SenseKeys => "sense keys",
            _ => evidence.ToString().ToLowerInvariant(),
        };
}
