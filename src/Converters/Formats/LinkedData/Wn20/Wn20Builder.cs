using System.Globalization;

namespace WnConvert.Converters.Formats.LinkedData.Wn20;

/// <summary>Makes a lexicon of the synsets and senses of a wn20 graph, with their glosses, counts and frames.</summary>
internal sealed class Wn20Builder(Wn20Nodes nodes, FormatContext context)
{
    private readonly LexiconBuilder _lexicon = new(context.LexiconId);
    private readonly OrderedDictionary<string, string> _frameIdsByText = [];
    private int _lastFrameNumber = VerbFrames.Texts.Length;

    public Lexicon Build(List<SynsetDraft> synsets)
    {
        var senses = synsets.SelectMany(synset => synset.Members).ToList();
        CompleteRelations(synsets, onSense: false);
        CompleteRelations(senses, onSense: true);

        // WordNet 2.0 wraps every gloss in parentheses. In 3.0, the few that have them need them.
        var glosses = synsets.ConvertAll(synset => nodes.Texts(synset.Node, "wn20:gloss", "wn20:hasGloss"));
        bool areWrapped = glosses.SelectMany(texts => texts).Sum(gloss => IsWrapped(gloss) ? 1 : -1) > 0;
        foreach (var (synset, texts) in synsets.Zip(glosses))
        {
            AddSynset(synset, texts.Select(gloss => areWrapped && IsWrapped(gloss) ? gloss[1..^1] : gloss));
        }

        // The senses of "Turkey" and "turkey" are numbered together, as are adjectives and their satellites.
        var words = senses.GroupBy(sense =>
            (Index: sense.Lemma.ToLowerInvariant(), sense.Synset.PartOfSpeech.Category)
        );
        foreach (var word in words.OrderBy(each => each.Key.Index, StringComparer.Ordinal))
        {
            AddEntries(word.Key.Index, word.Key.Category, [.. word.OrderBy(sense => sense.Number ?? int.MaxValue)]);
        }

        var frames = _frameIdsByText.Select(frame => new SyntacticBehaviour { Id = frame.Value, Frame = frame.Key });
        return _lexicon.Build(new Lexicon { Language = nodes.Language ?? "en", Frames = [.. frames] });
    }

    private static bool IsWrapped(string gloss) => gloss is ['(', .., ')'];

    // The graph states most relations at one end only, even the symmetric ones, but it may state any at both.
    private static void CompleteRelations(IReadOnlyList<Wn20Draft> drafts, bool onSense)
    {
        var owners = drafts.Select(draft => (draft.Id, draft.Relations.ToImmutableArray()));
        var missing = new Inverses(owners, type => Wn20Terms.InverseOf(type, onSense)).Missing();
        foreach (var draft in drafts)
        {
            draft.Relations.AddRange(missing[draft.Id]);
        }
    }

    private static ImmutableArray<Relation> RelationsOf(Wn20Draft draft) =>
        [
            .. draft.Relations.DistinctBy(relation =>
                (relation.Type, relation.Target, relation.Metadata[MetadataField.Type])
            ),
        ];

    private void AddSynset(SynsetDraft synset, IEnumerable<string> texts)
    {
        var position = nodes.PositionOf(synset.Node);
        var glosses = texts.Select(text => GlossParts.Parse(text)).ToList();
        var definitions = glosses
            .Where(gloss => gloss.Definition.Length > 0)
            .Select(gloss => new Definition { Position = position, Text = gloss.Definition });
        var examples = glosses
            .SelectMany(gloss => gloss.Examples)
            .Select(example => new Example
            {
                Position = position,
                Text = example.Text,
                Metadata = Metadata.None.With(MetadataField.Source, example.Source),
            });
        _lexicon.AddSynset(
            new Synset
            {
                Position = position,
                Id = synset.Id,
                PartOfSpeech = synset.PartOfSpeech,
                Members = [.. synset.Members.Select(member => member.Id)],
                Definitions = [.. definitions],
                Examples = [.. examples],
                Relations = RelationsOf(synset),
            }
        );
    }

    // Numbers are stated only where the order within one entry cannot tell them.
    private void AddEntries(string index, PartOfSpeech category, List<SenseDraft> senses)
    {
        var spellings = senses.GroupBy(sense => sense.Lemma).ToList();
        bool isNumbered = spellings.Count > 1 && senses.TrueForAll(sense => sense.Number is not null);
        foreach (var spelling in spellings)
        {
            var built = spelling.Select(sense => BuildSense(sense, isNumbered)).ToImmutableArray();
            var position = built[0].Position;
            _lexicon.AddEntry(
                new LexicalEntry
                {
                    Position = position,
                    Index = isNumbered ? index.Replace(' ', '_') : null,
                    Lemma = new Lemma
                    {
                        Position = position,
                        WrittenForm = spelling.Key,
                        PartOfSpeech = category,
                    },
                    Senses = built,
                }
            );
        }
    }

    private Sense BuildSense(SenseDraft draft, bool isNumbered)
    {
        var node = draft.Node ?? draft.Synset.Node;
        var position = nodes.PositionOf(node);
        string? count = draft.Node is null ? null : nodes.Text(node, "wn20:tagCount");
        return new Sense
        {
            Position = position,
            Id = draft.Id,
            SynsetId = draft.Synset.Id,
            Number = isNumbered ? draft.Number?.ToString(CultureInfo.InvariantCulture) : null,
            Subcat = [.. nodes.Texts(node, "wn20:frame").Select(FrameId)],
            Counts = count is null or "0" ? [] : [new Count { Position = position, Text = count }],
            Relations = RelationsOf(draft),
        };
    }

    // Princeton's frames keep their numbers.
    private string FrameId(string text)
    {
        if (!_frameIdsByText.TryGetValue(text, out string? id))
        {
            int number = VerbFrames.NumberOf(text);
            id = $"{context.LexiconId}-frame-{(number > 0 ? number : ++_lastFrameNumber)}";
            _frameIdsByText.Add(text, id);
        }

        return id;
    }
}
