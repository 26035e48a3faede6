using WnConvert.Converters.Syntax.Languages;
using WnConvert.Validation.Engine;
using WnConvert.Validation.Fixes;

namespace WnConvert.Validation.Rules.Values;

internal sealed class MalformedLanguageRule : Rule
{
    public override DiagnosticCode Code => Codes.MalformedLanguage;

    public override Mending? Mending => Mending.Safe("puts hyphens for underscores, and takes off spaces at the ends");

    public override string Explanation =>
        """
            The language of a lexicon, definition or example is a BCP 47 tag, with hyphens between its parts. RDF cannot
            carry any other text there, and gwn-scala-api stops at it.
            """;

    public override string Example =>
        """
            <Synset id="ex-1-n" ili="" partOfSpeech="n">
            -  <Definition language="en_GB">a tool for digging</Definition>
            +  <Definition language="en-GB">a tool for digging</Definition>
            </Synset>
            """;

    public override void Check(RuleContext context)
    {
        foreach (var use in LanguageUse.All(context).Where(use => !LanguageTags.IsWellFormed(use.Tag)))
        {
            string respelled = use.Tag.Trim().Replace('_', '-');
            bool isSound = LanguageTags.IsWellFormed(respelled) && LanguageTags.NamesLanguage(respelled);
            use.Report(context, "is malformed", isSound ? use.ReplaceWith(respelled) : null);
        }
    }
}
