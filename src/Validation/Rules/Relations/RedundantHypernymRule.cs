using WnConvert.Validation.Engine;
using WnConvert.Validation.Fixes;
using WnConvert.Validation.Graph;

namespace WnConvert.Validation.Rules.Relations;

internal sealed class RedundantHypernymRule : Rule
{
    public override DiagnosticCode Code => Codes.RedundantHypernym;

    public override bool IsOnByDefault => false;

    public override ImmutableArray<string> ErrorIn => [Profiles.Oewn];

    public override Mending? Mending => Mending.Unsafe("removes the short cut, with its inverse");

    public override string Explanation =>
        """
            Hypernymy is transitive, so the short cut adds nothing, and it makes the synset look shallower than it is.
            """;

    public override string Example =>
        """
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
        var hypernyms = new Dictionary<Node, Dictionary<Node, Link>>();
        var links = new LinkIndex();
        var synsets = context.Graph.AllSynsets.Where(synset => synset.Links.Count(link => link.Type == "hypernym") > 1);
        foreach (var source in synsets)
        {
            var own = Collect(source);
            var reported = new HashSet<Node>();
            foreach (var parent in own.Keys)
            {
                if (!hypernyms.TryGetValue(parent, out var above))
                {
                    above = Collect(parent);
                    hypernyms[parent] = above;
                }

                foreach (var shared in Common(own, above).Where(shared => own[shared].IsOwn && reported.Add(shared)))
                {
                    string fault =
                        $"{context.Name(source)} has the hypernym {context.Name(shared)} directly, "
                        + $"and also through {context.Name(parent)}";

                    // In a cycle each of the two is a short cut for the other, and both would go.
                    bool isCycle = links.Has(shared, "hypernym", parent);
                    context.Report(
                        source,
                        own[shared],
                        fault,
                        isCycle ? null : RemoveBothWays(own[shared], source, shared)
                    );
                }
            }
        }
    }

    // Walking the shorter list keeps a synset with very many hypernyms from taking quadratic time.
    private static IEnumerable<Node> Common(Dictionary<Node, Link> own, Dictionary<Node, Link> above) =>
        above.Count < own.Count ? above.Keys.Where(own.ContainsKey) : own.Keys.Where(above.ContainsKey);

    private static Mend RemoveBothWays(Link link, SynsetNode below, Node above)
    {
        bool IsInverse(Relation back) => back.Type == RelationType.Hyponym && back.Target == below.Id;

        var removal = Mend.Change((Synset)above.Element, each =>
            each with
            {
                Relations = each.Relations.RemoveAll(IsInverse),
            }
        );
        return Mend.Remove(link.Relation).And(removal);
    }

    private static Dictionary<Node, Link> Collect(Node node)
    {
        var links = new Dictionary<Node, Link>();
        foreach (var link in node.Links)
        {
            if (link is { Type: "hypernym", Target: { } target } && target != node)
            {
                links.TryAdd(target, link);
            }
        }

        return links;
    }
}
