using WnConvert.Converters.Formats.Princeton.Canonical;
using WnConvert.Converters.Formats.Princeton.Files;
using WnConvert.Converters.Formats.Princeton.FromModel;
using WnConvert.Converters.Formats.Princeton.Records;

namespace WnConvert.Converters.Formats.Princeton.Wndb;

/// <summary>Writes the files of a database.</summary>
internal static class WndbWriter
{
    private const int MostWords = 255;

    public static void Write(LexicalResource resource, OutputSet output, FormatContext context)
    {
        var database = Lowering.Lower(resource, context, context.IsSet(WndbFormat.Extended));
        database.ForEachSynset(synset => Check(synset, context.Log));
        if (context.Log.HasErrors)
        {
            return;
        }

        if (WordTags.AreHinted(resource))
        {
            foreach (var word in database.Words)
            {
                WordTags.Restore(word, context.Log);
            }
        }

        DataLines.AssignOffsets(database, context);
        Concurrently.Run(
            () => WriteOtherFiles(database, output, context),
            () => IdLosses.Count(database, resource, context.Log),
            () => ConsumerChecks.Run(database, SectionsToWrite(database, context), context.Log),
            () => WriteCategories(database, output, context)
        );
        LexiconLosses.Count(resource, database.Header ?? [], context);
        using var map = context.CreateSideFile(WndbFormat.OffsetMap);
        if (map is not null)
        {
            WriteOffsetMap(map, database);
        }
    }

    private static void WriteCategories(Database database, OutputSet output, FormatContext context)
    {
        byte[] header = Header.ToBytes(database.Header);
        foreach (var section in SectionsToWrite(database, context))
        {
            var synsets = section.Synsets;
            context.Progress($"writing data.{section.Category.Name}");
            using var data = output.Create(DatabaseFiles.DataName(section.Category));
            data.Write(header);
            ParallelWriter.Write(
                data,
                synsets.Count,
                (line, i) => DataLines.Write(line, synsets[i]),
                context.Cancellation
            );
            using var index = output.Create(DatabaseFiles.IndexName(section.Category));
            IndexWriter.Write(index, header, section, context.Cancellation);
        }
    }

    private static void WriteOtherFiles(Database database, OutputSet output, FormatContext context)
    {
        using var senseIndex = output.Create("index.sense");
        IndexWriter.WriteSenseIndex(senseIndex, database, context.Cancellation);
        foreach (var (name, lines) in SideFiles.Contents(database))
        {
            SideFiles.Write(output, name, lines);
        }
    }

    // Without any data file, the folder would be no database.
    private static IEnumerable<Section> SectionsToWrite(Database database, FormatContext context) =>
        context.IsSet(WndbFormat.OmitEmpty)
            ? database.Sections.Where(section => section.Synsets.Count > 0).DefaultIfEmpty(database[Category.Noun])
            : database.Sections;

    private static void Check(SynsetRecord synset, DiagnosticLog log)
    {
        PointerChecks.Run(synset, log);
        if (synset.Words.Length > MostWords)
        {
            string message =
                $"the synset {synset.Id} has {synset.Words.Length} words, and a data line holds {MostWords}.";
            log.Report(Codes.WndbOverflow, synset.Position, $"{message} {Codes.WndbOverflow.Remedy}", synset.Id);
        }
    }

    private static void WriteOffsetMap(Stream stream, Database database)
    {
        using var writer = new StreamWriter(stream, leaveOpen: true) { NewLine = "\n" };
        writer.WriteLine("synset\tili\toffset");
        foreach (var synset in database.Synsets)
        {
            string offset = FormattableString.Invariant($"{synset.Offset:D8}-{synset.Type}");
            writer.WriteLine($"{OneLine.Of(synset.Id)}\t{OneLine.Of(synset.Source?.Ili ?? "")}\t{offset}");
        }
    }
}
