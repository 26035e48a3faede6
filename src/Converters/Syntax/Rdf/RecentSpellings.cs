namespace WnConvert.Converters.Syntax.Rdf;

/// <summary>
/// Remembers what the latest spellings meant. Most tokens of a graph are its few predicates and classes, or the subject
/// of the line above, and to recognise one is much quicker than to parse it again.
/// </summary>
internal sealed class RecentSpellings<T>
{
    public const int LongestSpelling = 128;

    private const int SlotBits = 9;
    private const ulong GoldenRatio = 0x9E3779B97F4A7C15;

    private readonly byte[] _spellings = new byte[LongestSpelling << SlotBits];
    private readonly (int Length, T? Meaning)[] _slots = new (int, T?)[1 << SlotBits];
    private T? _notKept;

    /// <summary>The meaning of a spelling. If none is remembered, it is empty, and the caller may fill it in.</summary>
    public ref T? MeaningOf(ReadOnlySpan<byte> spelling)
    {
        if (spelling.Length is 0 or > LongestSpelling)
        {
            _notKept = default;
            return ref _notKept;
        }

        int number = SlotOf(spelling);
        ref var slot = ref _slots[number];
        var kept = _spellings.AsSpan(number * LongestSpelling, spelling.Length);
        if (slot.Length != spelling.Length || !spelling.SequenceEqual(kept))
        {
            spelling.CopyTo(kept);
            slot = (spelling.Length, default);
        }

        return ref slot.Meaning;
    }

    public void Clear() => Array.Clear(_slots);

    // Names differ most at their ends. Two that share a slot only push each other out.
    private static int SlotOf(ReadOnlySpan<byte> spelling)
    {
        ulong ending = 0;
        foreach (byte next in spelling[Math.Max(0, spelling.Length - sizeof(ulong))..])
        {
            ending = (ending << 8) | next;
        }

        return (int)(((ending + (ulong)spelling.Length) * GoldenRatio) >> (64 - SlotBits));
    }
}
