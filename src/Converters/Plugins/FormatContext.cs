using System.Text;
using WnConvert.Converters.IO;
using WnConvert.Converters.Operations.Linking;
using WnConvert.Converters.Pipeline;
using WnConvert.Converters.Syntax.Text;

namespace WnConvert.Converters;

/// <summary>What a reader or writer has of the run: options, the diagnostic log, progress and cancellation.</summary>
public sealed class FormatContext
{
    /// <summary>Starts a run.</summary>
    public FormatContext(ConversionOptions options, DiagnosticLog? log = null)
    {
        Options = options;
        Log = log ?? new DiagnosticLog();
        IsValidating = options.Validate;
        Guard = new PathGuard(new Request(options));
        Input = InputSettings.For(options, Log) with { Encoding = FindEncoding(options.Encoding) };
    }

    /// <summary>The user's options.</summary>
    public ConversionOptions Options { get; }

    /// <summary>Where faults and losses go.</summary>
    public DiagnosticLog Log { get; }

    /// <summary>Whether a reader must also make its costly checks of syntax and schema.</summary>
    public bool IsValidating { get; init; }

    /// <summary>The id for a lexicon whose format states none. It prefixes the ids that the reader makes.</summary>
    public string LexiconId => Options.Metadata.Id ?? Ids.DefaultLexiconId;

    /// <summary>To be checked now and then in long loops.</summary>
    public CancellationToken Cancellation => Options.Cancellation;

    /// <summary>How the input is opened and decoded.</summary>
    public InputSettings Input { get; }

    /// <summary>The format of the first input, once it is known; null for a wordnet that was made in memory.</summary>
    public WordnetFormat? SourceFormat { get; internal set; }

    /// <summary>
    /// Whether the output is one file. A format that can be either asks this in its Holds and Prepare.
    /// </summary>
    public bool WritesOneFile { get; internal set; }

    /// <summary>
    /// What stands before the ids in the input's IRIs. A reader sets it, so that a writer can keep it.
    /// </summary>
    public string? SourceBaseIri { get; set; }

    /// <summary>How the columns were taken, if the input is a word list. Its reader sets it.</summary>
    public WordListPreview? WordList { get; set; }

    /// <summary>The map that <c>--ili-map</c> names, once it has been loaded.</summary>
    internal IliMap? IliMap { get; set; }

    /// <summary>Files beside the main output, which appear only if it does.</summary>
    internal List<StagedOutput> SideFiles { get; } = [];

    internal PathGuard Guard { get; init; }

    /// <summary>
    /// The caller's set, which takes the further outputs as well as the main one; null if they go to disk.
    /// </summary>
    internal OutputSet? CallersSet { get; init; }

    /// <summary>The option's value, or null if it was not given.</summary>
    public string? Get(FormatOption option) => Options.FormatOptions.GetValueOrDefault(option.Name);

    /// <summary>Every value of a repeatable option, in the order given.</summary>
    public ImmutableArray<string> GetAll(FormatOption option) => [.. Get(option)?.Split('\n') ?? []];

    /// <summary>Opens the file that an option names, or gives null if it was not given.</summary>
    public InputFile? OpenFile(FormatOption option) => Get(option) is { } path ? Input.OpenFile(path) : null;

    /// <summary>
    /// Creates the further output that an option names, or gives null if it was not given. The caller closes the
    /// stream. The file appears only if the main output does.
    /// </summary>
    public Stream? CreateSideFile(FormatOption option)
    {
        if (option.File != FileUse.Written)
        {
            throw new ArgumentException($"--{option.Name} does not declare that its file is written.", nameof(option));
        }

        return Get(option) is { } path ? CreateSideFile(path) : null;
    }

    /// <summary>Whether a switch is on.</summary>
    public bool IsSet(FormatOption option) => Get(option) is not (null or "false");

    /// <summary>Says what the run is doing now, such as "reading data.noun".</summary>
    public void Progress(string stage)
    {
        Cancellation.ThrowIfCancellationRequested();
        Options.Progress?.Report(stage);
    }

    /// <inheritdoc cref="InputSettings.Fault"/>
    public void Fault(
        DiagnosticCode code,
        SourcePosition position,
        string message,
        string repair,
        string? id = null,
        string? subject = null
    ) => Input.Fault(code, position, message, repair, id, subject);

    /// <summary>
    /// Reports a fault whose meaning is clear: a warning in a conversion, and at its code's severity in a validation.
    /// </summary>
    public void Tolerate(
        DiagnosticCode code,
        SourcePosition position,
        string message,
        string? id = null,
        string? subject = null
    )
    {
        var severity = IsValidating && !Options.Repair ? code.Severity : Severity.Warning;
        Log.Add(code.At(position, severity, message, id, subject));
    }

    /// <summary>
    /// Counts a loss that depends on a value. The kind reads like "relations of type agent left out".
    /// </summary>
    public void Lose(string kind, Element element, string? id, string? remedy = null) =>
        Log.Tally(Codes.ValueLoss, kind, element.Position, id, remedy: remedy);

    /// <inheritdoc cref="DiagnosticLog.Lose"/>
    public void Lose(
        string feature,
        LossEffect effect,
        Element element,
        string? id = null,
        string? which = null,
        string? how = null,
        string? remedy = null
    ) => Log.Lose(feature, effect, element, id, which, how, remedy);

    /// <inheritdoc cref="DiagnosticLog.LoseId"/>
    public void LoseId(Element element, string? remedy = null, bool asWarning = false) =>
        Log.LoseId(element, remedy, asWarning);

    /// <summary>
    /// Hands over a relation that the input states at its target, and whose source sense it lacks. In a merge, that
    /// sense gets it if another input has the sense. Otherwise the fault is reported.
    /// </summary>
    public void AwaitSource(string senseId, Relation relation, Action reportMissing)
    {
        if (Options.AwaitedRelations is { } awaited)
        {
            awaited.Add(new(senseId, relation, reportMissing));
        }
        else
        {
            reportMissing();
        }
    }

    /// <summary>
    /// Creates a further output, which appears only if the run succeeds. Null and - are standard output.
    /// </summary>
    internal Stream CreateSideFile(string? path)
    {
        var file = CallersSet is null
            ? StagedOutput.ForFile(path, Options.StandardOutput, holdBack: true)
            : new CallersOutput(CallersSet);
        SideFiles.Add(file);
        return file.Create(CallersSet is null ? "file" : Path.GetFileName(path ?? "-"));
    }

    private static Encoding? FindEncoding(string? name)
    {
        if (name is null)
        {
            return null;
        }

        return TextDecoding.Find(name)
            ?? throw new UsageException(
                $"There is no encoding {Wording.Quote(name)}. Try utf-8, latin1, windows-1250 or the like."
            );
    }
}
