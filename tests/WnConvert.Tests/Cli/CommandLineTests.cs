using System.Diagnostics;
using System.Text.Json;

namespace WnConvert.Tests.Cli;

public sealed class CommandLineTests : IDisposable
{
    private static readonly string Garden = Project.File("samples/garden.xml");

    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Theory]
    [InlineData("GARDEN --to lfm", "There is no format \"lfm\". Did you mean lmf?")]
    [InlineData("GARDEN --to lmf --repiar", "There is no option \"--repiar\". Did you mean --repair?")]
    [InlineData("GARDEN --to lmf --ignore LOS001", "There is no code \"LOS001\". Did you mean LOSS001?")]
    [InlineData("validat GARDEN", "Did you mean validate?")]
    [InlineData("ili chek GARDEN", "Did you mean check?")]
    [InlineData("GARDEN out.ttl", "Name the output with -o, as in -o wordnet.xml.")]
    [InlineData("GARDEN -o out.txt", "Name the output's format with --to")]
    [InlineData("GARDEN --to wndb", "wndb is a folder of files")]
    [InlineData(
        "GARDEN --to json --lmf-version 1.1",
        "--lmf-version does not apply to this job. It is for writing lmf."
    )]
    [InlineData("GARDEN --to lmf --lmf-version 2", "--lmf-version cannot be \"2\". Use 1.0, 1.1, 1.2, 1.3, 1.4")]
    [InlineData("GARDEN --to lmf --lexicon other", "The input has no lexicon \"other\". It has garden.")]
    [InlineData("GARDEN --to lmf --confidence 1.5", "--confidence cannot be \"1.5\". Give a number from 0 to 1")]
    [InlineData("GARDEN --to lmf --confidence NaN", "--confidence cannot be")]
    [InlineData("GARDEN --to lmf --confidence 0,5", "--confidence cannot be")]
    [InlineData("GARDEN --to lmf --names all", "--names cannot be \"all\". Use include, exclude, only, merged.")]
    [InlineData("GARDEN --to lmf --short-relations", "--short-relations does not apply to this job.")]
    [InlineData("-i GARDEN -t JSON --lmf-version 1.1", "--lmf-version does not apply to this job.")]
    [InlineData("GARDEN --to lmf --encoding klingon", "There is no encoding \"klingon\"")]
    [InlineData("GARDEN -o no/such/folder.xml", "the folder to write it in does not exist")]
    [InlineData("missing.xml --to lmf", "missing.xml: there is no such file or folder")]
    [InlineData("-i GARDEN -f PLWN", "PLWN is a format of gwn-scala-api that wnconvert does not have")]
    [InlineData("-i GARDEN --by-subject", "--by-subject is an option of gwn-scala-api that wnconvert does not have")]
    public void A_job_that_cannot_run_exits_2_with_one_line(string line, string message)
    {
        var outcome = Run(line).AssertExit(2);

        Assert.Single(outcome.Error.TrimEnd().Split('\n')).AssertHas(message);
        Assert.Equal("", outcome.Output);
    }

    [Theory]
    [InlineData("-i GARDEN", "<?xml")]
    [InlineData("-i GARDEN -f WNLMF -t JSON", "\"@graph\"")]
    [InlineData("--input=GARDEN --version 7", "version=\"7\"")]
    [InlineData("-i GARDEN -t RDF --output-base-url https://example.org/wn/", "<rdf:RDF")]
    [InlineData(
        "-i GARDEN -t RDF --output-rdf-lang N-TRIPLE --output-base-url https://example.org/wn/",
        "<https://example.org/wn/garden-04-n> <"
    )]
    [InlineData("-i GARDEN -t RDF --output-rdf-lang TURTLE --short-relations", "wn:hypernym")]
    [InlineData("-v -i GARDEN", "0 errors")]
    [InlineData("-v -i GARDEN -t JSON --id x -o unused.json --no-blank-nodes --version=2", "0 errors")]
    [InlineData("-i GARDEN -t WNLMF --short-relations --output-base-url https://example.org/", "<?xml")]
    public void A_line_for_gwn_scala_api_works(string line, string output) =>
        Run(line).AssertSuccess().Output.AssertHas(output);

    [Fact]
    public void A_table_of_sense_orders_ranks_the_senses_of_words_that_differ_in_case()
    {
        string content = """
            <LexicalEntry id="ex-kew-n"><Lemma writtenForm="kew" partOfSpeech="n"/>
            <Sense id="ex-kew-1" synset="ex-00000001-n"/></LexicalEntry>
            <LexicalEntry id="ex-Kew-n"><Lemma writtenForm="Kew" partOfSpeech="n"/>
            <Sense id="ex-Kew-1" synset="ex-00000002-n"/></LexicalEntry>
            <Synset id="ex-00000001-n" ili="" partOfSpeech="n"><Definition>a hill</Definition></Synset>
            <Synset id="ex-00000002-n" ili="" partOfSpeech="n"><Definition>a garden</Definition></Synset>
            """;
        string input = _scratch.Write("in.xml", Wordnets.Lmf(content));
        string orders = _scratch.Write("orders.csv", "kew,n,00000002 00000001\n");

        Command.Run("-i", input, "-o", _scratch["dict"], "-t", "WNDB", "--sense-orders", orders).AssertSuccess();

        string[] data = File.ReadAllLines(_scratch["dict/data.noun"]);
        string OffsetOf(string gloss) => data.Single(line => line.Contains(gloss, StringComparison.Ordinal))[..8];
        _scratch.Read("dict/index.noun").AssertHas($"{OffsetOf("a garden")} {OffsetOf("a hill")}");
    }

    [Theory]
    [InlineData("GARDEN --to lmf --confidence 0.50")]
    [InlineData("merge GARDEN --confidence 0.50")]
    public void The_confidence_option_replaces_the_lexicons_score(string line)
    {
        string[] lines = Run(line).AssertSuccess().Output.Split('\n');

        lines
            .Single(each => each.Contains("<Lexicon ", StringComparison.Ordinal))
            .AssertHas("confidenceScore=\"0.50\"");
    }

    [Theory]
    [InlineData("include", "2 synsets")]
    [InlineData("exclude", "1 synset,")]
    [InlineData("only", "1 synset,")]
    public void The_names_option_picks_an_edition(string edition, string size)
    {
        const string Name = """
            <LexicalEntry id="ex-Kew-e"><Lemma writtenForm="Kew" partOfSpeech="e"/>
            <Sense id="ex-Kew-1" synset="ex-2-e"/></LexicalEntry>
            """;
        string content = Name + Documents.Spade + """<Synset id="ex-2-e" ili="" partOfSpeech="e"/>""";

        var outcome = Documents.ToLmf(Wordnets.Lmf(content, "1.5"), "--names", edition).AssertSuccess();

        outcome.Error.AssertHas(size);
        Assert.Equal(edition != "exclude", outcome.Output.Contains("\"Kew\"", StringComparison.Ordinal));
    }

    [Fact]
    public void Help_shows_the_common_options_first_and_the_rest_by_format()
    {
        string help = Run("convert --help").AssertSuccess().Output;
        string[] inOrder = ["\nOptions:\n  -o, --output PATH", "  --lossless", "\nFor lmf:\n  --lmf-version 1.0|"];

        var places = inOrder.Select(part => help.IndexOf(part, StringComparison.Ordinal)).ToList();

        Assert.DoesNotContain(-1, places);
        Assert.Equal(places.Order(), places);
        help.AssertLacks(WnConvert.Cli.GwnCommandLine.Marker);
    }

    [Fact]
    public void Text_from_the_input_cannot_turn_a_message_round()
    {
        string document = Wordnets.Lmf(Documents.Spade.Swap("synset=\"ex-1-n\"", "synset=\"ex-\u202E1\u2066\""));

        Documents.ToLmf(document).AssertExit(1).Error.AssertHas("ex-\\u202E1\\u2066");
        Run("gone\u202E\e.xml --to lmf").AssertExit(2).Error.AssertHas("gone\\u202E\\u001B.xml");
    }

    [Fact]
    public void A_thread_that_cannot_start_is_reported_as_a_lack_of_memory()
    {
        using var error = new StringWriter();
        var failure = new AggregateException(new TaskSchedulerException(new InsufficientMemoryException()));

        Assert.Equal(2, WnConvert.Cli.Application.Report(failure, error));
        error.ToString().AssertHas("not enough memory");
    }

    [Fact]
    public void Help_has_an_example_of_each_command_and_every_format()
    {
        string help = Command.Run("--help").AssertSuccess().Output;

        help.AssertHas([.. FormatRegistry.Default.Formats.Select(format => $"\n  {format.Name} ")]);
        foreach (
            string command in new[]
            {
                "validate",
                "explain",
                "diff",
                "merge",
                "stats",
                "ili check",
                "ili propose",
                "ili apply",
                "formats",
            }
        )
        {
            help.AssertHas($"\n  wnconvert {command}");
            Run(command + " --help").AssertSuccess().Output.AssertHas($"Example:\n  wnconvert {command}");
        }
    }

    [Fact]
    public void Version_alone_prints_ours() => Assert.Equal("0.1.0\n", Process("--version").AssertSuccess().Output);

    [Fact]
    public void The_report_lists_every_finding_while_the_terminal_shows_a_few()
    {
        string relations = string.Concat(
            Enumerable.Range(0, 20).Select(i => $"\n<SynsetRelation relType=\"also\" target=\"gone-{i}\"/>")
        );
        string input = _scratch.Write(
            "in.xml",
            Wordnets.Lmf(Documents.Spade.Swap("</Synset>", relations + "</Synset>"))
        );

        var outcome = Command.Run(input, "--to", "lmf", "--report", _scratch["report.json"]).AssertExit(1);

        outcome.Error.AssertHas(
            $"{input}:7:1: error E401: the target \"gone-0\" of ex-1-n does not exist.",
            "... and 15 more of error E401",
            "nothing was written: 20 errors"
        );
        var findings = JsonDocument.Parse(_scratch.Read("report.json")).RootElement.GetProperty("findings");
        Assert.Equal(20, findings.GetArrayLength());
        Assert.Equal(
            ["code=E401", "severity=error", $"file={input}", "line=26", "column=1", "id=ex-1-n"],
            findings[19].EnumerateObject().Take(6).Select(field => $"{field.Name}={field.Value}")
        );
    }

    [Fact]
    public void Warnings_can_be_ignored_or_silenced()
    {
        Run("GARDEN --to lmf --lmf-version 1.0 --fail-on-warning").AssertExit(1);
        Run("GARDEN --to lmf --lmf-version 1.0 --fail-on-warning --ignore loss001,LOSS002")
            .AssertSuccess()
            .Error.AssertHas("13 senses; 0 warnings");
        Assert.Equal("", Run("GARDEN --to lmf --lmf-version 1.0 --quiet").AssertSuccess().Error);
    }

    [SkippableTheory]
    [InlineData("", true)]
    [InlineData("1", false)]
    public void Colour_is_only_for_a_terminal_and_never_under_no_color(string noColor, bool hasColour)
    {
        const string InTerminal = "import pty, sys; pty.spawn(sys.argv[1:])";
        string[] arguments = [Garden, "-o", _scratch["out.xml"], "--lmf-version", "1.0"];
        var start = new ProcessStartInfo(
            Needs.Python("pty"),
            ["-c", InTerminal, "dotnet", Project.CommandDll, .. arguments]
        );
        (start.Environment["NO_COLOR"], start.Environment["TERM"]) = (noColor, "xterm");

        string shown = Peer.Run(start).Output;

        shown.AssertHas("LOSS001");
        Assert.Equal(hasColour, shown.Contains("\e[1;33m", StringComparison.Ordinal));
        Process(arguments).Error.AssertLacks("\e");
    }

    [SkippableFact]
    public void One_lexicon_is_picked_with_the_synsets_that_it_uses()
    {
        var outcome = Command
            .Run(Needs.Shared("official/example.xml"), "--lexicon", "example_sv", "-o", _scratch["sv.xml"])
            .AssertSuccess();

        Peer.AssertValidLmf(_scratch["sv.xml"]);
        outcome.Error.AssertHas("META004", "1 synset, 1 entry");
    }

    private static Outcome Run(string line) =>
        Command.Run([.. line.Split(' ').Select(word => word.Replace("GARDEN", Garden, StringComparison.Ordinal))]);

    private static Outcome Process(params string[] arguments) => Peer.Run("dotnet", [Project.CommandDll, .. arguments]);
}
