namespace WnConvert.Bench;

/// <summary>
/// Runs every reader, writer and command on a generated wordnet, and on one that is ten times its size.
/// </summary>
internal sealed class ScaleTable
{
    private const double Goal = 12;

    // One short run is mostly noise, and a long one evens its noise out.
    private static readonly int MostRuns = Workbench.AskedRuns ?? 3;
    private const double LongRun = 10;

    private const double SmallMegabytes = 1024;

    private readonly Workbench _bench;
    private readonly GeneratedWordnet _shape;
    private bool _allHold = true;

    private ScaleTable(Workbench bench, GeneratedWordnet shape)
    {
        _bench = bench;
        _shape = shape;
    }

    public static bool Run(Workbench bench)
    {
        Console.WriteLine("| Wordnet | Job | Synsets | Seconds | MB | Times the seconds | Times the MB | Holds |");
        Console.WriteLine("|---|---|--:|--:|--:|--:|--:|---|");
        bool allHold = true;
        foreach (var shape in GeneratedWordnet.Shapes)
        {
            var table = new ScaleTable(bench, shape);
            foreach (
                var format in FormatRegistry.Default.Formats.Where(each => each.CanWrite && table.Wants(each.Name))
            )
            {
                table.MeasureFormat(format);
            }

            table.MeasureCommands();
            bench.Measure(["bash", "-c", "rm -f in-*"]);
            allHold &= table._allHold;
        }

        return allHold;
    }

    // Eight-digit offsets end a data file at 100 MB, and a sheet ends at about a million rows. A database is read
    // whole, so the limit on what is held in memory applies to it.
    private static int MostSynsetsIn(WordnetFormat format) =>
        format.Name switch
        {
            "wndb" or "lexfiles" or "prolog" or "sqlite" => 500_000,
            "xlsx" => 250_000,
            _ => int.MaxValue,
        };

    private bool Wants(string job) => _bench.Wants($"{_shape.Name} {job}");

    private void MeasureFormat(WordnetFormat format)
    {
        string name = format.Name;
        int size = Math.Min(MostSynsetsIn(format), _shape.FullSize);
        string[] map = name == "tab" ? ["--ili-map", WriteMap(size)] : [];
        Measure($"lmf to {name}", size, n => [Input(n), "--to", name, "-o", $"out-{n}", .. map]);
        if (format.CanRead && name != "lmf")
        {
            Measure($"{name} to lmf", size, n => [$"out-{n}", "--from", name, "--to", "lmf", "-o", "/dev/null"]);
        }

        _bench.Remove($"out-{size}");
        _bench.Remove($"out-{size / 10}");
    }

    private void MeasureCommands()
    {
        string[] toNowhere = ["--to", "lmf", "-o", "/dev/null"];
        (string Job, Func<int, string[]> Line)[] commands =
        [
            ("validate", n => ["validate", Input(n)]),
            ("fix", n => ["fix", Input(n), "--diff"]),
            ("diff", n => ["diff", Input(n), Input(n, "other"), "--match", "ili"]),
            ("map", n => ["map", Input(n), Input(n, "other")]),
            ("merge", n => ["merge", Input(n), Input(n, "other"), .. toNowhere]),
            ("subset", n => ["subset", Input(n), "--pos", "n", .. toNowhere]),
        ];
        foreach (var (job, line) in commands.Where(command => Wants(command.Job)))
        {
            Measure(job, _shape.FullSize, line, highestExitCode: 1);
        }
    }

    private void Measure(string job, int size, Func<int, string[]> line, int highestExitCode = 0)
    {
        Cost Once(int synsets, double megabytes)
        {
            string[] arguments = line(synsets);

            // Neither the removal of the last output nor the disk's backlog is this job's work.
            if (arguments.SkipWhile(word => word != "-o").Contains($"out-{synsets}"))
            {
                _bench.Remove($"out-{synsets}");
            }

            _bench.Measure(["sync"]);
            WarmMemory.Touch(megabytes);
            return _bench.Measure(_bench.Ours(arguments), highestExitCode);
        }

        // The small runs stand before, between and after the large ones, since the machine's speed drifts.
        List<Cost> smalls = [Once(size / 10, SmallMegabytes), Once(size / 10, SmallMegabytes)];
        List<Cost> larges = [];
        do
        {
            // Files that are written take memory too.
            larges.Add(Once(size, 2 * 10 * smalls[0].Megabytes));
            smalls.Add(Once(size / 10, 2 * smalls[0].Megabytes));
        } while (larges.Count < MostRuns && larges[0].Seconds < LongRun);

        var small = Cost.Median(smalls);
        var large = Cost.Median(larges);
        double time = large.Seconds / small.Seconds;
        double memory = large.Megabytes / small.Megabytes;
        bool holds = time <= Goal && memory <= Goal;
        Console.WriteLine(
            $"| {_shape.Name} | {job} | {size:N0} | {large.Seconds:0.00} | {large.Megabytes:0} | {time:0.0} "
                + $"| {memory:0.0} | {(holds ? "yes" : "no")} |"
        );
        _allHold &= holds;
    }

    private string Input(int size, string lexiconId = "gen")
    {
        string path = Path.Combine(_bench.Folder, $"in-{lexiconId}-{size}.xml");
        if (!File.Exists(path))
        {
            _shape.Write(path, size, lexiconId);
        }

        return path;
    }

    // A tab file needs Princeton 3.0's offsets, so the real map is continued.
    private string WriteMap(int size)
    {
        string path = Path.Combine(_bench.Folder, "in-map.tab");
        string[] real = File.ReadAllLines(_bench.Shared("data/ili/ili-map-pwn30.tab"));
        var further = Enumerable.Range(1, size).Skip(real.Length).Select(i => $"i{i}\t{20_000_000 + i}-n");
        File.WriteAllLines(path, real.Concat(further));
        return path;
    }
}
