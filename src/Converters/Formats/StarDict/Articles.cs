namespace WnConvert.Converters.Formats.StarDict;

/// <summary>Writes the article of a headword as plain text, which no dictionary program takes for markup.</summary>
internal sealed class Articles
{
    private readonly Dictionary<string, SynsetText> _synsets;
    private readonly Dictionary<string, byte[]> _relationsOfSenses;

    // A synset appears under each of its words, and a sense under its forms, so each is worded and counted once, here.
    public Articles(WordnetIndex index, FormatContext context)
    {
        SynsetText[] synsets = [.. index.Synsets.Select(synset => new SynsetText(synset))];
        Concurrently.ForEachIndex(synsets.Length, i => synsets[i].Words = WordsOf(synsets[i].Synset, index, context));
        _synsets = synsets.ToDictionary(text => text.Synset.Id);

        // A synset goes by its first word.
        string WordFor(string id) =>
            _synsets.TryGetValue(id, out var synset)
                ? synset.Words.FirstOrDefault("")
                : Wording.Flatten(index.FindWord(id)?.Lemma ?? "");

        using var lines = new ThreadLocal<RelationLines>(() => new(WordFor, context.Log));
        void WordRelations(SynsetText text) =>
            text.Relations = text.Words.Length == 0 ? [] : lines.Value!.Of(text.Synset.Relations, text.Synset.Id);

        var senses = index.Resource.Lexicons.SelectMany(lexicon => lexicon.Entries).SelectMany(entry => entry.Senses);
        var related = senses.Where(sense => !sense.Relations.IsEmpty);
        Dictionary<string, byte[]> ofSenses = [];
        Concurrently.Run(
            () =>
                ofSenses = related.ToDictionary(sense => sense.Id, sense => lines.Value!.Of(sense.Relations, sense.Id)),
            () => Concurrently.ForEachIndex(synsets.Length, i => WordRelations(synsets[i]))
        );
        _relationsOfSenses = ofSenses;
    }

    /// <summary>What starts each further line of a sense.</summary>
    public static ReadOnlySpan<byte> NewLine => "\n   "u8;

    public void AddTo(Utf8Buffer text, Headword headword)
    {
        int start = text.Length;
        void AddSections(string introduction, List<LexicalEntry> ofLemma)
        {
            foreach (var entries in ByPartOfSpeech(ofLemma))
            {
                text.Add(text.Length > start ? "\n\n"u8 : []).Add(introduction).Add(HeadingOf(entries));
                AddSenses(text, SenseRanks.InOrder(entries));
            }
        }

        AddSections("", headword.Entries);
        foreach (var lemma in headword.FormOf.GroupBy(entry => Wording.Flatten(entry.Lemma!.WrittenForm)))
        {
            AddSections($"form of {lemma.Key}, ", [.. lemma]);
        }
    }

    private static string[] WordsOf(Synset synset, WordnetIndex index, FormatContext context)
    {
        var members = index.MembersOf(synset);
        if (members.Count == 0)
        {
            context.Lose("Synset", LossEffect.LeftOut, synset, which: "with no word");
        }

        string[] words = [.. members.Select(word => Wording.Flatten(word.Lemma))];
        bool mayRepeat = words.Length > 2 || (words is [var first, var second] && first == second);
        return mayRepeat ? [.. words.Distinct()] : words;
    }

    // Nouns come first, then verbs, and so on.
    private static List<LexicalEntry>[] ByPartOfSpeech(List<LexicalEntry> entries)
    {
        if (entries.Count == 1)
        {
            return [entries];
        }

        var groups = entries
            .GroupBy(entry => entry.Lemma!.PartOfSpeech.Category)
            .OrderBy(group => group.Key.IsKnown ? PartOfSpeech.All.IndexOf(group.Key) : int.MaxValue);
        return [.. groups.Select(group => group.ToList())];
    }

    private static string HeadingOf(List<LexicalEntry> entries)
    {
        string partOfSpeech = entries[0].Lemma!.PartOfSpeech.Category.Name;
        if (entries.TrueForAll(entry => entry.Lemma!.Pronunciations.IsEmpty && entry.Forms.IsEmpty))
        {
            return Wording.Flatten(partOfSpeech);
        }

        List<string> parts = [partOfSpeech];
        var pronunciations = entries.SelectMany(entry => entry.Lemma!.Pronunciations);
        parts.AddRange(pronunciations.Select(each => $"/{each.Text}/ {each.Variety}".TrimEnd()).Distinct());
        List<string> forms = [.. entries.SelectMany(entry => entry.Forms).Select(form => form.WrittenForm).Distinct()];
        if (forms.Count > 0)
        {
            parts.Add($"({string.Join(", ", forms)})");
        }

        return Wording.Flatten(string.Join(' ', parts));
    }

    private static string DefinitionOf(Synset synset) =>
        Wording.Flatten(
            synset.Definitions is [var only]
                ? only.Text
                : string.Join("; ", synset.Definitions.Select(each => each.Text))
        );

    private void AddSenses(Utf8Buffer text, IReadOnlyList<Word> words)
    {
        for (int i = 0; i < words.Count; i++)
        {
            text.Add('\n').AddNumber(i + 1).Add(". "u8);
            int start = text.Length;
            AddLines(text, words[i]);
            if (text.Length == start)
            {
                text.Add("(no definition)"u8);
            }
            else if (text.Written[start..].StartsWith(NewLine))
            {
                // With no definition, the next line stands beside the number.
                text.Written[(start + NewLine.Length)..].CopyTo(text.Written[start..]);
                text.Length -= NewLine.Length;
            }
        }
    }

    private void AddLines(Utf8Buffer text, Word word)
    {
        var synset = _synsets[word.Sense.SynsetId];
        text.Add(DefinitionOf(synset.Synset));
        foreach (var example in word.Sense.Examples.AddRange(synset.Synset.Examples))
        {
            text.Add(NewLine).Add("“"u8).Add(Wording.Flatten(example.Text)).Add("”"u8);
        }

        string lemma = Wording.Flatten(word.Lemma);
        bool isFirst = true;
        foreach (string synonym in synset.Words)
        {
            if (synonym != lemma && synonym.Length > 0)
            {
                text.Add(isFirst ? NewLine : []).Add(isFirst ? "Synonyms: "u8 : ", "u8).Add(synonym);
                isFirst = false;
            }
        }

        if (!word.Sense.Relations.IsEmpty)
        {
            text.Add(_relationsOfSenses[word.Sense.Id]);
        }

        text.Add(synset.Relations);
    }

    private sealed class SynsetText(Synset synset)
    {
        public Synset Synset => synset;

        public string[] Words { get; set; } = [];

        public byte[] Relations { get; set; } = [];
    }
}
