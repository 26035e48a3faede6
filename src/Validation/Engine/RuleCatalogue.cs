namespace WnConvert.Validation;

/// <summary>Every rule.</summary>
internal static partial class RuleCatalogue
{
    /// <summary>The rules of <c>validate</c>.</summary>
    public static ImmutableArray<Rule> All { get; } = ForValidate();

    /// <summary>Those, and the rules that only the check of an ILI submission runs.</summary>
    public static ImmutableArray<Rule> Documented { get; } = WithSubmissionRules();

    public static Rule? Find(DiagnosticCode code) => Documented.FirstOrDefault(rule => rule.Code == code);

    private static ImmutableArray<Rule> ForValidate()
    {
        List<Rule> rules =
        [
        ];
        AddIliRules(rules);
        return [.. rules];
    }

    private static ImmutableArray<Rule> WithSubmissionRules()
    {
        List<Rule> rules = [.. All];
        AddSubmissionRules(rules);
        return [.. rules.DistinctBy(rule => rule.Code)];
    }

    static partial void AddIliRules(List<Rule> rules);

    static partial void AddSubmissionRules(List<Rule> rules);
}
