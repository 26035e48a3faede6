using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace WnConvert.CorpusTests.DebVisDic;

public sealed partial class RealFileTests : IDisposable
{
    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [SkippableTheory]
    [InlineData("wnven.xml", 1230, 1593, 7)]
    [InlineData("5000_bc.xml", 4689, 11_171, 6829)]
    public void Real_files_give_valid_LMF_and_come_back_unchanged(
        string name,
        int synsets,
        int literals,
        int outwardLinks
    )
    {
        string source = Needs.Shared($"data/debvisdic/{name}");

        var repaired = Command.Run(source, "--repair", "-o", _scratch["lmf.xml"]).AssertSuccess();
        Peer.AssertValidLmf(_scratch["lmf.xml"]);
        var lmf = XDocument.Load(_scratch["lmf.xml"]);
        Assert.Equal((synsets, literals), (lmf.Descendants("Synset").Count(), lmf.Descendants("Sense").Count()));
        Assert.Equal(
            LiteralText()
                .Matches(File.ReadAllText(source))
                .Select(match => match.Groups[1].Value)
                .Order(StringComparer.Ordinal),
            lmf.Descendants("Sense")
                .Select(sense => sense.Parent?.Element("Lemma")?.Attribute("writtenForm")?.Value)
                .Order(StringComparer.Ordinal)
        );
        Assert.Contains(
            $"does not exist dropped: {Wording.Number(outwardLinks)},",
            repaired.Error,
            StringComparison.Ordinal
        );

        Command.Run(source, "--to", "debvisdic", "--lossless", "-o", _scratch["again.xml"]).AssertSuccess();
        Peer.Run(Needs.Program("xmllint"), "--nonet", "--noout", _scratch["again.xml"]).AssertSuccess();
        Command.Run("diff", source, _scratch["again.xml"]).AssertSuccess();
        Assert.Equal(CountElements(source), CountElements(_scratch["again.xml"]));
    }

    private static KeyValuePair<string, int>[] CountElements(string path) =>
        [
            .. FilledElement()
                .Matches(File.ReadAllText(path))
                .CountBy(match => match.Groups[1].Value)
                .OrderBy(count => count.Key, StringComparer.Ordinal),
        ];

    [GeneratedRegex("<LITERAL[^>]*>([^<]*)")]
    private static partial Regex LiteralText();

    [GeneratedRegex("</(ID|POS|LITERAL|ILR|SR|DEF|USAGE|BCS|DOMAIN|SUMO|NL|SNOTE|STAMP|CREATED|VERSION)>")]
    private static partial Regex FilledElement();
}
