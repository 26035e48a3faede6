namespace WnConvert.Converters.Formats.W7;

/// <summary>The ids that the reader makes of a word, its homograph number and the number of each sense.</summary>
internal sealed class ArticleIds
{
    private readonly IdMinter _minter = new('_');
    private readonly Dictionary<object, string> _ids;

    public ArticleIds(List<Article> articles, string lexiconId)
    {
        _ids = new(articles.Sum(article => 1 + article.Meanings.Count), ReferenceEqualityComparer.Instance);
        foreach (var article in articles)
        {
            string entryId = Mint(article.Head, lexiconId);
            foreach (var word in article.RelatedWords)
            {
                Mint(word, lexiconId);
            }

            foreach (var meaning in article.Meanings)
            {
                _ids[meaning] = _minter.Take($"{entryId}-{meaning.Code}{meaning.Number}");
            }
        }
    }

    public string Entry(Headword word) => _ids[word];

    public string Sense(Meaning meaning) => _ids[meaning];

    public string Synset(Meaning meaning) => _ids[meaning] + "-synset";

    public bool IsInUse(string id) => _minter.IsTaken(id);

    private string Mint(Headword word, string lexiconId)
    {
        string id = _minter.Take(Ids.Entry(lexiconId, word.Word, word.PartOfSpeech) + word.Homograph);
        _ids[word] = id;
        return id;
    }
}
