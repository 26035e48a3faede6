using System.Text;
using WnConvert.Converters.Formats.Princeton.Records;

namespace WnConvert.Converters.Formats.Princeton.Wndb;

/// <summary>
/// Compares the offsets of a data file with the positions of its lines. One slip moves all that follows, so a file gets
/// one finding.
/// </summary>
internal static class OffsetCheck
{
    /// <summary>Whether all agree. Positions count the bytes of the file, before they are decoded.</summary>
    public static bool Run(ReadOnlySpan<byte> stored, string path, List<SynsetRecord> synsets, FormatContext context)
    {
        if (synsets.Count == 0)
        {
            return true;
        }

        var (encoding, markLength) = InputSettings.EncodingShownBy(stored);
        if (encoding is not null && encoding.CodePage != Encoding.UTF8.CodePage)
        {
            string name = encoding.WebName.ToUpperInvariant();
            context.Tolerate(
                Codes.WndbWrongOffset,
                synsets[0].Position,
                $"the file is in {name}, so its offsets are not byte positions. Save it as UTF-8."
            );
            return false;
        }

        var slips = FindSlips(stored, path, synsets);
        if (slips.Count == 0)
        {
            return true;
        }

        var (synset, drift) = slips[0];
        int start = synset.Offset + drift;
        string cause = $"{Others(slips)}. {Codes.WndbWrongOffset.Remedy}";
        if (drift == markLength)
        {
            cause = ", because the file starts with a byte order mark. Save it without one.";
        }
        else if (drift == markLength + stored[..start].Count("\r\n"u8))
        {
            cause =
                ", because the file has CR LF line ends and its offsets were counted for LF. "
                + "Save it with LF line ends.";
        }

        string message = FormattableString.Invariant(
            $"the line says {synset.Offset:D8} but starts at byte {start}{cause}"
        );
        context.Tolerate(Codes.WndbWrongOffset, synset.Position, message);
        return false;
    }

    private static List<(SynsetRecord Synset, int Drift)> FindSlips(
        ReadOnlySpan<byte> stored,
        string path,
        List<SynsetRecord> synsets
    )
    {
        List<(SynsetRecord, int)> slips = [];
        var lines = new Utf8Lines(stored, path);
        int next = 0;
        while (next < synsets.Count && lines.MoveNext())
        {
            var synset = synsets[next];
            if (lines.Number != synset.Position.Line)
            {
                continue;
            }

            next++;
            if (lines.Offset != synset.Offset)
            {
                slips.Add((synset, lines.Offset - synset.Offset));
            }
        }

        return slips;
    }

    private static string Others(List<(SynsetRecord Synset, int Drift)> slips)
    {
        if (slips.Count == 1)
        {
            return "";
        }

        int drift = slips[0].Drift;
        string amount = slips.TrueForAll(slip => slip.Drift == drift)
            ? $" by {Wording.Count(Math.Abs(drift), "byte")}"
            : "";
        int second = slips[1].Synset.Position.Line;
        return slips.Count == 2
            ? $"; line {second} is out{amount} too"
            : $"; {Wording.Number(slips.Count - 1)} more lines, from line {second} on, are out{amount} too";
    }
}
