using static WnConvert.Tests.Ili.IliScratch;

namespace WnConvert.Tests.Ili;

public sealed class IliProposeTests : IDisposable
{
    private const string Awkward =
        "a \"quoted\" back\\slash,&#10;a | bar, *stars*, [a](b), `code` and &lt;b&gt;markup&lt;/b&gt; &amp;amp;";

    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public void Fragments_have_the_layout_of_the_index_and_follow_on_from_it_past_rejected_candidates()
    {
        string wordnet = _scratch.Wordnet(
            Candidate("ex-1", $"\n  {Sound}\n"),
            Candidate("ex-2", "short"),
            Candidate("ex-3", "the oldest spade of the village", "instance_hypernym ex-tool"),
            Candidate("ex-4", "a glass cover for seedlings")
        );
        _scratch.Propose(wordnet, "--batch-size", "1").AssertSuccess();
        _scratch.Write("out/proposal-007.ttl", "my own");
        _scratch.Write("out/notes.txt", "mine");
        _scratch.Propose(wordnet, "--batch-size", "2").AssertSuccess();

        Assert.Equal(
            [
                "notes.txt",
                "proposal-001.md",
                "proposal-001.ttl",
                "proposal-002.md",
                "proposal-002.ttl",
                "proposal-007.ttl",
                "rejected.md",
            ],
            Directory.GetFiles(_scratch["out"]).Select(Path.GetFileName).Order()
        );
        Assert.Equal(
            $"\n<i11>\ta\t<Concept> ;\n\tskos:definition\t\"{Sound}\"@en ;\n\tdc:source\t<{BaseIri}ex-1> ;\n\tili:status\tili:provisional .\n"
                + $"\n<i12>\ta\t<Instance> ;\n\tskos:definition\t\"the oldest spade of the village\"@en ;\n\tdc:source\t<{BaseIri}ex-3> ;\n\tili:status\tili:provisional .\n",
            _scratch.Read("out/proposal-001.ttl")
        );
        Assert.Contains(
            "| i13 | ex-4 | word4 | a glass cover for seedlings |  |\n",
            _scratch.Read("out/proposal-002.md"),
            StringComparison.Ordinal
        );
        Assert.Contains(
            "| ex-2 | word2 | short | ILI003: ",
            _scratch.Read("out/rejected.md"),
            StringComparison.Ordinal
        );
    }

