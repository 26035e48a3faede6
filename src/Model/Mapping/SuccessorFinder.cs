using WnConvert.Model.Comparison;
using static WnConvert.Model.Mapping.Resemblance;

namespace WnConvert.Model.Mapping;

/// <summary>
/// Finds what a pairing of one synset to one cannot show: where a lost synset went, and how one was split.
/// </summary>
internal sealed class SuccessorFinder(Side newSide)
{
    // No real word comes near this number of senses. The limit keeps the search linear on any input.
    private const int MostSensesOfWord = 200;

    private readonly ILookup<string?, Node> _byIli = newSide.Synsets.ToLookup(SynsetMatcher.IliOf);
    private readonly Dictionary<string, Node> _byKey = SynsetsByKey(newSide);
    private readonly Lazy<ILookup<(string, string?), Node>> _byLemma = new(() => SynsetsByLemma(newSide));

    /// <summary>
    /// The likeliest heir of a synset that has no partner, or null. It has the synset's ILI, or else most of its keys,
    /// or else one of its words and a similar definition.
    /// </summary>
    public Node? HeirOf(Node old)
    {
        if (SynsetMatcher.IliOf(old) is { } ili && _byIli.Contains(ili))
        {
            return _byIli[ili].First();
        }

        if (TakersOfKeys(old).FirstOrDefault() is { } taker)
        {
            return taker;
        }

        var namesakes = LemmasOf(old).SelectMany(lemma => _byLemma.Value[lemma].Take(MostSensesOfWord));
        var nearest = namesakes.MaxBy(namesake => OfDefinitions(old, namesake));
        return nearest is not null && OfDefinitions(old, nearest) >= Similar ? nearest : null;
    }

    /// <summary>
    /// The new synsets that took some of the synset's keys. A word that moved to a synset which was there before makes
    /// no split.
    /// </summary>
    public IEnumerable<Node> PartsSplitFrom(Node old) => TakersOfKeys(old).Where(taker => taker.Partner is null);

    // Those with most keys come first, and of these the one whose definition is nearest.
    private List<Node> TakersOfKeys(Node old)
    {
        List<Node> takers = [];
        foreach (var sense in old.Senses)
        {
            if (sense.SenseKey is { } key && _byKey.TryGetValue(key, out var taker) && taker != old.Partner)
            {
                takers.Add(taker);
            }
        }

        if (takers.Count < 2)
        {
            return takers;
        }

        var votes = takers.CountBy(taker => taker).OrderByDescending(vote => vote.Value);
        return [.. votes.ThenByDescending(vote => OfDefinitions(old, vote.Key)).Select(vote => vote.Key)];
    }

    private static Dictionary<string, Node> SynsetsByKey(Side side)
    {
        Dictionary<string, Node> byKey = new(side.Senses.Count);
        foreach (var sense in side.Senses)
        {
            if (sense is { SenseKey: { } key, Synset: { } synset })
            {
                byKey.TryAdd(key, synset);
            }
        }

        return byKey;
    }

    private static ILookup<(string, string?), Node> SynsetsByLemma(Side side) =>
        side.Senses.Where(sense => sense.Synset is not null).ToLookup(LemmaOf, sense => sense.Synset!);
}
