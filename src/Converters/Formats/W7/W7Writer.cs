using System.Globalization;
using static WnConvert.Model.LossEffect;

namespace WnConvert.Converters.Formats.W7;

/// <summary>Writes a wordnet as cards. Shared synsets and relations become cross-references where they can.</summary>
internal sealed class W7Writer(LexicalResource resource, FormatContext context)
{
    private readonly WordnetIndex _index = new(resource);
    private readonly Dictionary<string, Place> _bySenseId = [];
    private readonly DiagnosticLog _log = context.Log;

    public void Write(Stream stream)
    {
        var collected = new ArticleCollector(_index, context).Collect();
        var articles = collected.ConvertAll(each => each.Article);
        Concurrently.ForEachIndex(collected.Count, i => Complete(collected[i].Article, collected[i].Entry));
        Concurrently.Run(() => NumberHomographs(articles), () => PlaceSenses(collected));
        ReportLexicons();

        int keptIds = 0;
        Concurrently.Run(
            () => keptIds = ReportIds(new ArticleIds(articles, resource.Lexicons.FirstOrDefault()?.Id ?? "")),
            () => AddReferences(articles)
        );
        ParallelWriter.Write(stream, articles.Count, (cards, i) => AddCards(cards, articles[i]), context.Cancellation);

        // A wordnet that did not come from cards loses its ids, and then nothing could be paired.
        if (keptIds * 2 >= _bySenseId.Count)
        {
            var cards = new Utf8Buffer();
            articles.ForEach(article => AddCards(cards, article));
            ReadBack.CountChanges(resource, cards.Written, context);
        }
    }

    private static void AddCards(Utf8Buffer cards, Article article)
    {
        if (article.Source is { } source)
        {
            cards.Add(source);
        }
        else
        {
            ArticleSpeller.AddTo(cards, article, keepsMarkup: true);
        }
    }

    private void Complete(Article article, LexicalEntry entry)
    {
        if (!article.AllTextsAre(Surrogates.ArePaired))
        {
            _log.Lose("*@text", Changed, entry, which: "with half a surrogate pair", how: "written with U+FFFD");
        }

        if (CardHint.Read(entry, _log) is { } hinted)
        {
            CardHint.Apply(hinted, article);
        }
    }

    private void PlaceSenses(List<(Article Article, LexicalEntry Entry)> articles)
    {
        _bySenseId.EnsureCapacity(articles.Sum(each => each.Entry.Senses.Length));
        foreach (var (article, entry) in articles)
        {
            for (int i = 0; i < Math.Min(entry.Senses.Length, article.Meanings.Count); i++)
            {
                _bySenseId.TryAdd(entry.Senses[i].Id, new(article, article.Meanings[i]));
            }
        }
    }

    private void AddReferences(List<Article> articles)
    {
        var linker = new ArticleLinker(articles);
        DropOutdatedMarkup(articles, linker);

        // A sense is in one synset, so no two threads add to one definition.
        List<Synset> synsets = [.. resource.Lexicons.SelectMany(lexicon => lexicon.Synsets)];
        Concurrently.ForEachIndex(synsets.Count, i => JoinMembers(synsets[i], linker));
        AddRelations(linker);
    }

    private static void NumberHomographs(List<Article> articles)
    {
        var numbers = Enumerable.Range(1, 9).Select(number => number.ToString(CultureInfo.InvariantCulture));
        foreach (var homographs in articles.GroupBy(article => article.Head.Word).Where(group => group.Count() > 1))
        {
            var free = numbers.Except(homographs.Select(article => article.Head.Homograph)).ToList();
            var unnumbered = homographs.Where(article => article.Source is null && article.Head.Homograph == "");
            foreach (var (article, number) in unnumbered.Zip(free))
            {
                article.Head = article.Head with { Homograph = number };
            }
        }
    }

    private void ReportLexicons()
    {
        _log.LoseFurtherLexicons(resource);
        foreach (var lexicon in resource.Lexicons)
        {
            if (lexicon.Language is not (ArticleAssembler.Language or "" or "und"))
            {
                const string How = "left out, as cards are taken to be English";
                const string Remedy = "Give --language when you read them.";
                _log.Lose("Lexicon@language", LeftOut, lexicon, how: How, remedy: Remedy);
            }
        }
    }

    /// <summary>
    /// Cards hold no ids, so one is kept only if a reader would make it again. Gives the senses that keep theirs.
    /// </summary>
    private int ReportIds(ArticleIds minted)
    {
        int kept = _bySenseId.Count;
        foreach (var entry in resource.Lexicons.SelectMany(lexicon => lexicon.Entries))
        {
            if (!minted.IsInUse(entry.Id))
            {
                _log.LoseId(entry, asWarning: true);
            }

            foreach (var sense in entry.Senses)
            {
                if (
                    _bySenseId.TryGetValue(sense.Id, out var place)
                    && (sense.Id != minted.Sense(place.Meaning) || sense.SynsetId != minted.Synset(place.Meaning))
                )
                {
                    _log.Lose("Sense@id", Changed, sense, which: "or of their synsets", how: "are not kept");
                    kept--;
                }
            }
        }

        return kept;
    }

