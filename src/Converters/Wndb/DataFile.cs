using System.Text;
using System.Text.Unicode;
using WnConvert.Converters.Princeton;

namespace WnConvert.Converters.Wndb;

/// <summary>A data file cut into its header and its lines, with a record for each line so that pointers can be resolved in one pass.</summary>
internal sealed class DataFile
{
    private const int UsualLineLength = 160;

    private readonly Dictionary<int, SynsetRecord> _byOffset;
    private ReadOnlyMemory<byte> _text;

    public DataFile(InputFile file, Category category, FormatContext context)
    {
        Path = file.Path;
        ReadOnlyMemory<byte> stored;
        using (var stream = file.Open())
        {
            stored = InputFile.ReadToEnd(stream, file.StoredLength, file.Path);
        }

        bool isPlain = context.Encoding is null && TextDecoding.Sniff(stored.Span).Encoding is null && Utf8.IsValid(stored.Span);
        _text = isPlain ? stored : file.ReadUtf8(context);
        _byOffset = new(_text.Length / UsualLineLength);
        Lines = new(_text.Length / UsualLineLength);
        Cut(category, context);
        IsExact = OffsetCheck.Run(this, stored.Span, isPlain, context);
    }

    public string Path { get; }

    public List<string> HeaderLines { get; } = [];

    public List<(SynsetRecord Synset, int Start, int Length)> Lines { get; }

    /// <summary>Whether every offset is its line's position, so that no editor has touched the spaces.</summary>
    public bool IsExact { get; }

    /// <summary>Whether a line was dropped before its offset was known, so that what points to it will dangle.</summary>
    public bool HasNamelessDamage { get; private set; }

    public SynsetRecord? At(int offset) => _byOffset.TryGetValue(offset, out var synset) ? synset : null;

    public ReadOnlySpan<byte> TextOf(int line) => _text.Span.Slice(Lines[line].Start, Lines[line].Length);

    public void ReleaseText() => _text = default;

    private void Cut(Category category, FormatContext context)
    {
        for (var lines = new Utf8Lines(_text.Span, Path); lines.MoveNext();)
        {
            var line = lines.Current;
            if (!line.ContainsAnyExcept(" \t\x1A"u8))
            {
                continue;
            }

            if (line[0] == ' ' && Lines.Count == 0)
            {
                HeaderLines.Add(Encoding.UTF8.GetString(line));
                continue;
            }

            var fields = new Fields(line);
            var synset = new SynsetRecord(category) { Offset = fields.NextNumber(), Position = lines.Position };
            if (synset.Offset >= 0 && _byOffset.TryAdd(synset.Offset, synset))
            {
                Lines.Add((synset, lines.Offset, line.Length));
                continue;
            }

            HasNamelessDamage = true;
            Damage.Report(context, lines.Position, synset.Offset < 0
                ? $"a data line starts with its offset, and this has {fields.Found}"
                : $"the offset {fields.Found} is also that of line {_byOffset[synset.Offset].Position.Line}");
        }
    }
}
