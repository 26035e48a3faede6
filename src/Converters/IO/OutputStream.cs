using System.IO.Compression;

namespace WnConvert.Converters.IO;

/// <summary>What writers write to: a stream whose every failure is an <see cref="IOException"/>.</summary>
internal sealed class OutputStream(Stream target, bool leaveOpen) : ForwardStream(leaveOpen ? Null : target)
{
    public override bool CanRead => false;

    public override bool CanWrite => true;

    /// <summary>The stream, or a compressor over it if the path ends in <c>.gz</c>.</summary>
    public static Stream PackedAsNamed(Stream stream, string path) =>
        path.EndsWith(".gz", StringComparison.OrdinalIgnoreCase)
            ? new GZipStream(stream, CompressionLevel.Optimal)
            : stream;

    /// <summary>Why a file or folder cannot be packed as its path's ending asks; null if it can.</summary>
    public static string? WhyNotPacked(string? path, bool isFolder)
    {
        string? extension = Path.GetExtension(path)?.ToLowerInvariant();
        return extension is ".xz" or ".bz2" or ".tar" or ".tgz" || (isFolder && extension == ".gz")
            ? $"{path} cannot be written: a file can be packed as .gz or .zip, and a folder as .zip."
            : null;
    }

    public override int Read(Span<byte> buffer) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) => Write(buffer.AsSpan(offset, count));

    public override void Write(ReadOnlySpan<byte> buffer)
    {
        try
        {
            target.Write(buffer);
        }
        catch (ArgumentOutOfRangeException tooLarge)
        {
            // This is how .NET reports a file that outgrows a quota or its file system.
            throw new IOException("The output is larger than a file may be here.", tooLarge);
        }
    }

    protected override void Dispose(bool disposing)
    {
        if (disposing && leaveOpen)
        {
            target.Flush();
        }

        base.Dispose(disposing);
    }
}
