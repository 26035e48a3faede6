using System.Buffers;
using System.Runtime.CompilerServices;

namespace WnConvert.Converters.Syntax.Rdf;

/// <summary>Looks ahead in a stream as far as one token needs, and knows where that token starts.</summary>
internal sealed class ByteWindow(Stream stream, string path, CancellationToken cancellation)
{
    public const int End = -1;

    private byte[] _bytes = new byte[1 << 16];
    private int _start;
    private int _end;
    private long _lineStart;

    public int Line { get; private set; } = 1;

    public int Column => (int)Math.Min(int.MaxValue, _start - _lineStart + 1);

    public SourcePosition Position => new(path, Line, Column);

    /// <summary>The byte that far ahead, or <see cref="End"/>.</summary>
    public int this[int offset]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => _start + offset < _end ? _bytes[_start + offset] : Fetch(offset);
    }

    /// <summary>Bytes that were already looked at. Looking further ahead may move them.</summary>
    public ReadOnlySpan<byte> Slice(int offset, int length) => _bytes.AsSpan(_start + offset, length);

    /// <summary>The bytes before the next space, if it is at hand and no further than that; otherwise none.</summary>
    public ReadOnlySpan<byte> UpToSpace(int furthest)
    {
        var ahead = _bytes.AsSpan(_start, Math.Min(furthest, _end - _start));
        return ahead[..Math.Max(0, ahead.IndexOf((byte)' '))];
    }

    /// <summary>The first offset, from this one on, at which the input ends or has none of the values.</summary>
    public int Past(int offset, SearchValues<byte> values)
    {
        while (this[offset] != End)
        {
            var rest = _bytes.AsSpan(_start + offset, _end - _start - offset);
            int found = rest.IndexOfAnyExcept(values);
            if (found >= 0)
            {
                return offset + found;
            }

            offset += rest.Length;
        }

        return offset;
    }

    /// <summary>Moves past bytes that hold no line break.</summary>
    public void Advance(int count) => _start += count;

    /// <summary>Moves past one byte, which may end a line.</summary>
    public void Step()
    {
        int current = this[0];
        bool endsLine = current == '\n' || (current == '\r' && this[1] != '\n');
        _start++;
        if (endsLine)
        {
            Line++;
            _lineStart = _start;
        }
    }

    /// <summary>Discounts a byte that continues a character, so that columns count characters.</summary>
    public void SkipInColumns() => _lineStart++;

    private int Fetch(int offset)
    {
        cancellation.ThrowIfCancellationRequested();
        if (offset > Limits.TokenLength)
        {
            throw Limits.TooLong(Position);
        }

        if (_start > 0)
        {
            _bytes.AsSpan(_start.._end).CopyTo(_bytes);
            _lineStart -= _start;
            _end -= _start;
            _start = 0;
        }

        if (offset >= _bytes.Length)
        {
            Array.Resize(ref _bytes, Math.Min(2 * offset, Limits.TokenLength + 1));
        }

        _end += stream.ReadAtLeast(_bytes.AsSpan(_end), offset + 1 - _end, throwOnEndOfStream: false);
        return offset < _end ? _bytes[offset] : End;
    }
}
