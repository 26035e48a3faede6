using System.Buffers;
using System.Globalization;
using WnConvert.Converters.Formats.Princeton.Canonical;
using WnConvert.Converters.Formats.Princeton.Records;

namespace WnConvert.Converters.Formats.Princeton.ToModel;

/// <summary>The ids that the family's readers make.</summary>
internal static class MintedIds
{
    // The length of an ending such as "-02084071-n".
    private const int EndingLength = 11;

    private static readonly SearchValues<char> Unescaped = SearchValues.Create(
        "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz_"
    );

    public static string Synset(string lexiconId, SynsetRecord synset) =>
        string.Create(CultureInfo.InvariantCulture, $"{lexiconId}-{synset.Offset:D8}-{synset.Type}");

    /// <summary>What <see cref="Ids.Sense"/> gives for a synset whose id starts with the lexicon's.</summary>
    public static string Sense(string lexiconId, WordRecord word, string synsetId) =>
        string.Concat(lexiconId, "-", Escaped(word), synsetId.AsSpan(lexiconId.Length));

    /// <summary>What <see cref="Ids.Entry"/> gives.</summary>
    public static string Entry(string lexiconId, WordRecord word) =>
        $"{lexiconId}-{Escaped(word)}-{word.Synset.Category.Letter}";

    public static string Frame(string lexiconId, int number) =>
        string.Create(CultureInfo.InvariantCulture, $"{lexiconId}-frame-{number}");

    /// <summary>Whether an id is the one that <see cref="Synset"/> gives.</summary>
    public static bool IsOfSynset(string id, string lexiconId, SynsetRecord synset) =>
        EndsLike(id, synset) && id.AsSpan()[..^EndingLength].SequenceEqual(lexiconId);

    /// <summary>Whether an id is the one that <see cref="Sense"/> gives.</summary>
    public static bool IsOfSense(string id, string lexiconId, WordRecord word) =>
        EndsLike(id, word.Synset)
        && Ids.HasPrefix(id, lexiconId)
        && id.AsSpan(lexiconId.Length + 1).StartsWith(Escaped(word))
        && id.Length == lexiconId.Length + 1 + Escaped(word).Length + EndingLength;

    /// <summary>The offset in an id that ends like <c>-02084071-n</c>; null for any other id.</summary>
    public static int? OffsetIn(string synsetId)
    {
        bool hasEnding = synsetId.Length > EndingLength && synsetId[^EndingLength] == '-' && synsetId[^2] == '-';
        return hasEnding && Hints.TryNumber(synsetId.AsSpan()[^(EndingLength - 1)..^2], out int offset) ? offset : null;
    }

    /// <summary>
    /// Whether a sense bears the marks of one that was read from a database: its key, and an id that ends in its
    /// synset's offset and type.
    /// </summary>
    public static bool IsFromDatabase(Sense? sense) =>
        sense is not null
        && OffsetIn(sense.SynsetId) is not null
        && sense.Id.AsSpan().EndsWith(sense.SynsetId.AsSpan(^EndingLength))
        && sense.Metadata[MetadataField.Identifier]?.Contains('%', StringComparison.Ordinal) == true;

    private static bool EndsLike(string id, SynsetRecord synset) =>
        OffsetIn(id) is { } offset && offset == synset.Offset && id[^1] == synset.Type;

    // A word of letters and underscores is its own escape.
    private static string Escaped(WordRecord word) =>
        word.Text.AsSpan().ContainsAnyExcept(Unescaped) ? Ids.Escape(word.WrittenForm) : word.Text;
}
