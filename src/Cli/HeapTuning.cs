using System.Runtime;

namespace WnConvert.Cli;

/// <summary>
/// Fits the heap to a run that keeps nearly all that it allocates. The measured gain is in docs/performance.md.
/// </summary>
internal static class HeapTuning
{
    // Any job on a wordnet of Princeton's size fits in this. Memory is taken only as it is used.
    private const long LargestAllowance = 2L << 30;

    // Where memory is scarce, the collector works from the start.
    private const long SmallestAllowance = 512L << 20;

    public static void Apply()
    {
        // Collecting in the background only costs a short run. It is turned off here and not in the project file,
        // because a runtime that starts without it crashes when its heap reaches a limit on address space.
        GCSettings.LatencyMode = GCLatencyMode.Batch;

        long allowance = Math.Min(LargestAllowance, RoomForHeap() / 4);
        if (allowance < SmallestAllowance)
        {
            return;
        }

        // Nothing is collected until the allowance is used up, or the third of it that is for large objects.
        GC.TryStartNoGCRegion(allowance, lohSize: allowance / 3);
    }

    // The range of addresses that the heap has reserved is the smaller where ulimit -v is set.
    private static long RoomForHeap()
    {
        long addresses = GC.GetConfigurationVariables().GetValueOrDefault("GCRegionRange") as long? ?? 0;
        return Math.Min(addresses, GC.GetGCMemoryInfo().TotalAvailableMemoryBytes);
    }
}
