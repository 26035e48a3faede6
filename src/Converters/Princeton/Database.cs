namespace WnConvert.Converters.Princeton;

/// <summary>A wordnet in Princeton's terms: the form that stands between the model and both WNDB and lexicographer files.</summary>
internal sealed class Database
{
    /// <summary>The folder or archive that was read.</summary>
    public SourcePosition Position { get; init; }

    /// <summary>The lines that open the data and index files, as they stand there; null if the source has no place for any.</summary>
    public ImmutableArray<string>? Header { get; set; }

    /// <summary>The names of the lexicographer files, by number.</summary>
    public Lexnames Lexnames { get; set; } = new();

    /// <summary>One for each category, in the order of <see cref="Category.All"/>.</summary>
    public ImmutableArray<Section> Sections { get; } = ImmutableArray.CreateRange(Category.All, category => new Section(category));

    /// <summary>The rows of <c>cntlist</c>; null if there is no such file.</summary>
    public List<CountRow>? Counts { get; set; }

    /// <summary>The templates of <c>sents.vrb</c>, by number.</summary>
    public SortedDictionary<int, (string Text, SourcePosition Position)> Sentences { get; } = [];

    /// <summary>The rows of <c>sentidx.vrb</c>.</summary>
    public List<SentenceRow> SentenceRows { get; } = [];

    public IEnumerable<SynsetRecord> Synsets => Sections.SelectMany(section => section.Synsets);

    public Section this[Category category] => Sections[category.Index];
}

/// <summary>The part of a database that belongs to one category.</summary>
internal sealed class Section(Category category)
{
    public Category Category => category;

    /// <summary>The synsets in the order of the data file.</summary>
    public List<SynsetRecord> Synsets { get; } = [];

    /// <summary>The lemmas in byte order.</summary>
    public List<IndexLine> Index { get; } = [];

    /// <summary>The lines of the exception list.</summary>
    public List<ExceptionLine> Exceptions { get; } = [];
}

/// <summary>A lower-case lemma and its words in sense order. Spellings in one synset stand together and share a sense number.</summary>
internal readonly record struct IndexLine(string Lemma, WordRecord[] Words);

/// <summary>An inflected form and its base forms, all with underscores.</summary>
internal sealed record ExceptionLine(string Form, string[] Bases, SourcePosition Position = default);

/// <summary>How often a sense was tagged.</summary>
internal readonly record struct CountRow(string Key, int SenseNumber, int Count);

/// <summary>The numbers of the sentence templates that fit a sense.</summary>
internal sealed record SentenceRow(string Key, int[] Numbers, SourcePosition Position = default);
