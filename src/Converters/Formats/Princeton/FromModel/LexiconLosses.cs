using WnConvert.Converters.Formats.Princeton.Files;

namespace WnConvert.Converters.Formats.Princeton.FromModel;

/// <summary>Counts the metadata that a header would not give back.</summary>
internal static class LexiconLosses
{
    public static void Count(LexicalResource resource, ImmutableArray<string> header, FormatContext context)
    {
        if (resource.Lexicons.IsEmpty)
        {
            return;
        }

        var log = context.Log;
        var first = Header.Upgrade(resource).Lexicons[0];

        var stated = HeaderFacts.Parse(header);
        foreach (var field in HeaderFacts.Fields)
        {
            if (field.Get(first) is { Length: > 0 } value && value != field.Get(stated))
            {
                log.Lose(
                    $"Lexicon@{field.Attribute}",
                    LossEffect.Changed,
                    first,
                    how: "not stated as it is in the header"
                );
            }
            else if (
                string.IsNullOrEmpty(field.Get(first))
                && !string.IsNullOrEmpty(field.Get(stated))
                && context.Get(Header.Option) is null
            )
            {
                var added = new Loss($"Lexicon@{field.Attribute}", LossEffect.Added, How: "added by the header");
                Supplied.Count(context, added, first.Position, first.Id);
            }
        }

        log.LoseFurtherLexicons(resource);
    }
}
