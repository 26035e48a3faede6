using System.Runtime.InteropServices;

namespace WnConvert.Model;

/// <summary>A hash for the tables that hold every id or IRI of a wordnet. It takes eight bytes a step, where the runtime's takes four.</summary>
internal static class SeededHash
{
    // A seed that the input cannot know keeps it from choosing names that collide.
    private static readonly ulong Seed = (ulong)Random.Shared.NextInt64();

    public static ulong Of(string text) => Of(MemoryMarshal.AsBytes(text.AsSpan()));

    public static ulong Of(ReadOnlySpan<byte> bytes)
    {
        ulong hash = Mix(Seed + (ulong)bytes.Length);
        foreach (ulong word in MemoryMarshal.Cast<byte, ulong>(bytes))
        {
            hash = Mix(hash ^ word);
        }

        ulong tail = bytes.Length < sizeof(ulong) ? 0 : MemoryMarshal.Read<ulong>(bytes[^sizeof(ulong)..]);
        foreach (byte each in bytes.Length < sizeof(ulong) ? bytes : [])
        {
            tail = (tail << 8) | each;
        }

        return Mix(hash ^ tail);
    }

    // A 128-bit product would mix better, but a native build for any x64 computes that in software.
    private static ulong Mix(ulong value)
    {
        value = (value ^ (value >> 32)) * 0x9E3779B97F4A7C15;
        return value ^ (value >> 29);
    }
}
