using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics.X86;

namespace WnConvert.Model;

/// <summary>
/// Asks the processor for an object a little before it is used. A wordnet's links lead all over a heap far larger than
/// the cache, and waiting for each in turn takes a third of a conversion.
/// </summary>
internal static class Prefetch
{
    /// <summary>How many items of a list to look ahead.</summary>
    public const int Distance = 6;

    private const int CacheLine = 64;

    /// <summary>Fetches that many cache lines from the object's start on. It is only advice: no address is read, so a stale one does no harm.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static unsafe void Start(object? target, int lines = 2)
    {
        for (int line = 0; Sse.IsSupported && line < lines; line++)
        {
            Sse.Prefetch0((byte*)Unsafe.As<object?, nint>(ref target) + (line * CacheLine));
        }
    }
}
