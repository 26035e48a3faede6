using System.Text;
using WnConvert.Tests.Validation;
using WnConvert.Validation.Ili;
using static WnConvert.Tests.Ili.IliScratch;

namespace WnConvert.Tests.Ili;

/// <summary>The commands of a submission agree with one another, and harm nothing on the way.</summary>
public sealed class IliRouteTests : IDisposable
{
    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Theory]
    [InlineData("cili", "ILI003")]
    [InlineData("cili", "ALL")]
    [InlineData("omw", "ILI003")]
    [InlineData("omw", "W303")]
    [InlineData("gwa", "ILI")]
    public void Check_accepts_what_propose_writes_whatever_is_ignored(string route, string ignored)
    {
        string path = _scratch.Wordnet(Candidate("ex-1", Sound), Candidate("ex-2", "a hoe"), Candidate("ex-3", null));
        var input = Checks.InMemory(File.ReadAllText(path));
        var options = new IliOptions
        {
            BaseIri = BaseIri,
            Validation = new()
            {
                Profile = route,
                IliIndex = ToyIndex,
                Ignore = [ignored],
            },
        };
        var output = new MemoryOutputSet();

        var check = IliSubmission.Check(input, options);
        Assert.True(IliSubmission.Propose(input, output, options).Succeeded);

        Assert.Equal([true, false, false], check.Candidates.Select(candidate => candidate.IsAccepted));
        Assert.Equal(["ILI003", "W303"], check.Report.Findings.Select(finding => finding.Code));
        string written = Encoding.UTF8.GetString(output.Files[route == "cili" ? "proposal-001.ttl" : "submission.xml"]);
        Assert.Equal(["ex-1"], check.Candidates.Select(each => each.Synset.Id).Where(written.Contains));
    }

    [Fact]
    public void Propose_names_an_error_that_stays_in_the_source()
    {
        var outcome = _scratch
            .Propose(_scratch.Wordnet(Candidate("ex-1", Sound), Candidate("ex-2", null, ili: "None")))
            .AssertSuccess();

        Assert.Contains("warning SYN001: still in the source", outcome.Error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("rather loudly spoken gardener", "")]
    [InlineData("talkative café gardener", "")]
    [InlineData("soup served à la carte in a bowl of clay", "")]
    [InlineData("outil pointu pour faire des trous", "ILI009")]
    [InlineData("ein Stock, mit dem man Löcher macht", "ILI009")]
    [InlineData("palo para plantar a mano", "ILI009")]
    [InlineData("колышек для посадки", "ILI009")]
    public void Only_a_definition_that_looks_foreign_is_called_so(string definition, string expected)
    {
        var candidate = IliSubmission.Check([_scratch.Wordnet(Candidate("ex-1", definition))]).Candidates.Single();

        Assert.Equal(expected, string.Concat(candidate.Warnings.Select(warning => warning.Code)));
    }

    [Fact]
    public void A_wrapped_definition_is_measured_as_one_line()
    {
        var candidate = IliSubmission
            .Check([_scratch.Wordnet(Candidate("ex-1", "a\n            hoe"))])
            .Candidates.Single();

        Assert.Equal("ex-1: rejected (ILI003)", candidate.ToString());
    }

    [Fact]
    public void A_name_in_a_definition_notifies_nobody()
    {
        _scratch
            .Propose(_scratch.Wordnet(Candidate("ex-1", "a post that is sent to @everyone at once")))
            .AssertSuccess();

        Assert.Contains("`@everyone`", _scratch.Read("out/proposal-001.md"), StringComparison.Ordinal);
        Assert.Contains("sent to @everyone at", _scratch.Read("out/proposal-001.ttl"), StringComparison.Ordinal);
    }

    [Fact]
    public void A_proposal_neither_replaces_nor_deletes_its_input()
    {
        string text = File.ReadAllText(_scratch.Wordnet(Candidate("ex-1", Sound)));
        string input = _scratch.Write("out/submission.xml", text);

        _scratch.Propose(input, "--profile", "omw").AssertExit(2);
        _scratch.Propose(input).AssertSuccess();

        Assert.Equal(text, File.ReadAllText(input));
    }

    [Fact]
    public void Apply_does_not_write_over_its_index()
    {
        string index = _scratch.Index("");

        Command.Run("ili", "apply", _scratch.Wordnet(), "--ili-index", index, "-o", index).AssertExit(2);

        Assert.Equal(File.ReadAllText(ToyIndex), File.ReadAllText(index));
    }

    [Fact]
    public void Apply_changes_only_the_lines_concerned_unless_a_conversion_is_asked_for()
    {
        const string Definition = $"\t\t<ILIDefinition>{Sound}</ILIDefinition>\r\n";
        string synset =
            $"\t<Synset ili='in'  id='ex-1-n'>\r\n\t\t<Definition>a &apos;stick&apos;</Definition>\r\n{Definition}\t</Synset>";
        string text = Wordnets.Lmf(Checks.Word("dibber", "1") + "\n\n" + synset).ReplaceLineEndings("\r\n");
        string[] apply =
        [
            "ili",
            "apply",
            _scratch.Write("kept.xml", text),
            "--ili-index",
            _scratch.Index($"<i11> dc:source <{BaseIri}ex-1-n> ."),
            "--base-iri",
            BaseIri,
        ];

        string edited = Command.Run(apply).AssertSuccess().Output;
        string converted = Command.Run([.. apply, "--lmf-version", "1.1"]).AssertSuccess().Output;

        Assert.Equal(
            text.Replace(Definition, "", StringComparison.Ordinal).Replace("'in'", "'i11'", StringComparison.Ordinal),
            edited
        );
        Assert.Contains("<Synset id=\"ex-1-n\" ili=\"i11\">", converted, StringComparison.Ordinal);
    }

    [Fact]
    public void Apply_does_not_claim_to_have_put_an_id_into_a_tab_file()
    {
        const string Rows = "# Shed\teng\thttps://example.org\tMIT\n00000001-n\tlemma\tdibber\n";
        string path = _scratch.Write("shed.tab", Rows);
        string index = _scratch.Index($"<i11> dc:source <{BaseIri}wn-00000001-n> .");

        var outcome = Command.Run("ili", "apply", path, "--ili-index", index, "--base-iri", BaseIri, "-o", path);

        Assert.Contains("tab has no place for ILI ids", outcome.AssertExit(1).Error, StringComparison.Ordinal);
        Assert.Equal(Rows, File.ReadAllText(path));
    }

    [Theory]
    [InlineData("ILI;Definition\r\ni5;\"a tool; a hoe\"\r\n")]
    [InlineData("\"ili\",\"definition\"\n\n\"I5\",\"a tool; a hoe\"\n")]
    public void An_index_that_a_spreadsheet_saved_is_read(string table)
    {
        string wordnet = _scratch.Wordnet(Candidate("ex-1", "a tool; a hoe"));

        Assert.Equal(
            ["ILI005 ex-1"],
            Findings("ili", "check", wordnet, "--ili-index", _scratch.Write("cili.tsv", table))
        );
    }
}
