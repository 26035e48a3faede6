using System.Runtime;
using System.Runtime.InteropServices;

namespace WnConvert.Cli;

/// <summary>
/// Fits the heap to a run that lasts seconds and keeps nearly all that it allocates. On a whole wordnet, collecting
/// took a third of the time and freed almost nothing.
/// </summary>
internal static class HeapTuning
{
    private const long SmallObjectBytes = 480L << 20;
    private const long LargeObjectBytes = 200L << 20;
    private const nint HugePage = 2 << 20;
    private const int AdviseHugePages = 14;

    /// <summary>Puts off the first collection until more was allocated than a large wordnet needs. After that the collector works as usual.</summary>
    public static void Apply()
    {
        if (!Environment.Is64BitProcess || GC.GetGCMemoryInfo().TotalAvailableMemoryBytes < 3 * (SmallObjectBytes + LargeObjectBytes) || GCSettings.IsServerGC)
        {
            return;
        }

        if (OperatingSystem.IsLinux())
        {
            // Following ids through a large heap is bound by address translation. This is only advice, so a refusal is harmless.
            nint inHeap = Marshal.UnsafeAddrOfPinnedArrayElement(GC.AllocateArray<byte>(1, pinned: true), 0);
            _ = Advise(inHeap & ~(HugePage - 1), HugePage << 14, AdviseHugePages);
        }

        GC.TryStartNoGCRegion(SmallObjectBytes + LargeObjectBytes, LargeObjectBytes);
    }

    [DllImport("libc", EntryPoint = "madvise")]
    private static extern int Advise(nint start, nint length, int advice);
}
