using WnConvert.Validation.Engine;
using WnConvert.Validation.Fixes;

namespace WnConvert.Validation.Rules.References;

internal sealed class MissingTargetRule : IntegrityRule
{
    public override DiagnosticCode Code => Codes.MissingTarget;

    public override Mending? Mending => Mending.Unsafe("drops the relation");

    public override string Explanation =>
        """
            A synset relation must point to a synset, and a sense relation to a sense or synset. Under a relaxed DTD a
            target may lie outside the file, and is looked for in the wordnet that `--base` names.
            """;

    public override string Example =>
        """
            <Synset id="ex-1-n" ili="" partOfSpeech="n">
              <Definition>a tool for digging</Definition>
            -  <SynsetRelation relType="hypernym" target="ex-9-n"/>
            </Synset>
            """;

    public override void Check(RuleContext context)
    {
        base.Check(context);
        if (context.Wordnet.Resource.IsRelaxed)
        {
            CheckOutwardLinks(context);
        }
    }

    private static void CheckOutwardLinks(RuleContext context)
    {
        int notChecked = 0;
        foreach (var node in context.Graph.Nodes)
        {
            foreach (var link in node.Links.Where(link => link.IsOwn && link.Target is null))
            {
                if (context.Wordnet.Base is null)
                {
                    notChecked++;
                    continue;
                }

                string target = link.Relation.Target;
                string fault = $"the target {Quote(target)} of {context.Name(node)} is neither here nor in the base";
                context.Report(link.Relation, node.Id, target, fault);
            }
        }

        if (notChecked > 0)
        {
            context.Skip(
                $"{Wording.Count(notChecked, "relation")} to the outside of {context.Wordnet.Name}, "
                    + "which is a part of a wordnet. Check the folder of all the parts, or name the whole with --base."
            );
        }
    }
}
