namespace WnConvert.Model;

/// <summary>Takes entries and synsets for a walk through them in order, and meanwhile fetches the ids and texts of those that follow.</summary>
internal static class Lookahead
{
    public static LexicalEntry EntryAt(this Lexicon lexicon, int number)
    {
        if (number + Prefetch.Distance < lexicon.Entries.Length)
        {
            var entry = lexicon.Entries[number + Prefetch.Distance];
            Prefetch.Start(entry.Lemma?.WrittenForm, lines: 1);
            foreach (var sense in entry.Senses)
            {
                Prefetch.Start(sense.Id);
                Prefetch.Start(sense.SynsetId);
                FetchTargets(sense.Relations);
                foreach (var (_, value) in sense.Metadata)
                {
                    Prefetch.Start(value);
                }
            }
        }

        return lexicon.Entries[number];
    }

    public static Synset SynsetAt(this Lexicon lexicon, int number)
    {
        if (number + Prefetch.Distance < lexicon.Synsets.Length)
        {
            var synset = lexicon.Synsets[number + Prefetch.Distance];
            FetchTargets(synset.Relations);
            foreach (string member in synset.Members)
            {
                Prefetch.Start(member);
            }

            foreach (var definition in synset.Definitions)
            {
                Prefetch.Start(definition.Text, lines: 3);
            }
        }

        return lexicon.Synsets[number];
    }

    private static void FetchTargets(ImmutableArray<Relation> relations)
    {
        foreach (var relation in relations)
        {
            Prefetch.Start(relation.Target);
        }
    }
}
