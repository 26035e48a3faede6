using System.Globalization;
using WnConvert.Converters.Formats.Princeton.Canonical;
using WnConvert.Converters.Formats.Princeton.Records;

namespace WnConvert.Converters.Formats.Princeton.FromModel;

/// <summary>Makes the synsets of a database, each with its words in the order of its members.</summary>
internal sealed class WordLowering
{
    private const string PlaceholderPrefix = "GAP_";

    private static readonly MemberOrder<WordRecord> MemberOrder = new(word => word.Id, word => word.Entry!.Id);

    private static readonly Loss PartOfSpeechAdded = new(
        "Synset@partOfSpeech",
        LossEffect.Added,
        "that state none",
        "were set to that of their words"
    );

    private readonly DiagnosticLog _log;
    private readonly Dictionary<string, Draft> _synsets = [];
    private readonly Lazy<HashSet<string>> _relationTargets;

    public WordLowering(LexicalResource resource, Database database, FormatContext context, bool keepsText)
    {
        _log = context.Log;
        _relationTargets = new(FindRelationTargets);
        _synsets.EnsureCapacity(resource.Lexicons.Sum(lexicon => lexicon.Synsets.Length));
        foreach (var synset in resource.Lexicons.SelectMany(lexicon => lexicon.Synsets))
        {
            _synsets.TryAdd(synset.Id, new(synset));
        }

        Words.EnsureCapacity(resource.Lexicons.Sum(lexicon => lexicon.Entries.Sum(entry => entry.Senses.Length)));
        foreach (var lexicon in resource.Lexicons)
        {
            foreach (var entry in lexicon.Entries)
            {
                AddEntry(entry, lexicon.Id, keepsText);
            }
        }

        foreach (var draft in _synsets.Values)
        {
            if ((draft.Record ?? FillWordless(draft)) is { } record)
            {
                record.Words = [.. draft.Words];
                Hints.Family.ReportUnknown(draft.Synset, record.Id, _log);
                if (draft.Synset.PartOfSpeech is null)
                {
                    Supplied.Count(context, PartOfSpeechAdded, record.Position, record.Id);
                }

                database[record.Category].Synsets.Add(record);
            }
        }

        database.ForEachSynset(OrderMembers);
        Merged = database.Synsets.SelectMany(MergeRepeats).ToLookup(word => word.Synset);
        if (Merged.Count > 0)
        {
            Words.RemoveAll(Merged.SelectMany(words => words).ToHashSet().Contains);
        }
    }

    /// <summary>The words that stand for senses, in the order of the document.</summary>
    public List<WordRecord> Words { get; } = [];

    /// <summary>The words that were made up for synsets that have none.</summary>
    public List<WordRecord> Placeholders { get; } = [];

    /// <summary>
    /// Senses that were merged into another with the same spelling and synset. Their relations go to that.
    /// </summary>
    public ILookup<SynsetRecord, WordRecord> Merged { get; }

    public SynsetRecord? FindSynset(string id) => _synsets.GetValueOrDefault(id)?.Record;

    /// <summary>The word of each sense, merged or not, by the sense's id.</summary>
    public Dictionary<string, WordRecord> IndexWords()
    {
        Dictionary<string, WordRecord> byId = new(Words.Count);
        foreach (var word in Words.Concat(Merged.SelectMany(words => words)))
        {
            byId.TryAdd(word.Id, word);
        }

        return byId;
    }

    private static SynsetRecord? NewRecord(Synset synset, PartOfSpeech? partOfSpeech)
    {
        if (Category.Of(partOfSpeech) is not { } category)
        {
            return null;
        }

        return new(category)
        {
            IsSatellite = partOfSpeech == PartOfSpeech.Satellite,
            Source = synset,
            Id = synset.Id,
            Position = synset.Position,
        };
    }

    private void OrderMembers(SynsetRecord record)
    {
        var members = record.Source!.Members;
        bool isPlaceholder = record.Words[0].Sense is null;
        int listed = members.IsEmpty || isPlaceholder ? 0 : MemberOrder.Sort(record.Words, members);
        SenseKeys.NumberWords(record);
        if (listed != members.Length)
        {
            CountStrayMembers(record);
        }
    }

    private void CountStrayMembers(SynsetRecord record)
    {
        var members = record.Source!.Members;

        var known = record.Words.Select(word => word.Id).Concat(record.Words.Select(word => word.Entry?.Id));
        if (members.Except(known).Any())
        {
            _log.Lose("Synset@members", LossEffect.LeftOut, record.Source, which: "that name no word of the synset");
        }
    }

