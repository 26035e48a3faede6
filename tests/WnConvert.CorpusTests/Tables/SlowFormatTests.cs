using WnConvert.Tests.AllFormats;

namespace WnConvert.CorpusTests.Tables;

/// <summary>The tests that all formats share, for the formats on which they take too long to be quick tests.</summary>
public sealed class SlowFormatTests
{
    public static TheoryData<string> Targets => Target.Names(target => target.IsSlow);

    [Theory]
    [MemberData(nameof(Targets))]
    public void Features_texts_and_hints_come_back_or_are_reported_as_lost(string name)
    {
        var target = Target.Named(name);

        EveryFeatureTests.AssertEachFeature(target);
        EveryFeatureTests.AssertAwkwardTexts(target);
        EveryFeatureTests.AssertForeignHints(target);
        GeneratedWordnetTests.AssertRoundTrips(target);
        LosslessTests.AssertRule(target);
    }
}
