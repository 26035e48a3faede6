using System.Text;
using WnConvert.Converters.Syntax.Text;
using static WnConvert.Tests.Support.Documents;

namespace WnConvert.Tests.Lmf;

public sealed class ReaderTests
{
    public static TheoryData<string, string, string, int> Faults =>
        new()
        {
            { "<Definition>", "<Definiton>x</Definiton><Definition>", "XML002", 6 },
            { "ili=\"\"", "ili=\"\" colour=\"red\"", "XML003", 6 },
            {
                "<Lemma writtenForm=\"spade\" partOfSpeech=\"n\"/>",
                "<Form writtenForm=\"spades\"/><Lemma writtenForm=\"spade\" partOfSpeech=\"n\"/>",
                "XML004",
                5
            },
            { "<Definition>", "<Count>3</Count><Definition>", "XML004", 6 },
            { " ili=\"\"", "", "XML005", 6 },
            { "ili=\"\"", "ili=\"\" lexicalized=\"yes\"", "XML006", 6 },
            { "<Definition>", "<Definition xml:space=\"preserve\">x</Definition>oops<Definition>", "XML007", 6 },
            { "synset=\"ex-1-n\"", "synset=\"ex-2-n\"", "E204", 5 },
            { "id=\"ex-spade-1\"", "id=\"ex-spade-n\"", "E101", 5 },
            { "id=\"ex-spade-1\"", "id=\"ex spade\"", "REF001", 5 },
            { "partOfSpeech=\"n\"><", "partOfSpeech=\"q\"><", "VAL002", 6 },
            { "</Synset>", "</Synsett>", "XML001", 6 },
        };

    [Theory]
    [MemberData(nameof(Faults))]
    public void A_fault_gives_one_error_with_its_code_and_line(string old, string replacement, string code, int line)
    {
        var result = Read(Wordnets.Lmf(Spade.Swap(old, replacement)), new() { Validate = true });

        Assert.Equal(
            [(code, Severity.Error, line)],
            result.Diagnostics.Select(d => (d.Code, d.Severity, d.Position.Line))
        );
    }

    [Fact]
    public void White_space_that_stands_alone_in_a_text_is_kept_throughout_a_long_file()
    {
        const int Pairs = 3000;
        const string Pair = "<Example> </Example><Example><![CDATA[a]]> <![CDATA[b]]>\t</Example>\n";
        string examples = string.Concat(Enumerable.Repeat(Pair, Pairs));

        var result = Read(Wordnets.Lmf(Spade.Swap("</Synset>", examples + "</Synset>")));

        var texts = result.Resource.Lexicons[0].Synsets[0].Examples.CountBy(example => example.Text);
        Assert.Equal([new(" ", Pairs), new("a b\t", Pairs)], texts);
    }

    [SkippableTheory]
    [MemberData(nameof(Faults))]
    public void Xmllint_finds_the_same_fault_and_accepts_the_repair(
        string old,
        string replacement,
        string code,
        int line
    )
    {
        using var scratch = new Scratch();
        string input = scratch.Write("in.xml", Wordnets.Lmf(Spade.Swap(old, replacement)));

        Peer.Run(
                Needs.Program("xmllint"),
                "--nonet",
                "--noout",
                "--dtdvalid",
                Needs.Shared("official/WN-LMF-1.4.dtd"),
                input
            )
            .Error.AssertHas($"in.xml:{line}:");
        if (Command.Run(input, "-o", scratch["out.xml"], "--repair").AssertExit(code == "XML001" ? 1 : 0).ExitCode == 0)
        {
            Peer.AssertValidLmf(scratch["out.xml"]);
            scratch.Read("out.xml").AssertHas("writtenForm=\"spade\"", "a digging tool");
        }
    }

    [Fact]
    public void Unknown_parts_are_counted_as_lost_in_a_conversion()
    {
        string document = Wordnets.Lmf(
            Spade.Swap("<Definition>", "<Picture><Size/></Picture><Definition colour=\"red\">")
        );

        ToLmf(document)
            .AssertSuccess()
            .Error.AssertHas(
                "<stdin>:6:45: warning LOSS004: unknown elements <Picture> left out: 1, at ex-1-n",
                "unknown attributes colour of <Definition> left out: 1"
            );
        Assert.Equal("", ToLmf(document, "--lossless").AssertExit(1).Output);
    }

    [Fact]
    public void Older_names_are_read_with_a_warning()
    {
        var outcome = ToLmf(
                Wordnets.Lmf(
                    Spade
                        .Swap(
                            "synset=\"ex-1-n\"/>",
                            "synset=\"ex-1-n\"><SenseRelation relType=\"verb_group\" target=\"ex-spade-1\"/><SenseExample>dig</SenseExample></Sense>"
                        )
                        .Swap("</Synset>", "<SynsetRelation relType=\"domain_category\" target=\"ex-1-n\"/></Synset>"),
                    "1.0"
                )
            )
            .AssertSuccess();

        outcome.Output.AssertHas("relType=\"similar\"", "<Example>dig</Example>", "relType=\"domain_topic\"");
        outcome.Error.AssertHas(
            "META002: verb_group was read as similar",
            "SenseExample was read as Example",
            "domain_category was read as domain_topic"
        );
    }

