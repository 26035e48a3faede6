using WnConvert.Converters.Yaml;

namespace WnConvert.Validation;

/// <summary>The Wikidata items of synsets, which the YAML reader keeps as hints or as links in <c>dc:relation</c>.</summary>
internal static class WikidataItems
{
    public static IEnumerable<(Synset Synset, string Item)> Of(RuleContext context) =>
        context.Graph.Synsets.SelectMany(node => YamlHints.ValuesOf(node.Synset, YamlHints.Wikidata).Concat(Linked(node.Synset)), (node, item) => (node.Synset, item));

    public static bool IsWellFormed(string item) => item is ['Q', not '0', ..] && !item.AsSpan(1).ContainsAnyExceptInRange('0', '9');

    private static IEnumerable<string> Linked(Synset synset) => (synset.Metadata[MetadataField.Relation]?.Split(' ') ?? [])
        .Where(link => link.StartsWith(YamlHints.WikidataPrefix, StringComparison.Ordinal)).Select(link => link[YamlHints.WikidataPrefix.Length..]);
}
