using System.Globalization;
using static WnConvert.Model.LossEffect;

namespace WnConvert.Converters.Formats.W7;

/// <summary>Makes articles of a wordnet's entries, and reports the values that cards cannot hold.</summary>
internal sealed class ArticleCollector(WordnetIndex index, FormatContext context)
{
    /// <summary>The articles, each with the entry that heads it.</summary>
    public List<(Article Article, LexicalEntry Entry)> Collect()
    {
        // An entry with senses is an article whatever precedes it, so those are made on all cores.
        List<LexicalEntry> entries = [.. index.Resource.Lexicons.SelectMany(lexicon => lexicon.Entries)];
        var made = new Article?[entries.Count];
        Concurrently.ForEachIndex(entries.Count, i =>
        {
            context.Cancellation.ThrowIfCancellationRequested();
            if (entries[i] is { Senses.IsEmpty: false, Lemma: { WrittenForm.Length: > 0 } lemma })
            {
                made[i] = ArticleOf(entries[i], lemma);
            }
        });

        List<(Article Article, LexicalEntry Entry)> articles = new(entries.Count);
        foreach (var (entry, article) in entries.Zip(made))
        {
            if (article is not null)
            {
                articles.Add((article, entry));
            }
            else if (entry.Lemma is not { WrittenForm.Length: > 0 } lemma)
            {
                context.Log.Lose("LexicalEntry", LeftOut, entry, which: "with an empty lemma");
            }
            else if (articles.Count > 0 && IsRelatedWord(entry, lemma, articles[^1].Article))
            {
                var previous = articles[^1].Article;
                previous.RelatedWords.Add(Headword.From(lemma, 'R'));
                CountLosses(previous.RelatedWords[^1], lemma, entry, Headword.RelatedToTag, [previous.Head.Word]);
            }
            else
            {
                articles.Add((ArticleOf(entry, lemma), entry));
            }
        }

        return articles;
    }

    private static bool IsRelatedWord(LexicalEntry entry, Lemma lemma, Article previous) =>
        entry is { Senses: [], Forms: [], Metadata.IsEmpty: true }
        && lemma.Tags.Any(tag => tag.Category == Headword.RelatedToTag && tag.Text == previous.Head.Word);

    private static string ForWantOfCode(PartOfSpeech stated, PartOfSpeech written) =>
        $"changed from {stated}, which has no code, to {written}";

    private Article ArticleOf(LexicalEntry entry, Lemma lemma)
    {
        var head = Headword.From(lemma, 'F');
        var article = new Article(head) { Synonyms = entry.Metadata[MetadataField.Note] ?? "" };
        string inherited = head.Code;
        article.Meanings.Capacity = entry.Senses.Length;
        for (int i = 0; i < entry.Senses.Length; i++)
        {
            article.Meanings.Add(MeaningOf(entry.Senses[i], entry.Senses.Length == 1 ? 0 : i + 1, inherited));
        }

        // A label with the number 0 would pass to a sense with that number.
        if (
            !lemma.Tags.IsEmpty && !article.Meanings.Exists(meaning => meaning.Number.Number == SenseNumber.Zero.Number)
        )
        {
            article.Labels.AddRange(
                lemma
                    .Tags.Where(tag => tag is { Category: Headword.LabelTag, Text.Length: > 0 })
                    .Select(tag => tag.Text)
            );
        }

        CountLosses(head, lemma, entry, Headword.LabelTag, article.Labels);
        if (
            inherited == ""
            && lemma.PartOfSpeech == PartOfSpeech.Unknown
            && article.Meanings is [{ Code.Length: > 0 }, ..]
        )
        {
            context.Log.Lose(
                "Lemma@partOfSpeech",
                Changed,
                entry,
                how: "changed from unknown to that of the first sense"
            );
        }

        article.References.AddRange(ReferencesOf(entry, entry.Id));
        foreach (var form in entry.Forms)
        {
            if (form.WrittenForm.Length == 0)
            {
                context.Log.Lose("Form", LeftOut, entry, which: "that are empty");
                continue;
            }

            article.Variants.Add(Headword.From(form, 'V'));
            CountLosses(article.Variants[^1], form, entry, otherCategory: "", otherTags: []);
        }

        return article;
    }

