using WnConvert.Validation.Engine;
using WnConvert.Validation.Graph;
using WnConvert.Validation.Rules.SenseKeys;

namespace WnConvert.Validation.Rules.Oewn;

internal sealed class OewnSenseKeyRule : Rule
{
    public override DiagnosticCode Code => Codes.OewnSenseKey;

    public override bool IsOnByDefault => false;

    public override ImmutableArray<string> ErrorIn => [Profiles.Oewn];

    public override string Explanation =>
        """
            The project's scripts work each key out anew, and compare it with the stated one. Its numbers have two
            digits. A satellite's key ends with the first word of its head and the lex id of that word's own key. No
            other key has a head.
            """;

    public override string Example =>
        """
            <LexicalEntry id="ex-spade-n">
              <Lemma writtenForm="spade" partOfSpeech="n"/>
            -  <Sense id="ex-spade__1.6.0.." synset="ex-1-n"/>
            +  <Sense id="ex-spade__1.06.00.." synset="ex-1-n"/>
            </LexicalEntry>
            <Synset id="ex-1-n" ili="" partOfSpeech="n"/>
            """;

    public override void Check(RuleContext context)
    {
        var keyed = KeyedSense.All(context);
        var ofHeads = keyed.Where(each => each.Sense.Synset?.PartOfSpeech == PartOfSpeech.Adjective);
        var headKeys = ofHeads.ToDictionary(each => each.Sense, each => each.Key);
        var heads = new Dictionary<SynsetNode, SynsetNode?>();
        foreach (var (sense, text, key) in keyed)
        {
            var expected = key with { Head = "", HeadId = 0 };
            if (key.PartOfSpeech == PartOfSpeech.Satellite && sense.Synset is { } satellite)
            {
                if (!heads.TryGetValue(satellite, out var head))
                {
                    head = satellite.OnlyHead();
                    heads[satellite] = head;
                }

                // A satellite that has no single head is another rule's finding.
                if (head?.FirstSense is not { } first || !headKeys.TryGetValue(first, out var headKey))
                {
                    continue;
                }

                expected = key with { Head = headKey.Lemma, HeadId = headKey.LexId };
            }

            string computed = expected.ToString();
            if (computed != text)
            {
                context.Report(sense, text, $"the sense key {Quote(text)} should be {Quote(computed)}");
            }
        }
    }
}
