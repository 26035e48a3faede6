namespace WnConvert.Converters.Formats.Tab;

/// <summary>A synset as it is written: at its offset, with the words that have a line.</summary>
internal sealed class TabSynset(Synset synset, SynsetOffset offset, bool isOwn)
{
    public Synset Synset => synset;

    public SynsetOffset Offset => offset;

    /// <summary>Whether it belongs to the lexicon that is being written, and not only some of its words do.</summary>
    public bool IsOwn => isOwn;

    public List<TabWord> Words { get; } = new(2);

    /// <summary>How many of its words <see cref="TabLineOrder"/> has given their place so far.</summary>
    public int WordsWritten { get; set; }
}

/// <summary>A lemma line.</summary>
internal sealed class TabWord(Word word, string text, TabSynset synset)
{
    public Word Word => word;

    public string Text => text;

    public TabSynset Synset => synset;

    /// <summary>Its place among the synset's words.</summary>
    public int Rank { get; } = synset.Words.Count;

    /// <summary>The line for the entry's previous sense.</summary>
    public TabWord? Previous { get; set; }

    /// <summary>What is written below it.</summary>
    public IReadOnlyList<(string Kind, string Text)> Forms { get; set; } = [];
}

/// <summary>Decides which synsets, words and forms of a lexicon get lines, and counts those that cannot.</summary>
internal sealed class TabPlan
{
    private readonly Dictionary<Sense, TabWord> _words;
    private readonly HashSet<(string Text, SynsetOffset Offset)> _lines;
    private readonly HashSet<(string Text, char Category)> _entries;
    private readonly HashSet<SynsetOffset> _offsets;
    private readonly FormatContext _context;

    private TabPlan(Lexicon lexicon, FormatContext context)
    {
        Lexicon = lexicon;
        _context = context;
        int senses = lexicon.Entries.Sum(entry => entry.Senses.Length);
        _words = new(senses);
        _lines = new(senses);
        _entries = new(lexicon.Entries.Length);
        _offsets = new(lexicon.Synsets.Length);
    }

    public Lexicon Lexicon { get; }

    public List<TabSynset> Synsets { get; } = [];

    public static List<TabPlan> For(LexicalResource resource, FormatContext context)
    {
        var plans = resource.Lexicons.Select(lexicon => new TabPlan(lexicon, context)).ToList();
        var index = new WordnetIndex(resource);

        // A lexicon's words may be in another lexicon's synsets.
        Dictionary<LexicalEntry, TabPlan> owners = [];
        foreach (var plan in plans.Count > 1 ? plans : [])
        {
            foreach (var entry in plan.Lexicon.Entries)
            {
                owners[entry] = plan;
            }
        }

        plans.ForEach(plan => plan.AddOwnSynsets(index, owners));
        plans.ForEach(plan => plan.AddEntries());
        foreach (var plan in plans.Where(plan => plans.Count > 1 && plan.HasOnlyTexts()))
        {
            const string How = "that may be read as a part of another";
            context.Lose("Lexicon", LossEffect.Joined, plan.Lexicon, which: "with no word,", how: How);
        }

        return plans;
    }

    private bool HasOnlyTexts() =>
        _words.Count == 0 && Synsets.Count > 0 && Synsets.TrueForAll(each => each.Synset.Lexicalized != false);

    private void AddOwnSynsets(WordnetIndex index, Dictionary<LexicalEntry, TabPlan> owners)
    {
        var synsets = Lexicon.Synsets;
        var words = new IReadOnlyList<Word>[synsets.Length];
        SynsetOffset?[] offsets = [];
        Concurrently.Run(
            () => Concurrently.ForEachIndex(words.Length, i => words[i] = index.MembersOf(synsets[i])),
            () => offsets = Princeton30Offsets.Of(Lexicon, _context)
        );
        foreach (var (synset, members, place) in synsets.Zip(words, offsets))
        {
            if (place is not { } offset)
            {
                const string Which = "that have no offset in Princeton 3.0";
                _context.Lose("Synset", LossEffect.LeftOut, synset, which: Which, how: "left out, with their words");
                continue;
            }

            StrayMembers.Count(synset, members, _context.Log);
            var own = new TabSynset(synset, offset, isOwn: true);
            AddSynset(own, owners.Count == 0 ? members : HandOutGuests(own, members, owners));
            CountLosses(own);
        }
    }

    /// <summary>Gives the words of other lexicons to their plans, and returns the rest.</summary>
    private IEnumerable<Word> HandOutGuests(
        TabSynset own,
        IReadOnlyList<Word> members,
        Dictionary<LexicalEntry, TabPlan> owners
    )
    {
        var wordsByPlan = members.ToLookup(word => owners.GetValueOrDefault(word.Entry, this));
        foreach (var guests in wordsByPlan.Where(words => words.Key != this))
        {
            guests.Key.AddSynset(new TabSynset(own.Synset, own.Offset, isOwn: false), guests);
            const string Which = "that several lexicons share";
            _context.Lose("Synset", LossEffect.Added, own.Synset, which: Which, how: "written once for each");
        }

        return wordsByPlan[this];
    }

