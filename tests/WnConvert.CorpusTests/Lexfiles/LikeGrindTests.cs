using WnConvert.Tests.Lexfiles;

namespace WnConvert.CorpusTests.Lexfiles;

/// <summary>For sources that grind compiles, we write the same bytes.</summary>
public sealed class LikeGrindTests
{
    private const string Rest = """

        == noun.time
        { morning, (early) }
        { evening, (late) }
        == verb.weather
        { rain, frames: 3 (fall) }
        { snow, frames: 3 (fall softly) }
        == adj.ppl
        { [ fallen, verb.weather:rain,< ] (down) }
        { soaked, (wet) }
        == adv.all
        { early, (soon) }
        { late, (not soon) }
        """;

    public static TheoryData<string, string> Oddities =>
        new()
        {
            { "numbers", "== noun.act\n{ 3\", 3\"d, 4x4\", a3\"2, 1.5\", .22\", b 2, c3 , U.S., $a, -, (numbers) }" },
            {
                "layout",
                "== noun.act\n{ a,\n b, (two lines) }\n{c,a,@(tight)} { d, a,@\t(m) (tab) } 12\n({ e, (commented out) })"
            },
            { "no gloss", "== noun.act\n{ a, }\n{ b, a,@ }" },
            { "unclosed gloss", "== noun.act\n{ a, (x (y) }\n{ b, a,@ (z) }" },
            { "case variants", "== noun.act\n{ Ab, [ ab1, c,+ ] AB2, (x) }\n{ [ c, ab,! ] (y) }" },
            {
                "two relations between nouns",
                "== noun.act\n{ a, a_b1, (x) }\n{ c, a,@ a,#p (y) }\n{ d, a,@ a_b1,#p (z) }"
            },
            { "missing file", "== noun.act\n{ a, noun.body:arm,#p noun.nowhere:b,@ (x) }" },
            {
                "stray text among frames",
                "== verb.body\n{ a, frames: 4 b,* frames: 10,9 (x) }\n{ b, frames: frames: 11 (y) }"
            },
            { "stated similars", "== adj.all\n[{ A, b,& (x) }\n{ b, (y) }\n{ c, a,& (z) }\n]\n{ d, A,^ (w) }" },
            {
                "clusters in other files",
                "== adj.pert\n[{ [ UP, DOWN,! ] USA, (x) }\n{ high, (y) }\n-\n{ DOWN, (z) }]\n== adj.all\n{ XL, Big, (w) }"
            },
            {
                "a name that a head and a satellite share",
                "== adj.all\n[{ A, (x) }]\n[{ B, (y) }\n{ [ a, noun.act:n,+ ] (z) }]\n== noun.act\n{ [ n, adj.all:a,+ ] (w) }"
            },
            {
                "many pointers",
                $"== noun.act\n{{ top, {Many(i => $"w{(char)('a' + i)},~ w{(char)('a' + i)},%p ")}(x) }}\n{Many(i => $"{{ w{(char)('a' + i)}, {(i % 2 == 0 ? "top,@" : "")} (y) }}\n")}"
            },
        };

    [SkippableFact]
    public void Princeton_30_compiles_to_its_published_database()
    {
        string published = Needs.Shared("data/wndb/pwn30");
        using var scratch = new Scratch();
        var outcome = Command
            .Run(
                Needs.Shared("data/lexfiles/pwn30"),
                "--from",
                "lexfiles",
                "--to",
                "wndb",
                "--header",
                scratch.Write("header", Grind.HeaderOf(published)),
                "-o",
                scratch["dict"]
            )
            .AssertSuccess();

        Assert.All(Grind.Files, name =>
            Assert.True(
                File.ReadAllBytes(Path.Combine(published, name))
                    .AsSpan()
                    .SequenceEqual(File.ReadAllBytes(scratch[$"dict/{name}"])),
                name
            )
        );
        Assert.Collection(
            outcome.Error.Split('\n').Where(line => line.Contains("warning LEX", StringComparison.Ordinal)),
            line => Assert.Matches("verb.emotion:231:\\d+: warning LEX014: \"please,\\* frames:\"", line),
            line => Assert.Matches("verb.stative:692:\\d+: warning LEX014: \"frames:\" is written twice", line)
        );
    }

