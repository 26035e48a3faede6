namespace WnConvert.Model;

/// <summary>Pairs each relation among synsets, or among senses, with the relation that leads back.</summary>
public sealed class Inverses
{
    private readonly HashSet<string> _owners;
    private readonly Dictionary<(string Source, RelationType Type, string Target), Relation> _relations;
    private readonly List<(string Source, Relation Relation, RelationType Inverse)> _inOrder;
    private readonly Func<RelationType, RelationType?> _inverseOf;

    /// <summary>Indexes the relations of some synsets, or of some senses.</summary>
    /// <param name="owners">The id and the relations of each.</param>
    /// <param name="inverseOf">The type that must lead back, or null for a type that needs none.</param>
    public Inverses(
        IEnumerable<(string Id, ImmutableArray<Relation> Relations)> owners,
        Func<RelationType, RelationType?> inverseOf
    )
    {
        _inverseOf = inverseOf;
        var all = owners.ToList();
        int count = all.Sum(owner => owner.Relations.Length);
        _owners = new(all.Count);
        _relations = new(count);
        _inOrder = new(count);
        foreach (var (id, relations) in all)
        {
            _owners.Add(id);
            foreach (var relation in relations)
            {
                if (inverseOf(relation.Type) is { } inverse && _relations.TryAdd(KeyOf(id, relation), relation))
                {
                    _inOrder.Add((id, relation, inverse));
                }
            }
        }
    }

    /// <summary>The inverse of a type, if WN-LMF can state both on senses, or both on synsets.</summary>
    public static RelationType? TypeOf(RelationType type, bool onSense)
    {
        var version = LmfVersion.Newest;
        return type.Inverse is { } inverse && type.IsAllowed(onSense, version) && inverse.IsAllowed(onSense, version)
            ? inverse
            : null;
    }

    /// <summary>Indexes the synsets' relations of every type that <see cref="TypeOf"/> gives an inverse.</summary>
    public static Inverses AmongSynsets(IEnumerable<Synset> synsets) =>
        new(synsets.Select(synset => (synset.Id, synset.Relations)), type => TypeOf(type, onSense: false));

    /// <summary>Indexes the senses' relations of every type that <see cref="TypeOf"/> gives an inverse.</summary>
    public static Inverses AmongSenses(IEnumerable<Sense> senses) =>
        new(senses.Select(sense => (sense.Id, sense.Relations)), type => TypeOf(type, onSense: true));

    /// <summary>The lexicon with each missing inverse added after the relations that its owner states.</summary>
    public static Lexicon Complete(Lexicon lexicon)
    {
        var ofSynsets = AmongSynsets(lexicon.Synsets).Missing();
        var ofSenses = AmongSenses(lexicon.Entries.SelectMany(entry => entry.Senses)).Missing();

        Synset CompleteSynset(Synset synset) =>
            ofSynsets.Contains(synset.Id)
                ? synset with
                {
                    Relations = [.. synset.Relations, .. ofSynsets[synset.Id]],
                }
                : synset;
        Sense CompleteSense(Sense sense) =>
            ofSenses.Contains(sense.Id)
                ? sense with
                {
                    Relations = [.. sense.Relations, .. ofSenses[sense.Id]],
                }
                : sense;

        return lexicon with
        {
            Entries =
            [
                .. lexicon.Entries.Select(entry => entry with { Senses = [.. entry.Senses.Select(CompleteSense)] }),
            ],
            Synsets = [.. lexicon.Synsets.Select(CompleteSynset)],
        };
    }

    /// <summary>Whether a synset or sense of that id was indexed.</summary>
    public bool HasOwner(string id) => _owners.Contains(id);

    /// <summary>The relation by which the target of this one leads back to its source, or null.</summary>
    public Relation? Find(string source, Relation relation) =>
        _inverseOf(relation.Type) is { } inverse
            ? _relations.GetValueOrDefault((relation.Target, inverse, source))
            : null;

    /// <summary>Whether the source states the same type and target in an earlier relation too.</summary>
    public bool IsRepeat(string source, Relation relation) =>
        _relations.TryGetValue(KeyOf(source, relation), out var first) && !ReferenceEquals(first, relation);

    /// <summary>
    /// The inverses that are not stated, by the id of the synset or sense that lacks them. Each has the position of the
    /// relation that implies it.
    /// </summary>
    public ILookup<string, Relation> Missing() =>
        _inOrder
            .Where(each => HasOwner(each.Relation.Target) && Find(each.Source, each.Relation) is null)
            .ToLookup(
                each => each.Relation.Target,
                each => new Relation
                {
                    Type = each.Inverse,
                    Target = each.Source,
                    Position = each.Relation.Position,
                }
            );

    private static (string, RelationType, string) KeyOf(string source, Relation relation) =>
        (source, relation.Type, relation.Target);
}
