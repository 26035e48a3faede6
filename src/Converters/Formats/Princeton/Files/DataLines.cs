using WnConvert.Converters.Formats.Princeton.Records;
using WnConvert.Converters.Formats.Princeton.ToModel;

namespace WnConvert.Converters.Formats.Princeton.Files;

/// <summary>The text of data lines, and the offsets that follow from it.</summary>
internal static class DataLines
{
    /// <summary>The digits of an offset.</summary>
    public const int OffsetWidth = 8;

    public const int HighestOffset = 99_999_999;

    /// <summary>
    /// Sets each synset's offset to where its line will start. Without a header, it counts with the one that the
    /// user's options give.
    /// </summary>
    public static void AssignOffsets(Database database, FormatContext context)
    {
        var header = database.Header ?? Header.For(ModelBuilder.EmptyLexicon([], context), context);
        int headerLength = Header.ToBytes(header).Length;
        MeasureLines(database);
        foreach (var section in database.Sections)
        {
            AssignOffsets(section, headerLength);
        }

        context.Cancellation.ThrowIfCancellationRequested();
    }

    public static Utf8Buffer AddOffset(this Utf8Buffer line, SynsetRecord synset) =>
        line.AddNumber(synset.Offset, OffsetWidth);

    public static void Write(Utf8Buffer line, SynsetRecord synset) => Write(line, synset, isTrial: false);

    private static void Write(Utf8Buffer line, SynsetRecord synset, bool isTrial)
    {
        line.AddOffset(synset).Add(' ');
        line.AddNumber(synset.FileNumber, width: 2).Add(' ');
        line.Add(synset.Type).Add(' ');
        line.AddNumber(synset.Words.Length, width: 2, radix: 16).Add(' ');
        foreach (var word in synset.Words)
        {
            line.Add(word.WithTags ?? word.Text);
            if (word.Marker is { } marker)
            {
                line.Add('(').Add(marker).Add(')');
            }

            line.Add(' ').AddNumber(word.LexId, radix: 16).Add(' ');
        }

        line.AddNumber(synset.Pointers.Length, width: 3).Add(' ');
        foreach (var (kind, trueTarget, sourceWord, targetWord) in synset.Pointers)
        {
            // Any target takes the same room, so a trial spares itself the visit to the true one.
            var target = isTrial ? synset : trueTarget;
            line.Add(kind.Utf8Symbol).Add(' ').AddOffset(target).Add(' ').Add(target.Category.Letter).Add(' ');
            line.AddNumber(sourceWord, width: 2, radix: 16).AddNumber(targetWord, width: 2, radix: 16).Add(' ');
        }

        if (synset.Category == Category.Verb)
        {
            line.AddNumber(synset.Frames.Length, width: 2).Add(' ');
            foreach (var (number, word) in synset.Frames)
            {
                line.Add("+ "u8).AddNumber(number, width: 2).Add(' ').AddNumber(word, width: 2, radix: 16).Add(' ');
            }
        }

        if (!synset.LacksBar)
        {
            line.Add("| "u8);
        }

        line.Add(synset.Gloss).Add("  \n"u8);
    }

    // Every offset has the same width, so a line's length is known before the offsets in it are.
    private static void MeasureLines(Database database)
    {
        using var scratch = new ThreadLocal<Utf8Buffer>(() => new());
        database.ForEachSynset(synset =>
        {
            var line = scratch.Value!;
            line.Length = 0;
            Write(line, synset, isTrial: true);
            synset.LineLength = line.Length;
        });
    }

    private static void AssignOffsets(Section section, long offset)
    {
        foreach (var synset in section.Synsets)
        {
            if (offset > HighestOffset)
            {
                throw TooFar(synset, offset);
            }

            synset.Offset = (int)offset;
            offset += synset.LineLength;
        }
    }

    private static WordnetException TooFar(SynsetRecord synset, long offset)
    {
        string? name = synset.Id.Length > 0 ? synset.Id : synset.Words.FirstOrDefault()?.Text;
        string message =
            $"the synset {name} would start at byte {Wording.Number(offset)} of data.{synset.Category.Name}, "
            + $"and an offset has eight digits. {Codes.WndbOverflow.Remedy}";
        return new(Codes.WndbOverflow, synset.Position, message, synset.Id);
    }
}
