using System.Text;

namespace WnConvert.Converters.W7;

/// <summary>The canonical cards of an article: F, V, the entry's L and X, each sense's L, D and X, then R and S.</summary>
internal static class ArticleSpeller
{
    public const string LabelSeparator = "; ";

    /// <summary>The lines, each with its line feed.</summary>
    public static string Spell(Article article, bool keepsMarkup)
    {
        var cards = new StringBuilder();
        var head = article.Head;
        Add(cards, $"F;{MarkupEncoder.Word(head.Word)};{head.Homograph};{head.Affix};{head.HyphenationCode};{head.Code};{head.Joiner};{head.SecondCode}");
        article.Variants.ForEach(variant => Add(cards, $"V;{MarkupEncoder.Word(variant.Word)};{variant.HyphenationCode};{variant.Level}"));
        article.Labels.ForEach(label => Add(cards, $"L;0;;;{MarkupEncoder.Text(label)}"));
        article.References.ForEach(reference => Add(cards, reference));
        foreach (var meaning in article.Meanings)
        {
            string number = $"{meaning.Number.Number};{meaning.Number.Letter};{meaning.Number.Subnumber}";
            if (meaning.Labels.Count > 0)
            {
                Add(cards, $"L;{number};{MarkupEncoder.Text(string.Join(LabelSeparator, meaning.Labels))}");
            }

            string text = keepsMarkup && meaning.Marked is { } marked ? marked : TextOf(meaning);

            // Such a text would pass for the part of speech of a card with the extra field, so this card gets that field.
            bool needsExtraField = meaning.Code == "" && text.IndexOf(';', StringComparison.Ordinal) is >= 0 and <= 2;
            Add(cards, $"D;{number};{meaning.Code};{(needsExtraField ? ";" : "")}{text}");
            meaning.References.ForEach(reference => Add(cards, reference));
        }

        article.RelatedWords.ForEach(word => Add(cards, $"R;{MarkupEncoder.Word(word.Word)};{word.HyphenationCode};{word.Code};{word.Joiner};{word.SecondCode}"));
        if (article.Synonyms.Length > 0)
        {
            Add(cards, $"S;{(keepsMarkup ? article.MarkedSynonyms : null) ?? MarkupEncoder.Text(article.Synonyms)}");
        }

        return cards.ToString();
    }

    /// <summary>A definition and its illustrations, with no fonts.</summary>
    public static string TextOf(Meaning meaning) =>
        string.Join(' ', meaning.Illustrations.Select(MarkupEncoder.Illustration).Prepend(MarkupEncoder.Text(meaning.Text))).TrimStart(' ');

    // The blank after the last semicolon lets the line be split between two long words.
    private static void Add(StringBuilder cards, CrossReference reference)
    {
        string first = $"X;{MarkupEncoder.Word(reference.Word)};{reference.Homograph};{reference.Sense};{reference.Type};";
        string second = MarkupEncoder.Word(reference.SecondWord);
        Add(cards, second.Length > 0 && first.Length + second.Length > Card.Width ? $"{first} {second}" : first + second);
    }

    private static void Add(StringBuilder cards, ReadOnlySpan<char> card)
    {
        while (card.Length > Card.Width && card[..Card.Width].LastIndexOf(' ') is var blank and > 0)
        {
            cards.Append(card[..blank]).Append("#\n");
            card = card[(blank + 1)..];
        }

        cards.Append(card).Append('\n');
    }
}
