using System.Text.Json;

namespace WnConvert.Tests.Ili;

/// <summary>Small wordnets and indexes, and what the commands say of them.</summary>
internal static class IliScratch
{
    public const string BaseIri = "https://example.org/id/";
    public const string Sound = "a pointed stick for making planting holes";

    public static string ToyIndex => Project.File("samples/ili.ttl");

    /// <summary>A noun with one word, whose hypernym is <c>ex-tool</c> unless other relations are given.</summary>
    public static string Candidate(
        string id,
        string? definition,
        string relations = "hypernym ex-tool",
        string attributes = "",
        string ili = "in"
    ) =>
        $"""<Synset id="{id}" ili="{ili}" partOfSpeech="n" {attributes}>{(definition is null ? "" : $"<ILIDefinition>{definition}</ILIDefinition>")}"""
        + string.Concat(
            relations
                .Split(' ', StringSplitOptions.RemoveEmptyEntries)
                .Chunk(2)
                .Select(pair => $"""<SynsetRelation relType="{pair[0]}" target="{pair[1]}"/>""")
        )
        + "</Synset>";

    /// <summary>
    /// A file that the Open Multilingual Wordnet would take, with the synset <c>ex-tool</c> (i5) and these, each with a
    /// word.
    /// </summary>
    public static string Wordnet(this Scratch scratch, params string[] synsets)
    {
        string[] all = [Candidate("ex-tool", null, "", ili: "i5"), .. synsets];
        var entries = all.Select(
            (synset, i) =>
                $"""<LexicalEntry id="ex-w{i}"><Lemma writtenForm="word{i}" partOfSpeech="n"/><Sense id="ex-s{i}" synset="{synset.Split('"')[1]}"/></LexicalEntry>"""
        );
        return scratch.Write(
            "wordnet.xml",
            Wordnets
                .Lmf(string.Join('\n', entries.Concat(all)), "1.1")
                .Replace(
                    "license=\"https://example.org/licence\"",
                    "license=\"wordnet\" confidenceScore=\"1.0\"",
                    StringComparison.Ordinal
                )
        );
    }

    /// <summary>The toy index with more Turtle after it.</summary>
    public static string Index(this Scratch scratch, string more) =>
        scratch.Write("index.ttl", File.ReadAllText(ToyIndex) + more);

    /// <summary>Proposes a wordnet's candidates for the toy index, into the folder <c>out</c>.</summary>
    public static Outcome Propose(this Scratch scratch, string wordnet, params string[] more)
    {
        string[] index = ["--ili-index", ToyIndex, "--base-iri", BaseIri];
        return Command.Run(["ili", "propose", wordnet, .. index, "-o", scratch["out"], .. more]);
    }

    /// <summary>Each finding of a command's JSON report, as its code and id.</summary>
    public static string[] Findings(params string[] arguments)
    {
        var outcome = Command.Run([.. arguments, "--format", "json"]);
        Assert.True(outcome.ExitCode is 0 or 1 && outcome.Output != "", outcome.Error);
        using var report = JsonDocument.Parse(outcome.Output);
        return
        [
            .. report
                .RootElement.GetProperty("findings")
                .EnumerateArray()
                .Select(finding => $"{finding.GetProperty("code")} {finding.GetProperty("id")}"),
        ];
    }

    public static Synset[] SynsetsOf(string path) =>
        [.. Converter.Read(path).AssertSuccess().Resource.Lexicons.SelectMany(lexicon => lexicon.Synsets)];
}
