using System.Diagnostics;
using System.Text;
using WnConvert.Tests.Docs;

namespace WnConvert.Tests.Tables;

public sealed class WordListTests
{
    private const string Clean = """
        synset,pos,lemma,definition,hypernym
        t1,n,tool,"a thing, held in the hand",
        t2,n,spade,a flat tool,t1
        t2,n,007,,
        """;

    private const string CleanMeaning = """
        wn-t1 n: tool = a thing, held in the hand; hyponym wn-t2
        wn-t2 n: spade, 007 = a flat tool; hypernym wn-t1
        """;

    [Theory]
    [InlineData(Clean)]
    [InlineData(
        "\uFEFFMy tools;;;;\r\n;;;;\r\nSynset ID;Part of Speech;WORD;Gloss;Hypernym(s)\r\nt1;Noun; tool ;a thing, held in the hand;\r\n"
            + "\r\nt2;N;spade;\"a flat\r\ntool\";t1\r\nt2;n.;007;;\r\n;;;;\r\n"
    )]
    [InlineData(
        "\tsynset\t\tpos\tlemma\tdefinition\thypernym\r\tt1\t\tn\ttool\ta thing, held in the hand\r"
            + "\tt2\t\tn\tspade\ta  flat tool\tt1\r\tt2\t\t\t007"
    )]
    [InlineData(
        "sep=;\nID;POS;Words;Definition;Hypernym\nt1;n;tool;a thing, held in the hand\n"
            + "ID;POS;Words;Definition;Hypernym\nt2;n;spade, 007;a flat tool;tool\n"
    )]
    public void A_list_as_people_save_it_gives_the_same_wordnet(string text)
    {
        var result = Read(text).AssertSuccess();

        Assert.Equal(CleanMeaning, Meaning(result));
        Assert.DoesNotContain(result.Diagnostics, finding => finding.Severity > Severity.Note);
    }

    [Theory]
    [InlineData("synset,lemma\n02084071-n,perro")]
    [InlineData("synset,lemma\nn02084071,perro")]
    [InlineData("synset,lemma\neng-30-02084071-n,perro")]
    [InlineData("synset,pos,lemma\n2084071,n,perro")]
    [InlineData("Offset;POS;Lemma\n2084071;Noun;perro")]
    public void An_offset_has_many_spellings(string text) =>
        Assert.Equal("wn-02084071-n n: perro", Meaning(Read(text).AssertSuccess()));

    [Fact]
    public void Numbers_that_follow_each_other_are_ids_and_not_offsets() =>
        Assert.Equal("wn-5001 n: a\nwn-5002 n: b", Meaning(Read("synset,pos,lemma\n5001,n,a\n5002,n,b")));

