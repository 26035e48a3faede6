using System.Collections.Concurrent;
using WnConvert.Converters.Formats.Princeton.Canonical;
using WnConvert.Converters.Formats.Princeton.Records;

namespace WnConvert.Converters.Formats.Princeton.FromModel;

/// <summary>Makes a word for each sense, and puts each synset's words in the order of its members.</summary>
internal sealed class WordLowering
{
    private static readonly MemberOrder<WordRecord> MemberOrder = new(word => word.Id, word => word.Entry!.Id);

    private readonly DiagnosticLog _log;
    private readonly bool _keepsText;

    public WordLowering(
        LexicalResource resource,
        SynsetLowering synsets,
        Database database,
        DiagnosticLog log,
        bool keepsText
    )
    {
        Synsets = synsets;
        _log = log;
        _keepsText = keepsText;
        Words = database.Senses;
        foreach (var lexicon in resource.Lexicons)
        {
            AddWordsOf(lexicon);
        }

        synsets.Fill(database, Words);
        ConcurrentQueue<WordRecord> repeats = [];
        database.ForEachSynset(record =>
        {
            OrderMembers(record);
            Array.ForEach(MergeRepeats(record), repeats.Enqueue);
        });
        Merged = repeats.ToLookup(word => word.Synset);
        if (Merged.Count > 0)
        {
            Words.RemoveAll(repeats.ToHashSet().Contains);
        }
    }

    public SynsetLowering Synsets { get; }

    /// <summary>The words that stand for senses, in the order of the document.</summary>
    public List<WordRecord> Words { get; }

    /// <summary>
    /// Senses that were merged into another with the same spelling and synset. Their relations go to that.
    /// </summary>
    public ILookup<SynsetRecord, WordRecord> Merged { get; }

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

    private void AddWordsOf(Lexicon lexicon)
    {
        var byEntry = new WordRecord?[lexicon.Entries.Length][];
        Concurrently.ForEachIndex(byEntry.Length, i => byEntry[i] = WordsOf(lexicon.Entries[i], lexicon.Id));
        Words.EnsureCapacity(Words.Count + byEntry.Sum(words => words.Length));
        foreach (var words in byEntry)
        {
            foreach (var word in words)
            {
                if (word is not null)
                {
                    Words.Add(word);
                }
            }
        }
    }

    // A sense that is left out has null.
    private WordRecord?[] WordsOf(LexicalEntry entry, string lexiconId)
    {
        string text = WordText.Of(entry.Lemma?.WrittenForm ?? "", _keepsText, out var change);
        if (text.Length == 0 || entry.Senses.IsEmpty)
        {
            string which = text.Length == 0 ? "with an empty lemma" : "with no sense";
            _log.Lose("LexicalEntry", LossEffect.LeftOut, entry, which: which);
            return [];
        }

        if (change is { } loss)
        {
            _log.TallyLoss(Codes.ValueLoss, loss, entry.Position, entry.Id);
        }

        var words = new WordRecord?[entry.Senses.Length];
        for (int i = 0; i < words.Length; i++)
        {
            words[i] = WordOf(entry.Senses[i], text, entry, lexiconId);
        }

        return words;
    }

    private WordRecord? WordOf(Sense sense, string text, LexicalEntry entry, string lexiconId)
    {
        if (Synsets.Find(sense.SynsetId) is not { } record)
        {
            var partOfSpeech = Synsets.UnfitPartOfSpeech(sense.SynsetId) ?? entry.Lemma!.PartOfSpeech;
            _log.Lose("Sense", LossEffect.LeftOut, sense, which: $"with the part of speech {partOfSpeech}");
            return null;
        }

        if (Category.Of(entry.Lemma!.PartOfSpeech) != record.Category)
        {
            const string Which = "whose entry has another part of speech";
            _log.Lose("Sense", LossEffect.Changed, sense, which: Which, how: "were given their synset's");
        }

        Hints.Family.ReportUnknown(sense, sense.Id, _log);
        return new(record, text)
        {
            Id = sense.Id,
            Sense = sense,
            Entry = entry,
            LexiconId = lexiconId,
            Marker = MarkerOf(sense, record.Category),
        };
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
}
