namespace WnConvert.Converters.Formats.Princeton.Records;

/// <summary>The part of a database that belongs to one category.</summary>
internal sealed class Section(Category category)
{
    public Category Category => category;

    /// <summary>The synsets in the order of the data file.</summary>
    public List<SynsetRecord> Synsets { get; } = [];

    /// <summary>The lemmas in byte order.</summary>
    public List<IndexLine> Index { get; set; } = [];

    /// <summary>The lines of the exception list.</summary>
    public List<ExceptionLine> Exceptions { get; } = [];

    /// <summary>The words in the order of the data file.</summary>
    public IEnumerable<WordRecord> Words
    {
        get
        {
            foreach (var synset in Synsets)
            {
                foreach (var word in synset.Words)
                {
                    yield return word;
                }
            }
        }
    }

    /// <summary>The words of a lower-case lemma; none if it is not in the index.</summary>
    public WordRecord[] Find(string lemma)
    {
        int place = Index.BinarySearch(new(lemma, []), IndexLine.Order);
        return place < 0 ? [] : Index[place].Words;
    }
}
