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
        draft.SourceOf.EnsureCapacity(database.Sections.Sum(section => section.Synsets.Count));
        var placed = new FilePlacer(draft).Place();
        draft.IsExtended =
            context.IsSet(LexfilesFormat.ExtendedSyntax)
            || context.Options.Lossless
            || placed.Exists(file => !SourceNames.IsPlain(file.File.Name))
            || database.Words.Any(word => !Spelling.IsPlain(word.Text) || word.LexId > Spelling.HighestPlainLexId);

        context.Progress("drafting the sources");
        foreach (var (file, records) in placed)
        {
            new SynsetDrafter(draft, file).Add(records);
        }

        Concurrently.For(placed.Count, at => new NameKeeper(placed[at].File, draft.IsExtended).Run());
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
