using WnConvert.Converters.Formats.Princeton.Files;
using WnConvert.Converters.Formats.Princeton.Records;

namespace WnConvert.Converters.Formats.Princeton.Wndb;

/// <summary>Reads the files of a database into the family's form.</summary>
internal static class WndbReader
{
    public static Database Read(InputSet input, FormatContext context)
    {
        var files = Find(input);
        var database = new Database { Position = new(input.Name) };
        var data = new DataFile?[Category.All.Length];
        void Open(Category category) =>
            data[category.Index] = files.Data(category) is { } file ? new(file, category, context) : null;

        Concurrently.Run(
            () => Concurrently.For(data.Length, i => Open(Category.All[i])),
            () => ReadSideFiles(files, database, context)
        );
        database.Header = HeaderOf([.. data.OfType<DataFile>()], context.Log);
        var reader = new DataReader(data, context);
        reader.ReadInto(database);

        context.Progress("reading the indexes");
        var indexes = ReadIndexes(files, database, data, reader, context);
        foreach (var section in database.Sections)
        {
            var category = section.Category;
            if (data[category.Index] is null)
            {
                bool isIndexed = indexes.Exists(index => index.RefersToMissing[category.Index]);
                ReportMissing(
                    new($"{files.Folder}data.{category.Name}"),
                    reader.PointersInto(category),
                    isIndexed,
                    context
                );
            }
            else if (context.IsValidating && files.Index(category) is null && section.Synsets.Count > 0)
            {
                string message = $"the file is missing, so programs find no word. {Codes.WndbIndexDetail.Remedy}";
                context.Tolerate(Codes.WndbIndexDetail, new($"{files.Folder}index.{category.Name}"), message);
            }
        }

        return database;
    }

    private static DatabaseFiles Find(InputSet input)
    {
        var files = new DatabaseFiles(input);
        if (files.Folder is null)
        {
            string message = $"there is no data.noun, data.verb, data.adj or data.adv in it. {Codes.NoWordnet.Remedy}";
            throw new WordnetException(Codes.NoWordnet, new(input.Name), message);
        }

        if (files.OtherFolder is { } other)
        {
            throw new UsageException(
                $"{input.Name} holds several databases, such as {files.Folder} and {other}. Name one."
            );
        }

        return files;
    }

    private static void ReadSideFiles(DatabaseFiles files, Database database, FormatContext context)
    {
        SideFiles.Read(files.Read, database, context);
        UnreadFiles.Count(files.Unread, database, context);
    }

    private static List<IndexFile> ReadIndexes(
        DatabaseFiles files,
        Database database,
        DataFile?[] data,
        DataReader reader,
        FormatContext context
    )
    {
        WordIndexReader? IndexOf(Section section) =>
            files.Index(section.Category) is { } file ? new(file, section, data, context) : null;

        foreach (var section in database.Sections)
        {
            section.Index.EnsureCapacity(section.Synsets.Sum(synset => synset.Words.Length));
        }

        WordIndexReader?[] byCategory = [.. database.Sections.Select(IndexOf)];
        var words = byCategory.OfType<WordIndexReader>().ToList();
        var senses = files.SenseIndex is { } senseIndex
            ? new SenseIndexReader(senseIndex, byCategory, data, context)
            : null;
        List<IndexFile> all = senses is null ? [.. words] : [senses, .. words];
        Concurrently.For(all.Count, i => all[i].Read());
        words.ForEach(index => index.Sort());
        if (context.IsValidating)
        {
            Concurrently.Run(
                () => senses?.CheckAgainstData(database, reader),
                () => words.ForEach(index => index.CheckAgainstData(reader, senses))
            );
        }

        all.ForEach(index => index.Finish());
        return all;
    }

    private static ImmutableArray<string> HeaderOf(List<DataFile> data, DiagnosticLog log)
    {
        var first = data.Find(file => file.HeaderLines.Count > 0) ?? data[0];
        var texts = first.HeaderLines.ConvertAll(Header.TextOf);
        foreach (var other in data)
        {
            if (other.HeaderLines.Count > 0 && !other.HeaderLines.Select(Header.TextOf).SequenceEqual(texts))
            {
                log.LeaveUnread("headers that differ from the first data file's left out", new(other.Path, 1, 1));
            }
        }

        return data.TrueForAll(file => file.IsExact) ? [.. first.HeaderLines] : Header.Number(texts);
    }

    private static void ReportMissing(SourcePosition file, int pointers, bool isIndexed, FormatContext context)
    {
        string name = Path.GetFileName(file.File) ?? "";
        if (pointers > 0 && context.Options.Repair)
        {
            context.Log.Tally(Codes.Repaired, $"pointers into the missing file {name} dropped", file, null, pointers);
        }
        else if (pointers > 0 || isIndexed)
        {
            string need =
                pointers > 0
                    ? $"{Wording.Count(pointers, "pointer leads", "pointers lead")} into it"
                    : "an index lists words in it";
            context.Fault(
                Codes.WndbMissingFile,
                file,
                $"the file {name} is missing, and {need}. {Codes.WndbMissingFile.Remedy}",
                $"indexes of the missing file {name} dropped"
            );
        }
    }
}
