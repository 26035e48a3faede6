namespace WnConvert.Converters.Formats.Oewn;

/// <summary>A sense or a synset, as far as its relations are concerned.</summary>
internal readonly record struct RelationOwner(string Id, ImmutableArray<Relation> Relations, bool IsName)
{
    public static List<RelationOwner> OfSynsets(IEnumerable<Synset> synsets) =>
        [
            .. synsets.Select(synset => new RelationOwner(
                synset.Id,
                synset.Relations,
                synset.PartOfSpeech == PartOfSpeech.ProperNoun
            )),
        ];

    public static List<RelationOwner> OfSenses(IReadOnlyCollection<LexicalEntry> entries)
    {
        List<RelationOwner> owners = new(entries.Sum(entry => entry.Senses.Length));
        foreach (var entry in entries)
        {
            foreach (var sense in entry.Senses)
            {
                owners.Add(new(sense.Id, sense.Relations, entry.Lemma?.PartOfSpeech == PartOfSpeech.ProperNoun));
            }
        }

        return owners;
    }
}

/// <summary>
/// Which relations among senses, or among synsets, the source leaves out. Of a pair such as hypernym and hyponym it
/// states one direction. A relation between a proper name and a common word is stated on the name alone, so that the
/// common files make a wordnet by themselves.
/// </summary>
internal sealed class RelationLayout
{
    private readonly HashSet<string> _names;
    private readonly Dictionary<(string Source, string Key, string Target), Relation> _crossing = [];

    public RelationLayout(IReadOnlyList<RelationOwner> owners, bool onSense)
    {
        OnSense = onSense;
        Pairs = new Inverses(owners.Select(owner => (owner.Id, owner.Relations)), InverseOf);
        _names = [.. owners.Where(owner => owner.IsName).Select(owner => owner.Id)];
        foreach (var owner in _names.Count > 0 ? owners : [])
        {
            foreach (var relation in owner.Relations.Where(relation => Crosses(owner.Id, relation)))
            {
                _crossing.TryAdd(KeyOf(owner.Id, relation), relation);
            }
        }
    }

    public bool OnSense { get; }

    public Inverses Pairs { get; }

    /// <summary>The relations between a name and a common word, without their repeats.</summary>
    public IEnumerable<(string Source, Relation Relation)> Crossing =>
        _crossing.Select(pair => (pair.Key.Source, pair.Value));

    public bool IsName(string id) => _names.Count > 0 && _names.Contains(id);

    /// <summary>Whether the relation leads from a name to a common word, or the other way.</summary>
    public bool Crosses(string source, Relation relation) =>
        IsName(source) != IsName(relation.Target) && Pairs.HasOwner(relation.Target);

    /// <summary>Whether the type comes in a pair, whose other direction reading adds.</summary>
    public bool IsPaired(Relation relation) => InverseOf(relation.Type) is not null;

    /// <summary>Whether the relation is left out where it starts, when names are kept apart.</summary>
    public bool IsImplied(string source, Relation relation)
    {
        if (Crosses(source, relation) && CanMoveToName(relation))
        {
            return !IsName(source);
        }

        return RelationKeys.IsImplied(relation.Type) && Pairs.HasOwner(relation.Target);
    }

    /// <summary>The relation that leads back: the other of a pair, or a mutual one that crosses to a name.</summary>
    public Relation? FindWayBack(string source, Relation relation)
    {
        if (IsPaired(relation))
        {
            return Pairs.Find(source, relation);
        }

        return RelationKeys.IsMutual(relation.Type)
            ? _crossing.GetValueOrDefault((relation.Target, relation.Type.Name, source))
            : null;
    }

    /// <summary>Whether an earlier relation of the source is the same, where that matters to the layout.</summary>
    public bool IsRepeat(string source, Relation relation)
    {
        if (IsPaired(relation))
        {
            return Pairs.IsRepeat(source, relation);
        }

        return _crossing.TryGetValue(KeyOf(source, relation), out var first) && !ReferenceEquals(first, relation);
    }

    public (string Source, string Key, string Target) KeyOf(string source, Relation relation) =>
        (source, RelationKeys.KeyOf(relation, OnSense), relation.Target);

    private RelationType? InverseOf(RelationType type) => RelationKeys.InverseOf(type, OnSense);

    // The project's own tool knows no inverse of feminine and masculine.
    private bool CanMoveToName(Relation relation)
    {
        if (IsPaired(relation))
        {
            return relation.Type.Name is not ("feminine" or "masculine" or "has_feminine" or "has_masculine");
        }

        return RelationKeys.IsMutual(relation.Type) || (OnSense && RelationKeys.HasBackwardKey(relation));
    }
}
