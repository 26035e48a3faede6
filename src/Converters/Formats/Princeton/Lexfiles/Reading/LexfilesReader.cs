using WnConvert.Converters.Formats.Princeton.Files;
using WnConvert.Converters.Formats.Princeton.Records;
using WnConvert.Converters.Formats.Princeton.ToModel;

namespace WnConvert.Converters.Formats.Princeton.Lexfiles.Reading;

/// <summary>Compiles lexicographer files: parses them, links their pointers, and builds the model.</summary>
internal static class LexfilesReader
{
    public static LexicalResource Read(InputSet input, FormatContext context)
    {
        var database = new Database { Position = new(input.Name) };
        Compile(input, database, context);

        DataLines.AssignOffsets(database, context);
        return ModelBuilder.Build(database, context);
    }

    // The parsed sources live only here, so that their memory is free when the model is built.
    private static void Compile(InputSet input, Database database, FormatContext context)
    {
        var faults = new Faults(context);
        var named = SourcePicker.Pick(input, faults);
        if (named.Count == 0)
        {
            throw new WordnetException(
                Codes.NoWordnet,
                new(input.Name),
                $"no file in it is named like noun.animal, verb.motion, adj.all or adv.all. {Codes.NoWordnet.Remedy}"
            );
        }

        Companions.Read(input, named.Select(source => source.Input), database, context);
        var sources = SourcePicker.Number(named, database.Lexnames);
        var largestFirst = sources.OrderByDescending(source => source.Input.StoredLength).ToList();

        Concurrently.For(sources.Count, at =>
        {
            var (source, file) = largestFirst[at];
            context.Cancellation.ThrowIfCancellationRequested();
            FileParser.Parse(file, source.ReadUtf8(context).Span, faults);
            new WordChecker(file, faults).Run();
        });

        var files = sources.ConvertAll(source => source.File);
        context.Progress("linking pointers");
        List<SynsetRecord> records = [];
        Concurrently.Run(new PointerResolver(files, faults, context.Cancellation).Run, () =>
            records = DatabaseFiller.AddSynsets(database, files)
        );
        DatabaseFiller.AddPointers(records, files);
    }
}
