using WnConvert.Converters.Consumers;
using WnConvert.Converters.Formats.Princeton.Canonical;
using WnConvert.Converters.Formats.Princeton.Records;
using WnConvert.Converters.Formats.Princeton.ToModel;

namespace WnConvert.Converters.Formats.Princeton.FromModel;

/// <summary>Joins a synset's definitions and examples into a gloss of one line.</summary>
internal sealed class GlossLowering(SynsetRecord record, DiagnosticLog log, bool keepsText)
{
    private readonly Synset _synset = record.Source!;

    public void Run()
    {
        var gloss = new GlossParts(JoinDefinitions(), GatherExamples());
        string? restored = GlossHint.Restore(gloss, _synset);
        record.Gloss = restored ?? gloss.ToString();
        record.LacksBar = record.Gloss.Length == 0 && Hints.Find(_synset, SynsetBuilder.NoBarHint) is not null;
        if (restored is not null || UsualGloss.SplitsBack(gloss) || GlossParts.Parse(record.Gloss).SaysTheSameAs(gloss))
        {
            return;
        }

        if (Array.Exists(gloss.Examples, example => example.IsQuoted))
        {
            log.Lose(
                "*@text",
                LossEffect.Changed,
                _synset,
                which: "of examples that are in quotation marks already",
                how: "got no second pair",
                remedy: "They will be read without the marks."
            );
        }
        else
        {
            const string How =
                "will be split in another way, since the punctuation of the gloss blurs where each part ends";
            log.Lose(
                "*@text",
                LossEffect.Changed,
                _synset,
                which: "of definitions and examples",
                how: How,
                remedy: "The words are all there."
            );
        }
    }

    private string JoinDefinitions()
    {
        if (_synset.Definitions is [var only])
        {
            return Clean(only.Text, only, "Definition");
        }

        if (_synset.Definitions.Length > 1)
        {
            log.Lose("Definition", LossEffect.Joined, _synset, which: "of one synset", how: "were joined into one");
        }

        var texts = _synset.Definitions.Select(definition => Clean(definition.Text, definition, "Definition"));
        return string.Join("; ", texts.Where(text => text.Length > 0));
    }

    private Quotation[] GatherExamples()
    {
        var examples = _synset.Examples;
        foreach (var word in record.Words)
        {
            foreach (var example in word.Sense?.Examples ?? [])
            {
                log.Lose("Sense/Example", LossEffect.Changed, example, word.Id, how: "were moved to the synset");
                examples = examples.Add(example);
            }
        }

        return examples.IsEmpty ? [] : [.. examples.Select(QuotationOf)];
    }

    private Quotation QuotationOf(Example example)
    {
        string text = Clean(example.Text, example, "*Example");
        string? source = example.Metadata[MetadataField.Source];
        return new(text, source is null ? null : Clean(source, example, "*Example@dc:source"));
    }

    private string Clean(string text, Element element, string feature)
    {
        string line = OneLine.Of(text);
        if (line != text)
        {
            log.Lose(
                feature,
                LossEffect.Changed,
                element,
                _synset.Id,
                "whose line breaks, tabs or outer spaces",
                "were tidied"
            );
        }

        if (!keepsText && line.Contains('|', StringComparison.Ordinal))
        {
            string how = $"was replaced with {ConsumerLimits.BarStandIn}, since some readers split a line at every bar";
            log.Lose(feature, LossEffect.Changed, element, _synset.Id, "whose bar", how);
            line = line.Replace('|', ConsumerLimits.BarStandIn);
        }

        return line;
    }
}
