using System.Diagnostics.CodeAnalysis;
using WnConvert.Converters.Pipeline;
using WnConvert.Validation.Engine;

namespace WnConvert.Validation.Fixes;

/// <summary>
/// Works out the mends of one wordnet: it checks it, mends the model, has the format edit the files in memory, and
/// checks those. It writes nothing.
/// </summary>
internal sealed class FixRun
{
    // One mend can bring another fault to light, but never in a long chain.
    private const int MostRounds = 8;

    private readonly FixOptions _options;
    private readonly ValidationRun _run;
    private readonly DiagnosticLog _log = new();
    private readonly HashSet<string> _refusedCodes = [];
    private DiagnosticLog _mapLog = new();

    public FixRun(Source source, FixOptions options, EditTarget? target)
    {
        _options = options;
        var reading = IliFilling.ForPlainReading(options.Validation.Reading);
        var validation = options.Validation with
        {
            Reading = target?.Declare(reading) ?? reading,
            WriteBaseline = null,
        };
        _run = StartRun(validation, options.Only);
        _run.Guard([source]);
        Original = CheckedWordnet.Read(source, _run.Options.Reading, Companions.NamedBy(_run.Options));
        if (Original is { Format: { } format, Input: { } input })
        {
            RefuseUnfit(format, input, target, reading.Registry);
        }
    }

    public CheckedWordnet Original { get; }

    public FixResult Mend()
    {
        var before = new Inspection(Original, _run.Selection);

        // The model lacks what could not be read, so references into that part would seem to lead nowhere.
        if (Original.Stop is not null || Original.Damage.IsPresent)
        {
            string cause = $"a part of the input could not be read. {Codes.UnreadableForMending.Remedy}";
            _log.Report(Codes.UnreadableForMending, new(Original.Name), cause);
            return Finish(before);
        }

        var mendable = MendableIn(before);
        var mended = FillIlis(new MendBatch(mendable).ApplyTo(Original.Resource));
        if (!TryEdit(mended, out var files, out _))
        {
            mended = FillIlis(MendWhatCanBeWritten(mendable));
            files = Edit(mended);
        }

        if (files.IsEmpty)
        {
            NoteUnwritten(before, mended);
            return Finish(before);
        }

        var after = ReadBack(files);
        var further = MendableIn(after).Count > 0 ? MendFurther(mended) : null;
        if (further is not null && TryEdit(further, out var more, out _))
        {
            files = more;
            after = ReadBack(files);
        }

        if (NewErrorIn(after, before) is { } error)
        {
            string message =
                $"the mends would bring a new error, {error.Code}: {error.Message} {Codes.MendsWouldHarm.Remedy}";
            _log.Report(Codes.MendsWouldHarm, new(error.Position.File), message, error.Id);
            return Finish(before);
        }

        NoteUnwritten(after, mended);
        int linked = IliFilling.CountLinked(after.Wordnet.Resource) - IliFilling.CountLinked(Original.Resource);
        int filled = _options.Validation.Reading.IliMap is null ? 0 : linked;
        return Finish(after) with { Files = files, Mended = CountGone(before, after), FilledIliCount = filled };
    }

    /// <summary>A run in which the rules that are to be mended are on, also if no profile turns them on.</summary>
    private static ValidationRun StartRun(ValidationOptions options, ImmutableArray<string> only)
    {
        RuleSelection.RefuseUnknown(only);
        var mendable = RuleCatalogue.All.Where(rule => rule.Mending is not null).Select(rule => rule.Code).ToList();
        foreach (string selector in only)
        {
            if (!mendable.Exists(code => RuleSelection.Covers([selector], code.Id)))
            {
                throw new UsageException(
                    $"There is no mend for {selector}. wnconvert explain marks the codes that have one."
                );
            }
        }

        var run = new ValidationRun(options);
        var off = mendable.FindAll(code =>
            only.Contains(code.Id, StringComparer.OrdinalIgnoreCase) && !run.Selection.IsOn(code.Id)
        );
        var severities = new Dictionary<string, Severity>(options.Severities, StringComparer.OrdinalIgnoreCase);
        off.ForEach(code => severities.TryAdd(code.Id, code.Severity));
        return off.Count == 0 ? run : new ValidationRun(options with { Severities = severities });
    }

    private static void RefuseUnfit(WordnetFormat format, InputSet input, EditTarget? target, FormatRegistry registry)
    {
        if (format is not IEditableFormat)
        {
            string editable = string.Join(", ", registry.Formats.Where(each => each is IEditableFormat));
            throw new UsageException(
                $"fix edits {editable} in place, and this input is {format}. Convert it with wnconvert INPUT --repair "
                    + "-o wordnet.xml, run fix on that file, and convert it back if you need to."
            );
        }

        // Every reference to the other files would seem to lead nowhere.
        if (format.WritesFolder && input.Files is [{ WasNamed: true }])
        {
            throw new UsageException($"{input.Name} is only one file of a {format} wordnet. Name the whole folder.");
        }

        if ((target?.Obstacle(format, input) ?? target?.MisleadingName(format, input, registry)) is { } obstacle)
        {
            throw new UsageException(obstacle);
        }
    }

    /// <summary>
    /// The first error of a code that now has more errors. Mends can change ids, so only counts compare.
    /// </summary>
    private static Diagnostic? NewErrorIn(Inspection after, Inspection before)
    {
        var old = ErrorsOf(before);
        var grown = ErrorsOf(after).FirstOrDefault(errors => errors.Count() > old[errors.Key].Count());
        if (grown is null)
        {
            return after.Wordnet.Stop;
        }

        var known = old[grown.Key].Select(error => (error.Id, error.Subject)).ToHashSet();
        return grown.FirstOrDefault(error => !known.Contains((error.Id, error.Subject))) ?? grown.First();
    }

