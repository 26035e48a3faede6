using WnConvert.Validation.Engine;
using WnConvert.Validation.Fixes;
using WnConvert.Validation.Graph;

namespace WnConvert.Validation.Rules.Relations;

internal sealed class MissingInverseRule : Rule
{
    public override DiagnosticCode Code => Codes.MissingInverse;

    public override ImmutableArray<string> ErrorIn => [Profiles.Oewn];

    public override Mending? Mending => Mending.Safe("adds the inverse");

    public override string Explanation =>
        """
            Most relations are stated from both ends, and programs do not infer one from the other: a synset is then
            missing from its hypernym's hyponyms. The finding stands at the relation that is there, and has the id of
            the element that lacks the other. An inverse is not asked for where the format cannot state it, nor in
            DEBVisDic, which implies it. Under the `oewn` profile, `also` between senses is its own inverse.
            """;

    public override string Example =>
        """
            <Synset id="ex-1-n" ili="" partOfSpeech="n">
              <SynsetRelation relType="hypernym" target="ex-2-n"/>
            </Synset>
            <Synset id="ex-2-n" ili="" partOfSpeech="n">
            +  <SynsetRelation relType="hyponym" target="ex-1-n"/>
            </Synset>
            """;

    public override void Check(RuleContext context)
    {
        if (context.Wordnet.Traits.StatedInverses == StatedInverses.None)
        {
            return;
        }

        var links = new LinkIndex();
        var reported = new HashSet<(Node, string, Node)>();
        foreach (var (source, link, target) in context.Graph.OwnLinks())
        {
            bool onSense = source is SenseNode;
            if (onSense != target is SenseNode || source == target || target.IsUncertain)
            {
                continue;
            }

            string? inverse = InverseOf(new(link.Type), onSense, context);
            if (inverse is null || links.Has(target, inverse, source))
            {
                continue;
            }

            // A relation back with a mistyped target or type is the inverse that was meant.
            bool isMistyped = links.Has(target, inverse, null) || links.HasUnknownType(target, source);
            if (!isMistyped && reported.Add((source, link.Type, target)))
            {
                string fault =
                    $"{context.Name(source)} has the relation {Quote(link.Type)} to {context.Name(target)}, "
                    + $"which has no {Quote(inverse)} back";
                string remedy = $"Add it to {context.Wordnet.Names.Spell(target.Id)}{RuleContext.At(target.Element)}.";
                var mend = AddInverse(source, link, target, inverse, context);
                context.Report(link.Relation, target.Id, $"{inverse} {source.Id}", fault, mend, remedy);
            }
        }
    }

    // The type that must lead back, or null if none does or the source's format could not state it.
    private static string? InverseOf(RelationType type, bool onSense, RuleContext context)
    {
        bool isMutualAlso = onSense && context.Profile == Profiles.Oewn && type == RelationType.Also;
        var inverse = isMutualAlso ? type : Inverses.TypeOf(type, onSense);
        bool needsSymbol = context.Wordnet.Traits.StatedInverses == StatedInverses.PrincetonPointers;
        return needsSymbol && inverse?.PointerSymbol is null ? null : inverse?.Name;
    }

    private static Mend? AddInverse(Node source, Link link, Node target, string type, RuleContext context)
    {
        // A base must not come to point at its extension, and an id that is used twice may be the other element's.
        if (source.Lexicon != target.Lexicon || !context.Lexicons.Contains(target.Lexicon) || source.IsUncertain)
        {
            return null;
        }

        // The inverse is exactly as sure as the relation.
        var score = MetadataField.ConfidenceScore;
        var inverse = new Relation
        {
            Type = new(type),
            Target = source.Id,
            Metadata = Metadata.None.With(score, link.Relation.Metadata[score]),
        };
        return target.Element switch
        {
            Sense sense => Mend.Change(sense, each => each with { Relations = each.Relations.Add(inverse) }),
            Synset synset => Mend.Change(synset, each => each with { Relations = each.Relations.Add(inverse) }),
            _ => null,
        };
    }
}
