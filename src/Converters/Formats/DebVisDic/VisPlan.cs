using System.Globalization;
using System.Runtime.InteropServices;

namespace WnConvert.Converters.Formats.DebVisDic;

/// <summary>Works out the ids and sense numbers to write, and counts what reading them will not give back.</summary>
internal sealed class VisPlan
{
    private const string NewIds = "Reading makes new ones from the literals.";

    private readonly DiagnosticLog _log;
    private readonly string _lexiconId;
    private readonly IdMinter _ids = new();
    private readonly IReadOnlyList<Word>[] _literals;

    /// <summary>By the id of each synset, the id that is written for it.</summary>
    private readonly Dictionary<string, string> _writtenIds;

    /// <summary>The place in its entry of each sense but the first, from 0.</summary>
    private readonly Dictionary<string, int> _laterSenses = [];
    private readonly Lazy<Dictionary<string, (string SynsetId, int Place)>> _places;

    public VisPlan(LexicalResource resource, DiagnosticLog log)
    {
        _log = log;
        _lexiconId = resource.Lexicons.FirstOrDefault()?.Id ?? Ids.DefaultLexiconId;
        Synsets = [.. resource.Lexicons.SelectMany(lexicon => lexicon.Synsets)];
        log.LoseFurtherLexicons(resource);

        _literals = new IReadOnlyList<Word>[Synsets.Length];
        _writtenIds = new(Synsets.Length);
        _places = new(PlaceLiterals);
        List<LexicalEntry> entries = [.. resource.Lexicons.SelectMany(lexicon => lexicon.Entries)];
        var index = new WordnetIndex(resource);
        Concurrently.Run(
            () => Concurrently.ForEachIndex(Synsets.Length, i => _literals[i] = FindLiterals(Synsets[i], index)),
            PlanSynsetIds
        );
        Concurrently.Run(CheckWords, () => NumberSenses(entries));
    }

    public ImmutableArray<Synset> Synsets { get; }

    /// <summary>The words that are written for the synset of that place in <see cref="Synsets"/>.</summary>
    public IReadOnlyList<Word> LiteralsOf(int synset) => _literals[synset];

    public string? NumberOf(Word word) =>
        NumberOf(word.Sense, word.Entry.Senses.Length == 1 ? 0 : _laterSenses.GetValueOrDefault(word.Sense.Id));

    public bool HasSynset(string id) => _writtenIds.ContainsKey(id);

    /// <summary>A sense's synset, and its place among the literals there, from 1. A synset's place is 0.</summary>
    public (string SynsetId, int Place)? PlaceOf(string id)
    {
        if (_places.Value.TryGetValue(id, out var place))
        {
            return place;
        }

        return HasSynset(id) ? (id, 0) : null;
    }

    /// <summary>Whether a synset is written with this id.</summary>
    public bool IsWrittenId(string id) => _ids.IsTaken($"{_lexiconId}-{id}");

    /// <summary>Whether an id starts with the prefix that reading gives to every id.</summary>
    public bool HasPrefix(string id) => Ids.HasPrefix(id, _lexiconId);

    /// <summary>A synset's id as it is written.</summary>
    public string IdOf(string synsetId) => _writtenIds.GetValueOrDefault(synsetId) ?? WithoutPrefix(synsetId);

    private static bool IsWord(string? lemma) => !string.IsNullOrWhiteSpace(lemma) && lemma.Trim() != VisNames.NoWord;

    private string WithoutPrefix(string id)
    {
        string rest = (HasPrefix(id) ? id[(_lexiconId.Length + 1)..] : id).Trim();
        return rest.Length > 0 ? rest : "_";
    }

    private static string? NumberOf(Sense sense, int index)
    {
        if (sense.Number is not null || VisHints.Has(sense, VisHints.Unnumbered))
        {
            return sense.Number?.Trim();
        }

        return SenseRanks.RankOf(sense, index).ToString(CultureInfo.InvariantCulture);
    }

    private IReadOnlyList<Word> FindLiterals(Synset synset, WordnetIndex index)
    {
        var members = index.MembersOf(synset);
        StrayMembers.Count(synset, members, _log);
        return members.All(word => IsWord(word.Lemma)) ? members : [.. members.Where(word => IsWord(word.Lemma))];
    }

    private Dictionary<string, (string SynsetId, int Place)> PlaceLiterals()
    {
        Dictionary<string, (string SynsetId, int Place)> places = [];
        foreach (var (synset, literals) in Synsets.Zip(_literals))
        {
            foreach (var (index, word) in literals.Index())
            {
                places[word.Sense.Id] = (synset.Id, index + 1);
            }
        }

        return places;
    }

