using WnConvert.Converters.Formats.Princeton.Canonical;
using WnConvert.Converters.Formats.Princeton.Lexfiles.Syntax;
using WnConvert.Converters.Formats.Princeton.Records;

namespace WnConvert.Converters.Formats.Princeton.Lexfiles.Reading;

/// <summary>Looks up and links the pointers of all files, and reports those that fail.</summary>
internal sealed class PointerResolver(IReadOnlyList<SourceFile> files, Faults faults, CancellationToken cancellation)
{
    private const string Repair = "pointers that lead nowhere dropped";

    private readonly Dictionary<string, SourceFile> _byName = files.ToDictionary(
        file => file.Name,
        StringComparer.OrdinalIgnoreCase
    );
    private readonly TargetAdvice _advice = new(files);

    // For each of Princeton's files that is absent, the first pointer to it and the number of them.
    private readonly Dictionary<string, (SourcePosition First, int Count)> _absent = [];

    public void Run()
    {
        Concurrently.For(files.Count, at => files[at].Synsets.ForEach(LookUp));
        var linker = new Linker { OnRepeat = ReportRepeat };
        foreach (var file in files)
        {
            cancellation.ThrowIfCancellationRequested();
            linker.Link(file);
        }

        foreach (var synset in files.SelectMany(file => file.Synsets))
        {
            foreach (var pointer in synset.Stated)
            {
                Check(synset, pointer);
            }
        }

        foreach (var (name, (first, count)) in _absent)
        {
            faults.Drop(
                Codes.LexMissingFile,
                first,
                $"{name} is not in the input, which leaves out {Wording.Count(count, "pointer")} to it. Add the file.",
                name
            );
        }
    }

    private static Statement StatementOf(StatedPointer pointer) =>
        new(pointer.From, pointer.Rule, pointer.File, pointer.Word, pointer.Satellite, pointer.IsToHead);

    private static bool IsWrittenTwice(StatedPointer[] stated, int at)
    {
        for (int earlier = at - 1; earlier >= 0 && stated[earlier].From == stated[at].From; earlier--)
        {
            if (stated[earlier].Word == stated[at].Word && StatementOf(stated[earlier]) == StatementOf(stated[at]))
            {
                return true;
            }
        }

        return false;
    }

    private SourceFile? FileOf(SourceSynset synset, StatedPointer pointer) =>
        pointer.FileName is null ? synset.File : _byName.GetValueOrDefault(pointer.FileName);

    // A pointer that is dropped here has no file, so that the linker does not take it for a way back.
    private void LookUp(SourceSynset synset)
    {
        var stated = synset.Stated;
        var seen = stated.Length > PointerOrder.Few ? new HashSet<Statement>() : null;
        for (int at = 0; at < stated.Length; at++)
        {
            var pointer = stated[at];
            pointer.File = FileOf(synset, pointer);
            if (pointer.File is not { } file)
            {
                continue;
            }

            if (!pointer.Rule.MayJoin(synset.File.Category, file.Category))
            {
                ReportWrongCategory(synset, pointer, file);
            }
            else if (seen is null ? IsWrittenTwice(stated, at) : !seen.Add(StatementOf(pointer)))
            {
                faults.Warn(
                    Codes.LexRepeatedPointer,
                    pointer.PositionIn(synset),
                    $"the pointer {Wording.Quote(pointer.ToString())} is written twice. Remove one."
                );
            }
            else
            {
                pointer.Found = TargetFinder.Find(pointer, synset, file);
                continue;
            }

            (pointer.File, pointer.State) = (null, PointerState.Dropped);
        }
    }

    private void ReportWrongCategory(SourceSynset synset, StatedPointer pointer, SourceFile file)
    {
        var allowed = PointerRule.All.Where(rule => rule.MayJoin(synset.File.Category, file.Category));
        string message =
            $"{pointer.Rule} ({pointer.Rule.Kind.Name}) cannot lead from this {synset.File.CategoryName} to the "
            + $"{file.CategoryName} in {Wording.Quote(pointer.ToString())}, "
            + $"so the pointer was left out. Name another file, or use one of {string.Join(' ', allowed)}";
        faults.Drop(Codes.LexWrongPointer, pointer.PositionIn(synset), message, pointer.ToString());
    }