    /// <summary>Counts what a card's word lacks of its form. The other tags stand on other cards.</summary>
    private void CountLosses(
        Headword word,
        WordForm form,
        LexicalEntry entry,
        string otherCategory,
        List<string> otherTags
    )
    {
        if (form is Lemma lemma && lemma.PartOfSpeech != word.PartOfSpeech)
        {
            context.Log.Lose(
                "Lemma@partOfSpeech",
                Changed,
                entry,
                how: ForWantOfCode(lemma.PartOfSpeech, word.PartOfSpeech)
            );
        }

        if (form.Tags.IsEmpty)
        {
            return;
        }

        var held = word.Tags().ToHashSet();
        otherTags.ForEach(text => held.Add((otherCategory, text)));
        foreach (var tag in form.Tags.Where(tag => !held.Contains((tag.Category, tag.Text))))
        {
            context.Log.Lose("*/Tag", LeftOut, tag, entry.Id, which: "that no field of a card holds");
        }
    }

    private Meaning MeaningOf(Sense sense, int rank, string inheritedCode)
    {
        var synset = index.FindSynset(sense.SynsetId) ?? new Synset();
        string? title = sense.Metadata[MetadataField.Title];
        var number = SenseNumber.Parse(title);
        if (title is not null && (number is null || (rank == 0 && number == SenseNumber.Zero)))
        {
            context.Log.Lose("Sense@dc:title", LeftOut, sense, which: "that is no sense number");
        }

        if (!sense.Examples.IsEmpty)
        {
            context.Log.Lose("*/Example", Changed, sense, which: "of senses", how: "moved to their synsets");
        }

        var meaning = new Meaning
        {
            Number = number ?? new(rank.ToString(CultureInfo.InvariantCulture)),
            Code = CodeOf(sense, synset, inheritedCode),
            Text = synset.Definitions is [var first, ..] ? first.Text : "",
            Illustrations = new(synset.Examples.Length + sense.Examples.Length),
        };
        foreach (var example in synset.Examples.AddRange(sense.Examples))
        {
            if (example.Text.Length > 0)
            {
                meaning.Illustrations.Add(example.Text);
            }
        }

        if (sense.Metadata[MetadataField.Note] is { Length: > 0 } note)
        {
            meaning.Labels.Add(note);
        }

        meaning.References.AddRange(ReferencesOf(sense, sense.Id));
        return meaning;
    }

    private string CodeOf(Sense sense, Synset synset, string inheritedCode)
    {
        var partOfSpeech = synset.PartOfSpeech ?? SpeechCodes.ToModel(inheritedCode);
        string? stated = sense.Metadata[MetadataField.Type];
        if (stated is not null && SpeechCodes.IsKnown(stated) && SpeechCodes.ToModel(stated) == partOfSpeech)
        {
            return stated;
        }

        if (stated is not null)
        {
            context.Log.Lose("Sense@dc:type", LeftOut, sense, which: "that is no code for their part of speech");
        }

        string code = SpeechCodes.FromModel(partOfSpeech) is { Length: > 0 } plain ? plain : inheritedCode;
        if (SpeechCodes.ToModel(code) != partOfSpeech)
        {
            context.Log.Lose(
                "Synset@partOfSpeech",
                Changed,
                sense,
                how: ForWantOfCode(partOfSpeech, SpeechCodes.ToModel(code))
            );
        }

        return code;
    }

    private List<CrossReference> ReferencesOf(AnnotatedElement element, string id)
    {
        if (element.Metadata[MetadataField.Relation] is not { } text)
        {
            return [];
        }

        if (
            CrossReference.Parse(text) is { } references
            && (element is LexicalEntry || !references.Exists(reference => reference.IsForEntry))
        )
        {
            return references;
        }

        context.Log.Lose("*@dc:relation", LeftOut, element, id, which: "that is no cross-reference");
        return [];
    }
}
