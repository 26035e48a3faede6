using WnConvert.Validation.Engine;
using WnConvert.Validation.Graph;

namespace WnConvert.Validation.Rules.SenseKeys;

/// <summary>A sense with the key that it states.</summary>
internal sealed record KeyedSense(SenseNode Sense, string Text, SenseKey Key)
{
    public static List<KeyedSense> All(RuleContext context) => context.Wordnet.Tables.KeyedSenses.Value;

    public static List<KeyedSense> FindAll(WordnetGraph graph)
    {
        var senses = graph.Senses;
        var found = new KeyedSense?[senses.Count];
        Concurrently.ForEachIndex(senses.Count, i => found[i] = Of(senses[i]));
        return [.. found.OfType<KeyedSense>()];
    }

    /// <summary>The number that keys give one of Princeton's files. Names have the numbers of the nouns.</summary>
    public static int? NumberOfFile(string file)
    {
        int number = LexicographerFiles.NumberOf(LexicographerFiles.AsNounFile(file));
        return number < 0 ? null : number;
    }

    /// <summary>
    /// Whether a word of a key is the lemma. Princeton's programs lower only the ASCII letters, and others all.
    /// </summary>
    public static bool Spells(string word, string lemma)
    {
        bool isSame = word.Length == lemma.Length;
        for (int i = 0; isSame && i < word.Length; i++)
        {
            char c = lemma[i] == ' ' ? '_' : lemma[i];
            isSame = word[i] == char.ToLowerInvariant(c) || (word[i] == c && !char.IsAscii(c));
        }

        // Letters of two code units have no lower case one by one.
        return isSame || word == SenseKey.Fold(lemma);
    }

    private static KeyedSense? Of(SenseNode sense)
    {
        string? text = SenseKey.StatedBy(sense.Sense, sense.Lemma?.WrittenForm, sense.Lexicon.Id);
        return text is not null && SenseKey.TryParse(text, out var key) ? new(sense, text, key) : null;
    }
}