    [SkippableFact]
    public void Awkward_text_stays_text_in_turtle_and_markdown()
    {
        _scratch.Propose(_scratch.Wordnet(Candidate("ex-1", Awkward))).AssertSuccess();
        Assert.Contains(
            @"| a ""quoted"" back\\slash, a \| bar, \*stars\*, \[a\](b), \`code\` and &lt;b&gt;markup&lt;/b&gt; &amp;amp; |",
            _scratch.Read("out/proposal-001.md"),
            StringComparison.Ordinal
        );
        string triples = Peer.Run(Needs.Program("serdi"), _scratch.Index(_scratch.Read("out/proposal-001.ttl")))
            .AssertSuccess()
            .Output;
        Assert.Contains(
            @"#definition> ""a \""quoted\"" back\\slash, a | bar, *stars*, [a](b), `code` and <b>markup</b> &amp;""@en .",
            triples,
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void A_candidate_that_was_granted_is_not_proposed_again()
    {
        string wordnet = _scratch.Wordnet(Candidate("ex-1", Sound));
        string index = _scratch.Index($"<i11> a <Concept> ; dc:source <{BaseIri}ex-1> .\n");
        Command
            .Run("ili", "propose", wordnet, "--ili-index", index, "--base-iri", BaseIri, "-o", _scratch["out"])
            .AssertExit(1);
        Assert.Contains(
            "ILI012",
            File.ReadAllText(Assert.Single(Directory.GetFiles(_scratch["out"]))),
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void Nothing_is_written_with_no_candidate_or_with_a_warning_that_must_fail()
    {
        Assert.Contains("ILI022", _scratch.Propose(_scratch.Wordnet()).AssertExit(1).Error, StringComparison.Ordinal);
        _scratch
            .Propose(_scratch.Wordnet(Candidate("ex-1", Sound), Candidate("ex-2", "short")), "--fail-on-warning")
            .AssertExit(1);
        Assert.False(Path.Exists(_scratch["out"]));
    }

    [Theory]
    [InlineData("--base-iri https://example.org/", "--ili-index")]
    [InlineData("--ili-index x", "--base-iri")]
    [InlineData("--ili-index x --base-iri example", "absolute IRI")]
    [InlineData("--ili-index x --base-iri http://a/> ", "absolute IRI")]
    [InlineData("--ili-index x --base-iri http://a/ --batch-size 0", "at least 1")]
    [InlineData("--ili-index x --base-iri http://a/ --to json", "--to does not apply")]
    [InlineData("--profile omw --to json", "takes lmf")]
    [InlineData("--profile omw --batch-size 5", "does not apply")]
    [InlineData("--profile cilli", "Did you mean cili")]
    public void Options_that_cannot_work_are_refused(string options, string expected) =>
        Assert.Contains(
            expected,
            Command
                .Run([
                    "ili",
                    "propose",
                    Project.File("samples/garden.xml"),
                    "-o",
                    _scratch["out"],
                    .. options.Trim().Split(' '),
                ])
                .AssertExit(2)
                .Error,
            StringComparison.Ordinal
        );

    [Fact]
    public void The_omw_file_has_the_candidates_and_their_paths_and_nothing_else()
    {
        string wordnet = _scratch.Wordnet(
            Candidate("new", Sound, "also ex-other also ex-spade hypernym ex-short"),
            Candidate("ex-short", "short", "hyponym new hypernym ex-tool"),
            Candidate("ex-other", null, ili: ""),
            Candidate("ex-spade", null, ili: "i6"),
            Candidate("ex-a", "one half of a loop of hypernyms", "hypernym ex-tool hypernym ex-b"),
            Candidate("ex-b", "the twin which closes that loop", "hypernym ex-tool hypernym ex-a")
        );
        _scratch.Propose(wordnet, "--profile", "omw").AssertSuccess();

        var synsets = SynsetsOf(_scratch["out/submission.xml"])
            .Select(synset =>
                $"{synset.Id} {synset.Ili}:{string.Concat(synset.Relations.Select(relation => $" {relation.Type} {relation.Target}"))}"
            )
            .ToList();
        Assert.Equal(
            [
                "ex-tool i5:",
                "ex-new in: hypernym ex-short also ex-spade",
                "ex-short : hypernym ex-tool hyponym ex-new",
                "ex-spade i6:",
            ],
            synsets.Take(4)
        );
        Assert.Equal(5, synsets.Count);
        Assert.Contains("rules of omw reject 2 candidates", _scratch.Read("out/rejected.md"), StringComparison.Ordinal);
        Assert.Empty(
            Findings("ili", "check", _scratch["out/submission.xml"], "--profile", "omw", "--ili-index", ToyIndex)
        );
    }

    [Fact]
    public void An_extension_is_tied_to_the_index_through_its_base()
    {
        string extension = _scratch.Write(
            "extension.xml",
            Wordnets
                .Lmf(
                    $"""
                    <Extends ref="garden" version="1.0"/>
                    <LexicalEntry id="ex-w"><Lemma writtenForm="setter" partOfSpeech="n"/><Sense id="ex-s" synset="ex-1"/></LexicalEntry>
                    {Candidate("ex-1", Sound, "hypernym garden-05-n")}
                    <ExternalSynset id="garden-05-n"/>
                    """
                )
                .Replace("<Lexicon ", "<LexiconExtension ", StringComparison.Ordinal)
                .Replace("</Lexicon>", "</LexiconExtension>", StringComparison.Ordinal)
        );
        Assert.Contains(
            "--base.",
            _scratch.Propose(extension, "--profile", "omw").AssertExit(1).Error,
            StringComparison.Ordinal
        );
        Assert.Contains(
            "--license",
            _scratch
                .Propose(extension, "--profile", "omw", "--base", Project.File("samples/garden.xml"))
                .AssertExit(1)
                .Error,
            StringComparison.Ordinal
        );
        _scratch
            .Propose(
                extension,
                "--profile",
                "omw",
                "--base",
                Project.File("samples/garden.xml"),
                "--license",
                "wordnet"
            )
            .AssertSuccess();
        Assert.Equal(
            ["ex-1 in", "ex-garden-05-n i5"],
            SynsetsOf(_scratch["out/submission.xml"]).Select(synset => $"{synset.Id} {synset.Ili}")
        );
    }

    [Theory]
    [InlineData("lmf", "new.xml")]
    [InlineData("json", "new.json")]
    [InlineData("turtle", "new.ttl")]
    public void The_gwa_file_comes_in_each_of_the_three_formats(string format, string name)
    {
        Command
            .Run(
                "ili",
                "propose",
                Project.File("samples/garden.xml"),
                "--profile",
                "gwa",
                "--base-iri",
                BaseIri,
                "-o",
                _scratch[name]
            )
            .AssertSuccess();
        var result = Converter.Read(_scratch[name], new() { Validate = true }).AssertSuccess();
        Assert.Equal(format, result.From?.Name);
        Assert.Equal(["i2", "i5", "in", "in"], result.Resource.Lexicons[0].Synsets.Select(synset => synset.Ili));
    }
}
