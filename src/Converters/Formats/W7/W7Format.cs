namespace WnConvert.Converters.Formats.W7;

/// <summary>The card files of Webster's Seventh, as James L. Peterson's report of 1982 describes them.</summary>
internal sealed class W7Format : WordnetFormat
{
    public override string Name => "w7";

    public override string Description => "the card files of Webster's Seventh";

    public override ImmutableArray<string> Aliases => ["webster"];

    public override ImmutableArray<string> Extensions => [".w7"];

    public override bool WritesFolder => false;

    public override ImmutableArray<string> HintFamilies => [CardHint.Family.Name];

    public override FormatTraits Traits { get; } =
        new()
        {
            Supplies = ["Synset@partOfSpeech", "Sense@dc:title", "Sense@dc:type", "Sense@dc:relation", "Lemma/Tag"],
        };

    public override bool Recognizes(InputSet input) =>
        input.Files.Any(file => !IsByproduct(file) && StartsWithEntry(file.Head));

    public override IEnumerable<InputFile> FilesRead(InputSet input) =>
        input.Files.Where(file =>
            !IsByproduct(file)
            && (file.WasNamed || input.Files.Length == 1 || IsNumbered(file.Name) || StartsWithEntry(file.Head))
        );

    public override LexicalResource Read(InputSet input, FormatContext context)
    {
        var files = FilesRead(input).ToList();
        var parts = new List<Article>[files.Count];
        Concurrently.For(files.Count, i =>
        {
            context.Progress($"reading {files[i].Name}");
            parts[i] = ArticleParser.Parse(files[i].ReadUtf8(context).Span, files[i].Path, new CardFaults(context));
        });
        List<Article> articles = [.. parts.SelectMany(part => part)];
        return new()
        {
            Position = new(input.Name),
            Lexicons = articles.Count == 0 ? [] : [new ArticleAssembler(articles, context.LexiconId).Build()],
        };
    }

    public override FeatureSet Holds(LexicalResource resource, FormatContext context) =>
        FeatureSet.Only(
            "Lexicon@language",
            "LexicalEntry@note",
            "LexicalEntry@dc:relation",
            "Lemma/Tag",
            "Form",
            "Form/Tag",
            "Sense@dc:title",
            "Sense@dc:type",
            "Sense@dc:relation",
            "Sense@note",
            "SenseRelation",
            "Sense/Example",
            "LexicalEntry@id",
            "Sense@id",
            "Synset@id",
            "Synset@partOfSpeech",
            "Definition",
            "Synset/Example"
        );

    public override void Write(LexicalResource resource, OutputSet output, FormatContext context)
    {
        using var stream = output.Create("d.101");
        new W7Writer(resource, context).Write(stream);
    }

    private static bool IsNumbered(string name) =>
        name is ['d' or 'D', '.', >= '0' and <= '9', >= '0' and <= '9', >= '0' and <= '9'];

    private static bool IsByproduct(InputFile file) =>
        !file.WasNamed
        && (
            file.Name.EndsWith('~')
            || file.Name.EndsWith(".bak", StringComparison.OrdinalIgnoreCase)
            || file.Name.Equals("d.index", StringComparison.OrdinalIgnoreCase)
        );

    private static bool StartsWithEntry(string head) =>
        head.AsSpan().TrimStart().StartsWith("F;", StringComparison.Ordinal);
}
