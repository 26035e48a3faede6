namespace WnConvert.Converters.Formats.StarDict;

/// <summary>The dictionary files that StarDict, sdcv, GoldenDict and KOReader read.</summary>
internal sealed class StarDictFormat : WriteOnlyFormat
{
    public override string Name => "stardict";

    public override string Description => "a StarDict dictionary, for dictionary programs and e-readers";

    public override FormatTraits Traits { get; } =
        new()
        {
            IsExtract = true,
            HoldsProposedPartsOfSpeech = true,
            Demands = FormatTraits.UsualDemands | Demands.Entries,
        };

    public override FeatureSet Holds(LexicalResource resource, FormatContext context) =>
        FeatureSet.Only(
            "Lexicon@id",
            "Lexicon@label",
            "Lexicon@version",
            "Lexicon@email",
            "Lexicon@url",
            "Lexicon@license",
            "Lexicon@dc:rights",
            "Lemma/Pronunciation",
            "Lemma/Pronunciation@variety",
            "Form",
            "Sense@n",
            "Sense/Example",
            "SenseRelation",
            "Synset@partOfSpeech",
            "Synset@members",
            "Definition",
            "Synset/Example",
            "SynsetRelation"
        );

    public override bool OwnsFile(string name) => Path.GetExtension(name) is ".ifo" or ".idx" or ".dict" or ".syn";

    // People keep many dictionaries in one folder, and each run writes all four files of its own.
    public override bool IsLeftover(InputFile file) => false;

    public override IEnumerable<InputFile> FilesRead(InputSet input) => [];

    public override void Write(LexicalResource resource, OutputSet output, FormatContext context)
    {
        string stem = Ids.Legalize(resource.Lexicons[0].Id);
        foreach (string packed in (string[])[$"{stem}.dict.dz", $"{stem}.idx.gz"])
        {
            if (output.Existing(packed) is { } older)
            {
                throw new UsageException(
                    $"{older.Path} would be read in place of the new file. Remove it, or choose another folder or --id."
                );
            }
        }

        context.Log.LoseFurtherLexicons(resource);

        // A reader wants the parts of a whole, even where the source only says what each part belongs to.
        if (context.SourceFormat?.Traits.StatedInverses == StatedInverses.None)
        {
            resource = resource with { Lexicons = [.. resource.Lexicons.Select(Inverses.Complete)] };
        }

        Headwords headwords = null!;
        Articles articles = null!;
        Concurrently.Run(
            () => articles = new Articles(new WordnetIndex(resource), context),
            () => headwords = new Headwords(resource, context)
        );
        new DictionaryFiles(output, stem).Write(resource, headwords, articles, context.Cancellation);
    }
}
