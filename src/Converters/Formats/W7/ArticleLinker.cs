using System.Runtime.InteropServices;
using System.Text.RegularExpressions;

namespace WnConvert.Converters.Formats.W7;

/// <summary>
/// Finds the relations that articles state: cross-references, words in mini-caps, and synonym blocks.
/// </summary>
internal sealed partial class ArticleLinker
{
    private readonly Dictionary<string, Homograph?> _homographs;
    private readonly Dictionary<(Article, SenseNumber), Meaning> _meanings = [];
    private readonly MarkupDecoder _markup = new(CardFaults.Ignored);
    private readonly List<Article> _defined;

    public ArticleLinker(List<Article> articles)
    {
        _defined = articles.FindAll(article => article.Meanings.Count > 0);
        _homographs = new(2 * _defined.Count);
        _defined.ForEach(article => Add(article.Head.Word, article));

        // Mini-caps hide a word's case: CHASE means chase before it means Chase.
        foreach (var article in _defined.OrderBy(article => article.Head.Word.Any(char.IsUpper)))
        {
            Add(article.Head.Word.ToUpperInvariant(), article);
        }

        foreach (var article in _defined)
        {
            foreach (var variant in article.Variants)
            {
                Add(variant.Word.ToUpperInvariant(), article);
            }

            if (article.Meanings.Count > 1)
            {
                AddMeanings(article);
            }
        }
    }

    /// <summary>Each link once, in the order of the cards. <c>similar</c> holds both ways.</summary>
    public List<Link> FindLinks() => FindLinks(_defined);

    /// <summary>The same for those that some of the articles state. Each of them must have a definition.</summary>
    public List<Link> FindLinks(IEnumerable<Article> articles)
    {
        List<Link> links = [];
        foreach (var article in articles)
        {
            foreach (var meaning in article.Meanings)
            {
                links.AddRange(LinksInText(article, meaning));
                links.AddRange(LinksOf(article, meaning, meaning.References));
            }

            links.AddRange(LinksOf(article, article.Meanings[0], article.References));
            links.AddRange(LinksInSynonymBlock(article));
        }

        var inverses = links
            .Where(link => link.Type == RelationType.Similar)
            .Select(link => new Link(link.Target, link.Type, link.Source));
        return [.. links.Concat(inverses).Distinct()];
    }

    /// <summary>The links that the mini-caps of a definition state.</summary>
    public IEnumerable<Link> LinksInText(Article article, Meaning meaning)
    {
        if (meaning.Marked is not { } text || !text.Contains("[mini ", StringComparison.Ordinal))
        {
            return [];
        }

        // A word is a synonym if it starts the definition or follows a colon, and so are those listed after it.
        List<CrossReference> references = [];
        int end = 0;
        bool isSynonym = true;
        foreach (Match mention in MiniCaps().Matches(text))
        {
            string between = text[end..mention.Index].TrimEnd();
            isSynonym = between.EndsWith(':') || (isSynonym && between is "" or "," or ";");
            end = mention.Index + mention.Length;
            references.Add(ReferenceOf(mention, isSynonym ? CrossReference.CalledAlso : CrossReference.See));
        }

        return LinksOf(article, meaning, references);
    }

    /// <summary>The links that the mini-caps of a synonym block state. They start at the first sense.</summary>
    public IEnumerable<Link> LinksInSynonymBlock(Article article)
    {
        if (string.IsNullOrEmpty(article.MarkedSynonyms) || article.Meanings.Count == 0)
        {
            return [];
        }

        var mentions = MiniCaps().Matches(article.MarkedSynonyms);
        return LinksOf(
            article,
            article.Meanings[0],
            mentions.Select(each => ReferenceOf(each, CrossReference.CalledAlso))
        );
    }

    /// <summary>The other sense that a reference from this one leads to, if the articles have it.</summary>
    public Meaning? Resolve(Article source, Meaning meaning, CrossReference reference)
    {
        var article = Find(reference.Word, reference.Homograph, meaning)
            ?? Find(reference.Word.ToUpperInvariant(), reference.Homograph, meaning);
        if (article is null || (article == source && reference.Sense is null))
        {
            return null;
        }

        var target = reference.Sense is { } number ? FindMeaning(article, number) : article.Meanings[0];
        return target == meaning ? null : target;
    }

    [GeneratedRegex(@"(\[sup (?<homograph>[1-9])\] ?)?\[mini (?<word>[^\[\]]+)\]( (?<sense>[0-9]{1,2}[a-z]?)\b)?")]
    private static partial Regex MiniCaps();

    // Only the first article of each number and of each part of speech can be found, so the chain stays short.
    private void Add(string word, Article article)
    {
        bool isNewNumber = true;
        bool isNewPartOfSpeech = true;
        ref var next = ref CollectionsMarshal.GetValueRefOrAddDefault(_homographs, word, out _);
        while (next is not null)
        {
            isNewNumber &= next.Article.Head.Homograph != article.Head.Homograph;
            isNewPartOfSpeech &= next.Article.Head.PartOfSpeech != article.Head.PartOfSpeech;
            next = ref next.Next;
        }

        if (isNewNumber || isNewPartOfSpeech)
        {
            next = new Homograph(article);
        }
    }

    private void AddMeanings(Article article)
    {
        foreach (var meaning in article.Meanings)
        {
            foreach (var scope in meaning.Number.Scopes)
            {
                _meanings.TryAdd((article, scope), meaning);
            }
        }
    }

    /// <summary>A word with no number means its article in the source's part of speech, or else its first.</summary>
    private Article? Find(string word, string number, Meaning source)
    {
        var first = _homographs.GetValueOrDefault(word);
        for (var next = first; next is not null; next = next.Next)
        {
            var head = next.Article.Head;
            if (number == "" ? head.PartOfSpeech == SpeechCodes.ToModel(source.Code) : head.Homograph == number)
            {
                return next.Article;
            }
        }

        return number == "" ? first?.Article : null;
    }

    private Meaning? FindMeaning(Article article, SenseNumber number)
    {
        if (article.Meanings is [var only])
        {
            return only.Number.Scopes.Contains(number) ? only : null;
        }

        return _meanings.GetValueOrDefault((article, number));
    }

    private IEnumerable<Link> LinksOf(Article article, Meaning meaning, IEnumerable<CrossReference> references)
    {
        foreach (var reference in references)
        {
            if (Resolve(article, meaning, reference) is { } target)
            {
                yield return new(meaning, reference.RelationType, target);
            }
        }
    }

    private CrossReference ReferenceOf(Match mention, char type)
    {
        string marked = mention.Groups["word"].Value;
        var field = new Field(new Card([(marked, default)]), marked, 0);
        var sense = SenseNumber.Parse(mention.Groups["sense"].Value);
        return new(type, _markup.Decode(field), mention.Groups["homograph"].Value, sense);
    }

    /// <summary>An article of a word, and the next that has the same word.</summary>
    private sealed class Homograph(Article article)
    {
        public Homograph? Next;

        public Article Article => article;
    }
}

internal readonly record struct Link(Meaning Source, RelationType Type, Meaning Target);
