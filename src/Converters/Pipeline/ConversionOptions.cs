using WnConvert.Converters.Operations.Merge;

namespace WnConvert.Converters;

/// <summary>How to read and write. The defaults are those of the command.</summary>
public sealed partial record ConversionOptions
{
    /// <summary>The input's format; null detects it from the content.</summary>
    public string? From { get; init; }

    /// <summary>The output's format; null takes it from the output's name.</summary>
    public string? To { get; init; }

    /// <summary>Overrides of the lexicon's metadata.</summary>
    public MetadataOptions Metadata { get; init; } = new();

    /// <summary>
    /// Values by <see cref="FormatOption.Name"/>. A switch has the value <c>true</c>. Line feeds separate the values of
    /// a repeatable option.
    /// </summary>
    public IReadOnlyDictionary<string, string> FormatOptions { get; init; } = ImmutableDictionary<string, string>.Empty;

    /// <summary>
    /// The path of a map from offsets to ILIs, as a table or in Turtle, or of a wordnet whose ILIs are carried over by
    /// sense key.
    /// </summary>
    public string? IliMap { get; init; }

    /// <summary>
    /// The path of a wordnet that supplies the relations, lexicographer files and frames that the input lacks. An
    /// extension is applied to it.
    /// </summary>
    public string? Base { get; init; }

    /// <summary>
    /// Whether ancestors and heads in the <see cref="Base"/> that have no word in the input are kept, as marked
    /// synsets.
    /// </summary>
    public bool Placeholders { get; init; }

    /// <summary>Whether synsets with no definition take the <see cref="Base"/>'s definitions and examples.</summary>
    public bool BorrowGlosses { get; init; }

    /// <summary>Lexicons to name as dependencies, each as <c>ID:VERSION</c>.</summary>
    public ImmutableArray<string> Requires { get; init; } = [];

    /// <summary>The id of the one lexicon to keep.</summary>
    public string? Lexicon { get; init; }

    /// <summary>What becomes of proper names; null leaves them as they are.</summary>
    public NameEdition? Names { get; init; }

    /// <summary>
    /// The path of a table that ranks senses, as Open English WordNet's <c>sense-orders.csv</c> does.
    /// </summary>
    public string? SenseOrders { get; init; }

    /// <summary>The name of the input's encoding; null detects it.</summary>
    public string? Encoding { get; init; }

    /// <summary>Whether to drop or mend faulty parts, and count them, where the run would otherwise stop.</summary>
    public bool Repair { get; init; }

    /// <summary>Whether any loss is an error.</summary>
    public bool Lossless { get; init; }

    /// <summary>Whether to leave out hints and XML comments.</summary>
    public bool OmitHints { get; init; }

    /// <summary>Whether to check input and output against their formats' schemas.</summary>
    public bool Validate { get; init; }

    /// <summary>Whether a warning fails the run.</summary>
    public bool FailOnWarning { get; init; }

    /// <summary>
    /// Codes of warnings and notes that are not to be reported. An error that stops a conversion cannot be ignored.
    /// </summary>
    public ImmutableArray<string> Ignore { get; init; } = [];

    /// <summary>The names of formats' options that are passed over, and not refused, where they do not apply.</summary>
    public ImmutableArray<string> OptionalFormatOptions { get; init; } = [];

    /// <summary>
    /// Paths that the caller reads or writes around the run, such as a report. They are guarded with its own.
    /// </summary>
    public ImmutableArray<NamedPath> OtherPaths { get; init; } = [];

    /// <summary>The formats to choose from.</summary>
    public FormatRegistry Registry { get; init; } = FormatRegistry.Default;

    /// <summary>
    /// Opens every path that the run reads, in place of the disk: the inputs, and the files that options name. It
    /// throws <see cref="FileNotFoundException"/> for a path that it does not know.
    /// </summary>
    public Func<string, InputSet>? FileResolver { get; init; }

    /// <summary>What the path <c>-</c> reads. It is left open.</summary>
    public Stream? StandardInput { get; init; }

    /// <summary>Where output goes that has no path, or the path <c>-</c>. It is left open.</summary>
    public Stream? StandardOutput { get; init; }

    /// <summary>Told of each stage of the work, on any thread.</summary>
    public IProgress<string>? Progress { get; init; }

    /// <summary>Stops the run, leaving existing output as it was.</summary>
    public CancellationToken Cancellation { get; init; }

    /// <summary>In a merge, takes the relations whose source may be in another input. Null in any other job.</summary>
    internal List<AwaitedRelation>? AwaitedRelations { get; init; }

    /// <summary>The format that <see cref="From"/> names, or else the one that the input shows.</summary>
    internal WordnetFormat? FormatOf(InputSet input) => From is null ? Registry.Detect(input) : Registry.Get(From);
}
