using System.Text;

namespace WnConvert.Converters.Formats.StarDict;

/// <summary>A word that has an article.</summary>
internal sealed class Headword(string text)
{
    public string Text => text;

    /// <summary>The entries whose lemma it is.</summary>
    public List<LexicalEntry> Entries { get; } = new(1);

    /// <summary>The entries of which it is another form, as <c>saw</c> is of <c>see</c>.</summary>
    public IReadOnlyList<LexicalEntry> FormOf { get; set; } = [];

    /// <summary>Its number in the dictionary, from 0.</summary>
    public int Place { get; set; }
}

/// <summary>
/// Decides which words get an article, and which forms merely lead to one. A dictionary program shows only one hit, so
/// a form that is a lemma too, or that belongs to two lemmas, has all its readings in one article.
/// </summary>
internal sealed class Headwords
{
    private const int LongestWordInBytes = 255;

    private readonly Dictionary<string, Headword> _byText;

    public Headwords(LexicalResource resource, FormatContext context)
    {
        _byText = new(resource.Lexicons.Sum(lexicon => lexicon.Entries.Length));
        List<(string Form, Headword Headword)> redirects = [];
        List<(string Form, string Lemma, LexicalEntry Entry)> forms = [];
        foreach (var entry in resource.Lexicons.SelectMany(lexicon => lexicon.Entries))
        {
            if (entry.Lemma is null || TextOf(entry.Lemma, entry, context) is not { } lemma)
            {
                continue;
            }

            ArticleFor(lemma).Entries.Add(entry);
            foreach (var form in entry.Forms)
            {
                if (TextOf(form, entry, context) is { } text && text != lemma)
                {
                    forms.Add((text, lemma, entry));
                }
            }
        }

        foreach (var uses in forms.GroupBy(use => use.Form))
        {
            var lemmas = uses.Select(use => use.Lemma).Distinct().ToList();
            if (lemmas.Count == 1 && !_byText.ContainsKey(uses.Key))
            {
                redirects.Add((uses.Key, _byText[lemmas[0]]));
            }
            else
            {
                ArticleFor(uses.Key).FormOf = [.. uses.Select(use => use.Entry).Distinct()];
            }
        }

        All = InSearchOrder(_byText.Values, headword => headword.Text);
        Redirects = InSearchOrder(redirects, redirect => redirect.Form);
        for (int i = 0; i < All.Length; i++)
        {
            All[i].Place = i;
        }
    }

    /// <summary>The words that have an article, in the order of the dictionary.</summary>
    public Headword[] All { get; }

    /// <summary>The forms that have no article, each with the headword that it leads to.</summary>
    public (string Form, Headword Headword)[] Redirects { get; }

    private static T[] InSearchOrder<T>(IEnumerable<T> items, Func<T, string> wordOf)
    {
        T[] sorted = [.. items];
        byte[][] keys = Array.ConvertAll(sorted, item => SearchKeyOf(wordOf(item)));
        keys.AsSpan().Sort(sorted.AsSpan(), (left, right) => left.AsSpan().SequenceCompareTo(right));
        return sorted;
    }

    // Programs search by halving. They compare UTF-8 with only A to Z lowered, and then the words as they are. In any
    // other order they miss words.
    private static byte[] SearchKeyOf(string word)
    {
        int length = Encoding.UTF8.GetByteCount(word);
        byte[] key = new byte[length + 1 + length];
        var bytes = key.AsSpan(length + 1);
        Encoding.UTF8.GetBytes(word, bytes);
        for (int i = 0; i < length; i++)
        {
            key[i] = char.IsAsciiLetterUpper((char)bytes[i]) ? (byte)(bytes[i] + ('a' - 'A')) : bytes[i];
        }

        return key;
    }

    private static string? TextOf(WordForm form, LexicalEntry entry, FormatContext context)
    {
        string feature = form is Lemma ? "Lemma" : "Form";
        string text = Wording.Flatten(form.WrittenForm);
        if (text.Length == 0 || Encoding.UTF8.GetByteCount(text) > LongestWordInBytes)
        {
            context.Lose(
                feature,
                LossEffect.LeftOut,
                entry,
                which: $"that are blank or longer than {LongestWordInBytes} bytes"
            );
            return null;
        }

        if (text != form.WrittenForm)
        {
            context.Lose($"{feature}@writtenForm", LossEffect.Changed, entry, how: "whose white space was tidied");
        }

        return text;
    }

    private Headword ArticleFor(string text)
    {
        if (!_byText.TryGetValue(text, out var headword))
        {
            headword = new Headword(text);
            _byText.Add(text, headword);
        }

        return headword;
    }
}
