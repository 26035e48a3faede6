namespace WnConvert.Bench;

/// <summary>
/// Times each job on real wordnets, in turns with its yardstick, and prints the medians beside the goals.
/// </summary>
internal static class SpeedTable
{
    private static readonly int Runs = Workbench.AskedRuns ?? 5;

    public static bool Run(Workbench bench)
    {
        var rows = new SpeedRows(bench);
        rows.Prepare();
        Console.WriteLine("| Job | Seconds | Yardstick | Ratio | Goal | Peak MB | Goal | Holds |");
        Console.WriteLine("|---|--:|---|--:|--:|--:|--:|---|");
        bool allHold = true;
        foreach (var row in rows.All().Where(row => bench.Wants(row.Name)))
        {
            allHold &= Measure(bench, row);
        }

        return allHold;
    }

    private static bool Measure(Workbench bench, SpeedRow row)
    {
        List<Cost> ours = [];
        List<Cost> theirs = [];
        for (int run = 0; run < Runs; run++)
        {
            theirs.Add(bench.Measure(row.Yardstick.Line, folder: row.Yardstick.Folder));
            bench.Remove("out");
            ours.Add(bench.Measure(row.Line, row.HighestExitCode));
            bench.Remove("out");
        }

        var job = Cost.Median(ours);
        var yardstick = Cost.Median(theirs);
        double ratio = job.Seconds / yardstick.Seconds;
        bool holds = ratio <= row.Ratio && job.Megabytes <= (row.Megabytes ?? double.MaxValue);
        Console.WriteLine(
            $"| {row.Name} | {job.Seconds:0.00} | {row.Yardstick.Name}, {yardstick.Seconds:0.00} s | {ratio:0.00} "
                + $"| {row.Ratio:0.##} | {job.Megabytes:0} | {row.Megabytes:0} | {(holds ? "yes" : "no")} |"
        );
        return holds;
    }
}
