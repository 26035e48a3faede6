using WnConvert.Converters.Formats.Tables.Set;
using WnConvert.Converters.Formats.Tables.WordLists;

namespace WnConvert.Converters.Formats.Tables.Csv;

/// <summary>CSV: a word list in one file, or the whole set of tables in a folder.</summary>
internal sealed class CsvFormat : WordnetFormat
{
    public override string Name => "csv";

    public override string Description => "CSV word list, or a folder of tables";

    public override ImmutableArray<string> Extensions => [".csv"];

    public override ImmutableArray<FormatOption> Options => [TableOptions.Column, TableOptions.NoFormulaGuard];

    public override FormatTraits Traits { get; } =
        new() { HoldsProposedPartsOfSpeech = true, LossRemedy = FlatLosses.Remedy };

    public override bool WritesFolderAt(string? path) =>
        path is not null
        && !path.EndsWith(".csv", StringComparison.OrdinalIgnoreCase)
        && !path.EndsWith(".csv.gz", StringComparison.OrdinalIgnoreCase);

    public override bool OwnsFile(string name) =>
        IsCsv(name)
        && TableSchema.Names.Contains(Path.GetFileNameWithoutExtension(name), StringComparer.OrdinalIgnoreCase);

    // Every table is written each time, so none is ever left over.
    public override bool IsLeftover(InputFile file) => false;

    public override bool Recognizes(InputSet input) => input.Files.Any(file => IsAbout(file) || IsWordList(file));

    public override IEnumerable<InputFile> FilesRead(InputSet input)
    {
        if (input.Files.FirstOrDefault(IsAbout) is { } about)
        {
            return input.Files.Where(file => file.Folder == about.Folder && OwnsFile(file.Name));
        }

        return input.Files.Where(file => file.WasNamed || input.Files.Length == 1 || IsWordList(file));
    }

    public override LexicalResource Read(InputSet input, FormatContext context)
    {
        if (
            input.Files.FirstOrDefault(IsAbout) is { } aboutFile
            && About.Read(CsvInput.Open(aboutFile, context, false)) is { } about
        )
        {
            var files = input.Files.Where(file => file.Folder == aboutFile.Folder && IsCsv(file.Name));
            List<Sheet> sheets = [.. files.Select(file => CsvInput.Open(file, context, about.GuardsFormulas))];
            foreach (var other in input.Files.Where(file => IsAbout(file) && file != aboutFile))
            {
                context.Log.LeaveUnread(
                    "further folders of tables left out",
                    new(other.Path),
                    other.Folder,
                    "Name one folder."
                );
            }

            return TableSetReader.Read(sheets, about, input.Name, context);
        }

        var lists = FilesRead(input).ToList();
        if (lists.Count != 1)
        {
            throw new WordnetException(
                Codes.NoWordnet,
                new(input.Name),
                $"one word list is needed, and the input has {lists.Count}. "
                    + "Name one file, or join several with wnconvert merge."
            );
        }

        foreach (var other in input.Files.Where(file => IsCsv(file.Name) && file != lists[0]))
        {
            context.Log.LeaveUnread("CSV files that are no word list left out", new(other.Path), other.Name);
        }

        bool removesGuards = !context.IsSet(TableOptions.NoFormulaGuard);
        return WordListReader.Read(CsvInput.Open(lists[0], context, removesGuards), context);
    }

    public override FeatureSet Holds(LexicalResource resource, FormatContext context) =>
        context.WritesOneFile ? FlatTable.Holds : FeatureSet.All;

    public override void Write(LexicalResource resource, OutputSet output, FormatContext context)
    {
        if (!output.IsFolder)
        {
            CsvOutput.Write(FlatTable.LayOut(resource, context), output, context);
            return;
        }

        bool guardsFormulas = !context.IsSet(TableOptions.NoFormulaGuard);
        foreach (var table in TableSetWriter.LayOut(resource, showsWords: true, guardsFormulas))
        {
            CsvOutput.Write(table, output, context);
        }
    }

    private static bool IsCsv(string name) => name.EndsWith(".csv", StringComparison.OrdinalIgnoreCase);

    private static bool IsAbout(InputFile file) =>
        file.Name.Equals(About.TableName + ".csv", StringComparison.OrdinalIgnoreCase)
        && file.Head.Contains(About.VersionKey, StringComparison.Ordinal);

    private static bool IsWordList(InputFile file)
    {
        bool mayBeOne =
            file.WasNamed || IsCsv(file.Name) || file.Name.EndsWith(".tsv", StringComparison.OrdinalIgnoreCase);
        if (!mayBeOne)
        {
            return false;
        }

        var text = new SeparatedText(file.Head, file.Path, cell => Headers.Find(cell) is not null);

        // One word alone on a line, such as "members:" in YAML, does not show a table.
        return ColumnPlan.Find(text.Rows, []) is { IsEnough: true, Header.Cells.Length: > 1 };
    }
}
