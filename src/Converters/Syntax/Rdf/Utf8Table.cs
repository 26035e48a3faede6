namespace WnConvert.Converters.Syntax.Rdf;

/// <summary>Numbers byte strings from 0, in the order in which they come, with no object for each.</summary>
internal sealed class Utf8Table
{
    private const int BlockLength = 1 << 20;

    private readonly Chunks<ArraySegment<byte>> _keys = new();
    private (int Hash, int NumberPlusOne)[] _slots = new (int, int)[256];
    private byte[] _block = new byte[4096];
    private int _used;

    public int Count { get; private set; }

    public ReadOnlySpan<byte> this[int number] => _keys[number];

    public int Add(ReadOnlySpan<byte> key)
    {
        var hasher = new HashCode();
        hasher.AddBytes(key);
        int hash = hasher.ToHashCode();
        int mask = _slots.Length - 1;
        int at = hash & mask;
        while (_slots[at].NumberPlusOne > 0)
        {
            int number = _slots[at].NumberPlusOne - 1;
            if (_slots[at].Hash == hash && key.SequenceEqual(_keys[number]))
            {
                return number;
            }

            at = (at + 1) & mask;
        }

        if (_block.Length - _used < key.Length)
        {
            _block = new byte[Math.Max(BlockLength, key.Length)];
            _used = 0;
        }

        key.CopyTo(_block.AsSpan(_used));
        _keys.Reach(Count);
        _keys[Count++] = new(_block, _used, key.Length);
        _used += key.Length;
        _slots[at] = (hash, Count);
        if (Count > _slots.Length / 2)
        {
            Grow();
        }

        return Count - 1;
    }

    private void Grow()
    {
        var slots = new (int Hash, int NumberPlusOne)[_slots.Length * 2];
        foreach (var slot in _slots)
        {
            if (slot.NumberPlusOne > 0)
            {
                int at = slot.Hash & (slots.Length - 1);
                while (slots[at].NumberPlusOne > 0)
                {
                    at = (at + 1) & (slots.Length - 1);
                }

                slots[at] = slot;
            }
        }

        _slots = slots;
    }
}