    [Theory]
    [InlineData("ISO-8859-1", "bêche")]
    [InlineData("windows-1250", "rýč")]
    [InlineData("Shift_JIS", "鋤")]
    [InlineData("UTF-16", "鋤 😀")]
    public void The_declared_encoding_is_used(string name, string word)
    {
        var encoding = TextDecoding.Find(name)!;
        byte[] bytes =
        [
            .. encoding.GetPreamble(),
            .. encoding.GetBytes(Wordnets.Lmf(Spade).Swap("UTF-8", name).Swap("\"spade\"", $"\"{word}\"")),
        ];

        Assert.Equal(word, Read(bytes).AssertSuccess().Resource.Lexicons[0].Entries[0].Lemma?.WrittenForm);
    }

    [Fact]
    public void Bytes_that_do_not_fit_the_declared_encoding_are_named()
    {
        byte[] bytes = Encoding.Latin1.GetBytes(Wordnets.Lmf(Spade.Swap("\"spade\"", "\"bêche\"")));

        Assert.Equal(("IO005", 5), Read(bytes).Diagnostics.Select(d => (d.Code, d.Position.Line)).Single());
        Assert.Equal(
            "bêche",
            Read(bytes, new() { Encoding = "latin1" }).Resource.Lexicons[0].Entries[0].Lemma?.WrittenForm
        );
    }

    [Theory]
    [InlineData("1.0", "", "1.0")]
    [InlineData("1.0", " lexfile=\"noun.artifact\"", "1.4")]
    [InlineData("1.1", "", "1.4")]
    public void With_no_doctype_the_version_follows_from_the_content(
        string namespaceOf,
        string attribute,
        string expected
    )
    {
        string document = string.Join(
            '\n',
            Wordnets.Lmf(Spade.Swap(" ili=", attribute + " ili="), namespaceOf).Split('\n').Skip(2)
        );

        Assert.Equal(expected, Read(document).AssertSuccess().Resource.LmfVersion?.Name);
    }

    [Fact]
    public void Internal_entities_cdata_and_an_undeclared_dc_prefix_are_read()
    {
        string document = Wordnets
            .Lmf(Spade.Swap("<Definition>a digging", "<Definition dc:source=\"me\">&kind; <![CDATA[<&>]]>"))
            .Swap(".dtd\">", ".dtd\" [<!ENTITY kind \"a garden\">]>")
            .Swap(" xmlns:dc=\"https://globalwordnet.github.io/schemas/dc/\"", "");

        ToLmf(document, "--validate")
            .AssertSuccess()
            .Output.AssertHas("<Definition dc:source=\"me\">a garden &lt;&amp;&gt; tool</Definition>");
    }

    [Fact]
    public void An_external_entity_is_reported_and_never_read()
    {
        using var scratch = new Scratch();
        string secret = scratch.Write("secret.txt", "the secret");
        string document = Wordnets
            .Lmf(Spade.Swap("a digging", "&other;"))
            .Swap(".dtd\">", $".dtd\" [<!ENTITY other SYSTEM \"{new Uri(secret)}\">]>");

        var outcome = ToLmf(document).AssertExit(1);

        outcome.Error.AssertHas("XML010");
        (outcome.Output + outcome.Error).AssertLacks("the secret");
    }

    [Fact]
    public void A_users_dtd_is_applied_whatever_the_file_declares()
    {
        using var scratch = new Scratch();
        string dtd = scratch.Write(
            "own.dtd",
            File.ReadAllText(Project.File("schemas/WN-LMF-1.4.dtd"))
                .Swap("lexfile CDATA #IMPLIED", "lexfile CDATA #REQUIRED")
        );
        string document = Wordnets.Lmf(Spade).Swap(".dtd\">", ".dtd\" [<!ATTLIST Synset lexfile CDATA #IMPLIED>]>");

        ToLmf(document, "--validate").AssertSuccess();
        ToLmf(document, "--validate", "--dtd", dtd)
            .AssertExit(1)
            .Error.AssertHas("<stdin>:6:2: error XML008: The required attribute 'lexfile' is missing.");
        ToLmf(document, "--dtd", dtd).AssertExit(2);
    }

    [Fact]
    public void A_fault_that_has_a_code_of_its_own_is_not_reported_for_the_dtd_too()
    {
        string document = Wordnets.Lmf(
            """
            <LexicalEntry id="ex-a"><Lemma writtenForm="a" partOfSpeech="noun"/></LexicalEntry>
            <LexicalEntry id="ex-b" colour="red"><Lemma writtenForm="b" partOfSpeech="n"/></LexicalEntry>
            """
        );
        var file = InputFile.FromBytes("wn.xml", System.Text.Encoding.UTF8.GetBytes(document));
        var context = new FormatContext(new() { Validate = true });
        DtdValidation.Run(file, "LexicalResource", File.ReadAllText(Project.File("schemas/WN-LMF-1.4.dtd")), context);

        var findings = Converter.Read(new InputSet("wn.xml", [file]), context.Options).Diagnostics;

        Assert.Equal([5, 6], context.Log.ToImmutableArray().Select(violation => violation.Position.Line));
        Assert.Equal(
            [(5, Codes.UnknownPartOfSpeech.Id), (6, Codes.UnknownAttribute.Id)],
            findings.Select(finding => (finding.Position.Line, finding.Code))
        );
    }
}
