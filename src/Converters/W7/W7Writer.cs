using System.Globalization;

namespace WnConvert.Converters.W7;

/// <summary>Writes a wordnet as cards. What joins entries, shared synsets and relations, becomes cross-references where it can.</summary>
internal sealed class W7Writer(LexicalResource resource, FormatContext context)
{
    private readonly WordnetIndex _index = new(resource);
    private readonly Dictionary<string, (Article Article, Meaning Meaning)> _bySenseId = [];

    public void Write(TextWriter output)
    {
        List<Article> articles = [];
        foreach (var (article, entry) in new ArticleCollector(_index, context).Collect())
        {
            articles.Add(article);
            if (CardHint.Read(entry, context) is { } hinted)
            {
                CardHint.Apply(hinted, article);
            }

            foreach (var (sense, meaning) in entry.Senses.Zip(article.Meanings))
            {
                _bySenseId.TryAdd(sense.Id, (article, meaning));
            }
        }

        NumberHomographs(articles);
        ReportLexicons();
        ReportIds(new ArticleIds(articles, resource.Lexicons.FirstOrDefault()?.Id ?? ""));
        foreach (var synset in resource.Lexicons.SelectMany(lexicon => lexicon.Synsets))
        {
            JoinMembers(synset);
        }

        AddRelations(articles);
        foreach (var article in articles)
        {
            context.Cancellation.ThrowIfCancellationRequested();
            output.Write(article.Source ?? ArticleSpeller.Spell(article, keepsMarkup: true));
        }
    }

    private static void NumberHomographs(List<Article> articles)
    {
        foreach (var homographs in articles.GroupBy(article => article.Head.Word).Where(group => group.Count() > 1))
        {
            var free = Enumerable.Range(1, 9).Select(number => number.ToString(CultureInfo.InvariantCulture)).Except(homographs.Select(article => article.Head.Homograph)).ToList();
            foreach (var (article, number) in homographs.Where(article => article.Source is null && article.Head.Homograph == "").Zip(free))
            {
                article.Head = article.Head with { Homograph = number };
            }
        }
    }

    private void ReportLexicons()
    {
        foreach (var lexicon in resource.Lexicons.Skip(1))
        {
            context.Lose("lexicons joined to the first", lexicon, lexicon.Id, "Pick one with --lexicon.");
        }

        foreach (var lexicon in resource.Lexicons.Where(lexicon => lexicon.Language is not (LexiconBuilder.Language or "" or "und")))
        {
            context.Lose("Lexicon@language left out, as cards are taken to be English", lexicon, lexicon.Id, "Give --language when you read them.");
        }
    }

    // Cards hold no ids, so one is kept only if a reader would make it again.
    private void ReportIds(ArticleIds minted)
    {
        foreach (var entry in resource.Lexicons.SelectMany(lexicon => lexicon.Entries))
        {
            if (!minted.IsInUse(entry.Id))
            {
                context.Lose("entry ids left out", entry, entry.Id);
            }

            foreach (var sense in entry.Senses)
            {
                if (_bySenseId.TryGetValue(sense.Id, out var place) && (sense.Id != minted.Sense(place.Meaning) || sense.SynsetId != minted.Synset(place.Meaning)))
                {
                    context.Lose("senses whose own id or synset's id was left out", sense, sense.Id);
                }
            }
        }
    }

    // Each further member and the first refer to each other, so the cards grow in line with the synset.
    private void JoinMembers(Synset synset)
    {
        var members = _index.MembersOf(synset).Select(word => word.Sense.Id).Where(_bySenseId.ContainsKey).ToList();
        if (members.Count != 1)
        {
            context.Lose(members.Count == 0 ? "synsets with no word left out" : "synsets split into one definition for each word", synset, synset.Id);
        }

        foreach (var definition in synset.Definitions.Where((definition, i) => i > 0 || definition.Text.Length == 0))
        {
            context.Lose("empty definitions, and those after a synset's first, left out", definition, synset.Id);
        }

        foreach (var example in synset.Examples.Where(example => example.Text.Length == 0))
        {
            context.Lose("empty examples left out", example, synset.Id);
        }

        foreach (string member in members.Skip(1))
        {
            AddReference(members[0], CrossReference.CalledAlso, member);
            AddReference(member, CrossReference.CalledAlso, members[0]);
        }
    }

    private void AddRelations(List<Article> articles)
    {
        var relations = resource.Lexicons.SelectMany(lexicon => lexicon.Entries).SelectMany(entry => entry.Senses)
            .SelectMany(sense => sense.Relations, (sense, relation) => (sense.Id, Relation: relation)).ToList();
        var unstated = Unstated(relations, articles);
        foreach (var (id, relation) in unstated)
        {
            if (relation.Type == RelationType.Also || relation.Type == RelationType.Similar)
            {
                AddReference(id, relation.Type == RelationType.Also ? CrossReference.See : CrossReference.CalledAlso, relation.Target);
            }
        }

        foreach (var (id, relation) in Unstated(unstated, articles))
        {
            context.Lose($"sense relations of type {relation.Type} left out", relation, id);
        }
    }

    /// <summary>The relations that a reader of the articles would not find.</summary>
    private List<(string Id, Relation Relation)> Unstated(List<(string Id, Relation Relation)> relations, List<Article> articles)
    {
        bool canBeStated = relations.Exists(pair => pair.Relation.Type == RelationType.Also || pair.Relation.Type == RelationType.Similar);
        var stated = canBeStated ? ArticleLinker.Find(articles).ToHashSet() : [];
        return relations.FindAll(pair => !(_bySenseId.TryGetValue(pair.Id, out var source) && _bySenseId.TryGetValue(pair.Relation.Target, out var target)
            && stated.Contains(new(source.Meaning, pair.Relation.Type, target.Meaning))));
    }

    private void AddReference(string sourceId, char type, string targetId)
    {
        if (_bySenseId.TryGetValue(sourceId, out var source) && _bySenseId.TryGetValue(targetId, out var target))
        {
            var head = target.Article.Head;
            source.Meaning.References.Add(new(type, head.Word, head.Homograph, target.Article.Meanings.Count == 1 ? null : target.Meaning.Number));
            source.Article.Source = null;
        }
    }
}