    [Fact]
    public void A_column_that_numbers_the_rows_does_not_split_a_synset()
    {
        var result = Read("id,ili,lemma\n1,i46360,chien\n2,i46360,toutou");

        Assert.Equal("wn-i46360 n: chien, toutou", Meaning(result));
        Assert.Contains("\"id\"", Assert.Single(result.Diagnostics).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_target_with_no_row_becomes_a_synset_if_it_is_an_offset_or_an_ili()
    {
        var result = Read("synset,lemma,hypernym\nd-n,dog,00015388-n; i35549").AssertSuccess();

        Assert.Equal(
            "wn-d-n n: dog; hypernym wn-00015388-n; hypernym wn-i35549\nwn-00015388-n n: ; hyponym wn-d-n\nwn-i35549 n: ; hyponym wn-d-n",
            Meaning(result)
        );
        Assert.Equal("i35549", result.Resource.Lexicons[0].Synsets[2].Ili);
    }

    [Fact]
    public void The_other_columns_reach_their_places()
    {
        using var scratch = new Scratch();
        string list = scratch.Write(
            "words.csv",
            "synset;pos;lemma;forms;IPA;Lexicographer file;confidence;note;example 1;example 2\n"
                + "g;n;goose;geese, gooses;ɡuːs;noun.animal;0,9;checked;A goose hissed.;Two geese left.\n"
                + "g;n;gander;;;;75%;;A goose hissed.;\n"
        );

        string xml = Command.Run(list, "--to", "lmf").AssertSuccess().Output;

        xml.AssertHas(
            "<Form writtenForm=\"gooses\"",
            "<Pronunciation>ɡuːs<",
            "lexfile=\"noun.animal\"",
            "note=\"checked\" confidenceScore=\"0.9\"",
            "confidenceScore=\"0.75\"",
            "<Example>Two geese left.<"
        );
        Assert.Equal(2, xml.Split("<Example>").Length - 1);
    }

    [Fact]
    public void Unknown_headers_are_listed_and_can_be_named()
    {
        using var scratch = new Scratch();
        string list = scratch.Write("mots.csv", "Notion,Mot,Sens\ni46360,chien,animal qui aboie\ni46360,toutou,\n");

        var refusal = Command.Run(list, "-o", scratch["fr.xml"]).AssertExit(1);
        var named = Command.Run(
            list,
            "--to",
            "lmf",
            "--column",
            "ili=Notion",
            "--column",
            "lemma=mot",
            "--column",
            "definition=Sens"
        );

        refusal.Error.AssertHas(
            "mots.csv:1:1: error SHEET001",
            "\"Notion\", \"Mot\", \"Sens\"",
            "--column \"lemma=Mot\""
        );
        Assert.False(File.Exists(scratch["fr.xml"]));
        named
            .AssertSuccess()
            .Output.AssertHas("ili=\"i46360\"", "members=\"wn-chien-i46360 wn-toutou-i46360\"", ">animal qui aboie<");
    }

    [Theory]
    [InlineData("synset,lemma,Checked by\n1-n,a,me\n1-n,b,me", "LOSS004", Severity.Warning, "1:3")]
    [InlineData("synset,lemma\n1-n,a\n1-n,#NAME?", "SHEET006", Severity.Warning, "3:2")]
    [InlineData("synset,lemma\n1-n,01-Mar", "SHEET007", Severity.Warning, "2:2")]
    [InlineData("synset,lemma,gloss\n1-n,a,one, two", "SHEET005", Severity.Error, "2:4")]
    [InlineData("synset,lemma\n1-n,a\n,b", "SHEET002", Severity.Error, "3:1")]
    [InlineData("offset,lemma\n2084071,a", "SHEET002", Severity.Error, "2:1")]
    [InlineData("synset,pos,lemma\nx,n,a\nx,v,b", "SHEET003", Severity.Error, "3:2")]
    [InlineData("synset,lemma,confidence\n1-n,a,high", "SHEET004", Severity.Error, "2:3")]
    [InlineData("synset,lemma\nx,a", "SHEET011", Severity.Warning, "2:1")]
    public void A_fault_is_reported_at_its_row_and_column(string text, string code, Severity severity, string place)
    {
        var finding = Assert.Single(Read(text).Diagnostics, each => each.Code == code);

        Assert.Equal((severity, $"words.csv:{place}"), (finding.Severity, finding.Position.ToString()));
    }

    [Fact]
    public void Only_utf8_and_marked_utf16_are_read_unasked()
    {
        const string text = "synset,lemma\n1-n,pala\n1-n,azadón\n";
        const string meaning = "wn-1-n n: pala, azadón";

        var latin = Assert.Single(Read(Encoding.Latin1.GetBytes(text)).Diagnostics);
        var unmarked = Assert.Single(Read(Encoding.Unicode.GetBytes(text)).Diagnostics);

        latin.ToString().AssertHas("words.csv:3:1: error IO005", "--encoding");
        unmarked.ToString().AssertHas("IO005", "--encoding");
        Assert.Equal(meaning, Meaning(Read(Encoding.Latin1.GetBytes(text), new() { Encoding = "windows-1252" })));
        Assert.Equal(meaning, Meaning(Read([0xFF, 0xFE, .. Encoding.Unicode.GetBytes(text)])));
    }

    [Fact]
    public void Validate_works_on_the_list_itself()
    {
        using var scratch = new Scratch();
        string list = scratch.Write("words.csv", "synset,lemma,hypernym\n1-n,spade,9-n\n");

        Command.Run("validate", list).AssertExit(1).Output.AssertHas("words.csv:2:3: error E401");
    }

    [Fact]
    public void A_line_with_one_known_word_does_not_make_a_word_list()
    {
        var input = new InputSet("notes", [InputFile.FromBytes("notes", "members:\n- march\n"u8.ToArray())]);

        Assert.Null(FormatRegistry.Default.Detect(input));
    }

    [Fact]
    public void A_tab_file_with_commas_is_still_a_tab_file() =>
        Assert.Equal("tab", Read("02084071-n,fra:lemma,chien\n").From?.Name);

    [Fact]
    public void One_flat_table_reads_back_as_a_word_list()
    {
        using var scratch = new Scratch();
        string list = scratch.Write(
            "in.csv",
            "synset,pos,lemma,hypernym\na,n,=1+1,\nb,n,-ish,a\nb,n,007,\nb,n,'tis,\n"
        );

        var outcome = Command.Run(list, "-o", scratch["out.csv"]).AssertSuccess();
        Command.Run(list, "-o", scratch["plain.csv"], "--no-formula-guard").AssertSuccess();

        Assert.Equal(
            "synset,pos,lemma,sense_number,hypernym,hyponym\nwn-a,n,'=1+1,1,,wn-b\nwn-b,n,'-ish,1,wn-a,\nwn-b,n,007,1,,\nwn-b,n,'tis,1,,\n",
            scratch.Read("out.csv")
        );
        outcome.Error.AssertHas("SHEET013: cells that got an apostrophe in front: 2");
        scratch.Read("plain.csv").AssertHas(",=1+1,");
        Command.Run("diff", list, scratch["out.csv"]).AssertSuccess();
    }

    [Fact]
    public void A_mistyped_part_of_speech_is_one_fault_though_a_word_and_a_synset_take_it()
    {
        using var scratch = new Scratch();
        string list = scratch.Write("words.csv", "word,pos,synset\ncat,n,1\ndog,nuon,2\n");

        var result = Converter.Convert(list, scratch["out.xml"]);

        var error = Assert.Single(result.Diagnostics, finding => finding.Severity == Severity.Error);
        Assert.Equal(("VAL002", 3, "nuon"), (error.Code, error.Position.Line, error.Subject));
    }

    [SkippableFact]
    public void The_manual_leads_from_three_columns_to_nltk()
    {
        using var scratch = new Scratch();
        const string page = "docs/spreadsheets.md";
        Command
            .Run(Project.File("samples/words.csv"), "--to", "wndb", "-o", scratch["nltk_data/corpora/wordnet"])
            .AssertSuccess();
        var python = new ProcessStartInfo(Needs.Python("nltk"), ["-c", Manual.Blocks(page, "python").Single()])
        {
            WorkingDirectory = scratch.Folder,
        };

        Assert.Equal(Manual.Blocks(page, "answer").Single(), Peer.Run(python).AssertSuccess().Output);
    }

    /// <summary>Each synset on a line: its id, part of speech, words, definitions and relations.</summary>
    internal static string Meaning(ConversionResult result)
    {
        var index = new WordnetIndex(result.Resource);
        string Line(Synset synset) =>
            $"{synset.Id} {synset.PartOfSpeech}: {string.Join(", ", index.MembersOf(synset))}"
            + string.Concat(synset.Definitions.Select(definition => $" = {definition.Text}"))
            + string.Concat(synset.Relations.Select(relation => $"; {relation.Type} {relation.Target}"));

        return string.Join('\n', result.Resource.Lexicons.SelectMany(lexicon => lexicon.Synsets).Select(Line));
    }

    private static ConversionResult Read(string text) => Read(Encoding.UTF8.GetBytes(text));

    private static ConversionResult Read(byte[] bytes, ConversionOptions? options = null) =>
        Converter.Read(new InputSet("words.csv", [InputFile.FromBytes("words.csv", bytes)]), options ?? new());
}
