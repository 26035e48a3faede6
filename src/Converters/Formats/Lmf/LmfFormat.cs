using WnConvert.Converters.IO;

namespace WnConvert.Converters.Formats.Lmf;

/// <summary>The Global WordNet Association's XML, in all its versions.</summary>
internal sealed class LmfFormat : SingleFileFormat, IEditableFormat
{
    // A DTD does not care what kind of element a reference names, and every valid file must go through.
    private const Demands DtdDemands = Demands.All & ~Demands.Kinds;

    private static readonly FormatOption DtdOption = new("dtd", "Validate against this DTD, not the built-in one.")
    {
        ValueName = "FILE",
        File = FileUse.Read,
        ForReading = true,
        ForWriting = true,
    };

    public override string Name => "lmf";

    public override string Description => "WN-LMF XML, versions 1.0 to 1.5";

    public override ImmutableArray<string> Aliases => ["xml", "wnlmf", "wn-lmf"];

    public override ImmutableArray<string> Extensions => [".xml", ".lmf"];

    public override ImmutableArray<FormatOption> Options =>
        [LmfTarget.VersionOption, LmfTarget.StrictOption, DtdOption];

    public override FormatTraits Traits { get; } =
        new()
        {
            Demands = DtdDemands,
            SchemaDemands = DtdDemands,
            IsExact = true,
            HoldsProposedPartsOfSpeech = true,
            LossRemedy = "A later --lmf-version keeps it.",
            TargetName = (resource, context) => LmfTarget.DialectFor(resource, context).ToString(),
        };

    public override FeatureSet Holds(LexicalResource resource, FormatContext context) =>
        LmfTarget.FeaturesOf(LmfTarget.DialectFor(resource, context));

    public override LexicalResource Prepare(LexicalResource resource, FormatContext context) =>
        LmfTarget.Adapt(resource, context);

    public ImmutableArray<EditedFile> Edit(
        InputSet input,
        LexicalResource read,
        LexicalResource mended,
        FormatContext context
    ) => LmfEditor.Edit(input, read, mended, context);

    protected override bool Recognizes(string head) =>
        head.AsSpan().TrimStart().StartsWith('<')
        && (
            head.Contains("<LexicalResource", StringComparison.Ordinal)
            || head.Contains("<!DOCTYPE LexicalResource", StringComparison.Ordinal)
        );

    protected override LexicalResource Read(InputFile file, FormatContext context)
    {
        string? ownDtd = context.Get(DtdOption) is { } path ? context.Input.ReadText(path) : null;
        if (ownDtd is not null && !context.IsValidating)
        {
            throw new UsageException("--dtd has no effect without --validate.");
        }

        var resource = LmfReader.Read(file, context);
        var dialect = LmfDialect.Of(resource);
        LmfFileChecks.CheckDependencyIds(resource, dialect, context);
        if (context.IsValidating)
        {
            LmfFileChecks.CheckProlog(file, dialect, context);
        }

        // The validate command needs no DTD, since the reader's checks are those of our own.
        if (ownDtd is not null || (context.Options.Validate && !context.Options.Repair))
        {
            context.Progress($"validating {file.Path}");
            DtdValidation.Run(file, "LexicalResource", ownDtd ?? EmbeddedSchemas.Read(dialect.DtdName), context);
        }

        return resource;
    }

    /// <summary>Joins relaxed files that have a lexicon in common, as they are the parts of one wordnet.</summary>
    protected override IReadOnlyList<LexicalResource> Reconcile(
        IReadOnlyList<LexicalResource> parts,
        FormatContext context
    )
    {
        List<LexicalResource> wordnets = [];
        foreach (var group in parts.GroupBy(part => (object?)LexiconOfPart(part) ?? part))
        {
            List<LexicalResource> files = [.. group];
            wordnets.Add(files.Count == 1 ? files[0] : WordnetMerge.Merge(files, context.Log, context.Options.Repair));
        }

        return wordnets;
    }

    protected override void Write(LexicalResource resource, Stream stream, FormatContext context) =>
        new LmfWriter(new(LmfTarget.DialectFor(resource, context)), LmfLayout.Usual, context).Write(resource, stream);

    private static string? LexiconOfPart(LexicalResource file) =>
        file.IsRelaxed ? file.Lexicons.FirstOrDefault()?.Id : null;
}
