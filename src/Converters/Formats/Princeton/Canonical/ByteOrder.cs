namespace WnConvert.Converters.Formats.Princeton.Canonical;

/// <summary>The order of text by its UTF-8 bytes, in which programs search the files.</summary>
internal static class ByteOrder
{
    public static Comparer<string> Comparer { get; } = Comparer<string>.Create(Compare);

    public static int Compare(string left, string right)
    {
        int same = left.AsSpan().CommonPrefixLength(right);
        bool oneEnds = same == left.Length || same == right.Length;
        return oneEnds ? left.Length - right.Length : Rank(left[same]) - Rank(right[same]);
    }

    // In UTF-16 the surrogates come before U+E000, and in UTF-8 what they stand for comes last.
    private static int Rank(char c) => char.IsSurrogate(c) ? c + 0x10000 : c;
}
