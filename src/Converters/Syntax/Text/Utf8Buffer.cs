using System.Buffers;
using System.Buffers.Text;
using System.Text;

namespace WnConvert.Converters;

/// <summary>A growing buffer of UTF-8, which writers fill faster than they can a <see cref="TextWriter"/>.</summary>
public sealed class Utf8Buffer(int capacity = 1 << 12)
{
    private const int MostBytesPerChar = 3;
    private const int MostDigits = 20;

    private byte[] _bytes = new byte[capacity];

    /// <summary>The number of bytes so far. Setting it lower takes bytes back.</summary>
    public int Length { get; set; }

    /// <summary>The bytes so far.</summary>
    public Span<byte> Written => _bytes.AsSpan(0, Length);

    /// <summary>Adds bytes that are UTF-8 already.</summary>
    public Utf8Buffer Add(ReadOnlySpan<byte> bytes)
    {
        bytes.CopyTo(Reserve(bytes.Length));
        Length += bytes.Length;
        return this;
    }

    /// <summary>Adds one ASCII character.</summary>
    public Utf8Buffer Add(char ascii)
    {
        Reserve(1)[0] = (byte)ascii;
        Length++;
        return this;
    }

    /// <summary>Adds text.</summary>
    public Utf8Buffer Add(ReadOnlySpan<char> text)
    {
        Length += Encoding.UTF8.GetBytes(text, Reserve(text.Length * MostBytesPerChar));
        return this;
    }

    /// <summary>Adds a number that is not negative, in radix 10 or 16 (in lower case), padded with zeros.</summary>
    public Utf8Buffer AddNumber(long value, int width = 1, int radix = 10)
    {
        var format = new StandardFormat(radix == 16 ? 'x' : 'D', (byte)width);
        Utf8Formatter.TryFormat(value, Reserve(MostDigits + width), out int count, format);
        Length += count;
        return this;
    }

    /// <summary>Writes the bytes out and empties the buffer.</summary>
    public void FlushTo(Stream stream)
    {
        stream.Write(Written);
        Length = 0;
    }

    private Span<byte> Reserve(int count)
    {
        if (_bytes.Length - Length < count)
        {
            long wanted = Math.Max(2L * _bytes.Length, (long)Length + count);
            Array.Resize(ref _bytes, (int)Math.Min(Array.MaxLength, wanted));
        }

        return _bytes.AsSpan(Length);
    }
}
