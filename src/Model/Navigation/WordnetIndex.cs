using WnConvert.Model.Navigation.Lookup;

namespace WnConvert.Model;

/// <summary>
/// Resolves the ids of a wordnet, and walks from a word to its senses, synsets and relations. Where the resource holds
/// an extension beside its base, the elements that it gives include what the extension adds. Of elements that share an
/// id the first counts. Each table is built on first use, and several threads may use one index.
/// </summary>
public sealed partial class WordnetIndex
{
    private static readonly MemberOrder<Word> MemberOrder = new(word => word.Sense.Id, word => word.Entry.Id);

    private readonly Additions _additions;
    private readonly Lazy<List<(LexicalEntry Entry, Lexicon Lexicon)>> _allEntries;
    private readonly Lazy<Dictionary<string, Synset>> _synsets;
    private readonly Lazy<Dictionary<string, LexicalEntry>> _entries;
    private readonly Lazy<List<Word>> _allWords;
    private readonly Lazy<Dictionary<string, Word>> _words;
    private readonly Lazy<Dictionary<string, List<Word>>> _wordsBySynset;
    private readonly Lazy<ILookup<string, (LexicalEntry Entry, Lexicon Lexicon)>> _entriesByForm;
    private readonly Lazy<Dictionary<string, Word>> _wordsByKey;
    private readonly Lazy<ILookup<string, Synset>> _synsetsByIli;
    private readonly Lazy<FrameIndex> _frames;

    /// <summary>Indexes every lexicon of the resource.</summary>
    public WordnetIndex(LexicalResource resource)
    {
        Resource = resource;
        _additions = new Additions(resource);
        _allEntries = new(() => _additions.WholeEntries(resource));
        _synsets = new(IndexSynsets);
        _entries = new(() => ById([.. Entries], entry => entry.Id, entry => entry.IsExternal));
        _allWords = new(ListWords);
        _words = new(() => ById(_allWords.Value, word => word.Sense.Id, word => word.Sense.IsExternal));
        _wordsBySynset = new(GroupBySynset);
        _entriesByForm = new(GroupByForm);
        _wordsByKey = new(IndexKeys);
        _synsetsByIli = new(() => Synsets.Where(synset => synset.Ili is not ("" or "in")).ToLookup(each => each.Ili));
        _frames = new(() => new FrameIndex(resource));
    }

    /// <summary>The wordnet.</summary>
    public LexicalResource Resource { get; }

    /// <summary>Every synset, once for each id, in document order.</summary>
    public IReadOnlyCollection<Synset> Synsets => _synsets.Value.Values;

    private IEnumerable<LexicalEntry> Entries => _allEntries.Value.Select(each => each.Entry);

    /// <summary>
    /// The entries whose lemma or other stated form is the word, in any case. An underscore stands for a space.
    /// </summary>
    public IEnumerable<LexicalEntry> Lookup(string word) =>
        _entriesByForm.Value[Spaced(word)].Select(each => each.Entry);

    /// <summary>
    /// The senses of the entries that <see cref="Lookup"/> finds, in the order that the wordnet states: by part of
    /// speech, and then by <c>n</c>, also across entries such as "turkey" and "Turkey". The senses of a lemma come
    /// before those of entries that have the word only as another form.
    /// </summary>
    /// <param name="word">A lemma, or a stated form such as "geese".</param>
    /// <param name="partOfSpeech">The one to look in. Adjectives include satellites, and nouns include names.</param>
    public IReadOnlyList<Word> SensesOf(string word, PartOfSpeech? partOfSpeech = null)
    {
        static PartOfSpeech CategoryOf(LexicalEntry entry) => SenseRanks.KeyOf(entry).Category;
        bool IsLemma(LexicalEntry entry) =>
            Spaced(entry.Lemma?.WrittenForm ?? "").Equals(Spaced(word), StringComparison.OrdinalIgnoreCase);

        var orders = _entriesByForm
            .Value[Spaced(word)]
            .Where(each => partOfSpeech is null || CategoryOf(each.Entry) == partOfSpeech.Value.Category)
            .OrderBy(each => !IsLemma(each.Entry))
            .ThenBy(each => (uint)PartOfSpeech.All.IndexOf(CategoryOf(each.Entry)))
            .GroupBy(each => (each.Lexicon.Extends?.Ref ?? each.Lexicon.Id, SenseRanks.KeyOf(each.Entry)));
        return [.. orders.SelectMany(order => SenseRanks.InOrder([.. order.Select(each => each.Entry)]))];
    }

    /// <summary>The synset with that id, or null.</summary>
    public Synset? FindSynset(string id) => _synsets.Value.GetValueOrDefault(id);

    /// <summary>The entry with that id, or null.</summary>
    public LexicalEntry? FindEntry(string id) => _entries.Value.GetValueOrDefault(id);

