using WnConvert.Tests.Tables;

namespace WnConvert.CorpusTests.Tables;

public sealed class RealTablesTests
{
    private const string CountDutchRows = """
        import csv, lzma, sys
        rows = list(csv.DictReader(lzma.open(sys.argv[1], "rt", encoding="utf-8"), delimiter="\t", quoting=csv.QUOTE_NONE))
        hypernyms = [target for row in rows for target in row["hypernym(s)"].split(";") if target]
        print(len(rows), len({row["synset_id"] for row in rows} | set(hypernyms)), len(hypernyms))
        """;

    // openpyxl first parses every sheet to its end for a size, which pandas then throws away.
    private const string SkipSizes = """
        from openpyxl.worksheet._read_only import ReadOnlyWorksheet
        ReadOnlyWorksheet._get_size = lambda sheet: None
        """;

    [SkippableFact]
    public void The_dutch_table_becomes_valid_lmf_with_every_row_and_hypernym()
    {
        using var scratch = new Scratch();
        string table = Needs.Shared("data/csv/dutch-new-synsets.csv.xz");
        var options = new ConversionOptions
        {
            FormatOptions = new Dictionary<string, string> { ["column"] = "definition=ODWN_gloss" },
        };

        var result = Converter.Convert(table, scratch["nl.xml"], options).AssertSuccess();

        var lexicon = result.Resource.Lexicons[0];
        int senses = lexicon.Entries.Sum(entry => entry.Senses.Length);
        int hypernyms = lexicon.Synsets.Sum(synset =>
            synset.Relations.Count(each => each.Type == RelationType.Hypernym)
        );
        Assert.Equal((19_950, 23_932, 20_661), (senses, lexicon.Synsets.Length, hypernyms));
        Assert.Equal("19950 23932 20661\n", Peer.Run(Needs.Python("csv"), "-c", CountDutchRows, table).Output);
        Peer.AssertValidLmf(scratch["nl.xml"]);
    }

    [SkippableTheory]
    [InlineData("data/wndb/pwn30", "csv", 117_659)]
    [InlineData("data/wndb/pwn30", "xlsx", 117_659)]
    [InlineData("data/wndb/pwn30", "sqlite", 117_659)]
    [InlineData("data/lmf/oewn.xml.gz", "csv", 107_525)]
    [InlineData("data/lmf/oewn.xml.gz", "xlsx", 107_525)]
    [InlineData("data/lmf/oewn.xml.gz", "sqlite", 107_525)]
    public void A_whole_wordnet_comes_back_equal_and_opens_in_other_programs(string source, string format, int synsets)
    {
        using var scratch = new Scratch();
        var wordnet = Wordnets.Shared(source);
        string path = scratch[format == "csv" ? "tables" : $"wordnet.{format}"];

        Converter.Write(wordnet, path, new() { To = format }).AssertSuccess();

        Assert.Empty(WordnetDiff.Compare(wordnet, Converter.Read(path).AssertSuccess().Resource));
        string count = format switch
        {
            "csv" => Pandas($"print(len(pandas.read_csv('{path}/synsets.csv', dtype=str)))"),
            "xlsx" => Pandas($"{SkipSizes}\nprint(len(pandas.read_excel('{path}', 'synsets', usecols=[0])))"),
            _ => TableSetTests.Sqlite(path, "PRAGMA foreign_key_check; SELECT count(*) FROM synsets"),
        };
        Assert.Equal($"{synsets}\n", count);
    }

    [SkippableTheory]
    [InlineData("as-excel-saves-it/words.csv", 59, 3, 4)]
    [InlineData("row-per-synset/concepts.csv", 44, 5, 7)]
    [InlineData("word-list/words.csv", 44, 4, 6)]
    [InlineData("own-headers/mots.csv", 44, 1, 2)]
    public void A_list_gives_the_same_wordnet_as_csv_and_as_a_workbook(
        string file,
        int separator,
        int synsets,
        int senses
    )
    {
        using var scratch = new Scratch();
        string list = Needs.Shared($"cases/spreadsheets/{file}");
        WorkbookTests.Openpyxl("from_csv", scratch["openpyxl.xlsx"], list);
        string saved = SaveWithLibreOffice(list, scratch, $"--infilter=CSV:{separator},34,76");
        string[] columns = file.Contains("mots")
            ? ["--column", "ili=Concept", "--column", "lemma=Mot", "--column", "definition=Sens"]
            : [];
        string ToLmf(string path) => Command.Run([path, "--to", "lmf", .. columns]).AssertSuccess().Output;

        string xml = ToLmf(list);

        Assert.Equal((synsets, senses), (xml.Split("<Synset ").Length - 1, xml.Split("<Sense ").Length - 1));
        Assert.Equal(xml, ToLmf(scratch["openpyxl.xlsx"]));
        Assert.Equal(xml, ToLmf(saved));
    }

    [SkippableFact]
    public void A_workbook_that_libreoffice_saved_again_holds_the_same_wordnet()
    {
        using var scratch = new Scratch();
        string source = Needs.Shared("data/lmf/colloqwn-1.0.xml");
        Command.Run(source, "-o", scratch["ours.xlsx"]).AssertSuccess();

        Command.Run("diff", source, SaveWithLibreOffice(scratch["ours.xlsx"], scratch)).AssertSuccess();
    }

    private static string Pandas(string code) =>
        Peer.Run(Needs.Python("pandas"), "-c", $"import pandas\n{code}").AssertSuccess().Output;

    private static string SaveWithLibreOffice(string path, Scratch scratch, params string[] options)
    {
        string profile = $"-env:UserInstallation=file://{scratch["profile"]}";
        string[] arguments =
        [
            profile,
            "--headless",
            .. options,
            "--convert-to",
            "xlsx",
            "--outdir",
            scratch["saved"],
            path,
        ];
        Peer.Run(Needs.Program("soffice"), arguments).AssertSuccess();
        return Directory.GetFiles(scratch["saved"]).Single();
    }
}
