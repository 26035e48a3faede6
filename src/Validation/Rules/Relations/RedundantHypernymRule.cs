namespace WnConvert.Validation;

internal sealed class RedundantHypernymRule : Rule
{
    public override DiagnosticCode Code => Codes.RedundantHypernym;

    public override bool IsOnByDefault => false;

    public override ImmutableArray<string> ErrorIn => [Profiles.Oewn];

    public override string Explanation => """
        Hypernymy is transitive, so the short cut adds nothing, and it makes the synset look shallower than it is.
        """;

    public override string Example => """
        <Synset id="ex-1-n" ili="" partOfSpeech="n">
          <SynsetRelation relType="hypernym" target="ex-2-n"/>
        -  <SynsetRelation relType="hypernym" target="ex-3-n"/>
        </Synset>
        <Synset id="ex-2-n" ili="" partOfSpeech="n">
          <SynsetRelation relType="hyponym" target="ex-1-n"/>
          <SynsetRelation relType="hypernym" target="ex-3-n"/>
        </Synset>
        <Synset id="ex-3-n" ili="" partOfSpeech="n">
          <SynsetRelation relType="hyponym" target="ex-2-n"/>
        -  <SynsetRelation relType="hyponym" target="ex-1-n"/>
        </Synset>
        """;

    public override void Check(RuleContext context)
    {
        var hypernyms = context.Graph.Nodes.SelectMany(node => node.Links.Where(link => link is { Type: "hypernym", Target: not null } && link.Target != node), (node, link) => (node, link))
            .GroupBy(pair => pair.node, pair => pair.link).ToDictionary(group => group.Key, group => group.DistinctBy(link => link.Target).ToDictionary(link => link.Target ?? group.Key));
        foreach (var (source, own) in hypernyms.Where(pair => pair.Value.Count > 1))
        {
            var reported = new HashSet<Node>();
            foreach (var parent in own.Keys)
            {
                // Walking the shorter list keeps a synset with very many hypernyms from taking quadratic time.
                var above = hypernyms.GetValueOrDefault(parent);
                foreach (var shared in above is null ? [] : above.Count < own.Count ? above.Keys.Where(own.ContainsKey) : own.Keys.Where(above.ContainsKey))
                {
                    if (own[shared] is { IsOwn: true } link && reported.Add(shared))
                    {
                        context.Report(link.Relation, source.Id, link.Subject, $"{source.Id} has the hypernym {Quote(shared.Id)} directly, and also through {parent.Id}");
                    }
                }
            }
        }
    }
}
