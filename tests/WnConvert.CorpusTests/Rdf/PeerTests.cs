using System.Globalization;
using VDS.RDF.Parsing;
using static WnConvert.Tests.Rdf.Snippets;

namespace WnConvert.CorpusTests.Rdf;

public sealed class PeerTests : IDisposable
{
    private static readonly string Everything = Project.TestFile("Rdf/Golden/everything.xml");

    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [SkippableTheory]
    [InlineData("official/example.xml")]
    [InlineData("data/lmf/ckbwn.xml")]
    [InlineData("data/lmf/colloqwn-1.0.xml")]
    public void Default_JSON_passes_the_official_schema(string name)
    {
        Converter.Convert(Needs.Shared(name), _scratch["w.json"]).AssertSuccess();

        Python("jsonschema", "schema", Needs.Shared("official/wn-json-schema-1.4.json"), _scratch["w.json"]);
    }

    [SkippableFact]
    public void Default_JSON_of_awkward_values_passes_the_official_schema_and_counts_each_loss()
    {
        string report = Command
            .Run(Everything, "--lexicon", "ex", "-o", _scratch["w.json"], "--validate")
            .AssertSuccess()
            .Error;

        Python("jsonschema", "schema", Needs.Shared("official/wn-json-schema-1.4.json"), _scratch["w.json"]);
        Assert.All(
            [
                "simple_aspect_ip, which the official schema lacks",
                "counts after a sense's first left out: 1",
                "numbers of senses respelled",
                "confidenceScore that are not numbers",
                "\"in\" with no ILI definition",
                "that have only an ILI definition",
                "Form@id has no place",
                "frames of the lexicon copied into the entries that use them: 2",
            ],
            loss =>
                Assert.Contains(report.Split('\n'), line =>
                    line.Contains(loss, StringComparison.Ordinal)
                    && line.Contains("--lossless", StringComparison.Ordinal)
                )
        );
        var back = Converter.Read(_scratch["w.json"]).AssertSuccess().Resource;
        var entry = back.Lexicons[0].Entries[0];
        Assert.Equal(
            ["They %s it", "Somebody ----s"],
            new FrameIndex(back).Of(entry, entry.Senses[1]).Select(frame => frame.Frame)
        );
    }

    [SkippableTheory]
    [InlineData(null, "triples")]
    [InlineData(null, "triples", "--base-iri=https://example.org/wn#", "--ili-namespace=cili")]
    [InlineData(null, "expand")]
    [InlineData(null, "flatten")]
    [InlineData(null, "compact")]
    [InlineData("official/example.xml", "triples")]
    [InlineData("data/lmf/python-wn/mini-lmf-1.0.xml", "triples")]
    [InlineData("data/lmf/python-wn/mini-lmf-1.1.xml", "triples")]
    [InlineData("data/lmf/python-wn/mini-lmf-1.4.xml", "triples")]
    [InlineData("data/lmf/taboown-dmn.xml", "triples")]
    public void What_PyLD_makes_of_lossless_JSON_reads_back_the_same_but_for_order(
        string? shared,
        string form,
        params string[] options
    )
    {
        string path = shared is null ? Everything : Needs.Shared(shared);
        Command.Run([path, "--lossless", "-o", _scratch["w.json"], .. options]).AssertSuccess();
        var original = Converter.Read(path).Resource;

        var back = Read(Python("pyld", form, _scratch["w.json"]), Lossless).AssertSuccess().Resource;

        Assert.Equal(Content(original).Order(), Content(back).Order());
        Assert.DoesNotContain(WordnetDiff.Compare(original, back), difference =>
            !difference.Feature.EndsWith("rder", StringComparison.Ordinal) && difference.Feature != "Sense@n"
        );
    }