    private void AddSynset(TabSynset synset, IEnumerable<Word> members)
    {
        Synsets.Add(synset);
        string synsetId = $"{Lexicon.Id}-{synset.Offset}";
        foreach (var word in members)
        {
            if (TabCells.Word(word.Lemma, word.Entry, word.Entry.Id, _context) is not { } text)
            {
                continue;
            }

            if (!_lines.Add((text, synset.Offset)))
            {
                _context.Lose("Sense", LossEffect.LeftOut, word.Sense, which: "that repeat a lemma in its synset");
                continue;
            }

            var line = new TabWord(word, text, synset);
            synset.Words.Add(line);
            _words[word.Sense] = line;
            if (word.Sense.Id != Ids.Sense(Lexicon.Id, text, synsetId))
            {
                _context.LoseId(word.Sense);
            }
        }
    }

    private void CountLosses(TabSynset written)
    {
        var (synset, offset) = (written.Synset, written.Offset);
        bool sharesOffset = !_offsets.Add(offset);
        bool hasTexts = !synset.Definitions.IsEmpty || !synset.Examples.IsEmpty;
        if (written.Words.Count == 0 && synset.Lexicalized != false && !hasTexts)
        {
            _context.Lose("Synset", LossEffect.LeftOut, synset, which: "with no word, definition or example");
            return;
        }

        if (sharesOffset)
        {
            _context.Lose("Synset", LossEffect.Joined, synset, how: "joined to another with the same offset");
        }

        if (synset.Id != $"{Lexicon.Id}-{offset}")
        {
            _context.LoseId(synset);
        }

        if (synset.PartOfSpeech != offset.PartOfSpeech)
        {
            bool isSatellite = synset.PartOfSpeech?.Category == offset.PartOfSpeech;
            string how = isSatellite ? "changed from satellite to adjective" : "taken from their offset";
            var effect = synset.PartOfSpeech is null ? LossEffect.Added : LossEffect.Changed;
            _context.Lose("Synset@partOfSpeech", effect, synset, how: how);
        }

        bool hasMap = _context.Options.IliMap is not null;
        if (hasMap && synset.Ili.Length > 0 && Princeton30Offsets.IliAt(offset, _context) != synset.Ili)
        {
            _context.Lose("Synset@ili", LossEffect.LeftOut, synset, which: "that the map does not give back");
        }
    }

    private void AddEntries()
    {
        List<TabWord> words = [];
        foreach (var entry in Lexicon.Entries)
        {
            words.Clear();
            foreach (var sense in entry.Senses)
            {
                if (_words.TryGetValue(sense, out var word))
                {
                    words.Add(word);
                }
            }

            if (words.Count == 0)
            {
                _context.Lose("LexicalEntry", LossEffect.LeftOut, entry, which: "with no sense to write");
                continue;
            }

            for (int i = 1; i < words.Count; i++)
            {
                words[i].Previous = words[i - 1];
            }

            CountLosses(entry, words);
            if (!entry.Forms.IsEmpty)
            {
                PlaceForms(WritableForms(entry), words);
            }
        }
    }

    private void CountLosses(LexicalEntry entry, List<TabWord> words)
    {
        var (text, offset) = (words[0].Text, words[0].Synset.Offset);
        if (!_entries.Add((text, offset.Category)))
        {
            const string How = "joined to another with the same lemma and part of speech";
            _context.Lose("LexicalEntry", LossEffect.Joined, entry, how: How);
        }

        if (words.Exists(word => word.Synset.Offset.PartOfSpeech != entry.Lemma?.PartOfSpeech))
        {
            _context.Lose("Lemma@partOfSpeech", LossEffect.Changed, entry, how: "taken from their synsets' offsets");
        }

        if (entry.Id != Ids.Entry(Lexicon.Id, text, offset.PartOfSpeech))
        {
            _context.LoseId(entry);
        }
    }

    /// <summary>The forms that a line can hold, by the value with which a hint names them.</summary>
    private OrderedDictionary<string, (string Kind, string Text)> WritableForms(LexicalEntry entry)
    {
        OrderedDictionary<string, (string Kind, string Text)> forms = [];
        foreach (var form in entry.Forms)
        {
            if (TabSyntax.KindOf(form) is not { } kind)
            {
                const string Which = "that are not tagged as a root, a plural or another kind of form";
                _context.Lose("Form", LossEffect.LeftOut, form, entry.Id, Which);
                continue;
            }

            if (TabCells.Word(form.WrittenForm, form, entry.Id, _context) is not { } text)
            {
                continue;
            }

            if (!forms.TryAdd(TabSyntax.FormHintValue(kind, text), (kind, text)))
            {
                _context.Lose("Form", LossEffect.LeftOut, form, entry.Id, "that repeat another");
            }
            else if (form.Tags.Length > 1)
            {
                _context.Lose(
                    "Form/Tag",
                    LossEffect.LeftOut,
                    form,
                    entry.Id,
                    "of a form, but for the one of its kind,"
                );
            }
        }

        return forms;
    }

    private static void PlaceForms(OrderedDictionary<string, (string Kind, string Text)> forms, List<TabWord> words)
    {
        List<(string, string)> all = [.. forms.Values];
        var repeated = all.Count <= TabSyntax.MostRepeatedForms ? all : [];
        foreach (var word in words)
        {
            var listed = TabSyntax.Hints.FindAll(word.Word.Sense, TabSyntax.FormHint).ToList();
            word.Forms = listed.Count > 0 ? [.. listed.Where(forms.ContainsKey).Select(key => forms[key])] : repeated;
        }

        // Hints that would leave a form out, or change the order in which the forms first appear, no longer fit.
        if (!words.SelectMany(word => word.Forms).Distinct().SequenceEqual(all))
        {
            words.ForEach(word => word.Forms = word == words[0] ? all : repeated);
        }
    }
}
