namespace WnConvert.Converters.Operations.Linking;

/// <summary>Gives a sparse lexicon what it lacks and its base has. Whatever the lexicon states itself stays.</summary>
internal sealed class BaseLinker
{
    private readonly Lexicon _lexicon;
    private readonly BaseWordnet _source;
    private readonly BaseOptions _options;
    private readonly DiagnosticLog _log;
    private readonly Hierarchy _hierarchy;

    // The lexicon's synsets and then its placeholders; beside each, its partner in the base.
    private readonly List<Synset> _synsets;
    private readonly List<Synset?> _partners;

    // Where a link to a synset of the base leads. A synset with no word is no target, as most formats would drop it.
    private readonly Dictionary<Synset, int> _counterparts = [];

    private BaseLinker(Lexicon lexicon, BaseWordnet source, BaseOptions options, DiagnosticLog log)
    {
        _lexicon = lexicon;
        _source = source;
        _options = options;
        _log = log;
        _synsets = [.. lexicon.Synsets];
        _partners = [.. BaseMatcher.Match(lexicon, source, log)];
        _hierarchy = new(_synsets, _synsets.Count + (options.KeepGaps ? source.Synsets.Length : 0));
    }

    public static LexicalResource Link(
        LexicalResource resource,
        BaseWordnet source,
        BaseOptions options,
        DiagnosticLog log
    )
    {
        var ids = IdMinter.Avoiding(resource);
        var worded = resource
            .Lexicons.SelectMany(lexicon => lexicon.Entries)
            .SelectMany(entry => entry.Senses)
            .Select(sense => sense.SynsetId)
            .ToHashSet();
        return resource with
        {
            Lexicons = ImmutableArray.CreateRange(resource.Lexicons, lexicon =>
                new BaseLinker(lexicon, source, options, log).Link(worded, ids)
            ),
        };
    }

    private Lexicon Link(HashSet<string> worded, IdMinter ids)
    {
        foreach (var (place, partner) in Matched().Where(pair => worded.Contains(_synsets[pair.Place].Id)))
        {
            _counterparts.TryAdd(partner, place);
        }

        var placeholders = new Placeholders(_lexicon, _source, ids, _options.NameGaps);
        if (_options.KeepGaps)
        {
            KeepGaps(placeholders, worded);
        }

        var borrowed = BorrowHierarchy();
        BorrowOtherRelations(borrowed);
        Dictionary<string, Synset> verbs = [];
        foreach (var (place, partner) in Matched())
        {
            _synsets[place] = Complete(_synsets[place], partner, borrowed[place]);
            if (partner.PartOfSpeech == PartOfSpeech.Verb)
            {
                verbs[_synsets[place].Id] = partner;
            }
        }

        var lexicon = _lexicon with
        {
            Synsets = [.. _synsets],
            Entries = [.. _lexicon.Entries, .. placeholders.Entries()],
        };
        lexicon = new BaseFrames(lexicon, verbs, _source, ids).Add();
        foreach (var lender in Matched().Select(pair => _source.OwnerOf(pair.Partner)).Distinct())
        {
            lexicon = BaseNotice.Add(lexicon, lender, _source.Name, _options, _log);
        }

        return lexicon;
    }

    // This also gives the placeholders that are added while it runs.
    private IEnumerable<(int Place, Synset Partner)> Matched()
    {
        for (int place = 0; place < _synsets.Count; place++)
        {
            if (_partners[place] is { } partner)
            {
                yield return (place, partner);
            }
        }
    }

    private void KeepGaps(Placeholders placeholders, HashSet<string> worded)
    {
        foreach (var (place, partner) in Matched().Where(pair => !worded.Contains(_synsets[pair.Place].Id)))
        {
            _synsets[place] = placeholders.Fill(_synsets[place], partner);
            _counterparts.TryAdd(partner, place);
        }

        foreach (var (place, partner) in Matched())
        {
            var parents = _hierarchy.HasParent(place) ? [] : _source.ParentsOf(partner).Select(link => link.Parent);
            foreach (var gap in parents.Append(_source.HeadOf(partner)))
            {
                if (gap is null || !_counterparts.TryAdd(gap, _synsets.Count))
                {
                    continue;
                }

                _synsets.Add(placeholders.Create(gap));
                _partners.Add(gap);
                Note("placeholders added for concepts with no word", _synsets.Count - 1);
            }
        }
    }

