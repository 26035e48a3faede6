using WnConvert.Converters.Formats.Princeton.Records;

namespace WnConvert.Converters.Formats.Princeton.Canonical;

/// <summary>The sense keys that follow from the data lines.</summary>
internal static class SenseKeys
{
    private const int SatelliteType = 5;

    public static SenseKey Compute(WordRecord word)
    {
        var synset = word.Synset;
        var head = synset.Head?.Words.FirstOrDefault();
        int type = synset.IsSatellite ? SatelliteType : synset.Category.Index + 1;
        return new(word.Folded, type, synset.FileNumber, word.LexId, head?.Folded ?? "", head?.LexId ?? 0);
    }

    /// <summary>Whether a word's key is the one that its data line gives.</summary>
    public static bool FitsDataLine(WordRecord word) =>
        word.Key is { } key && Compute(word).ToString() == WithoutMarker(key);

    /// <summary>
    /// Numbers the words of a synset, and marks each that differs from an earlier one at most in case.
    /// </summary>
    public static void NumberWords(SynsetRecord synset)
    {
        var words = synset.Words;
        HashSet<string>? seen = words.Length > PointerOrder.Few ? new(words.Length) : null;
        for (int i = 0; i < words.Length; i++)
        {
            words[i].Number = i + 1;
            words[i].IsVariant = seen is null ? FirstSpelling(words[i]) != words[i] : !seen.Add(words[i].Folded);
        }
    }

    /// <summary>
    /// Numbers the words, and gives a key to each that has none. A variant shares the first spelling's.
    /// </summary>
    public static void Complete(SynsetRecord synset)
    {
        NumberWords(synset);
        foreach (var word in synset.Words)
        {
            word.Key ??= word.IsVariant ? FirstSpelling(word).Key : Compute(word).ToString();
        }
    }

    /// <summary>
    /// Whether a word has its own line in the files that go by key. A variant that shares its key has none.
    /// </summary>
    public static bool OwnsKey(WordRecord word) => !word.IsVariant || FirstWithKey(word) == word;

    /// <summary>The first word of its synset that has this word's key.</summary>
    public static WordRecord FirstWithKey(WordRecord word) => word.Synset.Words.First(other => other.Key == word.Key);

    /// <summary>
    /// A key without the marker that <c>cntlist</c> may have in the head word, as in <c>former(a):00</c>.
    /// </summary>
    public static string WithoutMarker(string key)
    {
        if (key is not [_, .., ')', _, _, _])
        {
            return key;
        }

        int open = key.LastIndexOf('(');
        bool hasMarker = open >= 0 && open < key.Length - 4 && WordRecord.IsMarker(key[(open + 1)..^4]);
        return hasMarker ? key[..open] + key[^3..] : key;
    }

    private static WordRecord FirstSpelling(WordRecord word)
    {
        foreach (var other in word.Synset.Words)
        {
            if (other.Folded == word.Folded)
            {
                return other;
            }
        }

        return word;
    }
}