    [SkippableTheory]
    [InlineData("Rdf/Golden/everything.xml", 200)]
    [InlineData("Rdf/Golden/draft.xml", 40)]
    [InlineData("official/example.xml", 100)]
    public void Lossless_JSON_and_the_three_RDF_syntaxes_are_one_graph(string name, int leastTriples)
    {
        string path = name.StartsWith("Rdf", StringComparison.Ordinal) ? Project.TestFile(name) : Needs.Shared(name);
        string[] others = [_scratch["w.ttl"], _scratch["w.nt"], _scratch["w.rdf"]];
        Command.Run(path, "--lossless", "-o", _scratch["w.jsonld"]).AssertSuccess();
        Array.ForEach(others, other => Command.Run(path, "-o", other).AssertSuccess());

        string count = Python("pyld", ["same", _scratch["w.jsonld"], .. others]);

        Assert.InRange(int.Parse(count, CultureInfo.InvariantCulture), leastTriples, 1000);
    }

    [SkippableFact]
    public void The_script_in_the_manual_gives_PyLD_our_context_for_default_JSON()
    {
        Command.Run(Everything, "--lexicon", "ex", "-o", _scratch["w.json"]).AssertSuccess();
        string script = File.ReadAllText(Project.File("docs/formats/json.md"))
            .Split("```python")[1]
            .Split("```")[0]
            .Replace("\"garden.json\"", $"r'{_scratch["w.json"]}'", StringComparison.Ordinal)
            .Replace("\"schemas/", $"r'{Project.File("schemas")}' \"/", StringComparison.Ordinal);

        string triples = Peer.Run(Needs.Python("pyld"), _scratch.Write("manual.py", script)).AssertSuccess().Output;

        Assert.Contains(
            "<https://example.org/wordnet/ex-3> <https://globalwordnet.github.io/schemas/wn#ili> "
                + "<http://ili.globalwordnet.org/ili/i77> .",
            triples.Split('\n')
        );
    }

    [SkippableFact]
    public void The_query_in_the_manual_finds_the_hypernyms_of_a_word_in_rdflib()
    {
        string query = _scratch.Write(
            "q.rq",
            File.ReadAllText(Project.File("docs/formats/rdf.md")).Split("```sparql")[1].Split("```")[0]
        );
        Command.Run(Project.File("samples/garden.xml"), "-o", _scratch["w.ttl"]).AssertSuccess();

        Assert.Equal("animal\ncreature\n", Python("rdflib", "sparql", _scratch["w.ttl"], query));
    }

    [Fact]
    public void DotNetRdf_finds_the_same_graph_in_all_three_syntaxes()
    {
        VDS.RDF.Graph Load(string name, VDS.RDF.IRdfReader parser)
        {
            Command.Run(Project.File("samples/garden.xml"), "--lossless", "-o", _scratch[name]).AssertSuccess();
            var graph = new VDS.RDF.Graph();
            parser.Load(graph, _scratch[name]);
            return graph;
        }

        using VDS.RDF.Graph turtle = Load("w.ttl", new TurtleParser()),
            triples = Load("w.nt", new NTriplesParser()),
            xml = Load("w.rdf", new RdfXmlParser());

        Assert.InRange(turtle.Triples.Count, 300, 1000);
        Assert.True(turtle.Equals(triples));
        Assert.True(turtle.Equals(xml));
    }

    [SkippableTheory]
    [InlineData("turtle", "rdfxml-abbrev")]
    [InlineData("turtle", "rdfxml")]
    [InlineData("rdfxml", "turtle")]
    [InlineData("ntriples", "turtle")]
    public void What_rapper_makes_of_our_RDF_reads_back_the_same(string ours, string theirs)
    {
        Command.Run(Everything, "--lossless", "--to", ours, "-o", _scratch["w"]).AssertSuccess();

        var outcome = Peer.Run(Needs.Program("rapper"), "--quiet", "--input", ours, "--output", theirs, _scratch["w"])
            .AssertSuccess();

        Assert.Equal("", outcome.Error);
        Assert.Equal(
            AsLmf(Converter.Read(Everything).Resource),
            AsLmf(Read(outcome.Output, Lossless).AssertSuccess().Resource)
        );
    }
}
