using WnConvert.Converters.Formats.Princeton.Canonical;
using WnConvert.Converters.Formats.Princeton.Files;
using WnConvert.Converters.Formats.Princeton.Records;

namespace WnConvert.Converters.Formats.Princeton.ToModel;

/// <summary>Makes the frames of the model from the verbs' generic frames and sentence templates.</summary>
internal sealed class FrameBuilder
{
    private readonly SortedDictionary<int, SyntacticBehaviour> _generic = [];
    private readonly Dictionary<int, SyntacticBehaviour> _templates = [];
    private readonly Dictionary<WordRecord, ImmutableArray<string>> _subcats = [];

    public FrameBuilder(Database database, string lexiconId, DiagnosticLog log)
    {
        foreach (var (number, (text, position)) in database.Sentences)
        {
            _templates[number] = new()
            {
                Id = Sentences.IdOf(lexiconId, number),
                Frame = text.Trim(' '),
                Position = position,
            };
        }

        var sentences = Sentences.NumbersByKey(database);
        List<string> ids = [];
        foreach (var synset in database[Category.Verb].Synsets)
        {
            AddGeneric(synset, lexiconId, log);
            long[] sets = FrameOrder.Sets(synset.Frames, synset.Words.Length);
            foreach (var word in synset.Words)
            {
                ids.Clear();
                foreach (int number in FrameOrder.Numbers(sets[word.Number - 1]))
                {
                    ids.Add(_generic[number].Id!);
                }

                foreach (int number in sentences.GetValueOrDefault(word.Key!, []))
                {
                    ids.Add(_templates[number].Id!);
                }

                _subcats[word] = [.. ids];
            }
        }
    }

    /// <summary>The generic frames in use, and every sentence template.</summary>
    public ImmutableArray<SyntacticBehaviour> Frames => [.. _generic.Values, .. _templates.Values];

    /// <summary>The ids of a word's frames.</summary>
    public ImmutableArray<string> SubcatOf(WordRecord word) =>
        word.Synset.Category == Category.Verb ? _subcats[word] : [];

    private void AddGeneric(SynsetRecord synset, string lexiconId, DiagnosticLog log)
    {
        foreach (var (number, _) in synset.Frames)
        {
            if (!FrameOrder.IsKnown(number))
            {
                string kind = $"uses of the unknown frame {Wording.Number(number)} left out";
                log.Tally(Codes.ReadLoss, kind, synset.Position, synset.Id);
            }
            else if (!_generic.ContainsKey(number))
            {
                _generic[number] = new()
                {
                    Id = MintedIds.Frame(lexiconId, number),
                    Frame = VerbFrames.Texts[number - 1],
                    Position = synset.Position,
                };
            }
        }
    }
}
