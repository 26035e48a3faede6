using WnConvert.Converters.Formats.Princeton.Canonical;
using WnConvert.Converters.Formats.Princeton.Lexfiles.Reading;
using WnConvert.Converters.Formats.Princeton.Lexfiles.Syntax;

namespace WnConvert.Converters.Formats.Princeton.Lexfiles.Writing;

/// <summary>Prints a lexicographer file, one synset on a line.</summary>
internal static class SourcePrinter
{
    public static void Print(SourceFile file, Stream stream)
    {
        var text = new Utf8Buffer(1 << 17);
        text.Add('(').Add(file.Name).Add(")\n\n"u8);
        int cluster = 0;
        foreach (var synset in file.Synsets)
        {
            if (synset.Cluster != cluster)
            {
                if (cluster != 0)
                {
                    text.Add("]\n\n"u8);
                }
                else if (synset != file.Synsets[0])
                {
                    text.Add('\n');
                }

                text.Add(synset.Cluster != 0 ? "[\n"u8 : ""u8);
            }
            else if (synset.IsHead)
            {
                text.Add("----\n"u8);
            }

            cluster = synset.Cluster;
            Print(synset, text);
            if (text.Length > 1 << 16)
            {
                text.FlushTo(stream);
            }
        }

        text.Add(cluster != 0 ? "]\n"u8 : ""u8).FlushTo(stream);
    }

    private static void Print(SourceSynset synset, Utf8Buffer text)
    {
        // The pointers of the first word stand last, and those of the whole synset first.
        ReadOnlySpan<StatedPointer> rest = synset.Stated;
        text.Add("{ "u8);
        foreach (var word in synset.Words)
        {
            int start = rest.Length;
            while (start > 0 && rest[start - 1].From == word.Number)
            {
                start--;
            }

            bool isSet = word.Frames != 0 || start < rest.Length;
            int lexId = word.Name.LexId;
            text.Add(isSet ? "[ "u8 : ""u8);
            text.Add(word.IsHeadWord ? Spelling.OfHead(word.Text, lexId) : Spelling.Of(word.Text, lexId));
            text.Add(word.Marker is null ? ", " : $"({word.Marker}), ");
            PrintLists(rest[start..], word.Frames, synset, text);
            rest = rest[..start];
            text.Add(isSet ? "] "u8 : ""u8);
        }

        PrintLists(rest, synset.Frames, synset, text);
        if (synset.Gloss is not null)
        {
            text.Add('(').Add(synset.Gloss).Add(") "u8);
        }

        text.Add("}\n"u8);
    }

    private static void PrintLists(
        ReadOnlySpan<StatedPointer> pointers,
        long frames,
        SourceSynset synset,
        Utf8Buffer text
    )
    {
        foreach (var pointer in pointers)
        {
            if (pointer.FileName is { } file)
            {
                text.Add(file).Add(':');
            }

            text.Add(pointer.SpellTarget(keepsCase: synset.File.Category != 'a'));
            text.Add(',').Add(pointer.Rule.Symbol).Add(' ');
        }

        if (frames != 0)
        {
            text.Add($"{FrameListReader.Keyword} {string.Join(", ", FrameOrder.Numbers(frames))} ");
        }
    }
}
