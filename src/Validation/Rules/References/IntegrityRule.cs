using WnConvert.Validation.Engine;
using WnConvert.Validation.Fixes;

namespace WnConvert.Validation.Rules.References;

/// <summary>
/// A rule whose faults would also stop a conversion. The model finds them, and mends them as for <c>--repair</c>.
/// </summary>
internal abstract class IntegrityRule : Rule
{
    public override void Check(RuleContext context)
    {
        var wordnet = context.Wordnet;
        var mend = Mending is null ? null : Mend.Repair(Code);
        foreach (var finding in FindingsIn(wordnet))
        {
            context.Add(wordnet.Names.Reword(finding), null, mend);
        }
    }

    protected virtual IEnumerable<Diagnostic> FindingsIn(CheckedWordnet wordnet) => wordnet.IntegrityFindings[Code.Id];
}
