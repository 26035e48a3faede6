namespace WnConvert.Converters.Princeton;

/// <summary>The order of text by its UTF-8 bytes, in which programs search the files.</summary>
internal static class ByteOrder
{
    private const int FewTies = 8, MostSkipped = 64;

    public static Comparer<string> Comparer { get; } = Comparer<string>.Create(Compare);

    public static int Compare(string left, string right)
    {
        int shorter = Math.Min(left.Length, right.Length);
        for (int i = 0; i < shorter; i++)
        {
            if (left[i] != right[i])
            {
                return Rank(left[i]) - Rank(right[i]);
            }
        }

        return left.Length - right.Length;
    }

    /// <summary>Sorts items by a text of theirs, unless they are in order already, as most are. The last argument orders those whose texts are equal.</summary>
    public static void Sort<T>(Span<T> items, Func<T, string> textOf, Comparison<T>? ties = null)
    {
        int Order(T left, T right) => Compare(textOf(left), textOf(right)) is var order && order == 0 && ties is not null ? ties(left, right) : order;

        int sorted = 1;
        while (sorted < items.Length && Order(items[sorted - 1], items[sorted]) <= 0)
        {
            sorted++;
        }

        if (sorted < items.Length)
        {
            Sort(items, new ulong[items.Length], textOf, Order, skipped: 0);
        }
    }

    // Eight characters at a time are sorted as numbers, which spares nearly every comparison a visit to two distant strings.
    private static void Sort<T>(Span<T> items, Span<ulong> starts, Func<T, string> textOf, Comparison<T> order, int skipped)
    {
        for (int i = 0; i < items.Length; i++)
        {
            starts[i] = StartOf(textOf(items[i]).AsSpan(skipped));
        }

        starts.Sort(items);
        for (int first = 0, length; first < items.Length; first += length)
        {
            length = starts[first..].IndexOfAnyExcept(starts[first]) is var end and > 0 ? end : items.Length - first;
            bool isWholeAscii = (byte)starts[first] is not (0 or byte.MaxValue);
            if (length > FewTies && isWholeAscii && skipped < MostSkipped)
            {
                Sort(items.Slice(first, length), starts.Slice(first, length), textOf, order, skipped + sizeof(ulong));
            }
            else if (length > 1)
            {
                items.Slice(first, length).Sort(order);
            }
        }
    }

    // Zeros stand for what lies past the end. From a character outside ASCII on, all bits are set.
    private static ulong StartOf(ReadOnlySpan<char> text)
    {
        ulong start = 0;
        for (int i = 0; i < Math.Min(text.Length, sizeof(ulong)); i++)
        {
            if (!char.IsAscii(text[i]))
            {
                return start | (ulong.MaxValue >> (8 * i));
            }

            start |= (ulong)text[i] << (56 - (8 * i));
        }

        return start;
    }

    // In UTF-16 the surrogates come before U+E000, and in UTF-8 what they stand for comes last.
    private static int Rank(char c) => char.IsSurrogate(c) ? c + 0x10000 : c;
}
