using WnConvert.Converters.Operations.Linking;
using WnConvert.Tests.Linking;
using static WnConvert.Tests.Linking.IliMapTests;

namespace WnConvert.CorpusTests.Linking;

public sealed class RealLinkingTests : IDisposable
{
    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [SkippableFact]
    public void Princeton_3_0_gets_every_ILI_and_hands_them_to_Debians_build_by_key()
    {
        string table = Needs.Shared("data/ili/ili-map-pwn30.tab");
        var princeton = Map(table, Wordnets.Shared("data/wndb/pwn30")).AssertSuccess();
        Assert.Empty(princeton.Diagnostics);
        Assert.Equal(
            File.ReadLines(table).Order(StringComparer.Ordinal),
            princeton.Resource.Lexicons[0].Synsets.Select(s => $"{s.Ili}\t{s.Id[^10..]}").Order(StringComparer.Ordinal)
        );

        var debian = Converter.Read(Needs.Installed("/usr/share/wordnet", "wordnet-base")).AssertSuccess().Resource;
        Assert.Equal(
            [("LINK001", 17_972), ("LINK002", 1)],
            Map(table, debian).Diagnostics.Select(d => (d.Code, d.Count)).Order()
        );
        Assert.Equal(Numbering.Unknown, Princeton30.Of(debian.Lexicons[0]));

        // The two builds have their synsets in the same order.
        var log = new DiagnosticLog();
        Assert.Equal(
            Sketch.Ilis(princeton.Resource),
            Sketch.Ilis(IliAssigner.Assign(debian, IliMap.Of(princeton.Resource, "3.0"), log))
        );
        Assert.DoesNotContain(log.ToImmutableArray(), d => d.Severity != Severity.Note);
    }

    [SkippableTheory]
    [InlineData("ili-map-pwn31.tab")]
    [InlineData("ili-map-pwn21.tab")]
    public void A_map_for_another_version_gives_a_warning_and_no_ILI(string map)
    {
        var result = Map(Needs.Shared($"data/ili/{map}"), Wordnets.Shared("data/wndb/pwn30")).AssertSuccess();
        Assert.Contains(
            "ANOTHER VERSION",
            Assert.Single(result.Diagnostics, d => d.Code == "LINK002").Message,
            StringComparison.Ordinal
        );
        Assert.All(Sketch.Ilis(result.Resource), Assert.Empty);
    }

    [SkippableTheory]
    [InlineData("ili-rebuilt.ttl.gz", 9_916)]
    [InlineData("ili-map-odwn13-head.ttl", 63)]
    public void The_published_Turtle_agrees_with_the_published_table(string map, int mapped)
    {
        var rows = File.ReadLines(Needs.Shared("data/ili/ili-map-pwn30.tab"))
            .Select(line => line.Replace('s', 'a'))
            .ToHashSet();
        var synsets = Map(Needs.Shared($"data/ili/{map}"), Wordnets.Shared("data/tab/wn-data-arb.tab"))
            .AssertSuccess()
            .Resource.Lexicons[0]
            .Synsets;
        Assert.Equal(mapped, synsets.Count(synset => rows.Contains($"{synset.Ili}\t{synset.Id[^10..]}")));
    }

    [SkippableTheory]
    [InlineData("fra", 59_091, "chien", "animal")]
    [InlineData("cmn", 42_300, "狗", "动物")]
    [InlineData("arb", 9_916, "كلْب", "حيوان")]
    public void NLTK_climbs_from_dog_to_animal_in_a_published_language(
        string code,
        int synsets,
        string dog,
        string animal
    )
    {
        string python = Needs.Python("nltk");
        string source = Needs.Shared($"data/tab/wn-data-{code}.tab");
        Command
            .Run(source, "--to", "wndb", "--base", Needs.Shared("data/wndb/pwn30"), "-o", _scratch["dict"])
            .AssertSuccess();

        Wndb.RealWordnetTests.AssertLoadsInNltk(_scratch["dict"]);
        string[] lines = Peer.Run(python, Project.TestFile("Linking/climb.py"), _scratch["dict"], dog)
            .AssertSuccess()
            .Output.Split('\n');
        Assert.Equal([$"synsets {synsets}", "noun roots 1"], lines[..2]);
        Assert.Contains(lines, line =>
            line.StartsWith("noun.animal > ", StringComparison.Ordinal) && line.Split(' ').Contains(animal)
        );

        // The base's notice is kept, but not on one line with its version, which NLTK would take for this wordnet's.
        _scratch.Read("dict/data.adv").AssertHas("Copyright 2006 by Princeton University.");
        _scratch.Read("dict/data.adv").AssertLacks("WordNet 3.0 Copyright");
    }

    [SkippableFact]
    public void French_over_Open_English_WordNet_is_refused_without_the_map_and_right_with_it()
    {
        var english = new BaseWordnet(Wordnets.Shared("data/lmf/oewn.xml.gz"), "oewn");
        var french = Wordnets.Shared("data/tab/wn-data-fra.tab");
        var log = new DiagnosticLog();
        Assert.Matches(
            "LINK006: .*--ili-map",
            Assert.Throws<WordnetException>(() => BaseLinker.Link(french, english, new(), log)).Message
        );

        var map = IliMapFile.Of(new(new() { IliMap = Needs.Shared("data/ili/ili-map-pwn30.tab") }))!;
        var index = new WordnetIndex(BaseLinker.Link(IliAssigner.Assign(french, map, log), english, new(), log));
        Assert.Equal(
            ["wn-02083346-n", "wn-01317541-n"],
            index.Related(index.FindSynset("wn-02084071-n")!, RelationType.Hypernym).Select(parent => parent.Id)
        );

        // A synset that the base lacks gets nothing, whatever lies at its offset there.
        var lexfiles = english
            .Synsets.DistinctBy(synset => synset.Ili)
            .ToDictionary(synset => synset.Ili, synset => synset.Lexfile);
        Assert.DoesNotContain(index.Resource.Lexicons[0].Synsets, synset =>
            synset.Lexfile != lexfiles.GetValueOrDefault(synset.Ili)
        );
    }
}