    /// <summary>The sense with that id, or null.</summary>
    public Sense? FindSense(string id) => FindWord(id)?.Sense;

    /// <summary>The sense with that id together with its entry, or null.</summary>
    public Word? FindWord(string senseId) => _words.Value.GetValueOrDefault(senseId);

    /// <summary>The sense that states a key such as <c>dog%1:05:00::</c>, in any case, or null.</summary>
    public Word? FindByKey(string senseKey) => _wordsByKey.Value.GetValueOrDefault(senseKey);

    /// <summary>
    /// The synsets with an Interlingual Index id such as <c>i46360</c>: one for each lexicon that has it.
    /// </summary>
    public IEnumerable<Synset> FindByIli(string ili) => _synsetsByIli.Value[ili];

    /// <summary>
    /// The synset's members: first those that <see cref="Synset.Members"/> lists, in that order, then the rest in
    /// document order.
    /// </summary>
    public IReadOnlyList<Word> MembersOf(Synset synset)
    {
        if (!_wordsBySynset.Value.TryGetValue(synset.Id, out var words))
        {
            return [];
        }

        if (words.Count == 1 || synset.Members.IsEmpty)
        {
            return words;
        }

        Word[] ordered = [.. words];
        MemberOrder.Sort(ordered, synset.Members);
        return ordered;
    }

    /// <summary>The frames of a sense, wherever they were declared and whichever side states the link.</summary>
    public IReadOnlyList<SyntacticBehaviour> FramesOf(LexicalEntry entry, Sense sense) =>
        _frames.Value.Of(entry, sense);

    /// <summary>The part of speech that a synset states, or else that of its first member.</summary>
    internal PartOfSpeech? PartOfSpeechOf(Synset synset) =>
        synset.PartOfSpeech ?? MembersOf(synset).Select(word => word.Entry.Lemma?.PartOfSpeech).FirstOrDefault();

    private static string Spaced(string word) => word.Replace('_', ' ');

    private static Dictionary<string, T> ById<T>(List<T> items, Func<T, string> idOf, Func<T, bool> isExternal)
    {
        Dictionary<string, T> table = new(items.Count);
        foreach (var item in items)
        {
            string id = idOf(item);
            if (!table.TryAdd(id, item) && isExternal(table[id]) && !isExternal(item))
            {
                table[id] = item;
            }
        }

        return table;
    }

    private Dictionary<string, Synset> IndexSynsets()
    {
        var all = Resource.Lexicons.SelectMany(lexicon => lexicon.Synsets);
        var table = ById([.. all], synset => synset.Id, synset => synset.IsExternal);
        foreach (var synset in table.Values.Where(_additions.AddTo).ToList())
        {
            table[synset.Id] = _additions.Complete(synset);
        }

        return table;
    }

    private List<Word> ListWords()
    {
        List<Word> words = new(Entries.Sum(entry => entry.Senses.Length));
        foreach (var entry in Entries)
        {
            foreach (var sense in entry.Senses)
            {
                words.Add(new Word(entry, sense));
            }
        }

        return words;
    }

    private Dictionary<string, List<Word>> GroupBySynset()
    {
        Dictionary<string, List<Word>> groups = new(Resource.Lexicons.Sum(lexicon => lexicon.Synsets.Length));
        foreach (var word in _allWords.Value.Where(word => !word.Sense.IsExternal))
        {
            if (groups.TryGetValue(word.Sense.SynsetId, out var group))
            {
                group.Add(word);
            }
            else
            {
                groups[word.Sense.SynsetId] = [word];
            }
        }

        return groups;
    }

    private ILookup<string, (LexicalEntry Entry, Lexicon Lexicon)> GroupByForm()
    {
        static IEnumerable<string> FormsOf(LexicalEntry entry)
        {
            var forms = entry.Forms.Select(form => form.WrittenForm).Prepend(entry.Lemma?.WrittenForm ?? "");
            return forms.Select(Spaced).Distinct(StringComparer.OrdinalIgnoreCase);
        }

        var pairs = _allEntries.Value.SelectMany(each => FormsOf(each.Entry), (each, form) => (Form: form, Of: each));
        return pairs.ToLookup(pair => pair.Form, pair => pair.Of, StringComparer.OrdinalIgnoreCase);
    }

    private Dictionary<string, Word> IndexKeys()
    {
        var table = new Dictionary<string, Word>(StringComparer.OrdinalIgnoreCase);
        foreach (var (entry, lexicon) in _allEntries.Value)
        {
            foreach (var sense in entry.Senses)
            {
                if (SenseKey.StatedBy(sense, entry.Lemma?.WrittenForm, lexicon.Id) is { } key)
                {
                    table.TryAdd(key, new Word(entry, sense));
                }
            }
        }

        return table;
    }
}
