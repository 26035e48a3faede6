using System.Text;

namespace WnConvert.Converters.Formats.W7;

/// <summary>The canonical cards: F, V, the entry's L and X, each sense's L, D and X, then R and S.</summary>
internal static class ArticleSpeller
{
    public const string LabelSeparator = "; ";

    /// <summary>A definition and its illustrations, with no fonts.</summary>
    public static string TextOf(Meaning meaning)
    {
        string text = MarkupEncoder.Text(meaning.Text);
        if (meaning.Illustrations.Count > 0)
        {
            text = string.Join(' ', [text, .. meaning.Illustrations.Select(MarkupEncoder.Illustration)]);
        }

        return text.TrimStart(' ');
    }

    /// <summary>The lines, each with its line feed.</summary>
    public static string Spell(Article article, bool keepsMarkup)
    {
        var cards = new Utf8Buffer(256);
        AddTo(cards, article, keepsMarkup);
        return Encoding.UTF8.GetString(cards.Written);
    }

    public static void AddTo(Utf8Buffer cards, Article article, bool keepsMarkup)
    {
        var head = article.Head;
        Add(
            cards,
            "F",
            MarkupEncoder.Word(head.Word),
            head.Homograph,
            head.Affix,
            head.HyphenationCode,
            head.Code,
            head.Joiner,
            head.SecondCode
        );
        foreach (var variant in article.Variants)
        {
            Add(cards, "V", MarkupEncoder.Word(variant.Word), variant.HyphenationCode, variant.Level);
        }

        foreach (string label in article.Labels)
        {
            Add(cards, "L", "0", "", "", MarkupEncoder.Text(label));
        }

        AddReferences(cards, article.References);
        foreach (var meaning in article.Meanings)
        {
            AddMeaning(cards, meaning, keepsMarkup && meaning.Marked is { } marked ? marked : TextOf(meaning));
        }

        foreach (var word in article.RelatedWords)
        {
            Add(
                cards,
                "R",
                MarkupEncoder.Word(word.Word),
                word.HyphenationCode,
                word.Code,
                word.Joiner,
                word.SecondCode
            );
        }

        if (article.Synonyms.Length > 0)
        {
            Add(cards, "S", (keepsMarkup ? article.MarkedSynonyms : null) ?? MarkupEncoder.Text(article.Synonyms));
        }
    }

    private static void AddMeaning(Utf8Buffer cards, Meaning meaning, string text)
    {
        var (number, letter, subnumber) = meaning.Number;
        if (meaning.Labels.Count > 0)
        {
            Add(cards, "L", number, letter, subnumber, MarkupEncoder.Text(string.Join(LabelSeparator, meaning.Labels)));
        }

        // Such a text would pass for the part of speech of a card with the extra field, so this card gets that field.
        bool needsExtraField = meaning.Code == "" && text.IndexOf(';', StringComparison.Ordinal) is >= 0 and <= 2;
        Add(cards, "D", number, letter, subnumber, meaning.Code, needsExtraField ? ";" + text : text);
        AddReferences(cards, meaning.References);
    }

    // The blank after the last semicolon lets the line be split between two long words.
    private static void AddReferences(Utf8Buffer cards, List<CrossReference> references)
    {
        foreach (var reference in references)
        {
            string first =
                $"X;{MarkupEncoder.Word(reference.Word)};{reference.Homograph};{reference.Sense};{reference.Type}";
            string second = MarkupEncoder.Word(reference.SecondWord);
            Add(
                cards,
                first,
                second.Length > 0 && first.Length + 1 + second.Length > Card.Width ? " " + second : second
            );
        }
    }

    private static void Add(Utf8Buffer cards, params ReadOnlySpan<string> fields)
    {
        var card = string.Join(';', fields).AsSpan();
        while (card.Length > Card.Width)
        {
            int blank = card[..Card.Width].LastIndexOf(' ');
            if (blank <= 0)
            {
                break;
            }

            cards.Add(card[..blank]).Add("#\n"u8);
            card = card[(blank + 1)..];
        }

        cards.Add(card).Add('\n');
    }
}
