using System.Diagnostics;
using System.IO.Compression;
using System.Text;
using static WnConvert.Tests.Support.Documents;

namespace WnConvert.CorpusTests.Files;

/// <summary>Input past each limit, given to a process whose heap is capped at 1 GB.</summary>
public sealed class LimitTests : IDisposable
{
    private const string RdfStart =
        "<rdf:RDF xmlns:rdf=\"http://www.w3.org/1999/02/22-rdf-syntax-ns#\" xmlns:x=\"http://example.org/\">";

    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Theory]
    [InlineData("lmf", "wn.xml", "<LexicalResource>", "<a>")]
    [InlineData("lmf", "wn.xml", "<LexicalResource>", "<Sense>")]
    [InlineData("debvisdic", "wn.xml", "<SYNSET>", "<a>")]
    [InlineData("rdfxml", "wn.rdf", RdfStart, "<x:a><x:b>")]
    [InlineData("json", "wn.json", "{\"@graph\":[{\"entry\":", "[{\"a\":")]
    [InlineData("turtle", "wn.ttl", "<a> <b> ", "[ <c> ")]
    [InlineData("turtle", "wn.ttl", "<a> <b> ", "( ")]
    [InlineData("yaml", "noun.act.yaml", "a: ", "[")]
    public void Deep_nesting_is_refused(string format, string name, string start, string level) =>
        AssertRefused(format, _scratch.Write(name, start + string.Concat(Enumerable.Repeat(level, 200_000))), "nest");

    [Theory]
    [InlineData("lmf", "wn.xml", "<LexicalResource><Lexicon id=\"")]
    [InlineData("debvisdic", "wn.xml", "<SYNSET><ID>")]
    [InlineData("rdfxml", "wn.rdf", RdfStart + "<x:a><x:b>")]
    [InlineData("json", "wn.json", "{\"@graph\":[{\"label\":\"")]
    [InlineData("turtle", "wn.ttl", "<a> <b> \"")]
    [InlineData("ntriples", "wn.nt", "<http://example.org/")]
    [InlineData("yaml", "noun.act.yaml", "a: ")]
    [InlineData("wndb", "data.noun", "00000000 03 n 01 ")]
    [InlineData("lexfiles", "noun.act", "{ ")]
    [InlineData("tab", "wn.tab", "00000001-n\tlemma\t")]
    [InlineData("w7", "d.101", "F;")]
    [InlineData("prolog", "wn_s.pl", "s(100000001,1,'")]
    [InlineData("oewn-json", "noun.act.json", "{\"a\":\"")]
    public void A_long_token_is_refused(string format, string name, string start) =>
        AssertRefused(format, _scratch.Write(name, start + new string('a', 40 << 20) + '"'), "longer than");

    [Theory]
    [InlineData("lmf", "<LexicalResource><Lexicon id=\"&e9;\"/></LexicalResource>")]
    [InlineData("rdfxml", RdfStart + "<x:a><x:b>&e9;</x:b></x:a></rdf:RDF>")]
    public void Entities_that_multiply_are_refused(string format, string body)
    {
        string entities = string.Concat(
            Enumerable
                .Range(1, 9)
                .Select(i => $"<!ENTITY e{i} \"{string.Concat(Enumerable.Repeat($"&e{i - 1};", 10))}\">")
        );

        AssertRefused(
            format,
            _scratch.Write("wn.xml", $"<!DOCTYPE root [<!ENTITY e0 \"ha\">{entities}]>{body}"),
            "entities expand"
        );
    }

    [Theory]
    [InlineData("gz", "lmf")]
    [InlineData("gz", "tab")]
    [InlineData("zip", "lmf")]
    public void A_decompression_bomb_is_refused(string packing, string format)
    {
        using (var file = File.Create(_scratch["bomb"]))
        using (var zip = packing == "zip" ? new ZipArchive(file, ZipArchiveMode.Create) : null)
        using (var packed = zip?.CreateEntry("wn.xml").Open() ?? new GZipStream(file, CompressionLevel.Optimal))
        {
            packed.Write(Encoding.UTF8.GetBytes(Wordnets.Lmf(Spade).Split("</Lexicon>")[0]));
            byte[] block = Encoding.UTF8.GetBytes(
                string.Concat(Enumerable.Repeat("<a/>" + new string(' ', 1020), 1024))
            );
            for (int i = 0; i < 600; i++)
            {
                packed.Write(block);
            }
        }

        AssertRefused(format, _scratch["bomb"], "unpacks to more than");
    }

    [SkippableTheory]
    [InlineData("head -c 1G /dev/zero | dotnet \"$0\" - --from tab --to lmf", "<stdin>")]
    [InlineData("truncate -s 1G \"$1\" && dotnet \"$0\" \"$1\" --from tab --to lmf", "wn.tab")]
    public void Input_too_large_to_hold_is_refused_before_the_memory_runs_out(string script, string name)
    {
        Needs.Require(OperatingSystem.IsLinux(), "this test uses GNU's head and truncate");
        var outcome = Peer.Run(
            Needs.Program("bash"),
            "-c",
            $"export DOTNET_GCHeapHardLimit=40000000; {script}",
            Project.CommandDll,
            _scratch["wn.tab"]
        );
        outcome.AssertExit(1).Error.AssertHas($"{name}: error IO003: the file is larger than 768 MiB");
    }

    private static void AssertRefused(string format, string path, string reason)
    {
        var start = new ProcessStartInfo(
            Needs.Program("dotnet"),
            [Project.CommandDll, path, "--from", format, "--to", "lmf"]
        );
        start.Environment["DOTNET_GCHeapHardLimit"] = "40000000";

        var outcome = Peer.Run(start).AssertExit(1);

        outcome.Error.AssertHas(path, "error IO003", reason);
        outcome.Error.AssertLacks("   at ");
    }
}
