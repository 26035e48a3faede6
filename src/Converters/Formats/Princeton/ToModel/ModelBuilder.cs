using System.Collections.Concurrent;
using WnConvert.Converters.Formats.Princeton.Canonical;
using WnConvert.Converters.Formats.Princeton.Files;
using WnConvert.Converters.Formats.Princeton.Records;

namespace WnConvert.Converters.Formats.Princeton.ToModel;

/// <summary>Makes the model from a database, with a hint wherever the canonical rules would not give it back.</summary>
internal static class ModelBuilder
{
    /// <summary>Works out the keys, counts and sense order that the database lacks, and builds the model.</summary>
    public static LexicalResource Build(Database database, FormatContext context)
    {
        context.Progress("building the wordnet");
        var lexicon = EmptyLexicon(database.Header ?? [], context);
        var counts = TagCounts.ByKey(database);
        ConcurrentQueue<SynsetRecord> withVariants = [];
        database.ForEachSynset(synset =>
        {
            Identify(synset, lexicon.Id);
            TagCounts.Apply(synset, counts);
            if (Array.Exists(synset.Words, word => word.IsVariant))
            {
                withVariants.Enqueue(synset);
            }
        });
        RepeatedWords.Drop(withVariants, database, context.Log);
        database.Lexnames.Reach(database.Synsets.Max(synset => (int?)synset.FileNumber) ?? 0);

        ImmutableArray<Synset> synsets = [];
        FrameBuilder? frames = null;
        Concurrently.Run(
            () => Concurrently.For(database.Sections.Length, i => SenseOrder.Complete(database.Sections[i])),
            () => frames = new(database, lexicon.Id, context.Log),
            () => synsets = SynsetBuilder.BuildAll(database, context)
        );
        context.Cancellation.ThrowIfCancellationRequested();

        ImmutableArray<Hint> hints = [];
        ImmutableArray<LexicalEntry> entries = [];
        Concurrently.Run(
            () => hints = HintsFor(database, lexicon),
            () => entries = EntryBuilder.BuildAll(database, lexicon.Id, frames!)
        );
        lexicon = lexicon with
        {
            Position = database.Position,
            Entries = entries,
            Synsets = synsets,
            Frames = frames!.Frames,
            Hints = hints,
        };
        return new() { Lexicons = [lexicon], Position = database.Position };
    }

    /// <summary>A lexicon with no content, and the metadata that a header and the user's options state.</summary>
    public static Lexicon EmptyLexicon(ImmutableArray<string> header, FormatContext context) =>
        context.Options.Metadata.ApplyTo(new() { Lexicons = [HeaderFacts.Parse(header)] }).Lexicons[0];

    private static void Identify(SynsetRecord synset, string lexiconId)
    {
        SenseKeys.Complete(synset);
        synset.Id = MintedIds.Synset(lexiconId, synset);
        foreach (var word in synset.Words)
        {
            word.Id = MintedIds.Sense(lexiconId, word, synset.Id);
        }
    }

    private static ImmutableArray<Hint> HintsFor(Database database, Lexicon lexicon) =>
        Hints.Of([
            Header.HintFor(database, lexicon),
            database.Lexnames.ToHint(),
            TagCounts.HintFor(database),
            Sentences.TemplateHintFor(database),
            Sentences.RowHintFor(database),
            .. database.Sections.Select(ExceptionLists.HintFor),
        ]);
}
