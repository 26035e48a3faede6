using System.Runtime;
using System.Runtime.InteropServices;

namespace WnConvert.Cli;

/// <summary>
/// Fits the heap to a run that keeps nearly all that it allocates. On a whole wordnet, collecting takes a third of the
/// time and frees almost nothing.
/// </summary>
internal static class HeapTuning
{
    private const long LeastMemory = 2L << 30;
    private const nint HugePage = 2 << 20;
    private const int AdviseHugePages = 14;

    /// <summary>Puts off the first collection until the allowance for these arguments is used up. After that the collector works as usual.</summary>
    public static void Apply(string[] arguments)
    {
        long memory = GC.GetGCMemoryInfo().TotalAvailableMemoryBytes;
        if (!Environment.Is64BitProcess || memory < LeastMemory || GCSettings.IsServerGC)
        {
            return;
        }

        if (OperatingSystem.IsLinux())
        {
            // Following ids through a large heap is bound by address translation. This is only advice, so a refusal is harmless.
            nint inHeap = Marshal.UnsafeAddrOfPinnedArrayElement(GC.AllocateArray<byte>(1, pinned: true), 0);
            _ = Advise(inHeap & ~(HugePage - 1), HugePage << 14, AdviseHugePages);
        }

        // Small and large objects have an allowance each.
        long allowance = HeapAllowance.For(arguments, memory);
        GC.TryStartNoGCRegion(2 * allowance, allowance);
    }

    [DllImport("libc", EntryPoint = "madvise")]
    private static extern int Advise(nint start, nint length, int advice);
}
