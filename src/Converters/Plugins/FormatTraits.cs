namespace WnConvert.Converters;

/// <summary>The facts about a format that the pipeline, the validator and the shared tests act on.</summary>
public sealed record FormatTraits
{
    /// <summary>What most formats demand: a sound wordnet, whose ids need not be XML names.</summary>
    public const Demands UsualDemands = Demands.All & ~(Demands.LegalIds | Demands.Entries);

    /// <summary>What a wordnet must satisfy before the writer sees it. Each breach is an error.</summary>
    public Demands Demands { get; init; } = UsualDemands;

    /// <summary>Further faults, which the writer can write as they are. <c>--repair</c> mends them too.</summary>
    public Demands Tolerates { get; init; }

    /// <summary>Whether each kind of tolerated fault gets a warning when it is written.</summary>
    public bool WarnsOfTolerated { get; init; }

    /// <summary>What <c>--validate</c> checks on the model after a file of this format was read.</summary>
    public Demands SchemaDemands { get; init; }

    /// <summary>
    /// What holds of every wordnet that the reader gives without an error, such as a reader that makes all the ids.
    /// It is not checked again before the same wordnet is written.
    /// </summary>
    public Demands ReaderAssures { get; init; }

    /// <summary>
    /// What would keep the data that this format loses, if there is better advice than to keep the source.
    /// </summary>
    public string? LossRemedy { get; init; }

    /// <summary>
    /// Names the target in messages about losses, such as "WN-LMF 1.1". The default is the format's name.
    /// </summary>
    public Func<LexicalResource, FormatContext, string>? TargetName { get; init; }

    /// <summary>
    /// Whether the source does not spell the model's ids, so that messages should name things otherwise.
    /// </summary>
    public bool IdsAreMade { get; init; }

    /// <summary>Whether the ids that the reader makes change with every edit of the source, as offsets do.</summary>
    public bool IdsMove { get; init; }

    /// <summary>Whether the reader adds the inverse of a relation that the file states at one end only.</summary>
    public bool ReaderAddsInverses { get; init; }

    /// <summary>
    /// Whether parts of speech that are only proposed for WN-LMF are written as they are, not replaced.
    /// </summary>
    public bool HoldsProposedPartsOfSpeech { get; init; }

    /// <summary>
    /// Whether reading gives back the very model that was written, less the losses that were reported.
    /// </summary>
    public bool IsExact { get; init; }

    /// <summary>The names of its hints that hold content and not layout. To leave one out is a loss.</summary>
    public ImmutableArray<string> ContentHints { get; init; } = [];

    /// <summary>What would keep the content of those hints, such as an option for reading.</summary>
    public string? ContentHintRemedy { get; init; }

    /// <summary>Which relations a file states at both of their ends.</summary>
    public StatedInverses StatedInverses { get; init; }

    /// <summary>
    /// The features, such as <c>Synset@lexfile</c>, that the writer fills in where the wordnet leaves them unstated,
    /// because the format cannot do without them.
    /// </summary>
    public ImmutableArray<string> Supplies { get; init; } = [];

    /// <summary>
    /// Whether the format plainly takes only a part of a wordnet, so that one line names all that it lacks.
    /// </summary>
    public bool IsExtract { get; init; }
}
