using System.Runtime.InteropServices;

namespace WnConvert.Converters.Princeton;

/// <summary>The order of a lemma's senses where none is stated: most tagged first, then heads before satellites, then the later synset first.</summary>
internal static class SenseOrder
{
    private static readonly Comparer<WordRecord> Unlisted = Comparer<WordRecord>.Create(CompareUnlisted);

    /// <summary>Whether the rule gives the line's order. The offsets must be assigned.</summary>
    public static bool IsCanonical(IndexLine line)
    {
        WordRecord? previous = null;
        foreach (var word in line.Words)
        {
            if (!word.IsVariant)
            {
                if (previous is not null && Compare(previous, word) > 0)
                {
                    return false;
                }

                previous = word;
            }
        }

        return true;
    }

    /// <summary>
    /// Puts every word that no index line lists into one, after those that are listed. A word is listed if its sense number is
    /// positive; a negative number is a rank from elsewhere, which goes before the rule.
    /// </summary>
    public static void Complete(Section section)
    {
        Dictionary<string, List<WordRecord>> unlisted = new(section.Index.Count == 0 ? section.Synsets.Count * 3 / 2 : 0);
        foreach (var synset in section.Synsets)
        {
            foreach (var word in synset.Words)
            {
                if (word.SenseNumber <= 0)
                {
                    (CollectionsMarshal.GetValueRefOrAddDefault(unlisted, word.Folded, out _) ??= new(1)).Add(word);
                }
            }
        }

        for (int i = 0; i < section.Index.Count && unlisted.Count > 0; i++)
        {
            if (unlisted.Remove(section.Index[i].Lemma, out var more))
            {
                section.Index[i] = Number(section.Index[i].Lemma, [.. section.Index[i].Words, .. Ordered(more)]);
            }
        }

        section.Index.EnsureCapacity(section.Index.Count + unlisted.Count);
        foreach (var (lemma, words) in unlisted)
        {
            section.Index.Add(Number(lemma, Ordered(words)));
        }

        ByteOrder.Sort(section.Index, IndexLine.Order);
    }

    /// <summary>Makes an index line of words in sense order, with the spellings of each synset drawn together.</summary>
    public static IndexLine Number(string lemma, WordRecord[] words)
    {
        if (Array.Exists(words, word => word.IsVariant))
        {
            words = [.. words.GroupBy(word => word.Synset).SelectMany(group => group.OrderBy(word => word.IsVariant))];
        }

        for (int i = 0, number = 0; i < words.Length; i++)
        {
            words[i].SenseNumber = i > 0 && words[i].Synset == words[i - 1].Synset ? number : ++number;
        }

        return new(lemma, words);
    }

    private static WordRecord[] Ordered(List<WordRecord> words) => words switch
    {
        [var only] => [only],
        [var first, var second] => Unlisted.Compare(first, second) <= 0 ? [first, second] : [second, first],
        _ => [.. words.Order(Unlisted)],
    };

    private static int CompareUnlisted(WordRecord left, WordRecord right)
    {
        static int Rank(WordRecord word) => word.SenseNumber < 0 ? -word.SenseNumber : int.MaxValue;
        return left.IsVariant != right.IsVariant ? left.IsVariant.CompareTo(right.IsVariant) : Rank(left) != Rank(right) ? Rank(left).CompareTo(Rank(right)) : Compare(left, right);
    }

    private static int Compare(WordRecord left, WordRecord right) =>
        left.TagCount != right.TagCount ? right.TagCount.CompareTo(left.TagCount)
        : left.Synset.IsSatellite != right.Synset.IsSatellite ? left.Synset.IsSatellite.CompareTo(right.Synset.IsSatellite)
        : right.Synset.Offset.CompareTo(left.Synset.Offset);
}
