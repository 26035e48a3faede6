using WnConvert.Model.Comparison;
using static WnConvert.Model.Mapping.Resemblance;

namespace WnConvert.Model.Mapping;

/// <summary>
/// What became of an old synset or sense, with its successors: the main one first, and none if it was removed.
/// </summary>
internal sealed record Fate(MapChange Change, List<Node> Successors, bool IsDeclared = false);

/// <summary>
/// The fate of every synset and sense of an old version, on top of the pairing that <c>diff</c> makes.
/// </summary>
internal sealed class VersionMap
{
    private readonly Dictionary<Node, Fate> _fates = [];

    private VersionMap(Side old, Side @new)
    {
        Old = old;
        New = @new;
    }

    public Side Old { get; }

    public Side New { get; }

    /// <summary>Pairs two versions, and follows each synset and sense of the old one.</summary>
    /// <param name="first">The old version.</param>
    /// <param name="second">The new version.</param>
    /// <param name="declared">By the id of an old synset, the ids of the successors that its makers have named.</param>
    public static VersionMap Between(LexicalResource first, LexicalResource second, ILookup<string, string>? declared)
    {
        var (old, @new) = Side.Both(first, second);
        var map = new VersionMap(old, @new);
        var finder = new SuccessorFinder(@new);
        Matcher.MatchLexicons(old, @new);
        foreach (var deprecation in declared ?? Enumerable.Empty<IGrouping<string, string>>())
        {
            map.Declare(deprecation.Key, deprecation);
        }

        map.PairSynsets(finder);

        // The first reads only the pairs of synsets, and the second pairs only entries and senses.
        Concurrently.Run(() => map.FollowSynsets(finder), () => Matcher.MatchWords(old, @new, MatchBy.Key));
        map.FollowSenses();
        return map;
    }

    /// <summary>
    /// Finds the merges and splits among synsets that <c>diff</c> has paired, and leaves its pairs as they are.
    /// </summary>
    public static VersionMap OfPaired(Side old, Side @new)
    {
        var map = new VersionMap(old, @new);
        map.FollowSynsets(new SuccessorFinder(@new));
        return map;
    }

    public Fate FateOf(Node old)
    {
        if (_fates.TryGetValue(old, out var fate))
        {
            return fate;
        }

        return old.Partner is null ? new(MapChange.Removed, []) : new(MapChange.Kept, [old.Partner]);
    }

    /// <summary>Those of the new synsets or senses that succeed nothing.</summary>
    public List<Node> AddedAmong(List<Node> nodes)
    {
        HashSet<Node> successors = [.. _fates.Values.SelectMany(fate => fate.Successors)];
        return nodes.FindAll(node => node.Partner is null && !successors.Contains(node));
    }

    /// <summary>
    /// The rows of the synsets and then of the senses, each in the old version's order, with the added last.
    /// </summary>
    public ImmutableArray<MapRow> Rows()
    {
        List<MapRow> synsets = [];
        List<MapRow> senses = [];
        Concurrently.Run(
            () => synsets.AddRange(Rows(MapKind.Synset, Old.Synsets, New.Synsets)),
            () => senses.AddRange(Rows(MapKind.Sense, Old.Senses, New.Senses))
        );
        return [.. synsets, .. senses];
    }

    private IEnumerable<MapRow> Rows(MapKind kind, List<Node> oldNodes, List<Node> newNodes)
    {
        static string NameOf(Node node) => node.SenseKey ?? node.Id;

        foreach (var old in oldNodes.Where(node => !node.IsExternal))
        {
            var fate = FateOf(old);
            var row = new MapRow
            {
                Kind = kind,
                Old = NameOf(old),
                Change = fate.Change,
            };
            if (fate.Successors.Count == 0)
            {
                yield return row;
            }

            foreach (var successor in fate.Successors)
            {
                yield return row with
                {
                    New = NameOf(successor),
                    Evidence = EvidenceOf(old, successor, fate),
                };
            }
        }

        foreach (var added in AddedAmong(newNodes).Where(node => !node.IsExternal))
        {
            yield return new()
            {
                Kind = kind,
                New = NameOf(added),
                Change = MapChange.Added,
            };
        }
    }

