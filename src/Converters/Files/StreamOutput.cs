namespace WnConvert.Converters;

/// <summary>The caller's stream. It is held back in memory only if something after the writing could still fail the run.</summary>
internal sealed class StreamOutput(Stream target, bool holdBack) : MemoryOutput("<stdout>")
{
    public override Stream Create(string name) => holdBack ? base.Create(name) : new Unclosed(target);

    public override void Commit()
    {
        foreach (var (_, bytes) in Files)
        {
            target.Write(bytes);
        }

        target.Flush();
    }

    private sealed class Unclosed(Stream target) : ForwardStream(Null)
    {
        public override bool CanRead => false;

        public override bool CanWrite => true;

        public override int Read(Span<byte> buffer) => throw new NotSupportedException();

        public override void Write(byte[] buffer, int offset, int count) => target.Write(buffer, offset, count);

        public override void Write(ReadOnlySpan<byte> buffer) => target.Write(buffer);
    }
}
