using System.Diagnostics;
using System.Globalization;

namespace WnConvert.Bench;

/// <summary>The wall time and peak resident memory of one whole process.</summary>
internal readonly record struct Cost(double Seconds, double Megabytes)
{
    public static Cost Median(IReadOnlyList<Cost> costs) =>
        new(
            costs.Select(cost => cost.Seconds).Order().ElementAt(costs.Count / 2),
            costs.Select(cost => cost.Megabytes).Order().ElementAt(costs.Count / 2)
        );
}

/// <summary>A scratch folder in which commands run and are measured by GNU time.</summary>
internal sealed class Workbench(string command, string shared, string[] filters) : IDisposable
{
    /// <summary>The number of runs that WNCONVERT_RUNS asks for, for a quicker look.</summary>
    public static int? AskedRuns { get; } =
        int.TryParse(Environment.GetEnvironmentVariable("WNCONVERT_RUNS"), out int runs) ? runs : null;

    public string Folder { get; } = Directory.CreateTempSubdirectory("wnconvert-bench-").FullName;

    /// <summary>What the last command wrote to standard error.</summary>
    public string Errors => File.ReadAllText(Path.Combine(Folder, "errors.txt"));

    public string Shared(string relativePath) => Path.Combine(shared, relativePath);

    /// <summary>Whether the user asked for this row; with no filter, for all.</summary>
    public bool Wants(string row) =>
        filters.Length == 0 || filters.Any(filter => row.Contains(filter, StringComparison.OrdinalIgnoreCase));

    public string[] Ours(params string[] arguments) => [command, .. arguments];

    public Cost Measure(string[] line, int highestExitCode = 0, string folder = ".")
    {
        string memory = Path.Combine(Folder, "memory.txt"),
            errors = Path.Combine(Folder, "errors.txt");
        var start = new ProcessStartInfo(
            "bash",
            [
                "-c",
                "m=$1 e=$2; shift 2; exec /usr/bin/time -q -o \"$m\" -f %M \"$@\" >/dev/null 2>\"$e\"",
                "bash",
                memory,
                errors,
                .. line,
            ]
        )
        {
            WorkingDirectory = Path.Combine(Folder, folder),
            Environment = { ["LC_ALL"] = "C" },
        };
        long began = Stopwatch.GetTimestamp();
        using var process = Process.Start(start) ?? throw new InvalidOperationException("bash did not start.");
        process.WaitForExit();
        double seconds = Stopwatch.GetElapsedTime(began).TotalSeconds;
        return process.ExitCode <= highestExitCode
            ? new(seconds, double.Parse(File.ReadAllText(memory), CultureInfo.InvariantCulture) / 1024)
            : throw new InvalidOperationException(
                $"{string.Join(' ', line)} exited with {process.ExitCode}:\n"
                    + string.Join('\n', File.ReadLines(errors).TakeLast(10))
            );
    }

    public void Remove(string name) => Measure(["rm", "-rf", name]);

    public void Dispose() => Directory.Delete(Folder, recursive: true);
}