    private void NumberSenses(List<LexicalEntry> entries)
    {
        HashSet<LexicalEntry> doubtful = [];
        foreach (var entry in entries)
        {
            if (entry.Senses.IsEmpty || !IsWord(entry.Lemma?.WrittenForm))
            {
                _log.Lose("LexicalEntry", LossEffect.LeftOut, entry, which: "with no sense or a blank lemma");
            }

            for (int i = 1; i < entry.Senses.Length; i++)
            {
                _laterSenses[entry.Senses[i].Id] = i;
                if (
                    VisNames.RankOf(NumberOf(entry.Senses[i], i))
                    <= VisNames.RankOf(NumberOf(entry.Senses[i - 1], i - 1))
                )
                {
                    doubtful.Add(entry);
                }
            }
        }

        if (doubtful.Count > 0)
        {
            CheckSenseOrder(doubtful);
        }
    }

    // The ids that have the prefix come first, so that they are the ones that stay.
    private void PlanSynsetIds()
    {
        foreach (var synset in Synsets.OrderBy(synset => !HasPrefix(synset.Id)))
        {
            string idWhenRead = _ids.Take($"{_lexiconId}-{WithoutPrefix(synset.Id)}");
            _writtenIds[synset.Id] = WithoutPrefix(idWhenRead);
            if (idWhenRead != synset.Id)
            {
                _log.LoseId(synset, "They gain the lexicon's prefix when they are read.", asWarning: true);
            }
        }
    }

    private void CheckWords()
    {
        HashSet<string> entriesSeen = new(Synsets.Length);
        Dictionary<(string Lemma, PartOfSpeech PartOfSpeech), string?> entryIds = new(Synsets.Length);
        foreach (var (synset, literals) in Synsets.Zip(_literals))
        {
            var partOfSpeech = VisNames.PartOfSpeechOfLiterals(synset);
            string synsetId = $"{_lexiconId}-{IdOf(synset.Id)}";
            for (int i = 0; i < literals.Count; i++)
            {
                var word = literals[i];
                string lemma = word.Lemma.Trim();
                ref string? entryId = ref CollectionsMarshal.GetValueRefOrAddDefault(
                    entryIds,
                    (lemma, partOfSpeech),
                    out bool isKnown
                );
                entryId ??= _ids.Take(Ids.Entry(_lexiconId, lemma, partOfSpeech));
                if (word.Entry.Senses.Length == 1 || entriesSeen.Add(word.Entry.Id))
                {
                    CheckEntry(word, entryId, isJoined: isKnown);
                }

                if (word.Entry.Lemma?.PartOfSpeech != partOfSpeech)
                {
                    const string How = "replaced with their synset's";
                    _log.Lose("Lemma@partOfSpeech", LossEffect.Changed, word.Sense, how: How);
                }

                if (_ids.Take(Ids.Sense(_lexiconId, lemma, synsetId)) != word.Sense.Id)
                {
                    _log.LoseId(word.Sense, NewIds, asWarning: true);
                }
            }
        }
    }

    private void CheckEntry(Word word, string idWhenRead, bool isJoined)
    {
        if (idWhenRead != word.Entry.Id)
        {
            _log.LoseId(word.Entry, NewIds, asWarning: true);
        }

        if (isJoined)
        {
            _log.Lose(
                "LexicalEntry",
                LossEffect.Joined,
                word.Entry,
                which: "with the lemma and part of speech of another"
            );
        }

        if (word.Lemma != word.Lemma.Trim())
        {
            _log.Lose("Lemma@writtenForm", LossEffect.Changed, word.Entry, how: "trimmed of white space");
        }
    }

    // Reading sorts an entry's senses by number, and those of one number stay in the order of the file.
    private void CheckSenseOrder(HashSet<LexicalEntry> entries)
    {
        var words = _literals.SelectMany(literals => literals).Where(word => entries.Contains(word.Entry));
        foreach (var ofEntry in words.GroupBy(word => word.Entry.Id))
        {
            var entry = ofEntry.First().Entry;
            var whenRead = ofEntry.OrderBy(word => VisNames.RankOf(NumberOf(word)));
            if (!whenRead.Select(word => word.Sense.Id).SequenceEqual(entry.Senses.Select(sense => sense.Id)))
            {
                _log.Lose("Sense@order", LossEffect.Changed, entry, how: "changed to that of their numbers");
            }
        }
    }
}
