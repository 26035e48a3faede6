namespace WnConvert.Tests.AllFormats;

/// <summary>One thing is set at a time, so only a loss that this very thing caused can excuse its absence.</summary>
public sealed class EveryFeatureTests
{
    private static readonly string[] TextFeatures =
    [
        "Lexicon@label",
        "Lexicon@license",
        "Lexicon@version",
        "Lexicon@url",
        "Lemma@writtenForm",
        "Form@writtenForm",
        "Lemma/Pronunciation@text",
        "Lemma/Pronunciation@variety",
        "Form/Tag@category",
        "LexicalEntry@note",
        "Sense@dc:identifier",
        "Sense/Example@text",
        "Count@text",
        "LexicalEntry/SyntacticBehaviour@subcategorizationFrame",
        "Synset@ili",
        "Synset@lexfile",
        "Definition@text",
        "Definition@language",
        "Synset/Example@text",
        "Synset/Example@dc:source",
    ];

    // The metadata of nouns, and every other feature of verbs and adjectives.
    private static readonly ImmutableArray<Setting> Others =
    [
        .. Setting.All("n").Where(setting => MetadataField.Find(setting.Feature.Split('@')[^1]) is not null),
        .. Setting.All("v", withMetadata: false),
        .. Setting.All("a", withMetadata: false),
    ];

    public static TheoryData<string> Targets => Target.Names(target => target is { GoesBothWays: true, IsSlow: false });

    public static TheoryData<string> NewestTargets =>
        Target.Names(target => target is { GoesBothWays: true, IsSlow: false, Version: null });

    [Theory]
    [MemberData(nameof(Targets))]
    public void Each_feature_comes_back_or_is_reported_as_lost(string name) => AssertEachFeature(Target.Named(name));

    [Theory]
    [MemberData(nameof(NewestTargets))]
    public void Awkward_text_comes_back_or_is_reported_and_never_written_raw(string name) =>
        AssertAwkwardTexts(Target.Named(name));

    [Theory]
    [MemberData(nameof(Targets))]
    public void A_hint_of_another_family_comes_back_or_is_reported_as_lost(string name) =>
        AssertForeignHints(Target.Named(name));

    [Fact]
    public void The_settings_cover_every_feature() =>
        Assert.Equal(
            ["Lemma", FeatureSet.HintsFeature],
            FeatureSet.Names.Except(Setting.All("n").Select(setting => setting.Feature))
        );

    internal static void AssertEachFeature(Target target)
    {
        var judge = new FeatureJudge(target);
        var settings = Setting.All("n", withMetadata: false).Concat(Property.Share(Others, oneIn: 6));
        AssertNone(settings.Select(each => (each.Feature, each.After.Lexicons[0].Synsets[^1].Id, judge.FaultOf(each))));
    }

    internal static void AssertAwkwardTexts(Target target)
    {
        var judge = new FeatureJudge(target);
        var held = target.Holds;
        var cases =
            from feature in TextFeatures
            where held.Holds(FeatureSet.Names.Contains(feature) ? feature : feature.Split('@')[0])
            let before = Setting.Of(feature, "", "v").Before
            from text in AwkwardText.Legal.Concat(AwkwardText.Illegal)
            select (Text: text, Setting: Setting.Of(feature, text, "v") with { Before = before });
        AssertNone(
            from each in Property.Share(cases, oneIn: 7)
            select (each.Setting.Feature, ModelText.Show(each.Text), judge.FaultOf(each.Setting, each.Text))
        );
    }

    internal static void AssertForeignHints(Target target)
    {
        var hint = new Hint("stranger", 1, "mark", "a \"b\" ?> c");
        int CountHints(LexicalResource wordnet) => ModelText.HintsIn(wordnet).Count(each => each == hint);

        var trip = RoundTrip.Of(Plain.Wordnet().Each<Element>(element => element with { Hints = [hint] }), target);

        Assert.Null(trip.Failure);
        int lost = trip.Losses.Where(loss => loss.Code == Codes.HintLoss.Id).Sum(loss => loss.Count);
        Assert.Equal(CountHints(trip.Sent), lost + CountHints(trip.Back));
    }

    private static void AssertNone(IEnumerable<(string Feature, string Case, string? Fault)> results)
    {
        var all = results.ToList();
        var faults =
            from result in all
            where result.Fault is not null
            group result by result.Feature into cases
            let examples = string.Join(", ", cases.Select(each => each.Case).Take(8))
            select $"Setting {cases.Key} with {examples} ({cases.Count()}): {cases.First().Fault}";

        Assert.NotEmpty(all);
        Assert.True(!faults.Any(), string.Join('\n', faults));
    }
}
