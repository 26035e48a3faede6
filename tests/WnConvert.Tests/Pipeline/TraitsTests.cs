using System.Text;

namespace WnConvert.Tests.Pipeline;

/// <summary>What the pipeline does with the things that a format declares.</summary>
public sealed class TraitsTests
{
    private static readonly string Spade = Wordnets.Lmf(Documents.Spade);
    private static readonly string Dangling = Spade.Swap(
        "</Synset>",
        """<SynsetRelation relType="also" target="ex-8-n"/><SynsetRelation relType="also" target="ex-9-n"/></Synset>"""
    );

    [Fact]
    public void Lossless_fails_for_a_change_that_the_writer_did_not_report()
    {
        var careless = new ThroughLmf(new()) { Edit = text => text.Swap("digging", "dug") };

        var result = Convert(Spade, careless, new() { Lossless = true });

        var loss = Assert.Single(result.Diagnostics);
        Assert.Equal(("LOSS010", Severity.Error, "ex-1-n"), (loss.Code, loss.Severity, loss.Id));
        Convert(Spade, new ThroughLmf(new()), new() { Lossless = true }).AssertSuccess();
    }

    [Fact]
    public void An_extract_has_one_line_of_losses()
    {
        var extract = new ThroughLmf(new() { IsExtract = true }) { Held = FeatureSet.Only() };

        var result = Convert(File.ReadAllText(Project.File("samples/garden.xml")), extract).AssertSuccess();

        var loss = Assert.Single(result.Diagnostics);
        Assert.Equal("LOSS001", loss.Code);
        loss.Message.AssertHas("toy is an extract", "Definition (11)", "other features");
    }

    [Theory]
    [InlineData(Demands.None, false, "E401 Error 1, E401 Error 1")]
    [InlineData(Demands.Targets, false, "E401 Warning 2")]
    [InlineData(Demands.Targets, true, "FIX001 Warning 2")]
    public void A_tolerated_fault_is_one_warning_and_can_be_repaired(Demands tolerated, bool repair, string findings)
    {
        var traits = new FormatTraits
        {
            Demands = FormatTraits.UsualDemands & ~tolerated,
            Tolerates = tolerated,
            WarnsOfTolerated = true,
        };

        var result = Convert(Dangling, new ThroughLmf(traits), new() { Repair = repair });

        Assert.Equal(findings, string.Join(", ", result.Diagnostics.Select(d => $"{d.Code} {d.Severity} {d.Count}")));
    }

    [Theory]
    [InlineData(null, true)]
    [InlineData("other", false)]
    public void What_a_reader_assures_is_checked_only_once_the_wordnet_has_changed(string? newId, bool succeeds)
    {
        var boastful = new ThroughLmf(new() { ReaderAssures = Demands.Targets });
        var options = new ConversionOptions
        {
            From = boastful.Name,
            Metadata = new() { Id = newId },
        };

        Assert.Equal(succeeds, Convert(Dangling, boastful, options).Succeeded);
    }

    [Fact]
    public void Ids_that_a_reader_makes_from_an_illegal_lexicon_id_are_refused()
    {
        var outcome = Command.Run(Project.File("samples/dict"), "--to", "lmf", "--id", "my wordnet");

        outcome.AssertExit(1).Error.AssertHas("\"my wordnet\" is not an XML name");
    }

    [Fact]
    public void Hints_that_hold_content_are_a_loss_when_they_are_left_out()
    {
        using var scratch = new Scratch();
        scratch.Write(
            "entries-s.yaml",
            "spade:\n  n:\n    sense:\n    - id: 'spade%1:06:00::'\n      synset: 00000001-n\n"
        );
        scratch.Write(
            "noun.artifact.yaml",
            "00000001-n:\n  definition:\n  - a tool\n  members:\n  - spade\n  partOfSpeech: n\n  wikidata: Q1\n"
        );
        string[] line = [scratch.Folder, "--to", "lmf", "--no-hints"];

        Command.Run(line).AssertSuccess().Error.AssertHas("warning LOSS011", "wikidata", "--yaml-extras");
        Assert.Equal("", Command.Run([.. line, "--lossless"]).AssertExit(1).Output);
        Command.Run([.. line, "--lossless", "--yaml-extras"]).AssertSuccess().Output.AssertHas("Q1");
    }

    [Fact]
    public void A_one_way_format_is_refused_in_the_other_direction()
    {
        var registry = FormatRegistry.Default.With(new Counting());
        var reading = new ConversionOptions { Registry = registry, From = "count" };

        var refusal = Assert.Throws<UsageException>(() => Documents.Read(Spade, reading));

        Assert.Equal("count can be written, but not read.", refusal.Message);
        Assert.Null(registry.Detect(new InputSet("a.count", [InputFile.FromBytes("a.count", "1"u8.ToArray())])));
        Convert(Spade, new Counting(), new() { Validate = true }).AssertSuccess();
    }

    private static ConversionResult Convert(string document, WordnetFormat format, ConversionOptions? options = null)
    {
        var input = new InputSet("in.xml", [InputFile.FromBytes("in.xml", Encoding.UTF8.GetBytes(document))]);
        options = (options ?? new()) with { To = format.Name, Registry = FormatRegistry.Default.With(format) };
        return Converter.Convert(input, new MemoryOutputSet(), options);
    }

    private sealed class Counting : WriteOnlyFileFormat
    {
        public override string Name => "count";

        public override string Description => "the number of lexicons";

        public override ImmutableArray<string> Extensions => [".count"];

        public override FeatureSet Holds(LexicalResource resource, FormatContext context) => FeatureSet.Only();

        protected override void Write(LexicalResource resource, Stream stream, FormatContext context) =>
            stream.WriteByte((byte)resource.Lexicons.Length);
    }

    /// <summary>A format that has the traits under test, and the syntax of WN-LMF.</summary>
    private sealed class ThroughLmf(FormatTraits traits) : SingleFileFormat
    {
        private static readonly WordnetFormat Lmf = FormatRegistry.Default.Get("lmf");

        public Func<string, string> Edit { get; init; } = text => text;

        public FeatureSet Held { get; init; } = FeatureSet.All;

        public override string Name => "toy";

        public override string Description => "a toy";

        public override FormatTraits Traits => traits;

        public override FeatureSet Holds(LexicalResource resource, FormatContext context) => Held;

        protected override bool Recognizes(string head) => false;

        protected override LexicalResource Read(InputFile file, FormatContext context) =>
            Lmf.Read(new InputSet(file.Path, [file]), context);

        protected override void Write(LexicalResource resource, Stream stream, FormatContext context)
        {
            var lmf = new MemoryOutputSet();
            Lmf.Write(resource, lmf, context);
            stream.Write(Encoding.UTF8.GetBytes(Edit(Encoding.UTF8.GetString(lmf.Files.Values.Single()))));
        }
    }
}
