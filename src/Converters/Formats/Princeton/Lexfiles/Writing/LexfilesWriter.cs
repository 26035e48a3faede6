using WnConvert.Converters.Formats.Princeton.Files;
using WnConvert.Converters.Formats.Princeton.FromModel;
using WnConvert.Converters.Formats.Princeton.Lexfiles.Syntax;

namespace WnConvert.Converters.Formats.Princeton.Lexfiles.Writing;

/// <summary>
/// Writes a wordnet as sources. It drafts them, compiles the draft as the reader will, and counts what differs.
/// </summary>
internal static class LexfilesWriter
{
    public static void Write(LexicalResource resource, OutputSet output, FormatContext context)
    {
        var database = Lowering.Lower(resource, context, extraSymbols: false, keepsText: true);
        database.Header = HeaderFile.Tidy(database.Header ?? []);
        var draft = new Draft(database, context);
        var placed = new FilePlacer(draft).Place();
        draft.IsExtended =
            context.IsSet(LexfilesFormat.ExtendedSyntax)
            || context.Options.Lossless
            || placed.Exists(file => !SourceNames.IsPlain(file.File.Name))
            || database.Words.Any(word => !Spelling.IsPlain(word.Text) || word.LexId > Spelling.HighestPlainLexId);

        context.Progress("drafting the sources");
        draft.Files.AddRange(placed.Select(each => each.File));
        Concurrently.For(placed.Count, at =>
        {
            var (file, records) = placed[at];
            int synsetsBefore = placed.Take(at).Sum(earlier => earlier.Records.Count);
            new SynsetDrafter(draft, file).Add(records, firstIndex: synsetsBefore);
            new NameKeeper(file, draft.IsExtended).Run();
        });
        PointerDrafter.Run(draft, context.Cancellation);
        LexiconLosses.Count(resource, database.Header.Value, context);

        context.Progress("writing the sources");
        Concurrently.Run(
            () =>
            {
                CompiledDraft.Compare(draft, context);
                IdLosses.Count(database, resource, context.Log);
            },
            () => ExtendedSyntaxNote.Report(draft, context.Log),
            () => PrintAll(draft.Files, output)
        );
        Companions.Write(database, output);
    }

    private static void PrintAll(List<SourceFile> files, OutputSet output)
    {
        foreach (var file in files.DefaultIfEmpty(new SourceFile("noun.Tops", "", 0)))
        {
            using var stream = output.Create(file.Name);
            SourcePrinter.Print(file, stream);
        }
    }
}
