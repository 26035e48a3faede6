using WnConvert.Converters.Formats.Princeton.Canonical;
using WnConvert.Converters.Formats.Princeton.Files;
using WnConvert.Converters.Formats.Princeton.Records;
using WnConvert.Converters.Formats.Princeton.ToModel;

namespace WnConvert.Converters.Formats.Princeton.FromModel;

/// <summary>Turns the verbs' frames into generic frames in the data lines, and into sentence templates.</summary>
internal sealed class FrameLowering(LexicalResource resource, Database database, DiagnosticLog log, bool extraFrames)
{
    private const string Frame = "*/SyntacticBehaviour";

    private readonly Dictionary<string, int> _generic = VerbFrames.Texts.ToDictionary(
        text => text,
        VerbFrames.NumberOf
    );
    private readonly Dictionary<SyntacticBehaviour, int> _templates = new(ReferenceEqualityComparer.Instance);
    private readonly HashSet<string> _used = [];

    public void Run(List<WordRecord> words, Lexicon first)
    {
        var declared = resource.Lexicons.SelectMany(FramesOf).ToList();
        if (declared.Count > 0)
        {
            NumberTemplates(
                declared.Where(frame => Sentences.IsTemplate(frame.Frame) && frame.Frame == OneLine.Of(frame.Frame))
            );
            LowerUses(words);
            declared.ForEach(frame => CountLoss(frame, first.Id));
        }

        Sentences.Restore(database, first);
    }

    private static IEnumerable<SyntacticBehaviour> FramesOf(Lexicon lexicon) =>
        lexicon.Frames.Concat(lexicon.Entries.Where(entry => !entry.Frames.IsEmpty).SelectMany(entry => entry.Frames));

    // A template keeps the number in its id, and the others take the lowest that are free.
    private void NumberTemplates(IEnumerable<SyntacticBehaviour> templates)
    {
        Dictionary<string, int> byText = [];
        int next = 1;
        foreach (var frame in templates.OrderBy(frame => Sentences.NumberIn(frame.Id) is null))
        {
            if (Sentences.NumberIn(frame.Id) is not int number || database.Sentences.ContainsKey(number))
            {
                while (database.Sentences.ContainsKey(next))
                {
                    next++;
                }

                number = byText.GetValueOrDefault(frame.Frame, next);
            }

            database.Sentences.TryAdd(number, (frame.Frame, frame.Position));
            byText.TryAdd(frame.Frame, number);
            _templates[frame] = number;
        }
    }

    private void LowerUses(List<WordRecord> words)
    {
        var index = new FrameIndex(resource);
        Dictionary<SynsetRecord, long[]> setsBySynset = [];
        foreach (var word in words)
        {
            var frames = index.Of(word.Entry!, word.Sense!);
            if (frames.Count > 0)
            {
                if (!setsBySynset.TryGetValue(word.Synset, out long[]? sets))
                {
                    sets = new long[word.Synset.Words.Length];
                    setsBySynset.Add(word.Synset, sets);
                }

                sets[word.Number - 1] = Lower(word, frames);
            }
        }

        foreach (var (synset, ofWords) in setsBySynset)
        {
            synset.Frames = FrameOrder.Arrange(ofWords, synset.Source);
        }
    }

    // Adds the word's row of sentences, and gives its set of generic frames.
    private long Lower(WordRecord word, IReadOnlyList<SyntacticBehaviour> frames)
    {
        long set = 0;
        List<int> sentences = [];
        foreach (var frame in frames)
        {
            _used.Add(frame.Frame);
            bool isGeneric = _generic.TryGetValue(frame.Frame, out int number);
            if (word.Synset.Category != Category.Verb)
            {
                log.Lose(Frame, LossEffect.LeftOut, word.Sense!, which: "of words other than verbs");
            }
            else if (_templates.TryGetValue(frame, out int template))
            {
                sentences.Add(template);
            }
            else if (isGeneric && (extraFrames || number <= VerbFrames.PrincetonCount))
            {
                set |= 1L << number;
            }
            else
            {
                string name = frame.Id ?? Wording.Quote(frame.Frame);
                string which = $"that are {name}, which is not among the {VerbFrames.PrincetonCount} standard frames,";
                string? remedy = isGeneric ? "A database can have it with --extended-symbols." : null;
                log.Lose(Frame, LossEffect.LeftOut, word.Sense!, which: which, remedy: remedy);
            }
        }

        if (sentences.Count > 0)
        {
            database.SentenceRows.Add(new(word.Key!, [.. sentences]));
        }

        return set;
    }

    private void CountLoss(SyntacticBehaviour frame, string lexiconId)
    {
        string? newId = null;
        if (_templates.TryGetValue(frame, out int number))
        {
            newId = Sentences.IdOf(lexiconId, number);
        }
        else if (!_used.Contains(frame.Frame))
        {
            log.Lose(Frame, LossEffect.LeftOut, frame, frame.Id ?? frame.Frame, which: "that no sense has");
        }
        else if (_generic.TryGetValue(frame.Frame, out number))
        {
            newId = MintedIds.Frame(lexiconId, number);
        }

        if (newId is not null && frame.Id is not null && frame.Id != newId)
        {
            log.LoseId(frame);
        }
    }
}
