namespace WnConvert.Converters.Formats.Tables.Set;

/// <summary>
/// The words that a sheet shows beside an id, so that a person can read it. The reader does not need them.
/// </summary>
internal sealed class ShownWords
{
    public const string Words = "words";
    public const string TargetWords = "target_words";
    public const string Lemma = "lemma";

    // A synset may have any number of words, and a cell is for reading at a glance.
    private const int LongestText = 1000;

    private readonly Dictionary<string, string> _byId;

    public ShownWords(LexicalResource resource)
    {
        var index = new WordnetIndex(resource);
        List<LexicalEntry> entries = [.. resource.Lexicons.SelectMany(lexicon => lexicon.Entries)];
        List<Synset> synsets = [.. resource.Lexicons.SelectMany(lexicon => lexicon.Synsets)];
        string[] words = new string[synsets.Count];
        _byId = new(synsets.Count + entries.Sum(entry => 1 + entry.Senses.Length));
        Concurrently.Run(
            () => Concurrently.ForEachIndex(words.Length, i => words[i] = Join(index.MembersOf(synsets[i]))),
            () => entries.ForEach(AddLemma)
        );
        for (int i = 0; i < words.Length; i++)
        {
            Add(synsets[i].Id, words[i]);
        }
    }

    /// <summary>The words of a synset, or the lemma of an entry or a sense.</summary>
    public string? this[string? id] => id is null ? null : _byId.GetValueOrDefault(id);

    /// <summary>The column that shows what a table's parent is, if the parent has words.</summary>
    public static string? HeaderForParentOf(Table table) =>
        table.Parent?.Blank switch
        {
            Synset => Words,
            LexicalEntry or Sense => Lemma,
            _ => null,
        };

    /// <summary>The column that shows what the id in another column stands for, if any does.</summary>
    public static string? HeaderBeside(Table table, Column column) =>
        column.Name switch
        {
            "id" when table.Blank is Synset => Words,
            "synset" => Words,
            "target" => TargetWords,
            _ => null,
        };

    private static string Join(IReadOnlyList<Word> members) =>
        members is [var only] ? only.Lemma : string.Join("; ", members.Select(word => word.Lemma));

    private void AddLemma(LexicalEntry entry)
    {
        string lemma = entry.Lemma?.WrittenForm ?? "";
        Add(entry.Id, lemma);
        foreach (var sense in entry.Senses)
        {
            Add(sense.Id, lemma);
        }
    }

    private void Add(string id, string words)
    {
        if (words.Length > LongestText)
        {
            words = words[..(char.IsLowSurrogate(words[LongestText]) ? LongestText - 1 : LongestText)] + "…";
        }

        if (words.Length > 0)
        {
            _byId.TryAdd(id, words);
        }
    }
}
