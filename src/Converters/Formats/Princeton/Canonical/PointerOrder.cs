using System.Globalization;
using WnConvert.Converters.Formats.Princeton.Records;

namespace WnConvert.Converters.Formats.Princeton.Canonical;

/// <summary>
/// The order of a data line's pointers. The model keeps a synset's relations apart from each sense's, and the
/// canonical rule joins them again. Where a line had another order, repeats, or a pointer between a word and a whole
/// synset, a hint lists the canonical pointers by number: <c>3</c>, a run such as <c>0-2</c>, or <c>4/0</c> for a
/// pointer with another target word.
/// </summary>
internal static class PointerOrder
{
    /// <summary>Up to this many pointers, looking through them all is quicker than making a table.</summary>
    public const int Few = 24;

    private const string HintName = "pointers";

    /// <summary>
    /// The rule: a satellite's head; synset pointers up to the first that leads downwards; sense pointers, last word
    /// first; the rest. It gives the same array if that is in order.
    /// </summary>
    public static Pointer[] Arrange(SynsetRecord synset, Pointer[] pointers)
    {
        int head = synset.IsSatellite ? Array.FindIndex(pointers, pointer => pointer.LeadsToHead) : -1;
        int firstDownward = Array.FindIndex(pointers, pointer => pointer.SourceWord == 0 && pointer.Kind.LeadsDown);
        var ranking = new Ranking(pointers, head, firstDownward);
        for (int place = 1; place < pointers.Length; place++)
        {
            if (ranking.Of(place - 1) > ranking.Of(place))
            {
                return ranking.Sort();
            }
        }

        return pointers;
    }

    /// <summary>The pointers without repeats; the same array if it has none.</summary>
    public static Pointer[] Distinct(Pointer[] pointers) => HasRepeat(pointers) ? [.. pointers.Distinct()] : pointers;

    public static bool HasRepeat(Pointer[] pointers)
    {
        if (pointers.Length > Few)
        {
            return pointers.ToHashSet().Count < pointers.Length;
        }

        for (int i = 1; i < pointers.Length; i++)
        {
            if (pointers.AsSpan(0, i).Contains(pointers[i]))
            {
                return true;
            }
        }

        return false;
    }

    public static Hint? HintFor(SynsetRecord synset)
    {
        var actual = synset.Pointers;
        bool joinsWordAndSynset = Array.Exists(actual, pointer => pointer != AsWritten(pointer));
        var canonical = Arrange(synset, Distinct(joinsWordAndSynset ? Array.ConvertAll(actual, AsWritten) : actual));
        if (canonical == actual)
        {
            return null;
        }

        var numbers =
            actual.Length > Few ? canonical.Index().ToDictionary(each => each.Item, each => each.Index) : null;
        List<string> items = [];
        int next = 0;
        while (next < actual.Length)
        {
            var pointer = actual[next];
            int first = numbers?[AsWritten(pointer)] ?? Array.IndexOf(canonical, AsWritten(pointer));
            int run = actual.AsSpan(next).CommonPrefixLength(canonical.AsSpan(first));
            items.Add(
                run switch
                {
                    0 => string.Create(CultureInfo.InvariantCulture, $"{first}/{pointer.TargetWord}"),
                    1 => first.ToString(CultureInfo.InvariantCulture),
                    _ => string.Create(CultureInfo.InvariantCulture, $"{first}-{first + run - 1}"),
                }
            );
            next += Math.Max(1, run);
        }

        return Hints.MakeFor(Describe(canonical), HintName, string.Join(' ', items));
    }

    /// <summary>The pointers as the synset's hint lists them; null unless it has one that names just these.</summary>
    public static Pointer[]? Restore(Pointer[] canonical, Synset? synset)
    {
        if (Hints.Find(synset, HintName) is not { } hint || Hints.IfFits(hint, Describe(canonical)) is not { } list)
        {
            return null;
        }

        // A few runs could otherwise ask for any number of pointers.
        int most = (2 * canonical.Length) + hint.Length;
        List<Pointer> restored = [];
        foreach (string item in list.Split(' '))
        {
            if (ReadItem(item, canonical) is not { } pointers || restored.Count + pointers.Length > most)
            {
                return null;
            }

            restored.AddRange(pointers);
        }

        return restored.Select(AsWritten).ToHashSet().SetEquals(canonical) ? [.. restored] : null;
    }

    private static Pointer[]? ReadItem(string item, Pointer[] canonical)
    {
        string[] numbers = item.Split(['-', '/'], 2);
        if (!Hints.TryNumber(numbers[0], out int first) || first >= canonical.Length)
        {
            return null;
        }

        if (numbers.Length == 1)
        {
            return [canonical[first]];
        }

        if (!Hints.TryNumber(numbers[1], out int second))
        {
            return null;
        }

        if (item[numbers[0].Length] == '-')
        {
            return first <= second && second < canonical.Length ? canonical[first..(second + 1)] : null;
        }

        return second <= canonical[first].Target.Words.Length ? [canonical[first] with { TargetWord = second }] : null;
    }

    // Without a hint, a pointer is written either between two synsets or between two words.
    private static Pointer AsWritten(Pointer pointer)
    {
        int targetWord = pointer.SourceWord == 0 ? 0 : Math.Max(1, pointer.TargetWord);
        return pointer with { TargetWord = targetWord };
    }

    // Targets are named by their words, since ids and offsets may change while the content does not.
    private static Fingerprint Describe(Pointer[] pointers)
    {
        var description = new Fingerprint();
        foreach (var (kind, target, sourceWord, targetWord) in pointers)
        {
            string? word = target.Words.ElementAtOrDefault(Math.Max(0, targetWord - 1))?.Text;
            string number = sourceWord.ToString(CultureInfo.InvariantCulture);
            description = description.Add(kind.Name).Add(" ").Add(number).Add(" ").Add(word).Add("\n");
        }

        return description;
    }

    // The places of the head and of the first pointer that leads downwards are -1 if there is none.
    private readonly struct Ranking(Pointer[] pointers, int head, int firstDownward)
    {
        public int Of(int place)
        {
            if (place == head)
            {
                return 0;
            }

            if (pointers[place].SourceWord > 0)
            {
                return int.MaxValue - pointers[place].SourceWord;
            }

            return firstDownward >= 0 && place >= firstDownward ? int.MaxValue : 1;
        }

        public Pointer[] Sort()
        {
            var keys = new (int Rank, int Place)[pointers.Length];
            for (int place = 0; place < keys.Length; place++)
            {
                keys[place] = (Of(place), place);
            }

            Pointer[] sorted = [.. pointers];
            Array.Sort(keys, sorted);
            return sorted;
        }
    }
}
