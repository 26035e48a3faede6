using System.Text;
using WnConvert.Converters.Formats.Princeton.Canonical;
using WnConvert.Converters.Formats.Princeton.Files;
using WnConvert.Converters.Formats.Princeton.Records;

namespace WnConvert.Converters.Formats.Princeton.Wndb;

/// <summary>
/// What reading an index and the sense index have in common: the walk, the check of order, and the findings.
/// </summary>
internal abstract class IndexFile(InputFile file, DataFile?[] data, FormatContext context)
{
    private const int UsualLength = 256;

    private readonly Dictionary<DiagnosticCode, (SourcePosition Position, string Fault, int Count)> _summaries = [];
    private bool _isPastHeader;
    private string _previous = "";

    /// <summary>
    /// The lemmas whose lines were found fault with, and which therefore are not also reported as missing.
    /// </summary>
    protected HashSet<string> Faulted { get; } = [];

    protected FormatContext Context => context;

    /// <summary>Whether a line refers to a category that has no data file, for each category.</summary>
    public bool[] RefersToMissing { get; } = new bool[data.Length];

    /// <summary>
    /// Whether a line for the lemma had a fault, so that what follows from that line cannot be relied on.
    /// </summary>
    public bool IsFaulted(string lemma) => Faulted.Contains(lemma);

    public void Read()
    {
        var text = file.ReadUtf8(context).Span;
        var lines = new Utf8Lines(text, file.Path);
        while (lines.MoveNext())
        {
            bool isHeader =
                lines.Current.StartsWith(" "u8) || (!_isPastHeader && DatabaseFiles.NamesSource(lines.Current));
            if (!isHeader && !SideFiles.IsBlank(lines.Current))
            {
                Read(lines.Current, lines.Position);
            }
        }

        Damage.CheckEnd(text, lines.Position, context);
    }

    /// <summary>Reports what was gathered into one finding for each code.</summary>
    public void Finish()
    {
        foreach (var (code, (position, fault, count)) in _summaries)
        {
            string others = count == 1 ? "" : $"; {file.Name} has {Wording.Count(count - 1, "more such fault")}";
            context.Tolerate(code, position, $"{fault}{others}. {code.Remedy}");
        }
    }

    protected static bool Spells(WordRecord word, ReadOnlySpan<char> lemma) =>
        lemma.SequenceEqual(word.Folded)
        || lemma.Equals(word.Text, StringComparison.OrdinalIgnoreCase)
        || (word.WithTags is { } tagged && lemma.Equals(tagged, StringComparison.OrdinalIgnoreCase));

    /// <summary>Reads the fields of a line after the first. It gives null, or what it expected in vain.</summary>
    protected abstract string? ReadLine(scoped ReadOnlySpan<char> first, ref Fields fields, SourcePosition position);

    /// <summary>
    /// The synset at an offset, if it has the lemma. If not, that is reported, unless the cause has been.
    /// </summary>
    protected SynsetRecord? Resolve(Category category, int offset, ReadOnlySpan<char> lemma, SourcePosition position)
    {
        if (data[category.Index] is not { } source)
        {
            RefersToMissing[category.Index] = true;
            return null;
        }

        var synset = source.At(offset);
        foreach (var word in synset?.Words ?? [])
        {
            if (Spells(word, lemma))
            {
                return synset;
            }
        }

        bool isReported = synset is null ? source.HasNamelessDamage : DataReader.IsDamaged(synset);
        if (!isReported)
        {
            string cause = synset is null
                ? $"no line of data.{category.Name} has that offset"
                : "that synset does not have the word";
            Faulted.Add(SenseKey.Fold(lemma.ToString()));
            Note(Codes.WndbIndexMismatch, position, $"{ListedIn(lemma.ToString(), offset)}, but {cause}");
        }

        return null;
    }

    protected static string ListedIn(string lemma, int offset) =>
        FormattableString.Invariant($"{Wording.Quote(lemma)} is listed in {offset:D8}");

    /// <summary>
    /// Reports a fault whose meaning is clear: each one in a validation, and one for the file in a conversion.
    /// </summary>
    protected void Note(DiagnosticCode code, SourcePosition position, string fault)
    {
        if (context.IsValidating)
        {
            context.Tolerate(code, position, $"{fault}. {code.Remedy}");
        }
        else
        {
            Summarize(code, position, fault);
        }
    }

    protected void Summarize(DiagnosticCode code, SourcePosition position, string fault)
    {
        var first = _summaries.GetValueOrDefault(code, (Position: position, Fault: fault, Count: 0));
        _summaries[code] = first with { Count = first.Count + 1 };
    }

    /// <summary>Reports the words that the file lacks; as one finding if it lacks them all.</summary>
    protected void NoteMissing(IEnumerable<SynsetRecord> synsets, Func<WordRecord, bool> isListed)
    {
        bool IsMissing(WordRecord word) =>
            !isListed(word)
            && !Faulted.Contains(word.Folded)
            && !Array.Exists(word.Synset.Words, other => isListed(other) && other.Folded == word.Folded);

        var words = synsets.SelectMany(synset => synset.Words).ToList();
        var missing = words.FindAll(IsMissing);
        if (missing.Count > 1 && missing.Count == words.Count)
        {
            Note(Codes.WndbIndexMismatch, new(file.Path), "the file lists none of the words");
            return;
        }

        foreach (var word in missing)
        {
            string fault = $"this sense of {Wording.Quote(word.Text)} is not in {file.Name}";
            Note(Codes.WndbIndexMismatch, word.Position, fault);
        }
    }

    private void Read(ReadOnlySpan<byte> line, SourcePosition position)
    {
        var fields = new Fields(line);
        var bytes = fields.Next();
        Span<char> room = bytes.Length <= UsualLength ? stackalloc char[bytes.Length] : new char[bytes.Length];
        var first = room[..Encoding.UTF8.GetChars(bytes, room)];
        _isPastHeader = true;
        if (context.IsValidating)
        {
            CheckOrder(first.ToString(), position);
        }

        if (ReadLine(first, ref fields, position) is { } expected)
        {
            Faulted.Add(SenseKey.Fold(first.ToString().Split('%')[0]));
            Damage.ReportField(context, position, fields, expected);
        }
    }

    private void CheckOrder(string first, SourcePosition position)
    {
        if (ByteOrder.Compare(first, _previous) < 0)
        {
            string fault = $"{Wording.Quote(first)} stands after {Wording.Quote(_previous)}, out of byte order";
            Summarize(Codes.WndbUnsorted, position, fault);
        }

        _previous = first;
    }
}
