using System.Text;
using WnConvert.Converters.Formats.Princeton.Canonical;
using WnConvert.Converters.Formats.Princeton.Records;

namespace WnConvert.Converters.Formats.Princeton.Files;

/// <summary>Reads and writes the files that stand beside both a database and lexicographer files.</summary>
internal static class SideFiles
{
    public const string Counts = "cntlist";
    public const string CountsByKey = "cntlist.rev";

    // It keeps a file of blank lines from claiming much room.
    private const int ShortLine = 16;

    private static readonly string[] Names =
    [
        "lexnames",
        Counts,
        CountsByKey,
        "sents.vrb",
        "sentidx.vrb",
        "noun.exc",
        "verb.exc",
        "adj.exc",
        "adv.exc",
    ];

    public static bool IsSideFile(string name) => Names.Contains(UsualName(name));

    /// <summary>
    /// The name in a database, in lower case and with no final <c>.txt</c>. Among lexicographer files, <c>noun.exc</c>
    /// is called <c>exc.noun</c>.
    /// </summary>
    public static string UsualName(string name)
    {
        string lower = name.ToLowerInvariant();
        lower = lower.EndsWith(".txt", StringComparison.Ordinal) ? lower[..^4] : lower;
        return lower.StartsWith("exc.", StringComparison.Ordinal) ? lower[4..] + ".exc" : lower;
    }

    /// <summary>Reads those of the files that are side files. No two may stand for the same one.</summary>
    public static void Read(IEnumerable<InputFile> files, Database database, FormatContext context)
    {
        foreach (var file in files.Where(file => IsSideFile(file.Name)))
        {
            string name = UsualName(file.Name);
            var lines = LinesOf(file, context);
            if (name is Counts or CountsByKey)
            {
                database.Counts = new(lines.Count);
            }

            foreach (var (line, position) in lines)
            {
                if (!TryTake(name, line, position, database))
                {
                    string message = $"the line {Wording.Quote(line)} is not {ShapeOf(name)}, and was passed over.";
                    context.Tolerate(Codes.WndbSideLine, position, $"{message} {Codes.WndbSideLine.Remedy}");
                }
            }
        }
    }

    /// <summary>The name and the lines of each side file of a database.</summary>
    public static IEnumerable<(string Name, IEnumerable<string> Lines)> Contents(Database database)
    {
        yield return ("lexnames", database.Lexnames.Lines);
        foreach (var section in database.Sections)
        {
            yield return ($"{section.Category.Name}.exc", section.Exceptions.Select(line => line.ToString()));
        }

        var counts = database.Counts ?? [];
        yield return (CountsByKey, counts.Select(row => row.ToString()));

        // The rows are in byte order, so this is the order of sort -nr.
        var mostFirst = Enumerable.Reverse(counts).OrderByDescending(row => row.Count);
        yield return (Counts, mostFirst.Select(TagCounts.LineWithCountFirst));

        var templates = database.Sentences.Select(pair => Sentences.LineOf(pair.Key, pair.Value.Text));
        yield return ("sents.vrb", templates.Order(ByteOrder.Comparer));
        yield return ("sentidx.vrb", database.SentenceRows.Select(row => row.ToString()));
    }

    public static void Write(OutputSet output, string name, IEnumerable<string> lines)
    {
        using var writer = new StreamWriter(output.Create(name)) { NewLine = "\n" };
        foreach (string line in lines)
        {
            writer.WriteLine(line);
        }
    }

    /// <summary>
    /// The lines of a file. If every one ends in a space, an editor put those there, and they are trimmed.
    /// </summary>
    public static List<(string Text, SourcePosition Position)> LinesOf(
        InputFile file,
        FormatContext context,
        bool keepBlank = false
    )
    {
        var text = file.ReadUtf8(context).Span;
        int mostLines = Math.Min(text.Count((byte)'\n') + 1, text.Length / ShortLine);
        List<(string Text, SourcePosition Position)> all = new(mostLines);
        var lines = new Utf8Lines(text, file.Path);
        while (lines.MoveNext())
        {
            if (keepBlank || !IsBlank(lines.Current))
            {
                all.Add((Encoding.UTF8.GetString(lines.Current), lines.Position));
            }
        }

        bool arePadded = !keepBlank && all.TrueForAll(line => line.Text[^1] is ' ' or '\t');
        return arePadded ? all.ConvertAll(line => (line.Text.TrimEnd(' ', '\t'), line.Position)) : all;
    }

    /// <summary>Whether a line has nothing but spaces, or the mark with which DOS ends a file.</summary>
    public static bool IsBlank(ReadOnlySpan<byte> line) => !line.ContainsAnyExcept(" \t\x1A"u8);

    /// <summary>
    /// Takes a line of the side file of that usual name into the database, if it has the right shape.
    /// </summary>
    public static bool TryTake(string name, string line, SourcePosition position, Database database)
    {
        switch (name)
        {
            case "lexnames":
                return database.Lexnames.TryTake(line);
            case Counts or CountsByKey:
                return TagCounts.TryAdd(line, database.Counts!);
            case "sents.vrb":
                return Sentences.TryAddTemplate(line, position, database);
            case "sentidx.vrb":
                return TryAdd(database.SentenceRows, Sentences.ParseRow(line, position));
            default:
                var section = database.Sections.First(each => name == each.Category.Name + ".exc");
                return TryAdd(section.Exceptions, ExceptionLists.Parse(line, position));
        }
    }

    private static string ShapeOf(string name) =>
        name switch
        {
            "lexnames" => "a number and a name",
            Counts => "a count, a sense key and a sense number",
            CountsByKey => "a sense key, a sense number and a count",
            "sents.vrb" => "a new number and a sentence",
            "sentidx.vrb" => "a sense key and a list of numbers",
            _ => "a form and its base forms",
        };

    private static bool TryAdd<T>(List<T> rows, T? row)
        where T : class
    {
        if (row is not null)
        {
            rows.Add(row);
        }

        return row is not null;
    }
}
