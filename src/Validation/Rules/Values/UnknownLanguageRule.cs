using WnConvert.Converters.Syntax.Languages;
using WnConvert.Validation.Engine;

namespace WnConvert.Validation.Rules.Values;

internal sealed class UnknownLanguageRule : Rule
{
    public override DiagnosticCode Code => Codes.UnknownLanguage;

    public override ImmutableArray<string> ErrorIn => [Profiles.Omw];

    public override string Explanation =>
        """
            The first part of a tag is a code of two or three letters, and not a country or a name. Codes of two letters
            are looked up in ISO 639-1; any code of three letters passes.
            """;

    public override string Example =>
        """
            <Synset id="ex-1-n" ili="" partOfSpeech="n">
            -  <Definition language="jp">土を掘る道具</Definition>
            +  <Definition language="ja">土を掘る道具</Definition>
            </Synset>
            """;

    public override void Check(RuleContext context)
    {
        foreach (var use in LanguageUse.All(context))
        {
            if (LanguageTags.IsWellFormed(use.Tag) && !LanguageTags.NamesLanguage(use.Tag))
            {
                use.Report(context, "names no language");
            }
        }
    }
}
