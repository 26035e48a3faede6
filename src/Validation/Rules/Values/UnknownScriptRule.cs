using WnConvert.Converters.Syntax.Languages;
using WnConvert.Validation.Engine;

namespace WnConvert.Validation.Rules.Values;

internal sealed class UnknownScriptRule : Rule
{
    public override DiagnosticCode Code => Codes.UnknownScript;

    public override string Explanation =>
        """
            gwn-scala-api stops at a script that it does not know. What follows a hyphen, as in `Latn-kunrei`, is not
            checked.
            """;

    public override string Example =>
        """
            <LexicalEntry id="ex-spade-n">
            -  <Lemma writtenForm="spade" partOfSpeech="n" script="Latin"/>
            +  <Lemma writtenForm="spade" partOfSpeech="n" script="Latn"/>
              <Sense id="ex-spade-1" synset="ex-1-n"/>
            </LexicalEntry>
            <Synset id="ex-1-n" ili="" partOfSpeech="n"/>
            """;

    public override void Check(RuleContext context)
    {
        foreach (var (entry, form) in context.Forms)
        {
            if (form.Script is { Length: > 0 } script && !LanguageTags.IsScript(script))
            {
                context.Report(
                    form,
                    entry.Id,
                    script,
                    $"the script {Quote(script)} in {context.Name(entry)} is not an ISO 15924 code"
                );
            }
        }
    }
}
