namespace WnConvert.Validation;

internal sealed class HypernymPartOfSpeechRule : Rule
{
    public override DiagnosticCode Code => Codes.HypernymPartOfSpeech;

    public override ImmutableArray<string> ErrorIn => [Profiles.Oewn];

    public override string Explanation => """
        A hypernym is a more general concept of the same kind, and measures of similarity assume that a hierarchy keeps to one
        part of speech. Adjectives and satellites count as one. A synset that states none has that of its words.
        """;

    public override string Example => """
        <Synset id="ex-1-n" ili="" partOfSpeech="n">
        -  <SynsetRelation relType="hypernym" target="ex-2-v"/>
        +  <SynsetRelation relType="also" target="ex-2-v"/>
        </Synset>
        <Synset id="ex-2-v" ili="" partOfSpeech="v">
        -  <SynsetRelation relType="hyponym" target="ex-1-n"/>
        </Synset>
        """;

    public override void Check(RuleContext context)
    {
        foreach (var (source, link, target) in context.Graph.SynsetLinks("hypernym"))
        {
            if (source.PartOfSpeech?.Category != target.PartOfSpeech?.Category && IsComparable(source) && IsComparable(target))
            {
                context.Report(link.Relation, source.Id, link.Subject, $"{source.Id} has {Describe(source)}, but its hypernym {target.Id} has {Describe(target)}");
            }
        }
    }

    private static bool IsComparable(SynsetNode synset) => !synset.IsUncertain && synset.PartOfSpeech?.IsKnown != false;

    private static string Describe(SynsetNode synset) => synset.PartOfSpeech is { } known ? $"the part of speech {Quote(known.Code)}" : "no part of speech";
}
