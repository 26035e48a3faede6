using WnConvert.Converters.Formats.Princeton.Records;

namespace WnConvert.Converters.Formats.Princeton.Canonical;

/// <summary>
/// The order of a lemma's senses where none is stated: most tagged first, then heads before satellites, then the later
/// synset first. The offsets must be assigned.
/// </summary>
internal static class SenseOrder
{
    /// <summary>The senses of a line that the rule would put ahead of the sense before them.</summary>
    public static IEnumerable<WordRecord> OutOfOrder(IndexLine line)
    {
        WordRecord? previous = null;
        foreach (var word in line.Words.Where(word => !word.IsVariant))
        {
            if (previous is not null && Compare(previous, word) > 0)
            {
                yield return word;
            }

            previous = word;
        }
    }

    /// <summary>
    /// Puts every word that no index line lists into one, after those that are listed. A word is listed if its sense
    /// number is positive. A negative number is a rank from another file, which goes before the rule.
    /// </summary>
    public static void Complete(Section section)
    {
        var index = section.Index;
        int listed = index.Count;
        var unlisted = section.Words.Where(word => word.SenseNumber <= 0);
        foreach (var line in IndexLine.Gather(unlisted))
        {
            var words = line.Words.Length == 1 ? line.Words : Ordered(line.Words);
            int place = index.BinarySearch(0, listed, line, IndexLine.Order);
            if (place >= 0)
            {
                index[place] = Number(line.Lemma, [.. index[place].Words, .. words]);
            }
            else
            {
                index.Add(Number(line.Lemma, words));
            }
        }

        if (listed > 0 && index.Count > listed)
        {
            index.Sort(IndexLine.Order);
        }
    }

    /// <summary>
    /// Makes an index line of words in sense order, with the spellings of each synset drawn together.
    /// </summary>
    public static IndexLine Number(string lemma, WordRecord[] words)
    {
        if (Array.Exists(words, word => word.IsVariant))
        {
            words = [.. words.GroupBy(word => word.Synset).SelectMany(group => group.OrderBy(word => word.IsVariant))];
        }

        int number = 0;
        for (int i = 0; i < words.Length; i++)
        {
            if (i == 0 || words[i].Synset != words[i - 1].Synset)
            {
                number++;
            }

            words[i].SenseNumber = number;
        }

        return new(lemma, words);
    }

    private static WordRecord[] Ordered(WordRecord[] words) =>
        [.. words.OrderBy(word => (word.IsVariant, StatedRank(word), RankOf(word)))];

    private static int StatedRank(WordRecord word) => word.SenseNumber < 0 ? -word.SenseNumber : int.MaxValue;

    private static int Compare(WordRecord left, WordRecord right) => RankOf(left).CompareTo(RankOf(right));

    private static (int, bool, int) RankOf(WordRecord word) =>
        (-word.TagCount, word.Synset.IsSatellite, -word.Synset.Offset);
}
