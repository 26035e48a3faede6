using WnConvert.Converters.Formats.Princeton.Canonical;
using WnConvert.Converters.Formats.Princeton.Lexfiles.Syntax;
using WnConvert.Converters.Formats.Princeton.Records;

namespace WnConvert.Converters.Formats.Princeton.Lexfiles.Writing;

/// <summary>
/// Makes the source of each synset of a file, all but its pointers, with the words as the reader will see them.
/// </summary>
internal sealed class SynsetDrafter(Draft draft, SourceFile file)
{
    private static readonly Loss FrameAdded = new(
        "*/SyntacticBehaviour",
        LossEffect.Added,
        How: "given to verb senses, so that their synset has one for all its words"
    );

    /// <summary>
    /// Words of heads that a pointer from a cluster leads to, and that must therefore be in upper case.
    /// </summary>
    private readonly HashSet<(SynsetRecord, int)> _pointedTo = [];

    // Of the synset at hand: its distinct words, and each word's new number at its old one.
    private readonly List<SourceWord> _words = [];
    private readonly Dictionary<string, SourceWord> _byText = [];
    private readonly List<int> _numbers = [];

    /// <summary>Drafts the file's synsets. Those of the files before it take the indexes below the first.</summary>
    public void Add(List<SynsetRecord> records, int firstIndex)
    {
        if (file.LowersCapitals)
        {
            _pointedTo.UnionWith(
                records
                    .SelectMany(record => record.Pointers)
                    .Where(ClusterPlanner.NeedsHeadWord)
                    .Select(pointer => (pointer.Target, pointer.TargetWord))
            );
        }

        foreach (var (record, cluster) in ClusterPlanner.Plan(file, records))
        {
            var synset = new SourceSynset(file)
            {
                Index = firstIndex + file.Synsets.Count,
                Cluster = cluster,
                Head = record.Head is { } head ? draft.SourceOf(head) : null,
            };
            draft.Add(synset, record);
            file.Synsets.Add(synset);
            AddWords(synset, record);
            AddFrames(synset, record);
            synset.Gloss = GlossOf(record);
        }
    }

    private void AddWords(SourceSynset synset, SynsetRecord record)
    {
        _words.Clear();
        _numbers.Clear();
        _numbers.Add(0);
        foreach (var stated in record.Words)
        {
            var word = WordOf(synset, stated, _words.Count + 1, _pointedTo.Contains((record, _numbers.Count)));
            if (_byText.TryAdd(word.Text, word))
            {
                _words.Add(word);
            }
            else
            {
                draft.Lose(
                    new("Sense", LossEffect.Joined, How: "merged with another of the same spelling in their synset"),
                    stated
                );
            }

            _numbers.Add(_byText[word.Text].Number);
        }

        synset.Words = [.. _words];
        synset.MarkVariants();
        if (_words.Count < record.Words.Length)
        {
            draft.Renumbered[record] = [.. _numbers];
        }

        // Clear would take as long as the largest synset so far.
        foreach (var word in _words)
        {
            _byText.Remove(word.Text);
        }
    }

    private SourceWord WordOf(SourceSynset synset, WordRecord stated, int number, bool isPointedTo)
    {
        string text = stated.Text;
        if (!Spelling.IsPlain(text) && text.Any(char.IsControl))
        {
            draft.Lose(
                new("*@writtenForm", LossEffect.Changed, "with a control character", "written with an underscore"),
                stated
            );
            text = string.Concat(text.Select(c => char.IsControl(c) ? '_' : c));
        }

        bool hasCapitals = file.Category == 'a' && text.Any(char.IsUpper);
        bool isHeadWord =
            (synset.IsHead && number == 1)
            || (
                file.LowersCapitals
                && (Spelling.IsUpperCase(text) || (isPointedTo && synset.Head is null && !hasCapitals))
            );
        if (isHeadWord && hasCapitals && !draft.IsExtended)
        {
            draft.Lose(
                new(
                    "*@writtenForm",
                    LossEffect.Changed,
                    "of adjectives",
                    "lose their capitals, since upper case marks a head"
                ),
                stated,
                onlyForGrind: true
            );
            text = text.ToLowerInvariant();
        }

        return new SourceWord(synset, number, text, stated.LexId) { Marker = stated.Marker, IsHeadWord = isHeadWord };
    }

    private void AddFrames(SourceSynset synset, SynsetRecord record)
    {
        foreach (var (number, word) in record.Frames)
        {
            long frame = 1L << number;
            if (word == 0)
            {
                synset.Frames |= frame;
            }
            else
            {
                draft.WordOf(record, word).Frames |= frame;
            }
        }

        if (file.Category == 'v' && synset.Frames == 0)
        {
            ShareFrames(synset, record);
        }
    }

    // grind demands a list for the whole synset.
    private void ShareFrames(SourceSynset synset, SynsetRecord record)
    {
        synset.Frames = synset.Words.Aggregate(~0L, (common, word) => common & word.Frames);
        if (synset.Frames == 0 && !draft.IsExtended)
        {
            long any = synset.Words.Aggregate(0L, (all, word) => all | word.Frames);
            synset.Frames = 1L << FrameOrder.Numbers(any).FirstOrDefault(1);
            foreach (
                var word in record.Words.Where(word => (draft.WordOf(record, word.Number).Frames & synset.Frames) == 0)
            )
            {
                draft.Lose(FrameAdded, word, onlyForGrind: true);
            }
        }

        foreach (var word in synset.Words)
        {
            word.Frames &= ~synset.Frames;
        }
    }

    private string? GlossOf(SynsetRecord record)
    {
        string gloss = record.Gloss;
        string balanced = Balanced(gloss);
        if (balanced != gloss)
        {
            draft.Lose(
                new(
                    "*@text",
                    LossEffect.Changed,
                    "of glosses in which an unmatched parenthesis",
                    "became a square bracket"
                ),
                record
            );
        }

        if (gloss.Length == 0)
        {
            return null;
        }

        // Without the space, these would be read as markers.
        return gloss == "m" || WordRecord.IsMarker(gloss) ? gloss + " " : balanced;
    }

    private static bool IsBalanced(string gloss)
    {
        int depth = 0;
        for (int i = gloss.AsSpan().IndexOfAny('(', ')'); i >= 0 && i < gloss.Length && depth >= 0; i++)
        {
            depth += gloss[i] == '(' ? 1 : 0;
            depth -= gloss[i] == ')' ? 1 : 0;
        }

        return depth == 0;
    }

    private static string Balanced(string gloss)
    {
        if (IsBalanced(gloss))
        {
            return gloss;
        }

        char[] text = gloss.ToCharArray();
        Stack<int> open = [];
        for (int i = 0; i < text.Length; i++)
        {
            if (text[i] == '(')
            {
                open.Push(i);
            }
            else if (text[i] == ')' && !open.TryPop(out _))
            {
                text[i] = ']';
            }
        }

        foreach (int at in open)
        {
            text[at] = '[';
        }

        return new(text);
    }
}
