namespace WnConvert.Converters.Operations.Linking;

/// <summary>The wordnet that a sparse one borrows from, with its hierarchy whichever end states each link.</summary>
internal sealed class BaseWordnet
{
    private static readonly List<(RelationType Type, Synset Parent)> NoParents = [];
    private readonly Dictionary<Synset, List<(RelationType Type, Synset Parent)>> _parents = [];
    private readonly Dictionary<Synset, Lexicon> _owners = [];
    private readonly HashSet<(Synset Child, Synset Parent)> _linked = [];

    public BaseWordnet(LexicalResource resource, string name)
    {
        Name = name;
        Index = new(resource);
        Synsets = [.. resource.Lexicons.SelectMany(lexicon => lexicon.Synsets)];
        Numbering = resource.Lexicons is [var only] ? Princeton30.Of(only) : Princeton30.Of(Synsets);
        foreach (var lexicon in resource.Lexicons.Skip(1))
        {
            foreach (var synset in lexicon.Synsets)
            {
                _owners[synset] = lexicon;
            }
        }

        foreach (var (synset, type, parent) in Links(IsUpward))
        {
            AddParent(synset, type, parent);
        }

        foreach (var (synset, type, child) in Links(IsDownward))
        {
            AddParent(child, Opposite(type), synset);
        }
    }

    /// <summary>Its path, for messages.</summary>
    public string Name { get; }

    public WordnetIndex Index { get; }

    public ImmutableArray<Synset> Synsets { get; }

    public Numbering Numbering { get; }

    public static bool IsUpward(RelationType type) => type.Name is "hypernym" or "instance_hypernym";

    public static bool IsDownward(RelationType type) => type.Name is "hyponym" or "instance_hyponym";

    public static RelationType Opposite(RelationType type) => type.Inverse ?? type;

    public List<(RelationType Type, Synset Parent)> ParentsOf(Synset synset) =>
        _parents.GetValueOrDefault(synset, NoParents);

    /// <summary>The head of a satellite; null for any other synset.</summary>
    public Synset? HeadOf(Synset synset) =>
        synset.PartOfSpeech == PartOfSpeech.Satellite
            ? Index
                .Related(synset, RelationType.Similar)
                .FirstOrDefault(other => other.PartOfSpeech == PartOfSpeech.Adjective)
            : null;

    public Lexicon OwnerOf(Synset synset) => _owners.GetValueOrDefault(synset) ?? Index.Resource.Lexicons[0];

    /// <summary>
    /// The generic frames that all the synset's verbs take, or else those of its first. Sample sentences stay behind,
    /// since they belong to the base's language.
    /// </summary>
    public List<string> FramesOf(Synset synset)
    {
        static bool IsGeneric(string text) => !text.Contains("%s", StringComparison.Ordinal);
        IEnumerable<string> GenericFrames(Word word) =>
            Index.FramesOf(word.Entry, word.Sense).Select(frame => frame.Frame).Where(IsGeneric);

        var words = Index.MembersOf(synset);
        if (words.Count == 0)
        {
            return [];
        }

        List<string> ofFirst = [.. GenericFrames(words[0])];
        var shared = ofFirst.FindAll(text => words.All(word => GenericFrames(word).Contains(text)));
        return shared.Count > 0 ? shared : ofFirst;
    }

    private IEnumerable<(Synset Source, RelationType Type, Synset Target)> Links(Func<RelationType, bool> isWanted)
    {
        foreach (var synset in Synsets)
        {
            foreach (var relation in synset.Relations)
            {
                if (isWanted(relation.Type) && Index.FindSynset(relation.Target) is { } target)
                {
                    yield return (synset, relation.Type, target);
                }
            }
        }
    }

    private void AddParent(Synset child, RelationType type, Synset parent)
    {
        if (_linked.Add((child, parent)))
        {
            _parents.TryAdd(child, new(1));
            _parents[child].Add((type, parent));
        }
    }
}
