using static WnConvert.Tests.Rdf.Snippets;

namespace WnConvert.CorpusTests.Rdf;

public sealed class WholeWordnetTests : IDisposable
{
    internal static readonly string[] Published =
    [
        "oewn.xml.gz",
        "omw-en30.xml.xz",
        "omw-fra.xml.xz",
        "omw-cmn.xml.xz",
    ];

    private readonly Scratch _scratch = new();

    public static TheoryData<string> PublishedNames => [.. Published];

    public void Dispose() => _scratch.Dispose();

    [SkippableTheory]
    [MemberData(nameof(PublishedNames))]
    public void A_whole_wordnet_comes_back_through_JSON_and_then_Turtle(string name)
    {
        string path = Needs.Shared($"data/lmf/{name}");

        Converter.Convert(path, _scratch["w.json"], Lossless).AssertSuccess();
        Converter.Convert(_scratch["w.json"], _scratch["w.ttl"]).AssertSuccess();
        Converter.Convert(_scratch["w.ttl"], _scratch["back.xml"], Lossless).AssertSuccess();

        XmlTree.AssertSame(path, _scratch["back.xml"]);
    }

    [SkippableTheory]
    [InlineData("pwn30", true)]
    [InlineData("pwn31", false)]
    public void Princeton_keeps_its_bytes_through_Turtle_JSON_and_LMF(string name, bool asksOtherParsers)
    {
        string source = Needs.Shared($"data/wndb/{name}");

        Converter.Write(Wordnets.Shared($"data/wndb/{name}"), _scratch["p.ttl"], Lossless).AssertSuccess();
        Converter.Convert(_scratch["p.ttl"], _scratch["p.json"], Lossless).AssertSuccess();
        Converter.Convert(_scratch["p.json"], _scratch["p.xml"], Lossless).AssertSuccess();
        Converter.Convert(_scratch["p.xml"], _scratch["dict"], Lossless with { To = "wndb" }).AssertSuccess();

        var pairs = Directory
            .GetFiles(_scratch["dict"])
            .Select(copy => (Original: Path.Combine(source, Path.GetFileName(copy)), Copy: copy))
            .Where(pair => File.Exists(pair.Original))
            .ToList();
        Assert.InRange(pairs.Count, 12, 30);
        Assert.All(pairs, pair =>
            Assert.True(File.ReadAllBytes(pair.Original).SequenceEqual(File.ReadAllBytes(pair.Copy)), pair.Copy)
        );
        if (asksOtherParsers)
        {
            AssertSerdiAndRapperTake(_scratch["p.ttl"]);
        }
    }

    [SkippableFact]
    public void The_lossless_JSON_of_KurdNet_is_the_graph_of_its_Turtle()
    {
        string path = Needs.Shared("data/lmf/ckbwn.xml");
        Converter.Convert(path, _scratch["w.jsonld"], Lossless).AssertSuccess();
        Converter.Convert(path, _scratch["w.ttl"]).AssertSuccess();

        Assert.Matches(@"^\d{4,}\s*$", Python("pyld", "same", _scratch["w.jsonld"], _scratch["w.ttl"]));
    }

    [SkippableFact]
    public void The_wn20_stand_in_has_the_synsets_glosses_and_hierarchy_of_Princeton()
    {
        var result = Converter
            .Convert(Needs.Shared("data/w3c-wn20/pwn30-rebuilt.tar.xz"), _scratch["w.xml"])
            .AssertSuccess();

        Peer.AssertValidLmf(_scratch["w.xml"], "1.4");
        Assert.DoesNotContain(result.Diagnostics, each => each.Code == "LOSS004");
        var lexicon = Assert.Single(result.Resource.Lexicons);
        Assert.Equal((117_659, 206_978), (lexicon.Synsets.Length, lexicon.Entries.Sum(entry => entry.Senses.Length)));
        var princeton = Wordnets.Shared("data/wndb/pwn30").Lexicons[0];
        Assert.Empty(Facts(princeton).Except(Facts(lexicon)));
        Assert.Empty(Facts(lexicon).Except(Facts(princeton)));

        // The layout has "see also" only between senses.
        static IEnumerable<string> Facts(Lexicon lexicon) =>
            lexicon.Synsets.SelectMany(synset =>
                synset
                    .Relations.Where(relation => relation.Type != RelationType.Also)
                    .Select(relation => $"{synset.Id} {relation.Type} {relation.Target}")
                    .Append($"{synset.Id} {synset.Definitions[0].Text} {synset.Examples.Length}")
            );
    }

    private static void AssertSerdiAndRapperTake(string turtle)
    {
        var serdi = Peer.Run("/bin/sh", "-c", "\"$0\" -b -i turtle \"$1\" > /dev/null", Needs.Program("serdi"), turtle);
        var rapper = Peer.Run(Needs.Program("rapper"), "--quiet", "--count", "--input", "turtle", turtle);

        Assert.Equal("", serdi.AssertSuccess().Error);
        Assert.Equal("", rapper.AssertSuccess().Error);
    }
}
