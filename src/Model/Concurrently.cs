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
        var failures = new Exception?[count];
        int taken = -1;
        bool hasFailed = false;

        // Jobs are taken one at a time and in order. So no core waits while one is left, and all those before a
        // failed one are finished, which makes every run report the same fault.
        Parallel.For(0, Math.Min(count, Environment.ProcessorCount), _ =>
        {
            while (!Volatile.Read(ref hasFailed))
            {
                int next = Interlocked.Increment(ref taken);
                if (next >= count)
                {
                    return;
                }

                try
                {
                    job(next);
                }
                catch (Exception failure)
                {
                    failures[next] = failure;
                    Volatile.Write(ref hasFailed, true);
                }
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
