using WnConvert.Validation.Ili;

namespace WnConvert.Validation;

internal static partial class RuleCatalogue
{
    static partial void AddIliRules(List<Rule> rules) => rules.AddRange(RouteRules.ForValidate);

    static partial void AddSubmissionRules(List<Rule> rules) => rules.AddRange(RouteRules.ForSubmission(baseIri: null));
}