    private void AddEntry(LexicalEntry entry, string lexiconId, bool keepsText)
    {
        string text = WordText.Of(entry.Lemma?.WrittenForm ?? "", keepsText, out var change);
        if (text.Length == 0 || entry.Senses.IsEmpty)
        {
            _log.Lose(
                "LexicalEntry",
                LossEffect.LeftOut,
                entry,
                which: text.Length == 0 ? "with an empty lemma" : "with no sense"
            );
            return;
        }

        if (change is { } loss)
        {
            _log.TallyLoss(Codes.ValueLoss, loss, entry.Position, entry.Id);
        }

        foreach (var sense in entry.Senses)
        {
            AddSense(sense, text, entry, lexiconId);
        }
    }

    private void AddSense(Sense sense, string text, LexicalEntry entry, string lexiconId)
    {
        var draft = _synsets.GetValueOrDefault(sense.SynsetId);
        var partOfSpeech = draft?.Synset.PartOfSpeech ?? entry.Lemma!.PartOfSpeech;
        draft?.Record ??= NewRecord(draft.Synset, partOfSpeech);
        if (draft?.Record is not { } record)
        {
            _log.Lose("Sense", LossEffect.LeftOut, sense, which: $"with the part of speech {partOfSpeech}");
            return;
        }

        if (Category.Of(entry.Lemma!.PartOfSpeech) != record.Category)
        {
            _log.Lose(
                "Sense",
                LossEffect.Changed,
                sense,
                which: "whose entry has another part of speech",
                how: "were given their synset's"
            );
        }

        var word = new WordRecord(record, text)
        {
            Id = sense.Id,
            Sense = sense,
            Entry = entry,
            LexiconId = lexiconId,
            Marker = MarkerOf(sense, record.Category),
        };
        Hints.Family.ReportUnknown(sense, sense.Id, _log);
        draft.Words.Add(word);
        Words.Add(word);
    }

    private string? MarkerOf(Sense sense, Category category)
    {
        bool isAdjective = category == Category.Adjective;
        if (sense.AdjPosition is null || (isAdjective && WordRecord.IsMarker(sense.AdjPosition)))
        {
            return sense.AdjPosition;
        }

        _log.Lose(
            "Sense@adjposition",
            LossEffect.LeftOut,
            sense,
            which: isAdjective ? "with an unknown value" : "on other parts of speech"
        );
        return null;
    }

    // No program copes with a synset that has no word, so one that takes part in the wordnet gets a placeholder.
    private SynsetRecord? FillWordless(Draft draft)
    {
        var synset = draft.Synset;
        if (NewRecord(synset, synset.PartOfSpeech) is not { } record)
        {
            string which = synset.PartOfSpeech is { } stated
                ? $"with the part of speech {stated}"
                : "with no part of speech";
            _log.Lose("Synset", LossEffect.LeftOut, synset, which: which);
            return null;
        }

        bool saysNothing = synset.Relations.IsEmpty && synset.Definitions.IsEmpty && synset.Examples.IsEmpty;
        if (saysNothing && !_relationTargets.Value.Contains(synset.Id))
        {
            _log.Lose("Synset", LossEffect.LeftOut, synset, which: "with no word, gloss or relation");
            return null;
        }

        _log.Lose(
            "Synset",
            LossEffect.Changed,
            synset,
            which: "with no word",
            how: $"were given a placeholder, {PlaceholderPrefix}1 and so on"
        );
        string text = PlaceholderPrefix + (Placeholders.Count + 1).ToString(CultureInfo.InvariantCulture);
        Placeholders.Add(new(record, text) { Id = synset.Id });
        draft.Words.Add(Placeholders[^1]);
        draft.Record = record;
        return record;
    }

    private HashSet<string> FindRelationTargets()
    {
        var ofSynsets = _synsets.Values.SelectMany(draft => draft.Synset.Relations);
        var ofSenses = Words.SelectMany(word => word.Sense!.Relations);
        return [.. ofSynsets.Concat(ofSenses).Select(relation => relation.Target)];
    }

    // A repeated word leaves its synset, and takes the number of the word that it repeats.
    private WordRecord[] MergeRepeats(SynsetRecord record)
    {
        if (!Array.Exists(record.Words, word => word.IsVariant))
        {
            return [];
        }

        WordRecord[] kept = [.. record.Words.DistinctBy(word => word.Text)];
        WordRecord[] repeats = [.. record.Words.Except(kept)];
        record.Words = kept;
        SenseKeys.NumberWords(record);
        var numberOf = kept.ToDictionary(word => word.Text, word => word.Number);
        foreach (var word in repeats)
        {
            word.Number = numberOf[word.Text];
            _log.Lose(
                "Sense",
                LossEffect.Joined,
                word.Sense!,
                which: "that repeat a word of their synset",
                how: "were merged with it"
            );
        }

        return repeats;
    }

    private sealed class Draft(Synset synset)
    {
        public Synset Synset => synset;

        public SynsetRecord? Record { get; set; }

        public List<WordRecord> Words { get; } = new(2);
    }
}
