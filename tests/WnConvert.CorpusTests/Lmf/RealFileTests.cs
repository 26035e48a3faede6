using System.Xml.Linq;
using WnConvert.CorpusTests.Rdf;

namespace WnConvert.CorpusTests.Lmf;

public sealed class RealFileTests : IDisposable
{
    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [SkippableFact]
    public void Every_file_that_xmllint_finds_valid_comes_back_the_same_and_every_other_gets_its_faults_named()
    {
        // WholeWordnetTests brings the largest files back the same, and by a longer way.
        var files = Directory
            .EnumerateFiles(Needs.Shared("data/lmf"), "*", SearchOption.AllDirectories)
            .Where(path => path.Contains(".xml", StringComparison.Ordinal))
            .Where(path => !WholeWordnetTests.Published.Contains(Path.GetFileName(path)))
            .Append(Needs.Shared("official/example.xml"));
        int valid = 0,
            invalid = 0;
        foreach (string file in files)
        {
            using (var packed = XmlTree.Open(file))
            using (var plain = File.Create(_scratch["in.xml"]))
            {
                packed.CopyTo(plain);
            }

            string dtd = File.ReadLines(_scratch["in.xml"]).ElementAt(1).Split('/', '"')[^2];
            if (
                Peer.Run(
                    Needs.Program("xmllint"),
                    "--nonet",
                    "--noout",
                    "--dtdvalid",
                    Needs.Shared("official/" + dtd),
                    _scratch["in.xml"]
                ).ExitCode == 0
            )
            {
                Converter.Convert(_scratch["in.xml"], _scratch["out.xml"], new() { Lossless = true }).AssertSuccess();
                XmlTree.AssertSame(_scratch["in.xml"], _scratch["out.xml"]);
                valid++;
            }
            else
            {
                var result = Converter.Convert(file, _scratch["out.xml"], new() { Validate = true });
                Assert.Contains(result.Diagnostics, d => d is { Severity: Severity.Error, Position.Line: > 0 });
                invalid++;
            }
        }

        Assert.Equal((14, 12), (valid, invalid));
    }

    [SkippableTheory]
    [InlineData("omw-cmn.xml.xz")]
    [InlineData("omw-fra.xml.xz")]
    public void Legal_ids_in_other_scripts_raise_no_error(string name) =>
        Assert.Empty(Converter.Read(Needs.Shared("data/lmf/" + name), new() { Validate = true }).Diagnostics);

    [SkippableTheory]
    [InlineData("own-pt.lmf.gz")]
    [InlineData("wikidata-extension-de.xml")]
    [InlineData("wikidata-extension-ja.xml")]
    public void A_faulty_file_gives_a_short_report_and_with_repair_valid_xml_with_every_lemma(string name)
    {
        string input = Needs.Shared("data/lmf/" + name);

        Assert.InRange(Command.Run(input, "-o", _scratch["out.xml"]).AssertExit(1).Error.Split('\n').Length, 5, 30);
        Assert.False(File.Exists(_scratch["out.xml"]));

        Command.Run(input, "-o", _scratch["out.xml"], "--repair").AssertSuccess();
        Peer.AssertValidLmf(_scratch["out.xml"]);
        Assert.Equal(
            Values(input, "Lemma", "writtenForm").ToHashSet(),
            [.. Values(_scratch["out.xml"], "Lemma", "writtenForm")]
        );
        Assert.Equal(Values(input, "Sense", "id").Count, Values(_scratch["out.xml"], "Sense", "id").Count);
    }

    [SkippableFact]
    public void A_relaxed_file_stays_relaxed_and_loses_only_its_dangling_frame_references()
    {
        string input = Needs.Shared("data/lmf/ewn-relaxed-verb.weather.xml"),
            output = _scratch["out.xml"];

        Command.Run(input, "-o", output, "--repair").AssertSuccess();

        Peer.AssertValidLmf(output, "relaxed-1.0");
        Assert.Contains("WN-LMF-relaxed-1.0.dtd", File.ReadLines(output).ElementAt(1), StringComparison.Ordinal);
        Assert.Equal(Values(input, "SynsetRelation", "target"), Values(output, "SynsetRelation", "target"));
        Assert.Equal(Values(input, "SenseRelation", "target"), Values(output, "SenseRelation", "target"));
        int References(string path) =>
            Values(path, "SyntacticBehaviour", "senses").Sum(senses => senses.Split(' ').Length);
        Assert.Equal(659, References(input) - References(output));
    }

    [SkippableFact]
    public void Lexicographers_remarks_stay_with_their_element()
    {
        string input = Needs.Shared("data/lmf/colloqwn-1.0.xml");
        static List<string> Remarks(string path) =>
            [
                .. XDocument
                    .Load(path)
                    .DescendantNodes()
                    .OfType<XComment>()
                    .Select(comment =>
                        $"{comment.Parent?.Attribute("id")} {comment.NodesBeforeSelf().OfType<XElement>().Count()} {comment}"
                    ),
            ];

        Command.Run(input, "-o", _scratch["out.xml"]).AssertSuccess();

        Assert.Contains("partOfSpeech=\"n\"> <!-- *adulting -->\n", _scratch.Read("out.xml"), StringComparison.Ordinal);
        Assert.Equal(Remarks(input), Remarks(_scratch["out.xml"]));
    }

    [SkippableFact]
    public void Every_legal_prolog_gives_the_same_bytes()
    {
        string[] files = Directory.GetFiles(Needs.Shared("cases/xml-prolog-variants"), "*.xml");

        string output = Assert.Single(
            files.Select(file => Command.Run(file, "--to", "lmf").AssertSuccess().Output).Distinct()
        );

        Assert.Equal(8, files.Length);
        Assert.StartsWith(
            "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<!DOCTYPE LexicalResource SYSTEM \"http://globalwordnet.github.io/schemas/WN-LMF-1.1.dtd\">\n",
            output,
            StringComparison.Ordinal
        );
    }

    [SkippableFact]
    public void An_extension_alone_stays_an_extension_and_names_its_base_by_ref_in_the_newest_version()
    {
        string input = Needs.Shared("cases/extension-onto-base/extension.xml");
        static IEnumerable<string> External(string path) =>
            XDocument
                .Load(path)
                .Descendants()
                .Select(e => e.Name.LocalName)
                .Where(name => name.Contains("Exte", StringComparison.Ordinal));

        Command.Run(input, "-o", _scratch["out.xml"], "--lmf-version", "1.4").AssertSuccess();

        Peer.AssertValidLmf(_scratch["out.xml"]);
        Assert.Contains("<Extends ref=\"ex\" version=\"1\"/>", _scratch.Read("out.xml"), StringComparison.Ordinal);
        Assert.Equal(External(input), External(_scratch["out.xml"]));
    }

    private static List<string> Values(string path, string element, string attribute)
    {
        using var stream = XmlTree.Open(path);
        return
        [
            .. XDocument.Load(stream).Descendants(element).Select(each => (string?)each.Attribute(attribute) ?? ""),
        ];
    }
}
