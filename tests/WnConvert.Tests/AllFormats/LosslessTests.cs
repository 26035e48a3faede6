using Xunit.Abstractions;

namespace WnConvert.Tests.AllFormats;

public sealed class LosslessTests(ITestOutputHelper output)
{
    private static readonly int Seeds = Property.Seeds(quickShare: 25);

    public static TheoryData<string> Targets =>
        Target.Names(target => target.GoesBothWays && (Property.IsLongRun || !target.IsSlow));

    [Theory]
    [MemberData(nameof(Targets))]
    public void Lossless_succeeds_exactly_where_an_edited_wordnet_comes_back(string name)
    {
        var rule = AssertRule(Target.Named(name));

        output.WriteLine($"{name}: {Seeds} edited wordnets, {rule.Judged} judged, {rule.Accepted} accepted");
    }

    [Theory]
    [InlineData("lexfiles")]
    [InlineData("prolog")]
    public void A_word_that_looks_like_a_sense_key_does_not_stop_a_lossless_run(string name)
    {
        var target = Target.Named(name);
        var fitted = RoundTrip.Of(Plain.Wordnet().First<Lemma>(lemma => lemma with { WrittenForm = "50%1:2" }), target);

        var strict = RoundTrip.Of(fitted.Back, target with { Options = target.Options with { Lossless = true } });

        Assert.Null(strict.Failure);
        Assert.Contains(ModelText.Lines(strict.Back), line => line.Contains("50%1:2%1:", StringComparison.Ordinal));
    }

    [Fact]
    public void The_wordnets_carry_hints_of_every_family()
    {
        var carried = HintedWordnets.All.SelectMany(ModelText.HintsIn).Select(hint => hint.Family);
        var families = FormatRegistry.Default.Formats.SelectMany(format => format.HintFamilies);

        Assert.Empty(families.Append("comment").Except(carried));
    }

    internal static LosslessRule AssertRule(Target target)
    {
        var rule = new LosslessRule(target);
        Property.AssertHolds(Seeds, rule.Generate, rule.Judge);
        Assert.True(rule.Accepted >= Seeds / 5, $"--lossless accepted only {rule.Accepted} of {rule.Judged} wordnets.");
        return rule;
    }
}
