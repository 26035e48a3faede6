namespace WnConvert.Converters.Formats.Princeton.Canonical;

/// <summary>Settles two questions about the usual gloss without building or splitting it a second time.</summary>
internal static class UsualGloss
{
    /// <summary>Whether the canonical text is sure to split into these parts again.</summary>
    public static bool SplitsBack(GlossParts gloss) =>
        IsPlain(gloss.Definition)
        && (gloss.Examples.Length == 0 || !gloss.Definition.Contains('(', StringComparison.Ordinal))
        && Array.TrueForAll(gloss.Examples, example => example.Source is null && IsPlain(example.Text));

    /// <summary>Whether a text is sure to be the canonical one for these parts.</summary>
    public static bool Spells(ReadOnlySpan<char> text, GlossParts gloss)
    {
        bool fits = gloss.Definition.Length > 0 && Skip(ref text, gloss.Definition);
        foreach (var example in gloss.Examples)
        {
            fits &= example.Source is null && !example.IsQuoted;
            fits &= Skip(ref text, "; \"") && Skip(ref text, example.Text) && Skip(ref text, "\"");
        }

        return fits && text.IsEmpty;
    }

    private static bool Skip(ref ReadOnlySpan<char> rest, string start)
    {
        bool isThere = rest.StartsWith(start);
        rest = isThere ? rest[start.Length..] : rest;
        return isThere;
    }

    private static bool IsPlain(string text) =>
        text is [.., not (';' or ':' or ',')] && !text.Contains('"', StringComparison.Ordinal);
}