    [SkippableTheory]
    [MemberData(nameof(Oddities))]
    public void An_oddity_compiles_as_under_grind(string oddity, string sources) =>
        AssertLikeGrind(sources + Rest, oddity);

    [SkippableFact]
    public void Random_sources_compile_as_under_grind()
    {
        for (int seed = 0; seed < 120; seed++)
        {
            AssertLikeGrind(new RandomSources(seed).Make(), $"seed {seed}");
        }
    }

    [SkippableFact]
    public void The_sample_compiles_as_under_grind() =>
        AssertLikeGrind(
            string.Concat(
                Directory
                    .GetFiles(Project.File("samples/lexfiles"))
                    .Select(path => $"== {Path.GetFileName(path)}\n{File.ReadAllText(path)}")
            ),
            "sample"
        );

    [SkippableFact]
    public void Random_wordnets_compile_under_grind_to_what_our_reader_reads_and_differ_only_as_reported()
    {
        for (int seed = 0; seed < 60; seed++)
        {
            using var scratch = new Scratch();
            var written = Converter
                .Convert(
                    Sources.Write(scratch, new RandomSources(seed).Make()),
                    scratch["out"],
                    new() { To = "lexfiles" }
                )
                .AssertSuccess();
            var back = Converter.Read(scratch["out"]).AssertSuccess().Resource;
            var ground = Grind.Compile(scratch["out"]);

            Assert.True(ground.ExitCode == 0, $"seed {seed}: {ground.Error}");
            Assert.Equal(
                back.Relations().Distinct(),
                Converter.Read(scratch["out"], new() { From = "wndb" }).AssertSuccess().Resource.Relations().Distinct()
            );
            Assert.Equal(written.Resource.Keys(), back.Keys());
            var changed = written.Resource.Relations().ToHashSet();
            changed.SymmetricExceptWith(back.Relations());
            Assert.True(
                changed.Count == 0
                    || written.Diagnostics.Any(loss =>
                        loss.Code == "LOSS002" && loss.Message.Contains("relations", StringComparison.Ordinal)
                    ),
                $"seed {seed}"
            );
        }
    }

    private static string Many(Func<int, string> part) => string.Concat(Enumerable.Range(0, 26).Select(part));

    private static void AssertLikeGrind(string sources, string label)
    {
        using var scratch = new Scratch();
        string theirs = Sources.Write(scratch, sources, "theirs");
        var ground = Grind.Compile(theirs);
        Assert.True(ground.ExitCode == 0, $"{label}: {ground.Error}\n{sources}");
        string ours = Sources.Write(scratch, sources);
        var options = new ConversionOptions
        {
            FormatOptions = new Dictionary<string, string>
            {
                ["header"] = scratch.Write("header", Grind.HeaderOf(theirs)),
            },
        };
        var direct = Converter.Convert(ours, scratch["direct"], options with { To = "wndb" }).AssertSuccess();
        var model = Converter.Read(ours, options).AssertSuccess().Resource;
        var modelled = Converter.Write(model, scratch["modelled"], options with { To = "wndb" }).AssertSuccess();

        // A conversion takes a route that skips the model, and must not be told from one that does not.
        Assert.Empty(WordnetDiff.Compare(model, direct.Resource, MatchBy.Id));
        Assert.Equal(modelled.Summary.Split(':', ';')[1], direct.Summary.Split(':', ';')[1]);
        Assert.All(Directory.GetFiles(scratch["modelled"]), path =>
            Assert.Equal(File.ReadAllText(path), scratch.Read($"direct/{Path.GetFileName(path)}"))
        );
        foreach (string name in Grind.Files)
        {
            string[] expected = scratch.Read($"theirs/{name}").Split('\n'),
                actual = scratch.Read($"direct/{name}").Split('\n');
            var (left, right) = expected
                .Zip(actual)
                .Where(pair => pair.First != pair.Second)
                .OrderBy(pair => pair.First.Length == pair.Second.Length)
                .FirstOrDefault();
            Assert.True(
                expected.SequenceEqual(actual),
                $"{label}, {name}:\ngrind: {left}$\nours:  {right}$\n{sources}"
            );
        }
    }
}
