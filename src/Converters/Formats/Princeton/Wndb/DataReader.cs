using System.Collections.Concurrent;
using WnConvert.Converters.Formats.Princeton.Records;
using WnConvert.Converters.Formats.Princeton.ToModel;

namespace WnConvert.Converters.Formats.Princeton.Wndb;

/// <summary>Reads the lines of the data files, and resolves their pointers.</summary>
internal sealed class DataReader(DataFile?[] files, FormatContext context)
{
    // The file number that marks a synset whose line could not be read.
    private const int Damaged = -1;

    private readonly int[] _pointersToMissing = new int[files.Length];
    private readonly ConcurrentDictionary<SynsetRecord, bool> _shortened = [];

    public static bool IsDamaged(SynsetRecord synset) => synset.FileNumber == Damaged;

    /// <summary>How many pointers lead into a file that is missing.</summary>
    public int PointersInto(Category category) => _pointersToMissing[category.Index];

    /// <summary>Whether some of the synset's pointers were dropped.</summary>
    public bool LostPointers(SynsetRecord synset) => _shortened.ContainsKey(synset);

    public void ReadInto(Database database)
    {
        foreach (var section in database.Sections)
        {
            if (files[section.Category.Index] is { } file)
            {
                context.Progress($"reading {file.Path}");
                file.ReadLines((synset, line) => Read(file, synset, line));
                section.Synsets.AddRange(file.Synsets);
                section.Synsets.RemoveAll(IsDamaged);
            }
        }

        database.ForEachSynset(DropUnsoundPointers);
    }

    /// <summary>
    /// The target of the pointer in that column of a synset's line. If there is none, that is reported.
    /// </summary>
    public SynsetRecord? FindTarget(SynsetRecord synset, int column, Category category, int offset)
    {
        var file = files[category.Index];
        if (file?.At(offset) is { } target)
        {
            return target;
        }

        _shortened[synset] = true;
        if (file is null)
        {
            Interlocked.Increment(ref _pointersToMissing[category.Index]);
        }
        else if (!file.HasNamelessDamage || context.Options.Repair)
        {
            string digits = FormattableString.Invariant($"{offset:D8}");
            var position = new SourcePosition(synset.Position.File, synset.Position.Line, column);
            ReportPointer(synset, position, $"{digits}, and no line of data.{category.Name} has that offset", digits);
        }

        return null;
    }

    private static bool IsUnsound(Pointer pointer) =>
        IsDamaged(pointer.Target) || pointer.TargetWord > pointer.Target.Words.Length;

    private void Read(DataFile file, SynsetRecord synset, ReadOnlySpan<byte> line)
    {
        var parser = new DataLineParser(line, synset, this);
        if (parser.Parse(file.IsExact) is { } expected)
        {
            synset.FileNumber = Damaged;
            synset.Words = [];
            synset.Pointers = [];
            Damage.ReportField(context, synset.Position, parser.Fields, expected);
        }
    }

    private void DropUnsoundPointers(SynsetRecord synset)
    {
        if (!Array.Exists(synset.Pointers, IsUnsound))
        {
            return;
        }

        foreach (var (_, target, _, word) in synset.Pointers.Where(IsUnsound))
        {
            // A damaged line is reported where it stands, and not again for each pointer to it.
            if (context.Options.Repair || !IsDamaged(target))
            {
                string whither = FormattableString.Invariant(
                    $"word {word} of {target.Offset:D8}, which has {target.Words.Length}"
                );
                ReportPointer(synset, synset.Position, whither, subject: null);
            }
        }

        _shortened[synset] = true;
        synset.Pointers = Array.FindAll(synset.Pointers, pointer => !IsUnsound(pointer));
    }

    private void ReportPointer(SynsetRecord synset, SourcePosition position, string target, string? subject)
    {
        string message = $"a pointer leads to {target}. Correct it, or drop it with --repair.";
        string id = MintedIds.Synset(context.LexiconId, synset);
        context.Fault(Codes.MissingTarget, position, message, "pointers that lead nowhere dropped", id, subject);
    }
}
