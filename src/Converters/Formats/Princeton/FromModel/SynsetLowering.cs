using System.Globalization;
using WnConvert.Converters.Formats.Princeton.Canonical;
using WnConvert.Converters.Formats.Princeton.Records;

namespace WnConvert.Converters.Formats.Princeton.FromModel;

/// <summary>Makes a record for each synset that a database can hold, and gives each record its words.</summary>
internal sealed class SynsetLowering
{
    private const string PlaceholderPrefix = "GAP_";

    private static readonly Loss PartOfSpeechAdded = new(
        "Synset@partOfSpeech",
        LossEffect.Added,
        "that state none",
        "were set to that of their words"
    );

    private readonly FormatContext _context;
    private readonly Dictionary<string, SynsetRecord> _records;

    // The stated part of speech of each synset that was left out for it.
    private readonly Dictionary<string, PartOfSpeech> _unfit = [];

    public SynsetLowering(LexicalResource resource, FormatContext context)
    {
        _context = context;
        _records = new(resource.Lexicons.Sum(lexicon => lexicon.Synsets.Length));
        var ofWords = new Lazy<Dictionary<string, PartOfSpeech?>>(() => PartsOfSpeechOfWords(resource));
        foreach (var synset in resource.Lexicons.SelectMany(lexicon => lexicon.Synsets))
        {
            Add(synset, synset.PartOfSpeech ?? ofWords.Value.GetValueOrDefault(synset.Id));
        }
    }

    /// <summary>The words that were made up for synsets that have none.</summary>
    public List<WordRecord> Placeholders { get; } = [];

    public SynsetRecord? Find(string id) => _records.GetValueOrDefault(id);

    /// <summary>The part of speech for which a synset was left out, if it states one.</summary>
    public PartOfSpeech? UnfitPartOfSpeech(string id) => _unfit.TryGetValue(id, out var stated) ? stated : null;

    /// <summary>Gives each synset its words in the order of the list, and puts the synsets into the database.</summary>
    public void Fill(Database database, List<WordRecord> words)
    {
        Distribute(words);
        var targets = new Lazy<HashSet<string>>(() => RelationTargets(words));
        foreach (var record in _records.Values)
        {
            var synset = record.Source!;
            if (record.Words.Length == 0 && !TryAddPlaceholder(record, targets))
            {
                continue;
            }

            Hints.Family.ReportUnknown(synset, record.Id, _context.Log);
            if (synset.PartOfSpeech is null)
            {
                Supplied.Count(_context, PartOfSpeechAdded, record.Position, record.Id);
            }

            database[record.Category].Synsets.Add(record);
        }
    }

    // For each synset's id, the first part of speech among its words that a database has.
    private static Dictionary<string, PartOfSpeech?> PartsOfSpeechOfWords(LexicalResource resource)
    {
        Dictionary<string, PartOfSpeech?> bySynset = [];
        var entries = resource.Lexicons.SelectMany(lexicon => lexicon.Entries);
        foreach (var entry in entries.Where(entry => Category.Of(entry.Lemma?.PartOfSpeech) is not null))
        {
            foreach (var sense in entry.Senses)
            {
                bySynset.TryAdd(sense.SynsetId, entry.Lemma!.PartOfSpeech);
            }
        }

        return bySynset;
    }

    private void Add(Synset synset, PartOfSpeech? partOfSpeech)
    {
        if (Category.Of(partOfSpeech) is { } category)
        {
            var record = new SynsetRecord(category)
            {
                Index = _records.Count,
                IsSatellite = partOfSpeech == PartOfSpeech.Satellite,
                Source = synset,
                Id = synset.Id,
                Position = synset.Position,
            };
            _records.TryAdd(synset.Id, record);
        }
        else if (partOfSpeech is { } stated)
        {
            _unfit.TryAdd(synset.Id, stated);
            _context.Log.Lose("Synset", LossEffect.LeftOut, synset, which: $"with the part of speech {stated}");
        }
        else
        {
            _context.Log.Lose("Synset", LossEffect.LeftOut, synset, which: "with no part of speech");
        }
    }

    private void Distribute(List<WordRecord> words)
    {
        int[] counts = new int[_records.Count];
        foreach (var word in words)
        {
            word.Number = ++counts[word.Synset.Index];
        }

        foreach (var record in _records.Values)
        {
            record.Words = new WordRecord[counts[record.Index]];
        }

        Concurrently.ForEachIndex(words.Count, i => words[i].Synset.Words[words[i].Number - 1] = words[i]);
    }

    // No program copes with a synset that has no word, so one that takes part in the wordnet gets a placeholder.
    private bool TryAddPlaceholder(SynsetRecord record, Lazy<HashSet<string>> relationTargets)
    {
        var synset = record.Source!;
        bool saysNothing = synset.Relations.IsEmpty && synset.Definitions.IsEmpty && synset.Examples.IsEmpty;
        if (saysNothing && !relationTargets.Value.Contains(synset.Id))
        {
            _context.Log.Lose("Synset", LossEffect.LeftOut, synset, which: "with no word, gloss or relation");
            return false;
        }

        const string How = $"were given a placeholder, {PlaceholderPrefix}1 and so on";
        _context.Log.Lose("Synset", LossEffect.Changed, synset, which: "with no word", how: How);
        string text = PlaceholderPrefix + (Placeholders.Count + 1).ToString(CultureInfo.InvariantCulture);
        Placeholders.Add(new(record, text) { Id = synset.Id });
        record.Words = [Placeholders[^1]];
        return true;
    }

    private HashSet<string> RelationTargets(List<WordRecord> words)
    {
        var ofSynsets = _records.Values.SelectMany(record => record.Source!.Relations);
        var ofSenses = words.SelectMany(word => word.Sense!.Relations);
        return [.. ofSynsets.Concat(ofSenses).Select(relation => relation.Target)];
    }
}