    // A broken file or reference counts also where the user has chosen not to hear of it.
    private static ILookup<string, Diagnostic> ErrorsOf(Inspection inspection)
    {
        var wordnet = inspection.Wordnet;
        var reported = inspection.Findings.Select(finding => finding.Diagnostic).ToList();
        var reportedCodes = reported.Select(finding => finding.Code).ToHashSet();
        var basic = wordnet.ReaderFindings.Concat(wordnet.IntegrityFindings.SelectMany(findings => findings));
        var all = reported.Concat(basic.Where(finding => !reportedCodes.Contains(finding.Code)));
        return all.Where(finding => finding.Severity == Severity.Error).ToLookup(finding => finding.Code);
    }

    private static ImmutableSortedDictionary<string, int> CountGone(Inspection before, Inspection after)
    {
        var left = after.Findings.CountBy(finding => finding.Code).ToDictionary();
        var gone = ImmutableSortedDictionary.CreateBuilder<string, int>(StringComparer.Ordinal);
        foreach (var (code, count) in before.Findings.CountBy(finding => finding.Code))
        {
            if (count > left.GetValueOrDefault(code))
            {
                gone[code] = count - left.GetValueOrDefault(code);
            }
        }

        return gone.ToImmutable();
    }

    private List<Finding> MendableIn(Inspection inspection) =>
        inspection.Findings.FindAll(finding =>
            (finding.Fix == FixKind.Safe || (finding.Fix == FixKind.Unsafe && _options.Unsafe))
            && (_options.Only.IsEmpty || RuleSelection.Covers(_options.Only, finding.Code))
            && !_refusedCodes.Contains(finding.Code)
        );

    private LexicalResource FillIlis(LexicalResource resource)
    {
        var reading = _options.Validation.Reading;
        if (reading.IliMap is null)
        {
            return resource;
        }

        _mapLog = new DiagnosticLog();
        return IliFilling.Fill(resource, reading, _mapLog);
    }

    /// <summary>Leaves out each code whose mends the format has no way to write.</summary>
    private LexicalResource MendWhatCanBeWritten(List<Finding> mendable)
    {
        List<Finding> writable = [];
        foreach (var ofCode in mendable.GroupBy(finding => finding.Code))
        {
            if (TryEdit(new MendBatch([.. writable, .. ofCode]).ApplyTo(Original.Resource), out _, out var refusal))
            {
                writable.AddRange(ofCode);
                continue;
            }

            _refusedCodes.Add(ofCode.Key);
            _log.Report(Codes.MendNotWritten, refusal.Position, $"{ofCode.Key} was not mended: {refusal.Message}");
        }

        return new MendBatch(writable).ApplyTo(Original.Resource);
    }

    /// <summary>Mends what the first mends brought to light. Null if there is nothing.</summary>
    private LexicalResource? MendFurther(LexicalResource mended)
    {
        LexicalResource? further = null;
        for (int round = 1; round < MostRounds; round++)
        {
            var mendable = MendableIn(new Inspection(Original.With(further ?? mended), _run.Selection));
            if (mendable.Count == 0)
            {
                break;
            }

            further = new MendBatch(mendable).ApplyTo(further ?? mended);
        }

        return further;
    }

    private ImmutableArray<EditedFile> Edit(LexicalResource mended)
    {
        if (
            ReferenceEquals(mended, Original.Resource)
            || Original is not { Format: IEditableFormat editor, Input: { } input }
        )
        {
            return [];
        }

        Original.Context.Progress("mending");
        return editor.Edit(input, Original.Resource, mended, Original.Context);
    }

    private bool TryEdit(
        LexicalResource mended,
        out ImmutableArray<EditedFile> files,
        [NotNullWhen(false)] out Diagnostic? refusal
    )
    {
        try
        {
            files = Edit(mended);
            refusal = null;
            return true;
        }
        catch (WordnetException fault)
        {
            files = [];
            refusal = fault.Diagnostic;
            return false;
        }
    }

    private Inspection ReadBack(ImmutableArray<EditedFile> files)
    {
        var input = EditedFile.Overlay(Original.Input ?? new InputSet("", []), files);
        var reading = _run.Options.Reading with { From = Original.Format?.Name };
        return new Inspection(CheckedWordnet.Read(Source.Of(input), reading, Original.Companions), _run.Selection);
    }

    /// <summary>Names the mends that the editor passed over, because its format has no place for them.</summary>
    private void NoteUnwritten(Inspection result, LexicalResource mended)
    {
        var unwritten = MendableIn(result).Select(finding => $"the mends of {finding.Code}").Distinct().ToList();
        if (IliFilling.CountLinked(result.Wordnet.Resource) < IliFilling.CountLinked(mended))
        {
            unwritten.Add("the new ILIs");
        }

        foreach (string what in unwritten)
        {
            string message = $"{what} have no place in {Original.Format}. {Codes.MendNotWritten.Remedy}";
            _log.Report(Codes.MendNotWritten, new(Original.Name), message);
        }
    }

    private FixResult Finish(Inspection inspection)
    {
        _run.Add(inspection);
        return new FixResult(_run.Finish())
        {
            Diagnostics = [.. _mapLog.ToImmutableArray(), .. _log.ToImmutableArray()],
        };
    }
}
