namespace WnConvert.Converters.Formats.Tab;

/// <summary>
/// The Open Multilingual Wordnet's tab files: words, definitions and examples for Princeton 3.0's offsets.
/// </summary>
internal sealed class TabFormat : SingleFileFormat, IEditableFormat
{
    private const int HeadingLines = 200;

    private static readonly FeatureSet Lines = FeatureSet.Only(
        "Lexicon@label",
        "Lexicon@language",
        "Lexicon@license",
        "Lexicon@url",
        "Lexicon@dc:rights",
        "LexicalEntry@id",
        "Sense@id",
        "Count",
        "Lemma/Pronunciation",
        "Lemma/Pronunciation@variety",
        "Lemma/Pronunciation@audio",
        "Lemma/Pronunciation@notation",
        "Form",
        "Form/Tag",
        "Synset@id",
        "Synset@partOfSpeech",
        "Synset@lexicalized",
        "Synset@members",
        "Definition",
        "Definition@language",
        "Synset/Example",
        "Synset/Example@language"
    );

    public override string Name => "tab";

    public override string Description => "Open Multilingual Wordnet tab file";

    public override ImmutableArray<string> Aliases => ["tsv", "omw"];

    public override ImmutableArray<string> Extensions => [".tab", ".tsv"];

    public override ImmutableArray<string> HintFamilies => [TabSyntax.Hints.Name];

    public override FormatTraits Traits { get; } =
        new()
        {
            // Relations are not written, so their targets and types do not matter.
            Demands = Demands.UniqueIds | Demands.References | Demands.Structure | Demands.Kinds,
            IdsAreMade = true,
            Supplies = ["Synset@partOfSpeech"],
        };

    public override FeatureSet Holds(LexicalResource resource, FormatContext context)
    {
        // The map that gives an ILI its offset gives it back.
        var held = context.Options.IliMap is null ? Lines : Lines.With("Synset@ili");
        bool hasIdsOfReading = resource
            .Lexicons.Index()
            .All(each => each.Item.Id == TabReader.LexiconId(Ids.DefaultLexiconId, each.Index));
        return hasIdsOfReading ? held.With("Lexicon@id") : held;
    }

    // A job that must be refused is refused before its losses are listed.
    public override LexicalResource Prepare(LexicalResource resource, FormatContext context)
    {
        foreach (var lexicon in resource.Lexicons.Where(lexicon => lexicon.Extends is null))
        {
            Princeton30Offsets.Of(lexicon, context);
        }

        return resource;
    }

    public ImmutableArray<EditedFile> Edit(
        InputSet input,
        LexicalResource read,
        LexicalResource mended,
        FormatContext context
    ) => new TabEditor(input, context).Edit(read, mended);

    protected override bool Recognizes(string head)
    {
        string[] lines = head.Split(['\n', '\r'], HeadingLines + 1, StringSplitOptions.RemoveEmptyEntries);
        return lines.Take(HeadingLines).Any(IsLineOfData);
    }

    protected override LexicalResource Read(InputFile file, FormatContext context) => ReadAll([file], context);

    protected override LexicalResource ReadAll(IReadOnlyList<InputFile> files, FormatContext context) =>
        new TabReader(context).Read(files);

    protected override void Write(LexicalResource resource, Stream stream, FormatContext context)
    {
        foreach (var plan in TabPlan.For(resource, context))
        {
            new TabWriter(plan, context).Write(stream);
        }
    }

    private static bool IsLineOfData(string line)
    {
        static bool NamesKind(string cell) =>
            TabLabel.Parse(cell.Trim(' ', '"').Split(':')[^1]) is { Kind: TabLineKind.Lemma } or { IsText: true };

        return TabRows.SeparatorOf(line) is { } separator && line.Split(separator).Any(NamesKind);
    }
}
