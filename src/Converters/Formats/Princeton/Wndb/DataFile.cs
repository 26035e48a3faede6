using System.Text;
using WnConvert.Converters.Formats.Princeton.Files;
using WnConvert.Converters.Formats.Princeton.Records;

namespace WnConvert.Converters.Formats.Princeton.Wndb;

/// <summary>
/// A data file's header, and a record for each of its lines, so that pointers can be resolved in one pass.
/// </summary>
internal sealed class DataFile
{
    // The shortest line that has a word. It keeps a file of blank lines from claiming much room.
    private const int ShortestLine = 24;

    private readonly Category _category;
    private readonly FormatContext _context;
    private readonly Dictionary<int, SynsetRecord> _byOffset = [];

    // The whole text of each line that a line break has split, by its place among the lines.
    private readonly Dictionary<int, Utf8Buffer> _joined = [];
    private List<ReadOnlyMemory<byte>> _lines = [];

    // Whether the line before ended in a gloss.
    private bool _mayContinue;

    public DataFile(InputFile file, Category category, FormatContext context)
    {
        _category = category;
        _context = context;
        Path = file.Path;
        var text = file.ReadUtf8(context);
        int mostLines = Math.Min(text.Span.Count((byte)'\n'), text.Length / ShortestLine);
        _byOffset.EnsureCapacity(mostLines);
        _lines.EnsureCapacity(mostLines);
        Synsets.EnsureCapacity(mostLines);

        // A text that was neither unpacked nor recoded is the file itself, which then need not be read again.
        bool isAsStored = text.Length == file.StoredLength;
        var lines = new Utf8Lines(text.Span, Path);
        while (lines.MoveNext())
        {
            AddLine(text.Slice(lines.Offset, lines.Current.Length), lines.Position);
        }

        Damage.CheckEnd(text.Span, lines.Position, context);
        IsExact = OffsetCheck.Run(isAsStored ? text.Span : file.ReadAllBytes(), Path, Synsets, context);
    }

    public string Path { get; }

    public List<string> HeaderLines { get; } = [];

    public List<SynsetRecord> Synsets { get; } = [];

    /// <summary>Whether every offset is its line's position, so that no editor has touched the spaces.</summary>
    public bool IsExact { get; }

    /// <summary>
    /// Whether a line was dropped before its offset was known, so that what points to it will dangle.
    /// </summary>
    public bool HasNamelessDamage { get; private set; }

    public SynsetRecord? At(int offset) => _byOffset.GetValueOrDefault(offset);

    /// <summary>Hands over each record with its line, on all cores, and then lets go of the text.</summary>
    public void ReadLines(Action<SynsetRecord, ReadOnlySpan<byte>> read)
    {
        Concurrently.ForEachIndex(Synsets.Count, i =>
            read(Synsets[i], _joined.TryGetValue(i, out var joined) ? joined.Written : _lines[i].Span)
        );
        _lines = [];
    }

    private void AddLine(ReadOnlyMemory<byte> line, SourcePosition position)
    {
        if (SideFiles.IsBlank(line.Span))
        {
            return;
        }

        if (line.Span[0] == ' ' && Synsets.Count == 0)
        {
            HeaderLines.Add(Encoding.UTF8.GetString(line.Span));
            return;
        }

        if (Synsets.Count == 0 && DatabaseFiles.NamesSource(line.Span))
        {
            return;
        }

        var fields = new Fields(line.Span);
        int offset = fields.NextNumber();
        if (ContinuesGloss(line.Span))
        {
            JoinToGloss(line.Span, position);
        }
        else if (offset < 0)
        {
            Drop(position, $"a data line starts with its offset, and this has {fields.Found}");
        }
        else if (At(offset) is { } earlier)
        {
            Drop(position, $"the offset {fields.Found} is also that of line {earlier.Position.Line}");
        }
        else
        {
            Synsets.Add(new(_category) { Offset = offset, Position = position });
            _byOffset.Add(offset, Synsets[^1]);
            _lines.Add(line);
            _mayContinue = line.Span.Contains((byte)'|');
        }
    }

    // A data line has a bar or starts with an offset, which has eight digits or a zero in front.
    private bool ContinuesGloss(ReadOnlySpan<byte> line)
    {
        var first = new Fields(line).Next();
        bool isOffset = Fields.NumberOf(first) >= 0 && (first.Length >= DataLines.OffsetWidth || first[0] == '0');
        return _mayContinue && !isOffset && !line.Contains((byte)'|');
    }

    private void JoinToGloss(ReadOnlySpan<byte> line, SourcePosition position)
    {
        const string Message =
            "this line has no offset, and seems to go on with the gloss before it. "
            + "Remove the line break, or join the lines with --repair.";
        _context.Fault(Codes.WndbDamagedLine, position, Message, "lines joined to the gloss before them");
        _joined.TryAdd(_lines.Count - 1, new Utf8Buffer(capacity: 0));
        var joined = _joined[_lines.Count - 1];
        if (joined.Length == 0)
        {
            joined.Add(_lines[^1].Span);
        }

        joined.Length = joined.Written.TrimEnd(" \t"u8).Length;
        joined.Add(' ').Add(line.TrimStart(" \t"u8));
    }

    private void Drop(SourcePosition position, string cause)
    {
        HasNamelessDamage = true;
        _mayContinue = false;
        Damage.Report(_context, position, cause);
    }
}
