using System.Runtime;
using System.Runtime.InteropServices;

namespace WnConvert.Cli;

/// <summary>
/// Fits the heap to a run that keeps nearly all that it allocates. The measured gain is in docs/performance.md.
/// </summary>
internal static class HeapTuning
{
    // A job on a wordnet of Princeton's size fits in these. Memory is taken only as it is used.
    private const long SmallObjectBytes = 700L << 20;
    private const long LargeObjectBytes = 300L << 20;

    // Where memory is scarce or limited, the collector must work from the start.
    private const long LeastMemory = 3L << 30;

    private const nint HugePage = 2 << 20;
    private const nint AdvisedBytes = 2040 << 20;
    private const int AdviseHugePages = 14;

    public static void Apply()
    {
        // Collecting in the background only costs a short run. It is turned off here and not in the project file,
        // because a runtime that starts without it crashes when its heap reaches a limit on address space.
        GCSettings.LatencyMode = GCLatencyMode.Batch;
        if (GC.GetGCMemoryInfo().TotalAvailableMemoryBytes < LeastMemory)
        {
            return;
        }

        if (OperatingSystem.IsLinux() && Environment.GetEnvironmentVariable("NOHUGE") is null)
        {
            AskForHugePages();
        }

        // Once either allowance is used up, the collector works as usual.
        GC.TryStartNoGCRegion(SmallObjectBytes + LargeObjectBytes, LargeObjectBytes);
    }

    // Following ids through a large heap is bound by address translation. This is advice, so a refusal is harmless.
    private static void AskForHugePages()
    {
        byte[] inHeap = GC.AllocateArray<byte>(1, pinned: true);
        nint startOfPage = Marshal.UnsafeAddrOfPinnedArrayElement(inHeap, 0) & ~(HugePage - 1);
        _ = Advise(startOfPage, AdvisedBytes, AdviseHugePages);
    }

    [DllImport("libc", EntryPoint = "madvise")]
    private static extern int Advise(nint start, nint length, int advice);
}
