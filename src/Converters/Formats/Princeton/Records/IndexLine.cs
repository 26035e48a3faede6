using WnConvert.Converters.Formats.Princeton.Canonical;

namespace WnConvert.Converters.Formats.Princeton.Records;

/// <summary>
/// A lower-case lemma and its words in sense order. Spellings in one synset stand together and share a sense number.
/// </summary>
internal readonly record struct IndexLine(string Lemma, WordRecord[] Words)
{
    public static Comparer<IndexLine> Order { get; } =
        Comparer<IndexLine>.Create((left, right) => ByteOrder.Compare(left.Lemma, right.Lemma));

    /// <summary>Whether several spellings, and so several entries of the model, share the line.</summary>
    public bool IsShared
    {
        get
        {
            foreach (var word in Words)
            {
                if (word.Text != Words[0].Text)
                {
                    return true;
                }
            }

            return false;
        }
    }

    /// <summary>Gathers words into a line for each lemma, in byte order. A line's words keep their order.</summary>
    public static List<IndexLine> Gather(IEnumerable<WordRecord> words)
    {
        var sorted = words.OrderBy(word => word.Folded, ByteOrder.Comparer).ToArray();
        List<IndexLine> lines = new(sorted.Length);
        int start = 0;
        for (int end = 1; end <= sorted.Length; end++)
        {
            if (end == sorted.Length || sorted[end].Folded != sorted[start].Folded)
            {
                lines.Add(new(sorted[start].Folded, sorted[start..end]));
                start = end;
            }
        }

        return lines;
    }
}
