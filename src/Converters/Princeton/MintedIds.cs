using System.Globalization;

namespace WnConvert.Converters.Princeton;

/// <summary>The ids that the family's readers make, beyond those of <see cref="Ids"/>.</summary>
internal static class MintedIds
{
    private const int SynsetSuffixLength = 11;

    public static string Synset(string lexiconId, SynsetRecord synset) =>
        string.Create(CultureInfo.InvariantCulture, $"{lexiconId}-{synset.Offset:D8}-{synset.Type}");

    public static string Frame(string lexiconId, int number) => string.Create(CultureInfo.InvariantCulture, $"{lexiconId}-frame-{number}");

    /// <summary>Whether a sense bears the marks of one that was read from a database: its key, and an id that ends in its synset's offset and type.</summary>
    public static bool IsFromDatabase(Sense? sense) =>
        sense is { SynsetId: { Length: > SynsetSuffixLength } synsetId } && synsetId.AsSpan(^SynsetSuffixLength) is ['-', .. var offset, '-', _] suffix
        && !offset.ContainsAnyExceptInRange('0', '9') && sense.Id.AsSpan().EndsWith(suffix)
        && sense.Metadata[MetadataField.Identifier]?.Contains('%', StringComparison.Ordinal) == true;
}
