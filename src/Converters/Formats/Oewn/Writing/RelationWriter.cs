namespace WnConvert.Converters.Formats.Oewn.Writing;

/// <summary>
/// Adds the relations of senses, or of synsets, to their nodes, but for those that reading gives back.
/// </summary>
internal sealed class RelationWriter
{
    private readonly RelationLayout _layout;
    private readonly DiagnosticLog _log;
    private readonly string _feature;

    /// <summary>The layout of names that the user asked for. Without one, hints decide.</summary>
    private readonly string? _namesLayout;

    /// <summary>By the id of a name, the relations that it states under keys such as <c>is_pertainym_of</c>.</summary>
    private readonly ILookup<string, (string Source, Relation Relation)> _backward;

    public RelationWriter(IReadOnlyList<RelationOwner> owners, bool onSense, FormatContext context)
    {
        _layout = new RelationLayout(owners, onSense);
        _log = context.Log;
        _feature = onSense ? "SenseRelation" : "SynsetRelation";
        _namesLayout = context.Get(SourceFormat.NamesLayout);
        _backward = _layout
            .Crossing.Where(each => IsWrittenBackward(each.Source, each.Relation))
            .ToLookup(each => each.Relation.Target);
    }

    public void AddTo(MappingBuilder node, string id, ImmutableArray<Relation> relations, KeyTable keys)
    {
        // A repeat would not come back from the other end.
        HashSet<RelationType>? repeatedTypes = null;
        for (int i = 1; i < relations.Length; i++)
        {
            if (_layout.IsRepeat(id, relations[i]))
            {
                (repeatedTypes ??= []).Add(relations[i].Type);
            }
        }

        foreach (var relation in relations)
        {
            SourceHints.Family.ReportUnknown(relation, id, _log);
            if (IsWritten(id, relation) || repeatedTypes?.Contains(relation.Type) == true)
            {
                string key = RelationKeys.KeyOf(relation, _layout.OnSense);
                node.AppendScored(key, "target", keys.Of(relation.Target), relation);
            }
        }

        if (_layout.IsName(id))
        {
            AddBackward(node, id, keys);
        }
    }

    private void AddBackward(MappingBuilder node, string name, KeyTable keys)
    {
        foreach (
            var (source, relation) in _backward[name].OrderBy(each => keys.Of(each.Source), StringComparer.Ordinal)
        )
        {
            string key = RelationKeys.BackwardKey(RelationKeys.KeyOf(relation, onSense: true));
            node.AppendScored(key, "target", keys.Of(source), relation);
        }
    }

    private bool IsWritten(string source, Relation relation)
    {
        if (_layout.IsPaired(relation))
        {
            return IsWrittenOfPair(source, relation);
        }

        if (!_layout.Crosses(source, relation))
        {
            return true;
        }

        if (RelationKeys.IsMutual(relation.Type))
        {
            var wayBack = _layout.FindWayBack(source, relation);
            if (wayBack is null && _layout.IsName(source))
            {
                ReportGainedInverse(source, relation);
            }

            if (wayBack is null || Scores.Of(wayBack) != Scores.Of(relation))
            {
                return true;
            }
        }

        return !IsImplied(source, relation) || StatedHintOf(source, relation) is not null;
    }

    private bool IsWrittenOfPair(string source, Relation relation)
    {
        if (_layout.FindWayBack(source, relation) is not { } inverse)
        {
            if (_layout.Pairs.HasOwner(relation.Target))
            {
                ReportGainedInverse(source, relation);
            }

            return true;
        }

        if (Scores.Of(inverse) != Scores.Of(relation))
        {
            return true;
        }

        return IsImplied(source, relation)
            ? StatedHintOf(source, relation) is not null
            : StatedHintOf(relation.Target, inverse) != SourceHints.Alone;
    }

    private bool IsWrittenBackward(string source, Relation relation)
    {
        bool isOneWay = !_layout.IsPaired(relation) && !RelationKeys.IsMutual(relation.Type);
        return isOneWay && IsImplied(source, relation) && StatedHintOf(source, relation) != SourceHints.Alone;
    }

    private bool IsImplied(string source, Relation relation) =>
        _namesLayout != SourceFormat.MergedLayout && _layout.Crosses(source, relation)
            ? _layout.IsImplied(source, relation)
            : RelationKeys.IsImplied(relation.Type);

    private string? StatedHintOf(string source, Relation relation)
    {
        if (relation.Hints.IsEmpty || (_namesLayout is not null && _layout.Crosses(source, relation)))
        {
            return null;
        }

        return SourceHints.Family.Find(relation, SourceHints.Stated);
    }

    private void ReportGainedInverse(string source, Relation relation) =>
        _log.Lose(
            _feature,
            LossEffect.Added,
            relation,
            source,
            which: "that have no inverse,",
            how: "and gain one when the source is read"
        );
}
