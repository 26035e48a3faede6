namespace WnConvert.Converters.Formats.Oewn.Reading;

/// <summary>A relation that was stated at its target, under a key such as <c>is_pertainym_of</c>.</summary>
internal sealed record BackwardRelation(string Source, Relation Relation);

/// <summary>
/// Adds the relations that the source leaves out. Each has the position and the score of its other end.
/// </summary>
internal sealed class RelationCompleter
{
    private readonly RelationLayout _layout;
    private readonly Dictionary<string, List<Relation>> _missing = [];
    private readonly HashSet<(string Source, string Key, string Target)> _statedBackward = [];

    public RelationCompleter(IReadOnlyList<RelationOwner> owners, bool onSense)
    {
        _layout = new RelationLayout(owners, onSense);
        bool hasScores = owners.Any(owner => owner.Relations.Any(relation => Scores.Of(relation) is not null));
        foreach (var inverses in _layout.Pairs.Missing())
        {
            var scored = hasScores ? inverses.Select(inverse => WithScore(inverses.Key, inverse)) : inverses;
            _missing[inverses.Key] = [.. scored];
        }

        foreach (var (source, relation) in _layout.Crossing)
        {
            bool isMutualOfName = _layout.IsName(source) && RelationKeys.IsMutual(relation.Type);
            if (isMutualOfName && _layout.FindWayBack(source, relation) is null)
            {
                AddMissing(relation.Target, relation with { Target = source });
            }
        }
    }

    /// <summary>Gives each relation to its source, unless the source states it too.</summary>
    public void AddBackward(
        List<BackwardRelation> relations,
        IReadOnlyList<RelationOwner> owners,
        FormatContext context
    )
    {
        var sources = relations.Select(backward => backward.Source).ToHashSet();
        var statedForward = owners
            .Where(owner => sources.Count > 0 && sources.Contains(owner.Id))
            .SelectMany(owner => owner.Relations.Select(relation => _layout.KeyOf(owner.Id, relation)))
            .ToHashSet();
        foreach (var (source, relation) in relations)
        {
            var key = _layout.KeyOf(source, relation);
            _statedBackward.Add(key);
            if (!_layout.Pairs.HasOwner(source))
            {
                string message =
                    $"{RelationKeys.BackwardKey(key.Key)} of {relation.Target} names {source}, which is no sense. "
                    + Codes.MissingTarget.Remedy;
                const string Repair = "relations that come from no sense dropped";
                void Report() =>
                    context.Fault(Codes.MissingTarget, relation.Position, message, Repair, relation.Target, source);

                context.AwaitSource(source, relation, Report);
            }
            else if (!statedForward.Contains(key))
            {
                AddMissing(source, relation);
            }
        }
    }

    /// <summary>The stated relations and then the missing ones. It is the same array if nothing changes.</summary>
    public ImmutableArray<Relation> Complete(string id, ImmutableArray<Relation> relations)
    {
        ImmutableArray<Relation>.Builder? hinted = null;
        for (int i = 0; i < relations.Length; i++)
        {
            if (HintFor(id, relations[i]) is { } hint)
            {
                hinted ??= relations.ToBuilder();
                hinted[i] = relations[i] with { Hints = [hint] };
            }
        }

        relations = hinted?.DrainToImmutable() ?? relations;

        // They are taken out, so that elements which repeat an id do not each get a copy.
        return _missing.Remove(id, out var missing) ? relations.AddRange(missing) : relations;
    }

    /// <summary>The hint for a relation that is stated though the writer would leave it out.</summary>
    private Hint? HintFor(string source, Relation relation)
    {
        if (!_layout.IsImplied(source, relation))
        {
            return null;
        }

        bool isAtBothEnds =
            _layout.FindWayBack(source, relation) is not null
            || _statedBackward.Contains(_layout.KeyOf(source, relation));
        if (isAtBothEnds)
        {
            return SourceHints.Family.Make(SourceHints.Stated);
        }

        // A mutual relation that a name does not state has nowhere else to go.
        return RelationKeys.IsMutual(relation.Type)
            ? null
            : SourceHints.Family.Make(SourceHints.Stated, SourceHints.Alone);
    }

    private Relation WithScore(string owner, Relation inverse)
    {
        string? score = Scores.Of(_layout.Pairs.Find(owner, inverse));
        return score is null ? inverse : inverse with { Metadata = Scores.With(Metadata.None, score) };
    }

    private void AddMissing(string owner, Relation relation)
    {
        _missing.TryAdd(owner, []);
        _missing[owner].Add(relation);
    }
}
