using WnConvert.Validation.Engine;
using WnConvert.Validation.Graph;

namespace WnConvert.Validation.Ili.Output;

/// <summary>
/// A lexicon that stands alone: candidates, the synsets that tie them to the index, and the words of both.
/// </summary>
internal sealed class SubmissionFile
{
    private const string Sure = "1.0";

    private readonly Lexicon _lexicon;
    private readonly Ties _ties;
    private readonly HashSet<SynsetNode> _candidates;
    private readonly Dictionary<SynsetNode, string> _ids = [];
    private readonly Dictionary<string, string> _candidateById = [];
    private readonly Inverses _ofUnlinked;
    private readonly bool _isForOmw;

    public SubmissionFile(List<SynsetNode> candidates, CheckedWordnet wordnet, string route)
    {
        _lexicon = candidates[0].Lexicon;
        _ties = Ties.Of(wordnet);
        _candidates = [.. candidates];
        _isForOmw = route == Routes.Omw;
        var kept = Gather().OrderBy(node => node.Number).ToList();
        var senses = kept.SelectMany(
                node => node.Senses.Where(sense => Belongs(sense, node)),
                (node, sense) => (Synset: node, Sense: sense)
            )
            .OrderBy(pair => pair.Sense.Number)
            .ToList();
        Name(kept, senses.SelectMany(pair => new[] { pair.Sense.Id, pair.Sense.Entry.Id }));
        foreach (var (synset, sense) in senses.Where(pair => _candidates.Contains(pair.Synset)))
        {
            _candidateById[sense.Id] = synset.Id;
        }

        // A linked synset keeps only the relations that lead back along those of the others.
        var unlinked = kept.Where(node => !Ties.HasIli(node));
        _ofUnlinked = new Inverses(
            unlinked.Select(node => (node.Id, OwnLinks(node).Select(link => link.Relation).ToImmutableArray())),
            type => type.Inverse
        );

        Resource = new()
        {
            LmfVersion = _isForOmw ? LmfVersion.V11 : wordnet.Resource.LmfVersion,
            Lexicons =
            [
                _lexicon with
                {
                    Extends = null,
                    Requires = [],
                    Frames = [],
                    Hints = [],
                    Metadata = WithScore(_lexicon.Metadata),
                    Entries = [.. senses.GroupBy(pair => pair.Sense.Entry.Id).Select(group => EntryOf([.. group]))],
                    Synsets = [.. kept.Select(SynsetOf)],
                },
            ],
        };
    }

    public LexicalResource Resource { get; }

    /// <summary>The id in the wordnet of the candidate that a finding in this file is about, if any.</summary>
    public string? CandidateOf(Diagnostic finding) => _candidateById.GetValueOrDefault(finding.Id ?? "");

    private static Metadata WithScore(Metadata metadata) =>
        metadata[MetadataField.ConfidenceScore] is null ? metadata.With(MetadataField.ConfidenceScore, Sure) : metadata;

    // The candidates, each linked synset that one points at, and the synsets on each one's path to the index.
    private HashSet<SynsetNode> Gather()
    {
        HashSet<SynsetNode> kept = [.. _candidates];
        foreach (var candidate in _candidates)
        {
            kept.UnionWith(candidate.Links.Select(link => link.Target).OfType<SynsetNode>().Where(Ties.HasIli));
            var node = candidate;
            while (_ties.FirstStep(node)?.Target is SynsetNode next && kept.Add(next))
            {
                node = next;
            }
        }

        return kept;
    }

    // A word of the wrong part of speech is its candidate's fault, but in another synset it would only block the file.
    private bool Belongs(SenseNode sense, SynsetNode synset) =>
        sense is { Lemma: { } lemma }
        && (sense.Lexicon == _lexicon || sense.Lexicon.Language == _lexicon.Language)
        && (_candidates.Contains(synset) || lemma.PartOfSpeech.Category == synset.PartOfSpeech?.Category);

