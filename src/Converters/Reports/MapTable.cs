using System.Text;

namespace WnConvert.Converters.Reports;

/// <summary>Writes a map between versions as a table with tabs or commas.</summary>
internal static class MapTable
{
    public static void Write(ImmutableArray<MapRow> rows, Stream stream, char separator, CancellationToken cancellation)
    {
        string Line(params ReadOnlySpan<string> cells) => string.Join(separator, cells) + "\n";

        void AddRow(Utf8Buffer buffer, int place)
        {
            var row = rows[place];
            string kind = row.Kind == MapKind.Synset ? "synset" : "sense";
            string old = Cell(row.Old, separator);
            string @new = Cell(row.New, separator);
            buffer.Add(Line(kind, old, @new, NameOf(row.Change), NameOf(row.Evidence)));
        }

        stream.Write(Encoding.UTF8.GetBytes(Line("kind", "old", "new", "change", "evidence")));
        ParallelWriter.Write(stream, rows.Length, AddRow, cancellation);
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
