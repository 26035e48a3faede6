using WnConvert.Converters.Formats.Princeton.Files;

namespace WnConvert.Converters.Formats.Princeton.Records;

/// <summary>
/// A wordnet in Princeton's terms. It stands between the model and the files of each Princeton format.
/// </summary>
internal sealed class Database
{
    /// <summary>The folder or archive that was read.</summary>
    public SourcePosition Position { get; init; }

    /// <summary>
    /// The lines that open the data and index files, as they stand there; null if the source has none.
    /// </summary>
    public ImmutableArray<string>? Header { get; set; }

    /// <summary>The names of the lexicographer files, by number.</summary>
    public Lexnames Lexnames { get; } = new();

    /// <summary>One for each category, in the order of <see cref="Category.All"/>.</summary>
    public ImmutableArray<Section> Sections { get; } = [.. Category.All.Select(category => new Section(category))];

    /// <summary>The rows of <c>cntlist</c>; null if there is no such file.</summary>
    public List<CountRow>? Counts { get; set; }

    /// <summary>The templates of <c>sents.vrb</c>, by number.</summary>
    public SortedDictionary<int, (string Text, SourcePosition Position)> Sentences { get; } = [];

    /// <summary>The rows of <c>sentidx.vrb</c>.</summary>
    public List<SentenceRow> SentenceRows { get; set; } = [];

    /// <summary>
    /// If it was made from the model, the words of the senses in the model's order. A pass that visits the senses is
    /// quickest in this order, in which they lie in memory.
    /// </summary>
    public List<WordRecord> Senses { get; } = [];

    public IEnumerable<SynsetRecord> Synsets => Sections.SelectMany(section => section.Synsets);

    public IEnumerable<WordRecord> Words => Sections.SelectMany(section => section.Words);

    public IEnumerable<IndexLine> Index => Sections.SelectMany(section => section.Index);

    public Section this[Category category] => Sections[category.Index];

    /// <summary>Visits every synset, on all cores.</summary>
    public void ForEachSynset(Action<SynsetRecord> visit)
    {
        foreach (var section in Sections)
        {
            Concurrently.ForEachIndex(section.Synsets.Count, i => visit(section.Synsets[i]));
        }
    }

    /// <summary>Visits every index line, on all cores.</summary>
    public void ForEachIndexLine(Action<IndexLine> visit)
    {
        foreach (var section in Sections)
        {
            Concurrently.ForEachIndex(section.Index.Count, i => visit(section.Index[i]));
        }
    }

    public void RemoveFromIndex(HashSet<WordRecord> words)
    {
        foreach (var index in Sections.Select(section => section.Index))
        {
            for (int i = 0; i < index.Count; i++)
            {
                index[i] = index[i] with { Words = Array.FindAll(index[i].Words, word => !words.Contains(word)) };
            }
        }
    }
}
