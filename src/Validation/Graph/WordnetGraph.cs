namespace WnConvert.Validation.Graph;

/// <summary>
/// A wordnet joined to its base, with every reference resolved once. Of the elements that share an id only the first is
/// listed, so that a copy gives one finding and not one for each thing that it repeats.
/// </summary>
internal sealed class WordnetGraph
{
    private readonly Dictionary<string, SynsetNode> _synsets;
    private readonly Dictionary<string, SenseNode> _senses;
    private readonly Dictionary<string, LexicalEntry> _baseEntries = [];
    private readonly List<SenseNode> _allSenses;
    private bool _hasExternals;

    public WordnetGraph(LexicalResource resource, LexicalResource? baseResource, IEnumerable<string> damagedIds)
    {
        var own = resource.Lexicons;
        Bases = BasesOf(resource, baseResource);
        int synsetCount = own.Concat(Bases).Sum(lexicon => lexicon.Synsets.Length);
        int senseCount = own.Concat(Bases).Sum(lexicon => lexicon.Entries.Sum(entry => entry.Senses.Length));
        _synsets = new(synsetCount);
        _senses = new(senseCount);
        _allSenses = new(senseCount);
        Nodes = new(synsetCount + senseCount);
        Synsets = new(synsetCount);
        Senses = new(senseCount);
        if (own.Any(lexicon => lexicon.Extends is not null))
        {
            var entries = own.Concat(Bases).SelectMany(lexicon => lexicon.Entries);
            foreach (var entry in entries.Where(entry => !entry.IsExternal))
            {
                _baseEntries.TryAdd(entry.Id, entry);
            }
        }

        foreach (var lexicon in own)
        {
            AddStated(lexicon, isOwn: true);
        }

        int ownCount = Nodes.Count;
        int ownSenseCount = _allSenses.Count;
        foreach (var lexicon in Bases)
        {
            AddStated(lexicon, isOwn: false);
        }

        var additions = _hasExternals ? own.SelectMany(AddExternal).ToList() : [];
        Concurrently.ForEachIndex(Nodes.Count, i => Nodes[i].Links = StatedLinks(Nodes[i], isOwn: i < ownCount));
        foreach (var group in additions.GroupBy(addition => addition.Node, addition => addition.Relations))
        {
            group.Key.Links =
            [
                .. group.Key.Links,
                .. group.SelectMany(relations => Resolve(group.Key, relations, isOwn: true)),
            ];
        }

        Concurrently.ForEachIndex(_allSenses.Count, i =>
            _allSenses[i].Synset = FindSynset(_allSenses[i].Sense.SynsetId)
        );

        // The base's senses come first, so that of two that clash the later is the input's.
        foreach (var sense in _allSenses.Skip(ownSenseCount).Concat(_allSenses.Take(ownSenseCount)))
        {
            sense.Synset?.Senses.Add(sense);
        }

        foreach (string id in damagedIds)
        {
            Find(id)?.IsUncertain = true;
        }
    }

    /// <summary>The lexicons of <c>--base</c> that the input extends or is a part of.</summary>
    public ImmutableArray<Lexicon> Bases { get; }

    /// <summary>Whether some relation has no target.</summary>
    public bool HasDanglingLinks { get; private set; }

    /// <summary>Every sense and synset, of the base too, each at its number.</summary>
    public List<Node> Nodes { get; }

    /// <summary>Every synset, external ones and those of the base too.</summary>
    public Dictionary<string, SynsetNode>.ValueCollection AllSynsets => _synsets.Values;

    /// <summary>The synsets that the input states in full, in document order.</summary>
    public List<SynsetNode> Synsets { get; }

    /// <summary>The senses that the input states in full, in document order.</summary>
    public List<SenseNode> Senses { get; }

    public SynsetNode? FindSynset(string id) => _synsets.GetValueOrDefault(id);

    public SenseNode? FindSense(string id) => _senses.GetValueOrDefault(id);

    /// <summary>The sense that has this id, or the one that stands for the synset that has.</summary>
    public SenseNode? SenseOf(string id) => FindSense(id) ?? FindSynset(id)?.FirstSense;

    public Node? Find(string id) => (Node?)FindSense(id) ?? FindSynset(id);

    /// <summary>Each relation that the input states and whose target exists.</summary>
    public IEnumerable<(Node Source, Link Link, Node Target)> OwnLinks()
    {
        foreach (var node in Nodes)
        {
            foreach (var link in node.Links)
            {
                if (link is { IsOwn: true, Target: { } target })
                {
                    yield return (node, link, target);
                }
            }
        }
    }

