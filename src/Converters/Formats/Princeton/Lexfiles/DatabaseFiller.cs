using WnConvert.Converters.Formats.Princeton.Canonical;
using WnConvert.Converters.Formats.Princeton.Lexfiles.Syntax;
using WnConvert.Converters.Formats.Princeton.Records;

namespace WnConvert.Converters.Formats.Princeton.Lexfiles;

/// <summary>Turns sources into the records of a database.</summary>
internal static class DatabaseFiller
{
    /// <summary>
    /// Fills the database but for the pointers, which need not be linked yet. It gives each synset's record at the
    /// synset's index.
    /// </summary>
    public static List<SynsetRecord> AddSynsets(Database database, IReadOnlyList<SourceFile> files)
    {
        List<SynsetRecord> records = new(files.Sum(file => file.Synsets.Count));
        foreach (var file in files)
        {
            var category = Category.Of(file.Category)!;
            foreach (var synset in file.Synsets)
            {
                synset.Index = records.Count;
                records.Add(
                    new(category)
                    {
                        IsSatellite = synset.Head is not null,
                        FileNumber = file.Number,
                        Gloss = synset.Gloss ?? "",
                        LacksBar = synset.Gloss is null,
                        Position = synset.Position,
                    }
                );
                database[category].Synsets.Add(records[^1]);
            }
        }

        Concurrently.For(files.Count, at =>
        {
            foreach (var synset in files[at].Synsets)
            {
                var record = records[synset.Index];
                record.Words = WordsOf(synset, record);
                record.Frames = synset.File.Category == 'v' ? FramesOf(synset) : [];
            }
        });
        return records;
    }

    /// <summary>Gives the records the pointers of the linked sources.</summary>
    public static void AddPointers(List<SynsetRecord> records, IReadOnlyList<SourceFile> files) =>
        Concurrently.For(files.Count, at =>
        {
            List<SourcePointer> linked = [];
            foreach (var synset in files[at].Synsets)
            {
                synset.ListPointers(linked);
                records[synset.Index].Pointers = PointersOf(linked, records);
            }
        });

    private static WordRecord[] WordsOf(SourceSynset synset, SynsetRecord record)
    {
        var words = new WordRecord[synset.Words.Length];
        foreach (var word in synset.Words)
        {
            words[word.Number - 1] = new(record, word.Text)
            {
                LexId = word.Name.LexId,
                Marker = word.Marker,
                Column = word.Line == synset.Line ? word.Column : 0,
                Note = word.Tags,
            };
        }

        return words;
    }

    private static FrameUse[] FramesOf(SourceSynset synset)
    {
        var uses = FrameOrder.Numbers(synset.Frames).Select(number => new FrameUse(number, 0)).ToList();
        foreach (var word in Enumerable.Reverse(synset.Words))
        {
            uses.AddRange(FrameOrder.Numbers(word.Frames).Select(number => new FrameUse(number, word.Number)));
        }

        return [.. uses];
    }

    private static Pointer[] PointersOf(List<SourcePointer> linked, List<SynsetRecord> records)
    {
        var pointers = linked.Count == 0 ? [] : new Pointer[linked.Count];
        for (int i = 0; i < pointers.Length; i++)
        {
            pointers[i] = new(linked[i].Rule.Kind, records[linked[i].Target!.Index], linked[i].From, linked[i].To);
        }

        return pointers;
    }
}
