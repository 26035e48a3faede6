namespace WnConvert.Bench;

/// <summary>Runs every reader and writer, validate, diff and merge on a generated wordnet and on one ten times its size.</summary>
internal static class ScaleTable
{
    private const double Goal = 12;

    // Eight-digit offsets end a WNDB data file at 100 MB, which this many nouns of the usual shape stay under.
    // Lexicographer files share the limit, since their synsets are named by offset.
    private const int WndbSynsets = 400_000;

    public static bool Run(Workbench bench)
    {
        Console.WriteLine("| Wordnet | Job | Synsets | Seconds | MB | Times the seconds of a tenth | Times the MB | Holds |\n|---|---|--:|--:|--:|--:|--:|---|");
        int misses = 0;
        foreach (var shape in GeneratedWordnet.Shapes)
        {
            bool Holds(string job, int size, Func<int, string[]> line, int highestExitCode = 0) => Measure(bench, shape, job, size, line, highestExitCode);
            string Input(int size, string id = "gen") => Generate(bench, shape, size, id);

            foreach (string format in FormatRegistry.Default.Formats.Select(format => format.Name).Where(format => bench.Wants($"{shape.Name} {format}")))
            {
                int size = format is "wndb" or "lexfiles" ? Math.Min(WndbSynsets, shape.FullSize) : shape.FullSize;
                string[] map = format == "tab" ? ["--ili-map", WriteMap(bench, size)] : [];
                misses += Holds($"LMF to {format}", size, n => [Input(n), "--to", format, "-o", $"out-{n}", .. map]) ? 0 : 1;
                misses += format == "lmf" || Holds($"{format} to LMF", size, n => [$"out-{n}", "--from", format, "--to", "lmf", "-o", "/dev/null"]) ? 0 : 1;
                bench.Remove($"out-{size}");
                bench.Remove($"out-{size / 10}");
            }

            (string Job, Func<int, string[]> Line)[] commands =
            [
                ("validate", n => ["validate", Input(n)]),
                ("diff", n => ["diff", Input(n), Input(n, "other"), "--match", "ili"]),
                ("merge", n => ["merge", Input(n), Input(n, "other"), "--to", "lmf", "-o", "/dev/null"]),
            ];
            misses += commands.Count(command => bench.Wants($"{shape.Name} {command.Job}") && !Holds(command.Job, shape.FullSize, command.Line, highestExitCode: 1));
            bench.Measure(["bash", "-c", "rm -f in-*"]);
        }

        return misses == 0;
    }

    private static bool Measure(Workbench bench, GeneratedWordnet shape, string job, int size, Func<int, string[]> line, int highestExitCode)
    {
        var (small, large) = (bench.Measure(bench.Ours(line(size / 10)), highestExitCode), bench.Measure(bench.Ours(line(size)), highestExitCode));
        var (time, memory) = (large.Seconds / small.Seconds, large.Megabytes / small.Megabytes);
        bool holds = time <= Goal && memory <= Goal;
        Console.WriteLine($"| {shape.Name} | {job} | {size:N0} | {large.Seconds:0.00} | {large.Megabytes:0} | {time:0.0} | {memory:0.0} | {(holds ? "yes" : "no")} |");
        return holds;
    }

    private static string Generate(Workbench bench, GeneratedWordnet shape, int size, string lexiconId)
    {
        string path = Path.Combine(bench.Folder, $"in-{lexiconId}-{size}.xml");
        if (!File.Exists(path))
        {
            shape.Write(path, size, lexiconId);
        }

        return path;
    }

    // A tab file needs Princeton 3.0's offsets, so the real map is continued.
    private static string WriteMap(Workbench bench, int size)
    {
        string path = Path.Combine(bench.Folder, "in-map.tab");
        string[] real = File.ReadAllLines(bench.Shared("data/ili/ili-map-pwn30.tab"));
        File.WriteAllLines(path, real.Concat(Enumerable.Range(1, size).Skip(real.Length).Select(i => $"i{i}\t{20_000_000 + i}-n")));
        return path;
    }
}
