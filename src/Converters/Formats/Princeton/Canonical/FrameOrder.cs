using System.Numerics;
using WnConvert.Converters.Formats.Princeton.Records;

namespace WnConvert.Converters.Formats.Princeton.Canonical;

/// <summary>The way between a data line's frames and those of each word.</summary>
internal static class FrameOrder
{
    private const string HintName = "frames";

    /// <summary>The set of frames of each word. Bit 8 of a set stands for frame 8, and so on.</summary>
    public static long[] Sets(FrameUse[] frames, int wordCount)
    {
        long[] sets = new long[wordCount];
        foreach (var (number, word) in frames)
        {
            for (int i = 0; i < wordCount; i++)
            {
                if (IsKnown(number) && (word == 0 || word == i + 1))
                {
                    sets[i] |= 1L << number;
                }
            }
        }

        return sets;
    }

    public static bool IsKnown(int number) => number >= 1 && number <= VerbFrames.Texts.Length;

    /// <summary>The frames of a set, in rising order.</summary>
    public static IEnumerable<int> Numbers(long set)
    {
        while (set != 0)
        {
            int lowest = BitOperations.TrailingZeroCount(set);
            yield return lowest;
            set ^= 1L << lowest;
        }
    }

    /// <summary>
    /// The frames of a synset whose words have these sets: as its hint lists them, or else by the rule.
    /// </summary>
    public static FrameUse[] Arrange(long[] sets, Synset? synset)
    {
        var hinted = Hints.Find(synset, HintName) is { } hint ? Restore(sets, hint) : null;
        return hinted ?? Arrange(sets);
    }

    public static Hint? HintFor(SynsetRecord synset)
    {
        if (synset.Frames.Length == 0 || synset.Frames.SequenceEqual(Arrange(Sets(synset.Frames, synset.Words.Length))))
        {
            return null;
        }

        var items = synset.Frames.Select(frame => FormattableString.Invariant($"{frame.Number}/{frame.Word}"));
        return Hints.Make(HintName, string.Join(' ', items));
    }

    // The rule: the frames that all words share, and then those of each word from the last to the first.
    private static FrameUse[] Arrange(long[] sets)
    {
        long shared = sets.Length == 0 ? 0 : ~0L;
        foreach (long set in sets)
        {
            shared &= set;
        }

        List<FrameUse> frames = [];
        Add(frames, shared, word: 0);
        for (int word = sets.Length; word > 0; word--)
        {
            Add(frames, sets[word - 1] & ~shared, word);
        }

        return [.. frames];
    }

    private static void Add(List<FrameUse> frames, long set, int word)
    {
        for (int number = 1; number <= VerbFrames.Texts.Length; number++)
        {
            if ((set & (1L << number)) != 0)
            {
                frames.Add(new(number, word));
            }
        }
    }

    // The hint holds only if it gives each word just the frames that it has.
    private static FrameUse[]? Restore(long[] sets, string hint)
    {
        List<FrameUse> frames = [];
        foreach (string item in hint.Split(' '))
        {
            string[] parts = item.Split('/');
            if (
                parts.Length != 2
                || !Hints.TryNumber(parts[0], out int number)
                || !Hints.TryNumber(parts[1], out int word)
            )
            {
                return null;
            }

            frames.Add(new(number, word));
        }

        bool areValid = frames.TrueForAll(frame => IsKnown(frame.Number) && frame.Word <= sets.Length);
        return areValid && Sets([.. frames], sets.Length).SequenceEqual(sets) ? [.. frames] : null;
    }
}
