using System.Collections.Concurrent;
using System.Runtime.ExceptionServices;

namespace WnConvert.Model;

/// <summary>
/// Runs work on all cores. Unlike <see cref="Parallel"/>, it lets the earliest job's exception through unwrapped.
/// </summary>
public static class Concurrently
{
    private const int BatchLength = 2048;

    /// <summary>Runs the jobs side by side.</summary>
    public static void Run(params Action[] jobs) => For(jobs.Length, i => jobs[i]());

    /// <summary>Runs a job for each number below the count. Each job should be a large piece of work.</summary>
    public static void For(int count, Action<int> job)
    {
        if (count == 1)
        {
            job(0);
            return;
        }

        var failures = new Exception?[count];
        var options = new ParallelOptions { MaxDegreeOfParallelism = Environment.ProcessorCount };

        // Jobs are taken one at a time and in order, so that no core waits while one is left.
        var numbers = Partitioner.Create(Enumerable.Range(0, count), EnumerablePartitionerOptions.NoBuffering);
        Parallel.ForEach(numbers, options, (i, loop) =>
        {
            try
            {
                job(i);
            }
            catch (Exception failure)
            {
                // Break lets all earlier jobs finish, so every run reports the same fault.
                failures[i] = failure;
                loop.Break();
            }
        });

        if (Array.Find(failures, failure => failure is not null) is { } first)
        {
            ExceptionDispatchInfo.Throw(first);
        }
    }

    /// <summary>Runs a small job for each number below the count, in batches that are worth a thread's while.</summary>
    public static void ForEachIndex(int count, Action<int> job)
    {
        int batches = (count + BatchLength - 1) / BatchLength;
        For(batches, batch =>
        {
            int end = Math.Min(count, (batch + 1) * BatchLength);
            for (int i = batch * BatchLength; i < end; i++)
            {
                job(i);
            }
        });
    }
}
