using WnConvert.Converters.Formats.Oewn.Writing;

namespace WnConvert.Converters.Formats.Oewn;

/// <summary>
/// The keys <c>ili</c> and <c>ili_definition</c>. A synset without the first is proposed to the index. Without the
/// second too, its first definition serves, but only in English, which is the language of the index.
/// </summary>
internal static class IliKeys
{
    public const string Proposed = "in";

    public static bool MayBeEnglish(string language) =>
        language.Split('-')[0].ToLowerInvariant() is "en" or "eng" or "und" or "";

    public static void AddTo(MappingBuilder node, Synset synset, bool mayBeEnglish)
    {
        string? first = synset.Definitions.FirstOrDefault()?.Text;
        string? definition = synset.IliDefinition?.Text;
        bool isProposed = synset.Ili == Proposed;

        // Leaving both keys out would give the synset an ILI definition that it lacks.
        bool needsNoIli = isProposed && (definition is not null || first is null);
        node.Add("ili", needsNoIli ? null : synset.Ili);

        bool isImplied = isProposed && mayBeEnglish && definition == first;
        if (!isImplied || SourceHints.Has(synset.IliDefinition, SourceHints.Stated))
        {
            node.Add("ili_definition", definition);
        }
    }
}
