using WnConvert.Model.Shape;

namespace WnConvert.Tests.AllFormats;

public sealed class GeneratedWordnetTests
{
    private static readonly int Seeds = Property.Seeds(quickShare: 40);

    public static TheoryData<string> Targets => Target.Names(target => target is { GoesBothWays: true, IsSlow: false });

    [Theory]
    [MemberData(nameof(Targets))]
    public void A_wordnet_comes_back_but_for_the_reported_losses(string name) => AssertRoundTrips(Target.Named(name));

    [Fact]
    public void The_generated_wordnets_have_every_element_and_attribute()
    {
        HashSet<string> seen = [];
        void Note(ElementKind kind, Element element)
        {
            var stated = kind.Properties.Where(property => property.Get(element) is not null);
            seen.UnionWith(stated.Select(property => FeatureSet.NameOf(kind, property.Name)));
            foreach (var (field, _) in (element as AnnotatedElement)?.Metadata ?? Metadata.None)
            {
                seen.UnionWith([field.QualifiedName, $"{kind.Name} metadata"]);
            }
        }

        foreach (int seed in Enumerable.Range(0, 150))
        {
            ModelShape.Resource.Walk(WordnetGenerator.Generate(seed, LmfVersion.Newest, mayExtend: true), Note);
        }

        var kinds = ModelShape.Lexicon.SelfAndDescendants().ToList();
        string[] wanted =
        [
            .. kinds.SelectMany(kind => kind.Properties, (kind, property) => FeatureSet.NameOf(kind, property.Name)),
            .. kinds.Where(kind => kind.HasMetadata).Select(kind => $"{kind.Name} metadata"),
            .. MetadataField.All.Select(field => field.QualifiedName),
        ];
        Assert.Empty(wanted.Except(seen));
    }

    internal static void AssertRoundTrips(Target target)
    {
        bool mayExtend = target.Holds.Holds("Extends");
        LexicalResource Generate(int seed, LmfVersion version) => WordnetGenerator.Generate(seed, version, mayExtend);

        if (target.IsExact)
        {
            var version = target.Version ?? LmfVersion.Newest;
            Property.AssertHolds(
                Seeds,
                seed => [HeldPart(Generate(seed, version), target)],
                each => Inexact(each, target)
            );
        }

        if (!target.IsExact || target.Version is not null)
        {
            LmfVersion VersionFor(int seed) => seed % 4 == 3 ? LmfVersion.Newest : LmfVersion.Latest;

            Property.AssertHolds(Seeds, seed => [Generate(seed, VersionFor(seed))], each => Unexplained(each, target));
        }
    }

    private static LexicalResource HeldPart(LexicalResource wordnet, Target target) =>
        LossCounter.Prune(wordnet, target.Format.Holds(wordnet, new FormatContext(target.Options)));

    private static Fault? Inexact(LexicalResource wordnet, Target target)
    {
        var trip = RoundTrip.Of(wordnet, target);
        if (trip.Failure is { } failure)
        {
            return failure;
        }

        if (ModelText.FirstDifference(wordnet, trip.Back) is { } difference)
        {
            return new(difference.Split(' ')[0], difference);
        }

        return trip.Losses is [var loss, ..]
            ? new(loss.Subject!, $"all came back, but there was a loss: {loss}")
            : null;
    }

    private static Fault? Unexplained(LexicalResource wordnet, Target target)
    {
        var trip = RoundTrip.Of(wordnet, target);
        if (trip.Failure is { } failure)
        {
            return failure;
        }

        var unexplained = trip.Differences.FirstOrDefault(each =>
            !Explanations.Explain(trip.Losses, each.Feature, trip)
        );
        return unexplained is null
            ? null
            : new(unexplained.Feature, $"{unexplained}; {RoundTrip.Describe(trip.Losses)}");
    }
}
