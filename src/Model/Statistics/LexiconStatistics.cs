namespace WnConvert.Model;

/// <summary>
/// The counts of one lexicon. An extension's external elements are not counted, but what it adds to them is.
/// </summary>
public sealed class LexiconStatistics
{
    private LexiconStatistics(Lexicon lexicon, WordnetIndex index)
    {
        Lexicon = lexicon;
        List<Sense> senses = [.. lexicon.Entries.SelectMany(entry => entry.Senses)];
        PartsOfSpeech = CountPartsOfSpeech(lexicon, index);
        Relations = CountRelations(lexicon, senses);
        ProposedIlis = lexicon.Synsets.Count(synset => synset.Ili == "in");
        Names = lexicon.Synsets.Count(synset => synset.PartOfSpeech == PartOfSpeech.ProperNoun);
        ReconstructedLemmas = lexicon.Entries.Count(entry => entry.Lemma?.Reconstructed == true);
        Definitions = lexicon.Synsets.Sum(synset => synset.Definitions.Length);
        Examples = lexicon.Synsets.Sum(synset => synset.Examples.Length) + senses.Sum(sense => sense.Examples.Length);
        Forms = lexicon.Entries.Sum(entry => entry.Forms.Count(form => !form.IsExternal));
        Pronunciations = lexicon.Entries.Sum(entry =>
            (entry.Lemma?.Pronunciations.Length ?? 0) + entry.Forms.Sum(form => form.Pronunciations.Length)
        );
    }

    /// <summary>The lexicon, with its metadata.</summary>
    public Lexicon Lexicon { get; }

    /// <summary>
    /// The counts for each part of speech that occurs, in the order of <see cref="PartOfSpeech.All"/>.
    /// </summary>
    public ImmutableArray<PartOfSpeechCount> PartsOfSpeech { get; }

    /// <summary>The counts for each type of relation that occurs, the most frequent first.</summary>
    public ImmutableArray<RelationCount> Relations { get; }

    /// <summary>The number of entries.</summary>
    public int Entries => PartsOfSpeech.Sum(count => count.Entries);

    /// <summary>The number of senses.</summary>
    public int Senses => PartsOfSpeech.Sum(count => count.Senses);

    /// <summary>The number of synsets.</summary>
    public int Synsets => PartsOfSpeech.Sum(count => count.Synsets);

    /// <summary>The number of synsets that have an Interlingual Index id.</summary>
    public int SynsetsWithIli => PartsOfSpeech.Sum(count => count.SynsetsWithIli);

    /// <summary>The number of synsets that are proposed to the Interlingual Index.</summary>
    public int ProposedIlis { get; }

    /// <summary>The number of synsets that are names. They are counted among the nouns too.</summary>
    public int Names { get; }

    /// <summary>The number of lemmas that are marked as reconstructed.</summary>
    public int ReconstructedLemmas { get; }

    /// <summary>The number of definitions.</summary>
    public int Definitions { get; }

    /// <summary>The number of examples, of synsets and senses.</summary>
    public int Examples { get; }

    /// <summary>The number of forms other than lemmas.</summary>
    public int Forms { get; }

    /// <summary>The number of pronunciations.</summary>
    public int Pronunciations { get; }

    /// <summary>Counts each lexicon of a wordnet.</summary>
    public static ImmutableArray<LexiconStatistics> Of(LexicalResource resource)
    {
        var index = new WordnetIndex(resource);
        return [.. resource.Lexicons.Select(lexicon => new LexiconStatistics(lexicon, index))];
    }

    private static ImmutableArray<PartOfSpeechCount> CountPartsOfSpeech(Lexicon lexicon, WordnetIndex index)
    {
        PartOfSpeech? OfSense(LexicalEntry entry, Sense sense) =>
            index.FindSynset(sense.SynsetId)?.PartOfSpeech ?? entry.Lemma?.PartOfSpeech;

        var ownEntries = lexicon.Entries.Where(entry => !entry.IsExternal);
        var ownSynsets = lexicon.Synsets.Where(synset => !synset.IsExternal);
        var entries = Tally(ownEntries.Select(entry => entry.Lemma?.PartOfSpeech));
        var senses = Tally(lexicon.Entries.SelectMany(entry => entry.Senses.Where(each => !each.IsExternal), OfSense));
        var synsets = Tally(ownSynsets.Select(index.PartOfSpeechOf));
        var withIli = Tally(ownSynsets.Where(synset => synset.Ili is not ("" or "in")).Select(index.PartOfSpeechOf));

        // A code that WN-LMF does not have comes last.
        var occurring = entries.Keys.Union(senses.Keys).Union(synsets.Keys).ToList();
        var rows = PartOfSpeech.All.Intersect(occurring).Union(occurring);
        return
        [
            .. rows.Select(row => new PartOfSpeechCount
            {
                PartOfSpeech = row,
                Entries = entries.GetValueOrDefault(row),
                Senses = senses.GetValueOrDefault(row),
                Synsets = synsets.GetValueOrDefault(row),
                SynsetsWithIli = withIli.GetValueOrDefault(row),
            }),
        ];
    }

    private static Dictionary<PartOfSpeech, int> Tally(IEnumerable<PartOfSpeech?> partsOfSpeech)
    {
        static PartOfSpeech RowOf(PartOfSpeech? stated) =>
            stated switch
            {
                null or { Code: "" } => PartOfSpeech.Unknown,
                _ when stated == PartOfSpeech.ProperNoun => PartOfSpeech.Noun,
                _ => stated.Value,
            };

        return partsOfSpeech.CountBy(RowOf).ToDictionary();
    }

    private static ImmutableArray<RelationCount> CountRelations(Lexicon lexicon, List<Sense> senses)
    {
        var fromSynsets = lexicon
            .Synsets.SelectMany(synset => synset.Relations)
            .CountBy(relation => relation.Type.Name)
            .ToDictionary();
        var fromSenses = senses
            .SelectMany(sense => sense.Relations)
            .CountBy(relation => relation.Type.Name)
            .ToDictionary();
        return
        [
            .. fromSynsets
                .Keys.Union(fromSenses.Keys)
                .Select(name => new RelationCount
                {
                    Type = new(name),
                    FromSynsets = fromSynsets.GetValueOrDefault(name),
                    FromSenses = fromSenses.GetValueOrDefault(name),
                })
                .OrderByDescending(count => count.FromSynsets + count.FromSenses)
                .ThenBy(count => count.Type.Name, StringComparer.Ordinal),
        ];
    }
}
