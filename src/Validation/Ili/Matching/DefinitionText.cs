namespace WnConvert.Validation.Ili.Matching;

/// <summary>Takes definitions apart.</summary>
internal static class DefinitionText
{
    public static string[] SplitAtSpaces(string text) =>
        text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);

    /// <summary>The words of a list, to be looked up in any letter case.</summary>
    public static HashSet<string> WordSet(string words) => new(SplitAtSpaces(words), StringComparer.OrdinalIgnoreCase);

    /// <summary>The text on one line, with single spaces and none at its ends.</summary>
    public static string Collapse(string text)
    {
        for (int i = 0; i < text.Length; i++)
        {
            if (char.IsWhiteSpace(text[i]) && (text[i] != ' ' || i == 0 || i == text.Length - 1 || text[i + 1] == ' '))
            {
                return string.Join(' ', SplitAtSpaces(text));
            }
        }

        return text;
    }

    /// <summary>The runs of letters and digits.</summary>
    public static List<string> Words(string text)
    {
        List<string> words = [];
        for (int place = 0; NextWord(text, ref place) is { IsEmpty: false } word; )
        {
            words.Add(word.ToString());
        }

        return words;
    }

    /// <summary>The next run of letters and digits, which is empty at the end. The place moves past it.</summary>
    public static ReadOnlySpan<char> NextWord(string text, scoped ref int place)
    {
        while (place < text.Length && !char.IsLetterOrDigit(text[place]))
        {
            place++;
        }

        int start = place;
        while (place < text.Length && char.IsLetterOrDigit(text[place]))
        {
            place++;
        }

        return text.AsSpan(start..place);
    }
}
