namespace WnConvert.Tests.Cli;

/// <summary>The slips that people make in their first hour, and what they are told.</summary>
public sealed class NewcomerTests : IDisposable
{
    private readonly Scratch _scratch = Docs.Manual.WithSamples();

    public void Dispose() => _scratch.Dispose();

    [Theory]
    [InlineData("~garden.xml --to lmf --lang es", "Did you mean --language? See wnconvert convert --help.")]
    [InlineData("~garden.xml –o out.ttl", "Type plain hyphens in place of its dash.")]
    [InlineData("~garden.xml -o", "--output needs a value: PATH.")]
    [InlineData("~garden.xml --to lmf --id a --id b", "--id can be given only once.")]
    [InlineData("stats ~garden.xml --format csv", "--format cannot be \"csv\". Use json, text.")]
    [InlineData("serve --port eighty", "--port cannot be \"eighty\". Give a whole number.")]
    [InlineData("validate", "INPUT is missing in: wnconvert validate INPUT...")]
    [InlineData("diff ~garden.xml", "B is missing in: wnconvert diff A B")]
    [InlineData("diff ~garden.xml ~garden.xml out.txt", "\"out.txt\" is one argument too many")]
    [InlineData("ili", "Name one of the commands check, propose, apply.")]
    [InlineData("validate ~faulty.xml -o ~findings.xlsx", "would be a workbook. Choose another ending")]
    [InlineData("map ~dict ~dict -o ~map.xlsx", "would be a workbook. Choose another ending")]
    [InlineData("map ~dict ~dict --apply ~corpus.xlsx --id-column id", "would be a workbook. Save it as CSV.")]
    [InlineData("subset ~dict --words ~words.ods", "would be a workbook. Save it as CSV.")]
    [InlineData("fix ~faulty.xml -o ~mended.ttl", "mended.ttl stands for turtle.")]
    [InlineData("subset ~lexfiles --under sail", "\"sail\" has 3 synsets. Give --under one of: wn-")]
    public void A_slip_on_the_command_line_gets_its_remedy(string line, string message)
    {
        string[] before = Directory.GetFileSystemEntries(_scratch["samples"]);

        Run(line).AssertExit(2).Error.AssertHas(message);

        Assert.Equal(before, Directory.GetFileSystemEntries(_scratch["samples"]));
    }

    [Theory]
    [InlineData("~words.csv --to lmf --language", "Spanish", "es", "warning LANG002: --language \"Spanish\"")]
    [InlineData("~words.csv --to lmf --language", "es_ES", "es-ES", "warning LANG002: --language \"es_ES\"")]
    [InlineData("~garden.xml --to turtle --base-iri", "https://example.org/g", "https://example.org/g#", "RDF008")]
    [InlineData(
        "ili propose ~garden.xml --ili-index ~ili.ttl -o ~proposal --base-iri",
        "https://example.org/garden",
        "https://example.org/garden/",
        "RDF008"
    )]
    [InlineData(
        "ili apply ~garden.xml --ili-index ~ili-merged.ttl --base-iri",
        "https://example.org/garden",
        "https://example.org/garden/",
        "RDF008"
    )]
    public void A_value_that_is_likely_a_slip_gets_a_warning(string line, string slip, string meant, string warning)
    {
        Run($"{line} {slip}").AssertSuccess().Error.AssertHas(warning);
        Run($"{line} {meant}").AssertSuccess().Error.AssertLacks("LANG002", "RDF008");
    }

    [Fact]
    public void A_base_and_its_extension_in_one_conversion_are_sent_to_merge()
    {
        var outcome = Run("~garden.xml ~garden-extension.xml --to lmf");

        outcome.AssertExit(1).Error.AssertHas("error E101", "Join an extension and its base with wnconvert merge.");
    }

    [Fact]
    public void An_old_kind_of_workbook_is_told_to_be_saved_anew()
    {
        _scratch.Write("samples/words.xls", [0xD0, 0xCF, 0x11, 0xE0, 0xA1, 0xB1, 0x1A, 0xE1]);

        Run("~words.xls --to lmf").AssertExit(1).Error.AssertHas("Save it as .xlsx");
    }