    private List<Relation>[] BorrowHierarchy()
    {
        var ancestors = new NearestAncestors(_source, _counterparts);
        HashSet<(int, int)> linked = [];
        foreach (var (place, partner) in Matched().Where(pair => !_hierarchy.HasParent(pair.Place)))
        {
            var parents = _source.ParentsOf(partner);
            foreach (var (type, parent) in parents)
            {
                foreach (int ancestor in ancestors.AtOrAbove(parent))
                {
                    if (ancestor == place || !linked.Add((place, ancestor)))
                    {
                        continue;
                    }

                    _hierarchy.Add(place, new(ancestor, type, IsBorrowed: true));
                    if (_partners[ancestor] != parent)
                    {
                        Note("hypernyms that pass over concepts with no word", place, "--placeholders keeps those.");
                    }
                }
            }

            if (parents.Count > 0 && !_hierarchy.HasParent(place))
            {
                Note(
                    "synsets at the top, since none of their ancestors has a word",
                    place,
                    "--placeholders keeps those."
                );
            }
        }

        _hierarchy.BreakCycles().ForEach(place => Note("hypernyms not taken, since they would close a cycle", place));
        return HierarchyAsRelations();
    }

    // A synset's upward relations come before its downward ones.
    private List<Relation>[] HierarchyAsRelations()
    {
        List<Relation>[] borrowed = [.. _synsets.Select(_ => new List<Relation>())];
        void Add(int from, RelationType type, int to) =>
            borrowed[from]
                .Add(
                    new()
                    {
                        Type = type,
                        Target = _synsets[to].Id,
                        Position = _synsets[from].Position,
                    }
                );

        for (int place = 0; place < borrowed.Length; place++)
        {
            foreach (var link in _hierarchy.BorrowedBy(place))
            {
                Add(place, link.Type, link.Parent);
            }
        }

        for (int place = 0; place < borrowed.Length; place++)
        {
            foreach (var link in _hierarchy.BorrowedBy(place))
            {
                Add(link.Parent, BaseWordnet.Opposite(link.Type), place);
            }
        }

        return borrowed;
    }

    private void BorrowOtherRelations(List<Relation>[] borrowed)
    {
        foreach (var (place, partner) in Matched())
        {
            var synset = _synsets[place];
            var stated = synset.Relations.IsEmpty
                ? null
                : synset.Relations.Select(relation => (relation.Type, relation.Target)).ToHashSet();
            foreach (var relation in partner.Relations)
            {
                if (
                    !BaseWordnet.IsUpward(relation.Type)
                    && !BaseWordnet.IsDownward(relation.Type)
                    && _source.Index.FindSynset(relation.Target) is { } target
                    && _counterparts.TryGetValue(target, out int other)
                    && stated?.Contains((relation.Type, _synsets[other].Id)) != true
                )
                {
                    borrowed[place]
                        .Add(relation with { Target = _synsets[other].Id, Position = synset.Position, Hints = [] });
                }
            }

            if (_source.HeadOf(partner) is { } head && !_counterparts.ContainsKey(head))
            {
                Note("satellites whose head has no word, and so is not linked", place, "--placeholders keeps it.");
            }
        }
    }

    private Synset Complete(Synset synset, Synset partner, List<Relation> relations)
    {
        // An adjective with similar links of its own may be the head of the lexicon's own satellites.
        bool isSatellite =
            _source.HeadOf(partner) is { } head
            && _counterparts.ContainsKey(head)
            && !synset.Relations.Any(relation => relation.Type == RelationType.Similar);
        synset = synset with
        {
            Ili = synset.Ili.Length == 0 && Ids.IsIli(partner.Ili) ? partner.Ili : synset.Ili,
            PartOfSpeech = isSatellite ? PartOfSpeech.Satellite : synset.PartOfSpeech ?? partner.PartOfSpeech?.Category,
            Lexfile = LexicographerFiles.Of(synset) is null ? LexicographerFiles.Of(partner) : synset.Lexfile,
            Relations = [.. synset.Relations, .. relations],
        };
        if (!_options.BorrowGlosses || !synset.Definitions.IsEmpty)
        {
            return synset;
        }

        string lender = _source.OwnerOf(partner).Language;
        string? language = null;
        if (lender != _lexicon.Language)
        {
            language = lender.Length > 0 ? lender : "und";
        }

        return synset with
        {
            Definitions =
            [
                .. partner.Definitions.Select(text =>
                    text with
                    {
                        Language = text.Language ?? language,
                        SourceSense = null,
                        Hints = [],
                    }
                ),
            ],
            Examples = synset.Examples.IsEmpty
                ? [.. partner.Examples.Select(text => text with { Language = text.Language ?? language, Hints = [] })]
                : synset.Examples,
        };
    }

    private void Note(string kind, int place, string? remedy = null) =>
        _log.Tally(Codes.Borrowed, kind, _synsets[place].Position, _synsets[place].Id, remedy: remedy);
}
