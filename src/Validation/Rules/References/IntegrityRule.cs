namespace WnConvert.Validation;

/// <summary>A rule whose faults would also stop a conversion, and which <see cref="IntegrityCheck"/> therefore finds.</summary>
internal abstract class IntegrityRule : Rule
{
    public override void Check(RuleContext context) => context.Findings.AddRange(context.Wordnet.IntegrityFindings[Code.Id]);
}
