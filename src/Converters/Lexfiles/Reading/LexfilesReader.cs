using WnConvert.Converters.Princeton;

namespace WnConvert.Converters.Lexfiles;

/// <summary>Compiles lexicographer files: parses them, links their pointers, and builds the model.</summary>
internal static class LexfilesReader
{
    public static LexicalResource Read(InputSet input, FormatContext context)
    {
        var database = new Database { Position = new(input.Name) };
        var tags = Compile(input, database, context);
        DataLines.AssignOffsets(database, context);
        var resource = ModelBuilder.Build(database, context);
        return tags.Count == 0 ? resource : WithNotes(resource, tags);
    }

    // The parsed sources live only here, so that their memory is free when the model is built.
    private static List<(WordRecord Word, string Tags)> Compile(InputSet input, Database database, FormatContext context)
    {
        var faults = new Faults(context);
        var named = SourcePicker.Pick(input, faults);
        if (named.Count == 0)
        {
            throw new WordnetException(Codes.NoWordnet, new(input.Name), $"no file in it is named like noun.animal, verb.motion, adj.all or adv.all. {Codes.NoWordnet.Remedy}");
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
        new PointerResolver(files, faults, context.Cancellation).Run();
        var records = DatabaseFiller.Fill(database, files);
        return
        [
            .. files.SelectMany(file => file.Synsets).SelectMany(synset => synset.Words).Where(word => word.Tags is not null)
                .Select(word => (records[word.Synset.Index].Words[word.Number - 1], word.Tags!)),
        ];
    }

    private static LexicalResource WithNotes(LexicalResource resource, List<(WordRecord Word, string Tags)> tags)
    {
        var notes = tags.ToLookup(tagged => tagged.Word.Id, tagged => tagged.Tags);
        return ModelShape.Rewrite(resource, (_, element) => element is Sense sense && notes.Contains(sense.Id)
            ? sense with { Metadata = sense.Metadata.With(MetadataField.Note, string.Concat(notes[sense.Id].Distinct())) }
            : element);
    }
}
