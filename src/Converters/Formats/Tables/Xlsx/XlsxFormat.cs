using WnConvert.Converters.Formats.Tables.Set;
using WnConvert.Converters.Formats.Tables.WordLists;

namespace WnConvert.Converters.Formats.Tables.Xlsx;

/// <summary>A workbook: a word list on one sheet, or the whole set of tables with a sheet for each.</summary>
internal sealed class XlsxFormat : SingleFileFormat
{
    public override string Name => "xlsx";

    public override string Description => "Excel workbook with a word list, or with tables";

    public override ImmutableArray<string> Aliases => ["excel"];

    public override ImmutableArray<string> Extensions => [".xlsx", ".xlsm"];

    public override ImmutableArray<FormatOption> Options => [TableOptions.Column, TableOptions.Sheet];

    public override FormatTraits Traits { get; } = new() { HoldsProposedPartsOfSpeech = true };

    public override FeatureSet Holds(LexicalResource resource, FormatContext context) => FeatureSet.All;

    // A zip names its first members in its first bytes, and a workbook keeps its own in the folder xl.
    protected override bool Recognizes(string head) =>
        head.StartsWith("PK\x03\x04", StringComparison.Ordinal) && head.Contains("xl/", StringComparison.Ordinal);

    protected override LexicalResource Read(InputFile file, FormatContext context)
    {
        var sheets = WorkbookInput.ReadSheets(file, context);
        if (context.Get(TableOptions.Sheet) is null && TableSetReader.FindAbout(sheets) is { } about)
        {
            return TableSetReader.Read(sheets, about, file.Path, context);
        }

        var list = SheetPicker.Pick(sheets, file.Path, context);
        return WordListReader.Read(list with { Choices = [.. sheets.Select(sheet => sheet.Name)] }, context);
    }

    protected override void Write(LexicalResource resource, Stream stream, FormatContext context)
    {
        var rare = TableSchema
            .Tables.Where(table => !table.IsStandard)
            .Select(table => table.Name)
            .Append(HintRows.TableName);
        var tables = TableSetWriter.LayOut(resource, showsWords: true, guardsFormulas: false);
        tables.RemoveAll(table => table.RowCount == 0 && rare.Contains(table.Name));
        WorkbookOutput.Write(tables, stream, context);
    }
}
