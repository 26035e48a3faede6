namespace WnConvert.Model.Shape;

/// <summary>
/// Counts what a wordnet has and a format does not hold, so that no writer has to remember what it drops.
/// </summary>
internal sealed class LossCounter
{
    private readonly ElementKind _kind;
    private readonly Tally? _whole;
    private readonly (ElementProperty Property, Tally Tally)[] _properties;
    private readonly Tally?[] _fields;
    private readonly (ChildList List, LossCounter Counter)[] _children;
    private readonly Action<Element, string?>? _countHints;

    private LossCounter(ElementKind kind, FeatureSet held, Action<Element, string?>? countHints, List<Tally> tallies)
    {
        Tally Track(string feature)
        {
            tallies.Add(new Tally(feature));
            return tallies[^1];
        }

        bool IsLost(string attribute) => !held.Holds(FeatureSet.NameOf(kind, attribute));

        _kind = kind;
        _countHints = countHints;
        _whole = held.Holds(kind.Name) ? null : Track(kind.Name);
        _properties =
        [
            .. kind
                .Properties.Where(p => !p.IsEssential && IsLost(p.Name))
                .Select(p => (p, Track(FeatureSet.NameOf(kind, p.Name)))),
        ];
        _fields = kind.HasMetadata
            ?
            [
                .. MetadataField.All.Select(f =>
                    IsLost(f.QualifiedName) ? Track(FeatureSet.NameOf(kind, f.QualifiedName)) : null
                ),
            ]
            : [];
        _children = [.. kind.Children.Select(list => (list, new LossCounter(list.Kind, held, countHints, tallies)))];
    }

    /// <summary>
    /// Reports each lost feature once, with a count and an example. The finding's subject starts with the feature's
    /// name.
    /// </summary>
    /// <param name="resource">The wordnet to be written.</param>
    /// <param name="held">What the target holds.</param>
    /// <param name="usedHintFamilies">Hints that the target turns back into its own syntax.</param>
    /// <param name="target">The target, for messages.</param>
    /// <param name="remedy">What would keep the data, if there is better advice than the general one.</param>
    /// <param name="log">Where to report.</param>
    public static void Count(
        LexicalResource resource,
        FeatureSet held,
        IReadOnlyList<string> usedHintFamilies,
        string target,
        string? remedy,
        DiagnosticLog log
    )
    {
        if (held.IsEverything)
        {
            return;
        }

        void CountHints(Element element, string? id)
        {
            foreach (var hint in element.Hints)
            {
                if (!usedHintFamilies.Contains(hint.Family))
                {
                    string what = hint.Family == Hint.CommentFamily ? "XML comments" : $"{hint.Family} hints";
                    log.Tally(
                        Codes.HintLoss,
                        $"{what} have no place in {target}",
                        new Loss(FeatureSet.HintsFeature, LossEffect.LeftOut),
                        element.Position,
                        id,
                        count: 1,
                        remedy
                    );
                }
            }
        }

        List<Tally> tallies = [];
        Action<Element, string?>? countHints = held.Holds(FeatureSet.HintsFeature) ? null : CountHints;
        var counter = new LossCounter(ModelShape.Lexicon, held, countHints, tallies);
        countHints?.Invoke(resource, null);
        foreach (var lexicon in resource.Lexicons)
        {
            counter.Visit(lexicon, lexicon);
        }

        foreach (var tally in tallies.Where(tally => tally.Count > 0))
        {
            log.Tally(
                Codes.Loss,
                $"{tally.Feature} has no place in {target}",
                new Loss(tally.Feature, LossEffect.LeftOut),
                tally.Position,
                tally.Id,
                tally.Count,
                remedy
            );
        }
    }

    /// <summary>The wordnet without the features that the set lacks.</summary>
    public static LexicalResource Prune(LexicalResource resource, FeatureSet held)
    {
        var plans = new Dictionary<ElementKind, LossCounter>();
        new LossCounter(ModelShape.Lexicon, held, null, []).AddTo(plans);
        bool keepsHints = held.Holds(FeatureSet.HintsFeature);
        return ModelShape.Rewrite(resource, (kind, element) =>
        {
            element = keepsHints || element.Hints.IsEmpty ? element : element with { Hints = [] };
            return plans.TryGetValue(kind, out var plan) ? plan.Prune(element) : element;
        });
    }

    private void AddTo(Dictionary<ElementKind, LossCounter> plans)
    {
        plans[_kind] = this;
        foreach (var (_, counter) in _children)
        {
            counter.AddTo(plans);
        }
    }

    private Element? Prune(Element element)
    {
        if (_whole is not null)
        {
            return null;
        }

        foreach (var (property, _) in _properties)
        {
            element = property.Get(element) is null ? element : property.Set(element, null);
        }

        if (element is AnnotatedElement annotated)
        {
            foreach (var (field, _) in annotated.Metadata)
            {
                if (_fields[field.Ordinal] is not null)
                {
                    annotated = annotated with { Metadata = annotated.Metadata.With(field, null) };
                }
            }

            return annotated;
        }

        return element;
    }

    // The owner is the nearest element that has an id, which names the example.
    private void Visit(Element element, Element owner)
    {
        if (_whole is not null)
        {
            _whole.Add(element, owner);
            return;
        }

        owner = element is Sense or LexicalEntry or Synset ? element : owner;
        foreach (var (property, tally) in _properties)
        {
            if (property.IsSignificant(element))
            {
                tally.Add(element, owner);
            }
        }

        if (_fields.Length > 0)
        {
            foreach (var (field, value) in ((AnnotatedElement)element).Metadata)
            {
                bool isDefault = element is Lexicon && field == MetadataField.ConfidenceScore && value is "1.0" or "1";
                if (!isDefault)
                {
                    _fields[field.Ordinal]?.Add(element, owner);
                }
            }
        }

        if (!element.Hints.IsEmpty)
        {
            _countHints?.Invoke(element, ModelShape.IdOf(owner));
        }

        if (element is Lexicon)
        {
            VisitListsSideBySide(element);
            return;
        }

        foreach (var (list, counter) in _children)
        {
            counter.VisitList(list, element, owner);
        }
    }

    // Each list has tallies of its own, so no two threads count in one.
    private void VisitListsSideBySide(Element lexicon) =>
        Concurrently.For(_children.Length, i => _children[i].Counter.VisitList(_children[i].List, lexicon, lexicon));

    private void VisitList(ChildList list, Element parent, Element owner)
    {
        if (list.GetOnly is null)
        {
            foreach (var child in list.Get(parent))
            {
                Visit(child, owner);
            }
        }
        else if (list.GetOnly(parent) is { } only)
        {
            Visit(only, owner);
        }
    }

    private sealed class Tally(string feature)
    {
        public string Feature => feature;

        public int Count { get; private set; }

        public SourcePosition Position { get; private set; }

        public string? Id { get; private set; }

        public void Add(Element element, Element owner)
        {
            if (Count++ == 0)
            {
                Position = element.Position.File is null ? owner.Position : element.Position;
                Id = ModelShape.IdOf(owner);
            }
        }
    }
}
