using System.Text;
using WnConvert.Converters.Formats.Princeton.Files;
using WnConvert.Converters.Formats.Princeton.Records;

namespace WnConvert.Converters.Formats.Princeton.Prolog;

/// <summary>Reads the files of a Prolog database into the family's form.</summary>
internal static class PrologReader
{
    public static Database Read(string inputName, List<InputFile> files, FormatContext context)
    {
        var database = new Database { Position = new(inputName) };
        if (files.Find(file => HeaderFile.IsNamed(file.Name)) is { } header)
        {
            database.Header = HeaderFile.Read(header, context);
        }

        SideFiles.Read(files.Where(file => PrologFormat.IsCompanion(file.Name)), database, context);
        var sources = files.FindAll(file => !PrologFormat.IsCompanion(file.Name));
        var parsed = new List<Fact>[sources.Count];
        Concurrently.For(sources.Count, i => parsed[i] = Parse(sources[i], context));

        // Every other fact refers to the words, so those come first wherever they stand.
        var facts = parsed.SelectMany(ofFile => ofFile);
        var words = new WordFacts(context);
        words.Read(facts.Where(fact => fact.Name == "s"), database);
        if (
            !database.Synsets.Any() && !sources.Exists(file => SideFiles.UsualName(file.Name) == Predicates.FileOf("s"))
        )
        {
            string message = $"it has no wn_s.pl, which lists the words of each synset. {Codes.NoWordnet.Remedy}";
            throw new WordnetException(Codes.NoWordnet, new(inputName), message);
        }

        context.Progress("reading the relations");
        new OtherFacts(words, database, context).Read(facts.Where(fact => fact.Name != "s"));
        return database;
    }

    private static List<Fact> Parse(InputFile file, FormatContext context)
    {
        context.Progress($"reading {file.Path}");
        string text = ReadText(file, context).Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n');
        RefuseLongLines(text, file.Path);
        return new FactParser(text, file.Path, context).Parse();
    }

    private static void RefuseLongLines(string text, string path)
    {
        int number = 0;
        foreach (var line in text.AsSpan().Split('\n'))
        {
            number++;
            if (line.GetOffsetAndLength(text.Length).Length > Limits.TokenLength)
            {
                throw Limits.TooLong(new(path, number, 1));
            }
        }
    }

    private static string ReadText(InputFile file, FormatContext context)
    {
        var bytes = file.ReadAllBytes();
        var encoding = context.Input.Encoding ?? new UTF8Encoding(false, throwOnInvalidBytes: true);
        using var reader = new StreamReader(new MemoryStream(bytes.Array ?? [], bytes.Offset, bytes.Count), encoding);
        try
        {
            return reader.ReadToEnd();
        }
        catch (DecoderFallbackException)
        {
            const string Message = "the file is not UTF-8. Save it as UTF-8, or name its encoding with --encoding.";
            throw new WordnetException(Codes.BadEncoding, new(file.Path), Message);
        }
    }
}
