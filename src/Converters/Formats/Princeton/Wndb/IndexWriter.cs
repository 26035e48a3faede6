using WnConvert.Converters.Formats.Princeton.Canonical;
using WnConvert.Converters.Formats.Princeton.Files;
using WnConvert.Converters.Formats.Princeton.Records;

namespace WnConvert.Converters.Formats.Princeton.Wndb;

/// <summary>Writes the index of a category, and the sense index. The offsets must be assigned.</summary>
internal static class IndexWriter
{
    /// <summary>
    /// Princeton's search halves the file, and gets lost if it lands in a last line that is longer than what stands
    /// before it. So the line before the last is padded, as in Princeton's own files.
    /// </summary>
    public static void Write(Stream stream, byte[] header, Section section, CancellationToken cancellation)
    {
        var lines = section.Index;
        var last = new Utf8Buffer();
        if (lines.Count > 0)
        {
            AddLine(last, lines[^1], section.Category);
        }

        int shortfall = lines.Count == 1 && header.Length > 0 ? last.Length + 1 - header.Length : 0;
        stream.Write(
            shortfall > 0 ? [.. header[..^1], .. Enumerable.Repeat((byte)' ', shortfall), (byte)'\n'] : header
        );

        void AddPaddedLine(Utf8Buffer buffer, int number)
        {
            int start = buffer.Length;
            AddLine(buffer, lines[number], section.Category);
            while (number == lines.Count - 2 && buffer.Length - start <= last.Length)
            {
                buffer.Add(' ');
            }

            buffer.Add('\n');
        }

        ParallelWriter.Write(stream, lines.Count, AddPaddedLine, cancellation);
    }

    public static void WriteSenseIndex(Stream stream, Database database, CancellationToken cancellation)
    {
        var owners = database.Index.SelectMany(line => line.Words).Where(SenseKeys.OwnsKey);
        var words = owners.OrderBy(word => word.Key!, ByteOrder.Comparer).ToArray();
        ParallelWriter.Write(stream, words.Length, (line, i) => AddSenseLine(line, words[i]), cancellation);
    }

    private static void AddSenseLine(Utf8Buffer line, WordRecord word)
    {
        line.Add(word.Key).Add(' ').AddOffset(word.Synset).Add(' ');
        line.AddNumber(word.SenseNumber).Add(' ').AddNumber(word.TagCount).Add('\n');
    }

    private static void AddLine(Utf8Buffer buffer, IndexLine line, Category category)
    {
        int senses = line.Words[^1].SenseNumber;
        buffer.Add(line.Lemma).Add(' ').Add(category.Letter).Add(' ').AddNumber(senses).Add(' ');
        IndexSymbols.Write(buffer, line);
        buffer.AddNumber(senses).Add(' ').AddNumber(IndexSymbols.TaggedSenses(line)).Add(' ');
        foreach (var word in line.Words)
        {
            if (!word.IsVariant)
            {
                buffer.AddOffset(word.Synset).Add(' ');
            }
        }

        buffer.Add(' ');
    }
}
