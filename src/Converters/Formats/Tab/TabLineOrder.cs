namespace WnConvert.Converters.Formats.Tab;

/// <summary>
/// Orders the lemma lines. Their one order stands for two: that of each synset's members and that of each entry's
/// senses. Synsets come in turn, but a line waits for the line of its entry's previous sense. Where the two orders
/// contradict each other, that of the members wins.
/// </summary>
internal sealed class TabLineOrder(FormatContext context)
{
    /// <summary>The synsets that must be written up to some word, each for the sake of the one below it.</summary>
    private readonly Stack<(TabSynset Synset, int Words)> _goals = [];
    private readonly HashSet<TabSynset> _inGoals = [];
    private readonly HashSet<LexicalEntry> _reordered = [];

    /// <summary>Each line in turn. A synset comes once more, with no word, after its last.</summary>
    public IEnumerable<(TabSynset Synset, TabWord? Word)> Of(List<TabSynset> synsets)
    {
        foreach (var synset in synsets)
        {
            if (synset.Words.Count == 0)
            {
                yield return (synset, null);
            }

            TryAddGoal(synset, synset.Words.Count);
            while (NextWord() is { } word)
            {
                word.Synset.WordsWritten = word.Rank + 1;
                yield return (word.Synset, word);
                if (word.Rank + 1 == word.Synset.Words.Count)
                {
                    yield return (word.Synset, null);
                }
            }
        }
    }

    /// <summary>The next word on the way to the goals, or null when all are reached.</summary>
    private TabWord? NextWord()
    {
        while (_goals.TryPeek(out var goal))
        {
            int written = goal.Synset.WordsWritten;
            if (written >= goal.Words)
            {
                _inGoals.Remove(_goals.Pop().Synset);
                continue;
            }

            var word = goal.Synset.Words[written];
            if (word.Previous is not { } previous || previous.Synset.WordsWritten > previous.Rank)
            {
                return word;
            }

            if (!TryAddGoal(previous.Synset, previous.Rank + 1))
            {
                CountReordering(word.Word.Entry);
                return word;
            }
        }

        return null;
    }

    /// <summary>It fails if the synset is waiting already, since the two orders then contradict each other.</summary>
    private bool TryAddGoal(TabSynset synset, int words)
    {
        if (!_inGoals.Add(synset))
        {
            return false;
        }

        _goals.Push((synset, words));
        return true;
    }

    private void CountReordering(LexicalEntry entry)
    {
        if (_reordered.Add(entry))
        {
            context.Lose(
                "Sense@order",
                LossEffect.Changed,
                entry,
                how: "changed, to keep the order of synsets' members"
            );
        }
    }
}