    [Fact]
    public void A_wordnet_in_another_format_is_not_passed_over_in_silence()
    {
        Copy("both", "garden.xml", "french.tab");
        const string Note = "french.tab: note IO012: this file is tab, but the input was read as lmf.";

        Run("~both --to json").AssertSuccess().Error.AssertHas(Note);
        Run("validate ~both").AssertSuccess().Output.AssertHas(Note);
        Run("~garden.xml ~french.tab --to json").AssertExit(1).Error.AssertHas(Note);
        Run("~both --from lmf --to json").AssertSuccess().Error.AssertLacks("IO012");
    }

    [Fact]
    public void The_sources_below_a_database_are_no_other_wordnet()
    {
        Directory.Move(_scratch["samples/lexfiles"], _scratch["samples/dict/dbfiles"]);

        Run("~dict --to lmf").AssertSuccess().Error.AssertLacks("IO012");
    }

    [Fact]
    public void An_extension_in_the_folder_of_its_base_repeats_no_id()
    {
        Copy("both", "garden.xml", "garden-extension.xml");

        Assert.Equal("passed: 0 errors, 0 warnings\n", Run("validate ~both").AssertSuccess().Output);

        File.Copy(_scratch["samples/garden.xml"], _scratch["samples/both/twin.xml"]);
        Run("validate ~both").AssertExit(1).Output.AssertHas("twin.xml:5:3: error E101");
    }

    [Fact]
    public void A_word_with_one_synset_names_the_top_of_a_subset()
    {
        string part = Run("subset ~garden.xml --under tool --no-ancestors").AssertSuccess().Output;

        part.AssertHas("\"tool\"", "\"spade\"");
        part.AssertLacks("\"dog\"");
    }

    [Fact]
    public void A_map_that_is_named_csv_has_commas()
    {
        Run("map ~dict ~dict -o ~map.csv").AssertSuccess();

        const string Start =
            "kind,old,new,change,evidence\nsynset,garden-00000166-n,garden-00000166-n,kept,sense keys\n";
        Assert.StartsWith(Start, _scratch.Read("samples/map.csv"), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("~project/src/yaml ~names")]
    [InlineData("~names ~project/src/yaml")]
    public void A_folder_of_names_merges_with_the_common_words_that_it_points_back_to(string inputs)
    {
        Run("~project --id wn -o ~whole.xml").AssertSuccess();
        SetNamesApart();

        Run($"merge {inputs} --id wn -o ~merged.xml").AssertSuccess();

        string merged = _scratch.Read("samples/merged.xml");
        merged.AssertHas("<SenseRelation relType=\"pertainym\" target=\"wn-amazon__1.17.00..\"/>");
        Run("diff ~whole.xml ~merged.xml").Output.AssertLacks("relation");
    }

    [Fact]
    public void A_merge_still_stops_where_no_input_has_the_sense_that_a_name_points_back_to()
    {
        SetNamesApart();

        Run("merge ~names ~yaml").AssertExit(1).Error.AssertHas("entries-A-name.yaml:6:9: error E401: is_pertainym_of");
    }

    private void SetNamesApart()
    {
        Directory.CreateDirectory(_scratch["samples/names"]);
        foreach (string file in Directory.GetFiles(_scratch["samples/project/src/yaml"], "*name*"))
        {
            File.Move(file, _scratch[$"samples/names/{Path.GetFileName(file)}"]);
        }
    }

    private void Copy(string folder, params string[] samples)
    {
        foreach (string sample in samples)
        {
            _scratch.Write($"samples/{folder}/{sample}", _scratch.Read($"samples/{sample}"));
        }
    }

    /// <summary>Runs a command line in which a tilde stands for the copy of the samples' folder.</summary>
    private Outcome Run(string line) =>
        Command.Run([
            .. line.Split(' ').Select(word => word is ['~', .. var name] ? _scratch[$"samples/{name}"] : word),
        ]);
}
