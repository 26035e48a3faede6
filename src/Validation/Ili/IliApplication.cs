using WnConvert.Converters.Pipeline;
using WnConvert.Converters.Syntax.Rdf;
using WnConvert.Validation.Fixes;
using WnConvert.Validation.Ili.Index;

namespace WnConvert.Validation.Ili;

/// <summary>
/// One run of <see cref="IliSubmission.Apply"/>. It edits the input's files if it can, and else converts them.
/// </summary>
internal sealed class IliApplication
{
    private readonly IReadOnlyList<string> _inputs;
    private readonly string? _output;
    private readonly string? _baseIri;
    private readonly ValidationOptions _validation;
    private readonly Request _request;
    private List<IliChange> _changes = [];
    private IliIndex? _index;

    public IliApplication(IReadOnlyList<string> inputs, string? output, IliOptions options)
    {
        _inputs = inputs;
        _output = output;
        _baseIri = options.BaseIri is null ? null : SourceIri.CheckBase(options.BaseIri);
        _validation = options.Validation;
        var index = new NamedPath(
            "--ili-index",
            _validation.IliIndex ?? throw new UsageException(IliIndex.Needed),
            FileUse.Read
        );
        var reading = _validation.Reading with { OtherPaths = _validation.Reading.OtherPaths.Add(index) };
        _request = new Request(reading, Source.At(inputs))
        {
            Output = Destination.At(output) with { DefaultFormat = format => format, PrefersInputFormat = true },
        };
    }

    private ConversionOptions Options => _request.Options;

    public IliResult Run()
    {
        new PathGuard(_request).Check();
        var input = AsksForConversion() ? null : TryOpen();
        var run = (input is null ? null : TryEdit(input)) ?? Convert(input);
        if (!run.Succeeded)
        {
            return new(run, run.Summary);
        }

        int moved = _changes.Count(change => Concept.NumberOf(change.OldIli) is not null);
        string linked = Wording.Count(_changes.Count - moved, "synset");
        string summary = $"{linked} linked, {Wording.Number(moved)} moved to a successor; {run.Summary}";
        return new(run, summary) { Changes = [.. _changes] };
    }

    private bool AsksForConversion()
    {
        var forWriting = Options.Registry.Options.Where(option => !option.ForReading).Select(option => option.Name);
        return Options is not { Lexicon: null, Names: null, Base: null, Requires: [], Repair: false, OmitHints: false }
            || Options.Validate
            || Options.Metadata != new MetadataOptions()
            || forWriting.Any(Options.FormatOptions.ContainsKey);
    }

    // A fault in opening is left to the conversion, which reports it.
    private InputSet? TryOpen()
    {
        try
        {
            return _inputs.Count == 0 ? null : InputSettings.For(Options).Open(_inputs);
        }
        catch (WordnetException)
        {
            return null;
        }
    }

    /// <summary>The run that edited the files, or null if they must be converted.</summary>
    private ConversionResult? TryEdit(InputSet input)
    {
        var target = new EditTarget(_inputs, _output ?? "-");
        var format = Options.FormatOf(input);
        if (
            format is not IEditableFormat editor
            || _request.Output?.ChooseFormat(Options, format) != format
            || target.Obstacle(format, input) is not null
        )
        {
            return null;
        }

        var reading = target.Declare(IliFilling.ForPlainReading(Options)) with { To = null };
        var run = Runner.Run(new Request(reading, Source.Of(input)), Edit);
        return run.Stop?.Code == Codes.CannotEdit.Id ? null : run;

        LexicalResource Edit(IReadOnlyList<Loaded> loaded, FormatContext context)
        {
            var read = loaded[0].Resource;
            var updated = Update(IliFilling.Fill(read, Options, context.Log), context);
            if (!format.Holds(read, context).Holds("Synset@ili") && HasOtherIlis(read, updated))
            {
                string message = $"{format} has no place for ILI ids. {Codes.NoPlaceForIlis.Remedy}";
                throw new WordnetException(Codes.NoPlaceForIlis, new(input.Name), message);
            }

            var files = editor.Edit(input, read, updated, context);
            if (HasOtherIlis(read, updated))
            {
                CheckResult(EditedFile.Overlay(input, files), updated, reading with { From = format.Name });
            }

            if (!Findings.Fail(context))
            {
                target.Write(loaded[0], files, context);
            }

            return updated;
        }
    }

    private static bool HasOtherIlis(LexicalResource one, LexicalResource other)
    {
        static IEnumerable<string> IlisOf(LexicalResource resource) =>
            resource.Lexicons.SelectMany(lexicon => lexicon.Synsets).Select(synset => synset.Ili);

        return !IlisOf(one).SequenceEqual(IlisOf(other));
    }

    /// <summary>Reads the edited files before anything is replaced.</summary>
    private static void CheckResult(InputSet edited, LexicalResource updated, ConversionOptions reading)
    {
        var result = Converter.Read(edited, reading with { FailOnWarning = false });
        if (!result.Succeeded || HasOtherIlis(result.Resource, updated))
        {
            throw new WordnetException(
                Codes.CannotEdit,
                new(edited.Name),
                "the edited files would not hold the new ids."
            );
        }
    }

    /// <summary>Writes the wordnet anew. A pipe that was opened already cannot be opened again.</summary>
    private ConversionResult Convert(InputSet? input)
    {
        bool isPipe = input is { Files: [{ WasNamed: true, DiskPath: null }] };
        var request = input is not null && isPipe ? _request with { Sources = [Source.Of(input)] } : _request;
        return Runner.Run(request, (loaded, context) => Update(loaded[0].Resource, context));
    }

    private LexicalResource Update(LexicalResource resource, FormatContext context)
    {
        _index ??= IliIndex.Load(_validation.IliIndex ?? "", Options);
        _changes = [];
        Iris.WarnOfBase(_baseIri, context.Log);
        return new IliUpdate(_index, _baseIri, context.Log, _changes).Apply(resource);
    }
}
