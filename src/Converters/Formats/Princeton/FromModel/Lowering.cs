using WnConvert.Converters.Formats.Princeton.Canonical;
using WnConvert.Converters.Formats.Princeton.Files;
using WnConvert.Converters.Formats.Princeton.Records;

namespace WnConvert.Converters.Formats.Princeton.FromModel;

/// <summary>
/// Makes a database from any wordnet, which we call lowering it, and reports the losses that depend on a value.
/// </summary>
internal static class Lowering
{
    private static readonly FeatureSet Held = FeatureSet.Only(
        "Lexicon@id",
        "Lexicon@label",
        "Lexicon@language",
        "Lexicon@license",
        "Lexicon@version",
        "Lexicon@url",
        "Lexicon@citation",
        "Lexicon@dc:rights",
        "LexicalEntry@id",
        "LexicalEntry@index",
        "Form",
        "Sense@id",
        "Sense@n",
        "Sense@adjposition",
        "Sense@subcat",
        "Sense@dc:identifier",
        "Count",
        "Synset@id",
        "Synset@partOfSpeech",
        "Synset@members",
        "Synset@lexfile",
        "Definition",
        "Synset/Example",
        "Synset/Example@dc:source",
        "Sense/Example",
        "Sense/Example@dc:source",
        "SenseRelation",
        "SenseRelation@dc:type",
        "SynsetRelation",
        "SynsetRelation@dc:type",
        "*/SyntacticBehaviour*"
    );

    /// <summary>The facts that hold for every format of the family.</summary>
    public static FormatTraits Traits { get; } =
        new()
        {
            ReaderAssures = Demands.All & ~Demands.Entries,
            IdsAreMade = true,
            IdsMove = true,
            StatedInverses = StatedInverses.PrincetonPointers,
            Supplies = ["Sense@dc:identifier", "Synset@lexfile", "Synset@partOfSpeech"],
        };

    /// <summary>
    /// What a database has a place for. A header has room for an address, but nobody need be asked for one.
    /// </summary>
    public static FeatureSet Holds(LexicalResource resource) =>
        resource.Lexicons.Any(lexicon => lexicon.Email.Length > 0) ? Held.With("Lexicon@email") : Held;

    /// <summary>Lowers every lexicon of the wordnet into one database. The offsets are not assigned.</summary>
    /// <param name="resource">The wordnet.</param>
    /// <param name="context">The run.</param>
    /// <param name="extraSymbols">
    /// Whether to keep the pointers and frames that Open English WordNet's tools add.
    /// </param>
    /// <param name="keepsText">Whether to keep the characters that only readers of data lines stumble over.</param>
    public static Database Lower(
        LexicalResource resource,
        FormatContext context,
        bool extraSymbols,
        bool keepsText = false
    )
    {
        var log = context.Log;
        var lexicon = resource.Lexicons.FirstOrDefault() ?? new();
        var database = new Database { Position = resource.Position };
        Hints.Family.ReportUnknown(lexicon, lexicon.Id, log);
        SynsetLowering? synsets = null;
        Concurrently.Run(() => database.Header = Header.For(lexicon, context), () => synsets = new(resource, context));
        var words = new WordLowering(resource, synsets!, database, log, keepsText);
        context.Cancellation.ThrowIfCancellationRequested();

        Concurrently.Run(
            () => IndexLowering.Run(words, database),
            () => new PointerLowering(words, database, context, extraSymbols).Run(),
            () =>
            {
                KeyLowering.TakeStated(database, context);
                FileLowering.Run(database, lexicon, context);
            },
            () => database.ForEachSynset(synset => new GlossLowering(synset, log, keepsText).Run())
        );
        context.Cancellation.ThrowIfCancellationRequested();

        KeyLowering.Complete(database, log);
        Concurrently.Run(
            () => new FrameLowering(resource, database, log, extraSymbols).Run(words.Words, lexicon),
            () => database.Counts = TagCounts.Lower(database, lexicon),
            () => EntryLowering.Run(words.Words, database, lexicon, log)
        );
        context.Cancellation.ThrowIfCancellationRequested();
        return database;
    }
}
