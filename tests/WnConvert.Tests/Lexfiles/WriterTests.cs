namespace WnConvert.Tests.Lexfiles;

public sealed class WriterTests
{
    private const string Awkward = """
        <LexicalEntry id="ex-gothic"><Lemma writtenForm="Gothic" partOfSpeech="a"/><Sense id="ex-gothic-1" synset="ex-head"/></LexicalEntry>
        <LexicalEntry id="ex-xl"><Lemma writtenForm="XL" partOfSpeech="s"/><Sense id="ex-xl-1" synset="ex-satellite"><SenseRelation relType="pertainym" target="ex-b52-1"/></Sense></LexicalEntry>
        <LexicalEntry id="ex-b52"><Lemma writtenForm="B 52" partOfSpeech="n"/><Sense id="ex-b52-1" synset="ex-noun"/></LexicalEntry>
        <LexicalEntry id="ex-hum"><Lemma writtenForm="hum" partOfSpeech="v"/><Sense id="ex-hum-1" synset="ex-verb"/></LexicalEntry>
        <Synset id="ex-head" ili="" partOfSpeech="a" lexfile="adj.all"><Definition>p</Definition></Synset>
        <Synset id="ex-satellite" ili="" partOfSpeech="s" lexfile="adj.all"><Definition>1) big (very</Definition><SynsetRelation relType="similar" target="ex-head"/></Synset>
        <Synset id="ex-noun" ili="" partOfSpeech="n" lexfile="noun.exc"><Definition>a plane</Definition></Synset>
        <Synset id="ex-verb" ili="" partOfSpeech="v" lexfile="verb.body"><Definition>drone</Definition></Synset>
        """;

    [Fact]
    public void The_sample_is_written_with_clusters_and_each_relation_once()
    {
        using var scratch = new Scratch();

        var result = Converter
            .Convert(Project.File("samples/lexfiles"), scratch["out"], new() { To = "lexfiles", Lossless = true })
            .AssertSuccess();

        Assert.Equal(
            """
            (adj.all)

            [
            { [ DEEP, SHALLOW,! ] noun.attribute:depth,= (reaching far down; "a deep channel") }
            { bottomless, fathomless, (too deep to be sounded) }
            ----
            { SHALLOW, noun.attribute:depth,= (reaching only a little way down) }
            { knee-deep, (shallow enough to wade through) }
            ]

            { afloat(p), (carried by the water, and clear of the bottom) }

            """,
            scratch.Read("out/adj.all")
        );
        Assert.Contains(
            "{ [ arrive, depart,! ] [ put_in, frames: 22 ] travel,* frames: 1, 2 (reach the end of a journey) }\n",
            scratch.Read("out/verb.motion"),
            StringComparison.Ordinal
        );
        Assert.Contains("{ Pier_9\", pier,@i (", scratch.Read("out/noun.artifact"), StringComparison.Ordinal);
        Assert.DoesNotContain('~', scratch.Read("out/noun.Tops"));
        Assert.Equal("went go\n", scratch.Read("out/exc.verb"));
        Assert.Empty(
            WordnetDiff.Compare(result.Resource, Converter.Read(scratch["out"]).AssertSuccess().Resource, MatchBy.Id)
        );
    }

    [SkippableFact]
    public void A_wordnet_of_plain_words_is_bent_to_what_grind_compiles()
    {
        using var scratch = new Scratch();

        var losses = Write(scratch, Awkward, extended: false);

        Assert.Equal("(adj.all)\n\n[\n{ GOTHIC, (p ) }\n{ XL, (1] big [very) }\n]\n", scratch.Read("out/adj.all"));
        Assert.Contains("{ hum, frames: 1 (drone) }", scratch.Read("out/verb.body"), StringComparison.Ordinal);
        Assert.Contains("{ B_52\", (a plane) }", scratch.Read("out/noun.misc"), StringComparison.Ordinal);
        Assert.All(
            [
                "lose their capitals",
                "frames given to verb senses",
                "type pertainym",
                "parenthesis",
                "do not fit the file",
            ],
            words =>
                Assert.Contains(losses, loss =>
                    loss.Code == "LOSS002" && loss.Message.Contains(words, StringComparison.Ordinal)
                )
        );
        Assert.DoesNotContain(losses, finding => finding.Code == "LEX018");
        Grind.Compile(scratch["out"]).AssertSuccess();
    }

    [Fact]
    public void The_extended_syntax_keeps_capitals_and_pointers_and_invents_no_frame()
    {
        using var scratch = new Scratch();

        var findings = Write(scratch, Awkward, extended: true);

        Assert.Contains(
            "{ \\GOTHIC, (p ) }\n{ [ \\X\\L, noun.misc:b_52\",\\ ] (",
            scratch.Read("out/adj.all"),
            StringComparison.Ordinal
        );
        Assert.Contains("{ hum, (drone) }", scratch.Read("out/verb.body"), StringComparison.Ordinal);
        Assert.Contains(findings, finding => finding.Code == "LEX018");
        Assert.Equal(
            ["XL pertainym B 52", "{Gothic} similar {XL}", "{XL} similar {Gothic}"],
            Converter.Read(scratch["out"]).AssertSuccess().Resource.Relations()
        );
    }

    [Theory]
    [InlineData("a, b: {c} [d] (e) ^f")]
    [InlineData("\"9\" \\ <b>x</b> 10")]
    [InlineData("frames:")]
    [InlineData("@")]
    [InlineData("Straße")]
    [InlineData("ıİǅ 𐐨")]
    [InlineData("寒い")]
    public void Any_word_comes_back_from_a_head_a_satellite_and_a_pointer(string word)
    {
        string form = System.Security.SecurityElement.Escape(word);
        using var scratch = new Scratch();

        Write(
            scratch,
            extended: true,
            content: $"""
            <LexicalEntry id="ex-a"><Lemma writtenForm="{form}" partOfSpeech="a"/><Sense id="ex-a-1" synset="ex-1"/><Sense id="ex-a-2" synset="ex-2"/></LexicalEntry>
            <LexicalEntry id="ex-r"><Lemma writtenForm="{form}" partOfSpeech="r"/><Sense id="ex-r-1" synset="ex-3"><SenseRelation relType="pertainym" target="ex-a-2"/></Sense></LexicalEntry>
            <Synset id="ex-1" ili="" partOfSpeech="a"/>
            <Synset id="ex-2" ili="" partOfSpeech="s"><SynsetRelation relType="similar" target="ex-1"/></Synset>
            <Synset id="ex-3" ili="" partOfSpeech="r"/>
            """
        );

        var back = Converter.Read(scratch["out"]).AssertSuccess().Resource;
        Assert.Equal([word, word], back.Lexicons[0].Entries.Select(entry => entry.Lemma?.WrittenForm).Take(2));
        Assert.Contains($"{word} pertainym {word}", back.Relations());
    }

    private static ImmutableArray<Diagnostic> Write(Scratch scratch, string content, bool extended)
    {
        var options = new ConversionOptions { To = "lexfiles" };
        options = extended
            ? options with
            {
                FormatOptions = new Dictionary<string, string> { ["extended-syntax"] = "true" },
            }
            : options;
        return Converter
            .Convert(scratch.Write("in.xml", Wordnets.Lmf(content)), scratch["out"], options)
            .AssertSuccess()
            .Diagnostics;
    }
}