    // Mini-caps state a relation, so those of a hint must go if the wordnet no longer has it.
    private void DropOutdatedMarkup(List<Article> articles, ArticleLinker linker)
    {
        var links = SenseRelations().Select(each => LinkFor(each.Id, each.Relation));
        var wanted = new Lazy<HashSet<Link?>>(links.ToHashSet);
        Func<Link, bool> isWanted = link => wanted.Value.Contains(link);
        foreach (var article in articles)
        {
            foreach (var meaning in article.Meanings)
            {
                if (!linker.LinksInText(article, meaning).All(isWanted))
                {
                    meaning.Marked = null;
                    article.Source = null;
                }
            }

            if (!linker.LinksInSynonymBlock(article).All(isWanted))
            {
                article.MarkedSynonyms = null;
                article.Source = null;
            }
        }
    }

    private IEnumerable<(string Id, Relation Relation)> SenseRelations() =>
        resource
            .Lexicons.SelectMany(lexicon => lexicon.Entries)
            .SelectMany(entry => entry.Senses)
            .SelectMany(sense => sense.Relations, (sense, relation) => (sense.Id, relation));

    private Link? LinkFor(string sourceId, Relation relation) =>
        _bySenseId.TryGetValue(sourceId, out var source) && _bySenseId.TryGetValue(relation.Target, out var target)
            ? new Link(source.Meaning, relation.Type, target.Meaning)
            : null;

    // Each further member and the first refer to each other, so the cards grow in line with the synset.
    private void JoinMembers(Synset synset, ArticleLinker linker)
    {
        var words = _index.MembersOf(synset);
        List<Place> members = new(words.Count);
        for (int i = 0; i < words.Count; i++)
        {
            if (_bySenseId.TryGetValue(words[i].Sense.Id, out var place))
            {
                members.Add(place);
            }
        }

        if (members.Count == 0)
        {
            _log.Lose("Synset", LeftOut, synset, which: "with no word");
        }
        else if (members.Count > 1)
        {
            _log.Lose("Synset", Changed, synset, how: "split into one definition for each word");
        }

        foreach (var definition in synset.Definitions.Where((definition, i) => i > 0 || definition.Text.Length == 0))
        {
            _log.Lose("Definition", LeftOut, definition, synset.Id, which: "that are empty or follow a synset's first");
        }

        foreach (var example in synset.Examples.Where(example => example.Text.Length == 0))
        {
            _log.Lose("Synset/Example", LeftOut, example, synset.Id, which: "that are empty");
        }

        for (int i = 1; i < members.Count; i++)
        {
            AddReference(members[0], CrossReference.CalledAlso, members[i], linker);
            AddReference(members[i], CrossReference.CalledAlso, members[0], linker);
        }
    }

    private static char? ReferenceTypeOf(Relation relation) =>
        relation.Type.Name switch
        {
            "also" => CrossReference.See,
            "similar" => CrossReference.CalledAlso,
            _ => null,
        };

    private void LoseRelation(string sourceId, Relation relation) =>
        _log.Lose("SenseRelation", LeftOut, relation, sourceId, which: $"of type {relation.Type}");

    private void AddRelations(ArticleLinker linker)
    {
        List<(string Id, Relation Relation)> relations = [];
        HashSet<Article> involved = [];
        foreach (var (id, relation) in SenseRelations())
        {
            if (ReferenceTypeOf(relation) is null || LinkFor(id, relation) is null)
            {
                LoseRelation(id, relation);
                continue;
            }

            relations.Add((id, relation));
            involved.Add(_bySenseId[id].Article);
            involved.Add(_bySenseId[relation.Target].Article);
        }

        var similar = relations
            .Where(pair => pair.Relation.Type == RelationType.Similar)
            .Select(pair => (pair.Id, pair.Relation.Target))
            .ToHashSet();
        var stated = linker.FindLinks(involved).ToHashSet();
        HashSet<(string, RelationType, string)> written = [];
        foreach (var (id, relation) in relations)
        {
            var (source, target) = (_bySenseId[id], _bySenseId[relation.Target]);
            bool isStated = stated.Contains(new Link(source.Meaning, relation.Type, target.Meaning));
            if (!isStated && !AddReference(source, ReferenceTypeOf(relation)!.Value, target, linker))
            {
                LoseRelation(id, relation);
            }
            else if (!written.Add((id, relation.Type, relation.Target)))
            {
                _log.Lose("SenseRelation", LeftOut, relation, id, which: "that repeat another");
            }
            else if (relation.Type == RelationType.Similar && !similar.Contains((relation.Target, id)))
            {
                _log.Lose(
                    "SenseRelation",
                    Added,
                    relation,
                    id,
                    which: "of type similar",
                    how: "that will hold both ways"
                );
            }
        }
    }

    /// <summary>Adds an X card, unless no card can lead to just that sense.</summary>
    private static bool AddReference(Place source, char type, Place target, ArticleLinker linker)
    {
        var head = target.Article.Head;
        var reference = new CrossReference(
            type,
            head.Word,
            head.Homograph,
            target.Article.Meanings.Count == 1 ? null : target.Meaning.Number
        );
        if (linker.Resolve(source.Article, source.Meaning, reference) != target.Meaning)
        {
            return false;
        }

        source.Meaning.References.Add(reference);
        source.Article.Source = null;
        return true;
    }

    /// <summary>Where a sense is written.</summary>
    private readonly record struct Place(Article Article, Meaning Meaning);
}