    private void Name(List<SynsetNode> kept, IEnumerable<string> otherIds)
    {
        HashSet<string> taken = [.. otherIds, .. kept.Select(node => node.Id)];
        foreach (var node in kept)
        {
            string id = node.Id;
            if (!Ids.HasPrefix(id, _lexicon.Id))
            {
                id = $"{_lexicon.Id}-{id}";
                while (!taken.Add(id))
                {
                    id += "_";
                }
            }

            _ids[node] = id;
            if (_candidates.Contains(node))
            {
                _candidateById[id] = node.Id;
            }
        }
    }

    // The Open Multilingual Wordnet wants one part of speech on a synset and its words, and a satellite's words may
    // have a or s.
    private PartOfSpeech Uniform(PartOfSpeech partOfSpeech) =>
        _isForOmw ? partOfSpeech.Category.Published : partOfSpeech.Published;

    private LexicalEntry EntryOf(List<(SynsetNode Synset, SenseNode Sense)> senses)
    {
        var entry = senses[0].Sense.Entry;
        return new()
        {
            Id = entry.Id,
            Position = entry.Position,
            Lemma = entry.Lemma is { } lemma
                ? lemma with
                {
                    PartOfSpeech = Uniform(lemma.PartOfSpeech),
                    Tags = [],
                    Pronunciations = [],
                    Hints = [],
                }
                : null,
            Senses =
            [
                .. senses.Select(pair => new Sense
                {
                    Id = pair.Sense.Id,
                    SynsetId = _ids[pair.Synset],
                    Position = pair.Sense.Sense.Position,
                }),
            ],
        };
    }

    private Synset SynsetOf(SynsetNode node)
    {
        var synset = node.Synset;
        bool isCandidate = _candidates.Contains(node);
        string? language = node.Lexicon.Language == _lexicon.Language ? null : node.Lexicon.Language;
        var inverses = node.Links.Where(link => _ofUnlinked.Find(node.Id, link.Relation) is not null);
        var links = OwnLinks(node).Union(inverses);
        var definitions = Plain(synset.Definitions);
        var proposed = isCandidate ? synset.IliDefinition : null;
        PartOfSpeech? unstated = isCandidate ? null : PartOfSpeech.Unknown;
        return new()
        {
            Id = _ids[node],
            Ili = isCandidate || Ties.HasIli(node) ? synset.Ili : "",
            PartOfSpeech = node.PartOfSpeech is { } partOfSpeech ? Uniform(partOfSpeech) : unstated,
            Lexicalized = synset.Lexicalized,
            Position = synset.Position,
            Metadata =
                isCandidate && _isForOmw ? synset.Metadata.With(MetadataField.ConfidenceScore, Sure) : synset.Metadata,
            Definitions =
            [
                .. definitions.Select(each => each with { SourceSense = null, Language = each.Language ?? language }),
            ],
            IliDefinition = proposed is null ? null : proposed with { Hints = [], PreserveSpace = null },
            Examples = isCandidate ? [.. Plain(synset.Examples)] : [],
            Relations =
            [
                .. links.Select(link => link.Relation with { Target = _ids[(SynsetNode)link.Target!], Hints = [] }),
            ],
        };
    }

    // The Open Multilingual Wordnet follows the first relation and never turns back, and sees an instance only in the
    // last.
    private IEnumerable<Link> OwnLinks(SynsetNode node)
    {
        bool IsKept(Link link) =>
            _candidates.Contains(node)
            && link.Target is SynsetNode target
            && target != node
            && _ids.ContainsKey(target);

        var first = _ties.FirstStep(node);
        return node
            .Links.Where(link => link == first || IsKept(link))
            .OrderBy(link => link != first)
            .ThenBy(link => link.Relation.Type == RelationType.InstanceHypernym);
    }

    private static IEnumerable<T> Plain<T>(ImmutableArray<T> texts)
        where T : TextElement =>
        texts
            .Where(text => !string.IsNullOrWhiteSpace(text.Text))
            .Select(text => text with { Hints = [], PreserveSpace = null });
}
