using WnConvert.Tests.Wndb;

namespace WnConvert.CorpusTests.Wndb;

/// <summary>Databases of other makers, and wordnets of other languages as databases.</summary>
public sealed class RealWordnetTests : IDisposable
{
    private readonly Scratch _scratch = new();

    private string Out => _scratch["out"];

    public void Dispose() => _scratch.Dispose();

    [SkippableTheory]
    [InlineData("princeton-1.6-no-nouns", 33_617)]
    [InlineData("princeton-2.1-no-nouns", 36_171)]
    [InlineData("spanish-mcr30-no-nouns", 35_777)]
    public void A_missing_file_is_named_and_can_be_repaired(string name, int synsets)
    {
        string folder = Needs.Shared($"data/wndb/{name}");
        Assert.Contains(
            "data.noun is missing",
            Assert.Single(Converter.Read(folder).Diagnostics, finding => finding.Severity == Severity.Error).Message,
            StringComparison.Ordinal
        );
        Assert.Equal(
            synsets,
            Converter
                .Convert(folder, _scratch["out.xml"], new() { Repair = true })
                .AssertSuccess()
                .Resource.Lexicons[0]
                .Synsets.Length
        );
        Peer.AssertValidLmf(_scratch["out.xml"]);
    }

    [SkippableTheory]
    [InlineData("ckbwn.xml")]
    [InlineData("colloqwn-1.0.xml")]
    public void Real_wordnets_with_faults_load_in_NLTK(string name)
    {
        Databases.ToWndb(Needs.Shared($"data/lmf/{name}"), Out).AssertSuccess();
        AssertLoadsInNltk(Out);
    }

    [SkippableTheory]
    [InlineData("fra")]
    [InlineData("cmn")]
    [InlineData("arb")]
    public void A_tab_file_loads_in_NLTK_without_a_base(string language)
    {
        Command.Run(Needs.Shared($"data/tab/wn-data-{language}.tab"), "--to", "wndb", "-o", Out).AssertSuccess();

        AssertLoadsInNltk(Out);
    }

    [Fact]
    public void An_offset_past_eight_digits_is_an_error_that_names_the_synset()
    {
        var sample = Converter.Read(Databases.Sample).Resource;
        Definition huge = new() { Text = new string('x', 10_000_000) };
        var lexicon = sample.Lexicons[0] with
        {
            Synsets =
            [
                .. sample.Lexicons[0].Synsets.Select(synset => synset with { Definitions = [huge], Examples = [] }),
            ],
        };
        var error = Assert.Single(
            Converter.Write(sample with { Lexicons = [lexicon] }, Out, new() { To = "wndb" }).Diagnostics
        );
        Assert.Equal(("WNDB010", lexicon.Synsets[10].Id), (error.Code, error.Id));
    }

    internal static void AssertLoadsInNltk(string folder)
    {
        int synsets = Directory
            .GetFiles(folder, "data.*")
            .Sum(path => Databases.Lines(folder, Path.GetFileName(path)).Length);
        int keys = Databases.Lines(folder, "index.sense").Length;
        Assert.True(synsets > 400);
        Assert.Equal($"{synsets} synsets, {keys} keys, 0 not found\n", Peers.Nltk(folder));
        Assert.DoesNotContain(Databases.Check(folder), finding => finding.Severity == Severity.Error);
    }
}