    private void ReportRepeat(SourceSynset synset, SourcePointer dropped, SourcePointer kept)
    {
        var position = (dropped as StatedPointer ?? kept as StatedPointer)?.PositionIn(synset) ?? synset.Position;
        string target = Wording.Quote(dropped.Target!.Words[0].Text);
        if (dropped.Rule == kept.Rule)
        {
            faults.Count(
                Codes.LexRepeatedPointer,
                "pointers that repeat another to the same target",
                position,
                $"{target},{dropped.Rule}"
            );
        }
        else
        {
            string message =
                $"this noun has both {kept.Rule} and {dropped.Rule} to the synset of {target}, and {dropped.Rule} "
                + "was left out, as grind leaves it out. Remove one.";
            faults.Drop(Codes.LexRepeatedPointer, position, message);
        }
    }

    private void Check(SourceSynset synset, StatedPointer pointer)
    {
        if (pointer.State == PointerState.Waiting)
        {
            cancellation.ThrowIfCancellationRequested();
            ReportUnlinked(synset, pointer);
        }
        else if (
            pointer is { State: PointerState.Linked, Found: { } named, Target: { } target }
            && (target != named.Synset || (pointer.From == 0) != (pointer.To == 0))
        )
        {
            string effect =
                target != named.Synset
                    ? "so it leads there, and not to the synset that it names"
                    : "so it joins a word to a whole synset";
            string message =
                $"{Wording.Quote(pointer.ToString())} counts as the way back of a pointer in {target.File.Name}, "
                + $"line {target.Line}, {effect}. "
                + $"{Codes.LexMisread.Remedy}";
            faults.Remark(
                Codes.LexMisread,
                "pointers that count as the way back of another, and miss their own target",
                pointer.PositionIn(synset),
                message,
                pointer.ToString()
            );
        }
    }

    private void ReportUnlinked(SourceSynset synset, StatedPointer pointer)
    {
        var position = pointer.PositionIn(synset);
        string written = pointer.ToString();
        string quoted = Wording.Quote(written);
        if (pointer is { File: null, FileName: { } name })
        {
            if (LexicographerFiles.NumberOf(name) >= 0)
            {
                var (first, count) = _absent.GetValueOrDefault(name, (position, 0));
                _absent[name] = (first, count + 1);
            }
            else
            {
                string advice = _advice.For(synset, pointer) ?? Codes.LexMissingFile.Remedy;
                faults.Drop(
                    Codes.LexMissingFile,
                    position,
                    $"the input has no file {Wording.Quote(name)}, so {quoted} was left out. {advice}",
                    written
                );
            }
        }
        else if (pointer.Found is not null)
        {
            faults.Error(
                Codes.LexSelfPointer,
                position,
                $"{quoted} points to its own synset. {_advice.For(synset, pointer) ?? Codes.LexSelfPointer.Remedy}",
                Repair,
                written
            );
        }
        else if (TargetFinder.Candidates(pointer, synset, pointer.File!) is { First: { } first, Second: { } second })
        {
            string remedy = first.Synset.Head is null
                ? "Give them different lex_ids."
                : $"Name its head too, as in {TargetAdvice.Spell(synset, pointer, first)}.";
            faults.Error(
                Codes.LexAmbiguous,
                position,
                $"{quoted} fits the synsets on lines {first.Line} and {second.Line} of {first.Synset.File.Name}. "
                    + $"{remedy}",
                Repair,
                written
            );
        }
        else
        {
            string advice = _advice.For(synset, pointer) ?? "Add the synset, or correct the spelling, lex_id or file.";
            faults.Error(
                Codes.LexUnresolved,
                position,
                $"the pointer {quoted} fits no synset of {pointer.File!.Name}. {advice}",
                Repair,
                written
            );
        }
    }

    private readonly record struct Statement(
        int From,
        PointerRule Rule,
        SourceFile? File,
        WordName Word,
        WordName Satellite,
        bool IsToHead
    );
}