    /// <summary>The relations of one type that the input states from a synset to another.</summary>
    public IEnumerable<(SynsetNode Source, Link Link, SynsetNode Target)> SynsetLinks(string type)
    {
        foreach (var source in AllSynsets)
        {
            foreach (var link in source.Links)
            {
                if (link.IsOwn && link.Type == type && link.Target is SynsetNode target && target != source)
                {
                    yield return (source, link, target);
                }
            }
        }
    }

    /// <summary>The synsets that have an instance hypernym.</summary>
    public HashSet<SynsetNode> Instances() => [.. AllSynsets.Where(synset => synset.Has("instance_hypernym"))];

    // Checking against a wordnet that the input does not extend would report each of its external elements.
    private static ImmutableArray<Lexicon> BasesOf(LexicalResource resource, LexicalResource? baseResource)
    {
        var candidates = baseResource?.Lexicons ?? [];
        var extended = resource.Lexicons.Select(lexicon => lexicon.Extends?.Ref);
        return resource.IsRelaxed || candidates.Any(candidate => extended.Contains(candidate.Id)) ? candidates : [];
    }

    private void AddStated(Lexicon lexicon, bool isOwn)
    {
        foreach (var entry in lexicon.Entries)
        {
            var holder = entry.IsExternal ? _baseEntries.GetValueOrDefault(entry.Id, entry) : entry;
            foreach (var sense in entry.Senses)
            {
                if (sense.IsExternal)
                {
                    _hasExternals = true;
                    continue;
                }

                var node = new SenseNode(sense, holder, lexicon, Nodes.Count);
                node.IsOwn = Register(_senses, node, isOwn) && isOwn;
                if (node.IsOwn)
                {
                    Senses.Add(node);
                }

                // A sense with a repeated id is still a word of its synset.
                if (isOwn || _senses[sense.Id] == node)
                {
                    _allSenses.Add(node);
                }
            }
        }

        foreach (var synset in lexicon.Synsets)
        {
            if (synset.IsExternal)
            {
                _hasExternals = true;
                continue;
            }

            var node = new SynsetNode(synset, lexicon, Nodes.Count);
            if (Register(_synsets, node, isOwn) && isOwn)
            {
                Synsets.Add(node);
            }
        }
    }

    private IEnumerable<(Node Node, ImmutableArray<Relation> Relations)> AddExternal(Lexicon lexicon)
    {
        foreach (var entry in lexicon.Entries)
        {
            foreach (var sense in entry.Senses)
            {
                if (sense.IsExternal)
                {
                    Register(
                        _senses,
                        new SenseNode(sense, entry, lexicon, Nodes.Count) { IsUncertain = true },
                        isClash: false
                    );
                    yield return (_senses[sense.Id], sense.Relations);
                }
            }
        }

        foreach (var synset in lexicon.Synsets.Where(synset => synset.IsExternal))
        {
            Register(_synsets, new SynsetNode(synset, lexicon, Nodes.Count) { IsUncertain = true }, isClash: false);
            yield return (_synsets[synset.Id], synset.Relations);
        }
    }

    private bool Register<T>(Dictionary<string, T> table, T node, bool isClash)
        where T : Node
    {
        if (table.TryAdd(node.Id, node))
        {
            Nodes.Add(node);
            return true;
        }

        table[node.Id].IsUncertain |= isClash;
        return false;
    }

    // What an external element holds is among the additions.
    private Link[] StatedLinks(Node node, bool isOwn) =>
        node.Element switch
        {
            Synset { IsExternal: false } synset => Resolve(node, synset.Relations, isOwn),
            Sense { IsExternal: false } sense => Resolve(node, sense.Relations, isOwn),
            _ => [],
        };

    private Link[] Resolve(Node source, ImmutableArray<Relation> relations, bool isOwn)
    {
        Link[] links = relations.IsEmpty ? [] : new Link[relations.Length];
        for (int i = 0; i < links.Length; i++)
        {
            var relation = relations[i];
            var target = source is SynsetNode ? FindSynset(relation.Target) : Find(relation.Target);
            if (target is null)
            {
                HasDanglingLinks = true;
            }

            links[i] = new(relation, relation.Type.Name, target, isOwn);
        }

        return links;
    }
}
