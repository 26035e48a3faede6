using System.Runtime;
using System.Runtime.InteropServices;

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

    private const nint HugePage = 2 << 20;
    private const int AdviseHugePages = 14;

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

        if (OperatingSystem.IsLinux() && Environment.GetEnvironmentVariable("NOHUGE") is null)
        {
            AskForHugePages(2 * allowance);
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

    // Following ids through a large heap is bound by address translation. This is advice, so a refusal is harmless.
    private static void AskForHugePages(long bytes)
    {
        byte[] inHeap = GC.AllocateArray<byte>(1, pinned: true);
        nint startOfPage = Marshal.UnsafeAddrOfPinnedArrayElement(inHeap, 0) & ~(HugePage - 1);
        _ = Advise(startOfPage, (nint)bytes, AdviseHugePages);
    }

    [DllImport("libc", EntryPoint = "madvise")]
    private static extern int Advise(nint start, nint length, int advice);
}
