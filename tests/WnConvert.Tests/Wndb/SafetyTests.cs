using WnConvert.Tests.Lexfiles;
using static WnConvert.Tests.Wndb.Markup;

namespace WnConvert.Tests.Wndb;

/// <summary>Nothing is lost, added or deleted in silence.</summary>
public sealed class SafetyTests : IDisposable
{
    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public void A_relation_added_to_a_wordnet_from_a_database_is_counted_as_having_no_way_back()
    {
        var sample = Converter.Read(Databases.Sample).Resource;
        var synsets = sample.Lexicons[0].Synsets;
        Relation added = new() { Type = RelationType.Hypernym, Target = synsets[0].Id };
        var edited = synsets.SetItem(4, synsets[4] with { Relations = synsets[4].Relations.Add(added) });

        var result = Converter.Write(
            sample with
            {
                Lexicons = [sample.Lexicons[0] with { Synsets = edited }],
            },
            _scratch["out"],
            new() { To = "wndb" }
        );

        var note = Assert.Single(result.Diagnostics, finding => finding.Code == "WNDB015");
        Assert.Equal((1, synsets[4].Id), (note.Count, note.Id));
    }

    [Theory]
    [InlineData("wndb", false, "WNDB012")]
    [InlineData("wndb", true, "LOSS002")]
    [InlineData("lexfiles", true, "LOSS002")]
    public void What_the_writer_supplies_is_counted_and_fails_a_lossless_run(string format, bool lossless, string code)
    {
        var result = Convert(
            _scratch,
            Entry("e", "pot", "y") + "<Synset id='y' ili=''/>",
            new() { To = format, Lossless = lossless }
        );

        var supplied = result.Diagnostics.Where(finding => finding.Code == code).Select(finding => finding.Feature);
        Assert.Equal(
            ["Sense@dc:identifier", "Synset@lexfile", "Synset@partOfSpeech"],
            supplied.Order(StringComparer.Ordinal)
        );
        Assert.Equal(!lossless, Directory.Exists(_scratch["out"]));
    }

    [Fact]
    public void A_synset_with_no_part_of_speech_keeps_a_word_that_stands_before_the_one_that_gives_it()
    {
        string entries = Entry("e1", "um", "y", pos: "x") + Entry("e2", "pause", "y", pos: "v");

        var result = Convert(_scratch, entries + "<Synset id='y' ili=''/>");

        _scratch.Read("out/data.verb").AssertHas(" v 02 um 0 pause 0 ");
        var loss = Assert.Single(result.Diagnostics, finding => finding.Feature == "Sense");
        Assert.Equal(("e1-1", LossEffect.Changed), (loss.Id, loss.Effect));
    }

    [Fact]
    public void Comments_in_lexicographer_files_are_counted_but_for_the_one_that_names_the_file()
    {
        var result = Sources.Read("== noun.artifact\n(noun.artifact)\n(ask a potter)\n{ pot, (a jar) } (or a pan?)");

        var loss = Assert.Single(result.Diagnostics);
        Assert.Equal(("LOSS004", 2, 2), (loss.Code, loss.Count, loss.Position.Line));
    }

    [Fact]
    public void A_validation_does_not_warn_of_comments()
    {
        string folder = Sources.Write(_scratch, "== noun.artifact\n(ask a potter)\n{ pot, (a jar) }");

        var outcome = Command.Run("validate", folder);

        (outcome.Output + outcome.Error).AssertLacks("LOSS004");
    }

    [Fact]
    public void A_final_txt_does_not_matter_beside_lexicographer_files()
    {
        var result = Sources.Read(
            "== noun.act.txt\n{ go, (a) }\n{ go1, (b) }\n== cntlist.txt\n7 go%1:04:00:: 1\n== exc.noun.txt\ngoes go"
        );

        var entry = result.AssertSuccess().Resource.Lexicons[0].Entries[0];
        Assert.Equal(("7", "goes"), (entry.Senses[0].Counts[0].Text, entry.Forms[0].WrittenForm));
    }

    [Theory]
    [InlineData("lexfiles", "verb.contact", "{ press, frames: 8 (push) }\n", true)]
    [InlineData("lexfiles", "exc.noun", "geese goose\n", true)]
    [InlineData("lexfiles", "cntlist", "3 go%1:04:00:: 1\n", true)]
    [InlineData("lexfiles", "noun.notes", "Ask about pots.\n", false)]
    [InlineData("lexfiles", "exc.noun", "Ask about geese.\n", false)]
    [InlineData("lexfiles", "cntlist.txt", "3 things to count\n", false)]
    [InlineData("wndb", "noun.dat", "  1 Old  \n00000010 06 n 01 pan 0 000 | a pan  \n", true)]
    [InlineData("wndb", "noun.idx", "pan n 1 0 1 0 00000010  \n", true)]
    [InlineData("wndb", "noun.dat", "12.5 13.1 14.0\n", false)]
    public void A_file_in_the_output_folder_is_deleted_only_if_its_content_is_the_formats(
        string format,
        string name,
        string text,
        bool isLeftover
    )
    {
        string path = _scratch.Write($"out/{name}", text);
        string input = _scratch.Write("in.xml", Wordnets.Lmf(Entry("e", "pot", "y") + Synset("y")));

        var outcome = Command.Run(input, "--to", format, "-o", _scratch["out"]);

        outcome.AssertExit(isLeftover ? 0 : 2);
        Assert.Equal(!isLeftover, File.Exists(path));
        outcome.Error.AssertHas(name);
    }

    [Fact]
    public void A_sense_with_no_number_keeps_its_place()
    {
        const string Senses =
            "<Sense id='a' synset='x'/><Sense id='c' synset='z' n='3'/><Sense id='b' synset='y' n='2'/>";
        string entry = $"<LexicalEntry id='e'><Lemma writtenForm='pot' partOfSpeech='n'/>{Senses}</LexicalEntry>";

        Convert(
                _scratch,
                entry + Synset("x", Definition("1")) + Synset("y", Definition("2")) + Synset("z", Definition("3"))
            )
            .AssertSuccess();

        Assert.Equal(
            ["pot 0 000 | 1", "pot 1 000 | 2", "pot 2 000 | 3"],
            Databases.Lines(_scratch["out"], "data.noun").Select(line => line[10..])
        );
    }

    [Fact]
    public void A_second_head_and_a_pointer_that_does_not_suit_its_part_of_speech_get_warnings()
    {
        string entries =
            Entry("a", "damp", "s", pos: "a")
            + Entry("b", "wet", "h1", pos: "a")
            + Entry("c", "cold", "h2", pos: "a")
            + Entry("d", "rain", "n1")
            + Entry("e", "cloud", "n2");
        string synsets =
            Synset("s", Relation("similar", "h1") + Relation("similar", "h2"), "s")
            + Synset("h1", pos: "a")
            + Synset("h2", pos: "a")
            + Synset("n1", Relation("entails", "n2"))
            + Synset("n2");

        var warnings = Convert(_scratch, entries + synsets).AssertSuccess().Warnings();

        Assert.Equal(["WNDB017 s", "WNDB016 n1"], warnings.Select(warning => $"{warning.Code} {warning.Id}"));
    }
}
