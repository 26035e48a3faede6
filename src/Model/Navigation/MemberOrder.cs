namespace WnConvert.Model;

/// <summary>
/// Puts a synset's words in the order of its <c>members</c>, which may name a word by its sense or by its entry.
/// Words that are not listed come last, in the order that they had.
/// </summary>
public sealed class MemberOrder<TWord>(Func<TWord, string> senseIdOf, Func<TWord, string> entryIdOf)
{
    // Up to this many words and members, looking through them all is quicker than making a table.
    private const int Few = 16;

    /// <summary>Sorts the words, and gives the number of those that are listed.</summary>
    public int Sort(Span<TWord> words, ImmutableArray<string> members)
    {
        var table = members.Length > Few ? TableOf(members) : null;
        int PlaceOf(string id) => table?.GetValueOrDefault(id, -1) ?? members.AsSpan().IndexOf(id);

        // The second part of a key keeps words of one place in the order that they had.
        Span<(int Place, int Before)> keys =
            words.Length > Few ? new (int, int)[words.Length] : stackalloc (int, int)[words.Length];
        int listed = 0;
        for (int i = 0; i < words.Length; i++)
        {
            int place = PlaceOf(senseIdOf(words[i]));
            if (place < 0)
            {
                place = PlaceOf(entryIdOf(words[i]));
            }

            listed += place < 0 ? 0 : 1;
            keys[i] = (place < 0 ? members.Length : place, i);
        }

        keys.Sort(words);
        return listed;
    }

    private static Dictionary<string, int> TableOf(ImmutableArray<string> members)
    {
        Dictionary<string, int> places = new(members.Length);
        for (int i = 0; i < members.Length; i++)
        {
            places.TryAdd(members[i], i);
        }

        return places;
    }
}