    private static MapEvidence EvidenceOf(Node old, Node successor, Fate fate)
    {
        if (fate.IsDeclared)
        {
            return MapEvidence.Deprecations;
        }

        if (old.Element is Synset)
        {
            return EvidenceFor(old, successor);
        }

        return old.SenseKey is not null && old.SenseKey == successor.SenseKey
            ? MapEvidence.SenseKeys
            : MapEvidence.Words;
    }

    private void Declare(string oldId, IEnumerable<string> newIds)
    {
        List<Node> successors = [.. newIds.Distinct().Select(New.Find).OfType<Node>()];
        if (Old.Find(oldId) is { } old && successors.Count > 0)
        {
            _fates[old] = new(successors.Count == 1 ? MapChange.Merged : MapChange.Split, successors, IsDeclared: true);
        }
    }

    private void PairSynsets(SuccessorFinder finder)
    {
        var open = Old.Synsets.FindAll(synset => !_fates.ContainsKey(synset));
        SynsetMatcher.Match(open, New.Synsets, MatchBy.Ili);

        // An offset can pass to quite another synset, so an equal id alone is no evidence.
        foreach (var old in open.Where(old => !old.IsExternal))
        {
            if (old.Partner is { } partner && EvidenceFor(old, partner) == MapEvidence.None)
            {
                Pairing.Part(old);
            }
        }

        foreach (var old in open.Where(old => old.Partner is not null))
        {
            PreferPartWithTheMeaning(old, finder);
        }

        // Where diff would rather show two synsets than guess, a map takes the best that is left.
        new Pairing(open, New.Synsets).ByUnique(
            synset => synset.Senses.Length == 0 ? default : new(SynsetMatcher.WordsOf(synset)),
            (old, @new) => SynsetMatcher.IliOf(old) is null || SynsetMatcher.IliOf(@new) is null
        );
        foreach (var old in open.Where(old => old.Partner is null))
        {
            if (finder.HeirOf(old) is { Partner: null } heir)
            {
                Pairing.Join(old, heir);
            }
        }
    }

    // A split synset lives on in the part that kept its definition, even if another took more of its words.
    private static void PreferPartWithTheMeaning(Node old, SuccessorFinder finder)
    {
        var nearest = finder.PartsSplitFrom(old).MaxBy(part => OfDefinitions(old, part));
        if (nearest is null || HaveOneIli(old, old.Partner!))
        {
            return;
        }

        if (OfDefinitions(old, nearest) > Math.Max(Similar, OfDefinitions(old, old.Partner!)))
        {
            Pairing.Part(old);
            Pairing.Join(old, nearest);
        }
    }

    private void FollowSynsets(SuccessorFinder finder)
    {
        foreach (var old in Old.Synsets.Where(synset => !_fates.ContainsKey(synset)))
        {
            if (old.Partner is null)
            {
                if (finder.HeirOf(old) is { Partner: not null } heir)
                {
                    _fates[old] = new(MapChange.Merged, [heir]);
                }
            }
            else if (finder.PartsSplitFrom(old).ToList() is [_, ..] parts)
            {
                _fates[old] = new(MapChange.Split, [old.Partner, .. parts]);
            }
        }
    }

    // A sense that found no partner may still find its word in the synset that its own was merged into.
    private void FollowSenses()
    {
        foreach (var old in Old.Senses.Where(sense => sense is { Partner: null, Synset: not null }))
        {
            var members = FateOf(old.Synset!).Successors.SelectMany(successor => successor.Senses);
            if (members.FirstOrDefault(member => LemmaOf(member) == LemmaOf(old)) is { } heir)
            {
                _fates[old] = new(heir.Partner is null ? MapChange.Kept : MapChange.Merged, [heir]);
            }
        }
    }
}
