namespace WnConvert.Converters.Formats.Tab;

/// <summary>Makes text fit a cell, and counts what that changes.</summary>
internal static class TabCells
{
    /// <summary>The text on one line and trimmed, as the reader will give it back.</summary>
    public static string Text(string text, Element element, string? id, FormatContext context)
    {
        string cell = OnOneLine(text);
        if (cell != text)
        {
            const string Which = "whose tabs, line breaks, control characters or outer spaces were";
            context.Lose(FeatureOf(element), LossEffect.Changed, element, id, Which);
        }

        return cell;
    }

    /// <summary>The same for the value of a line; null if the line would mean something else.</summary>
    public static string? Value(string text, Element element, string? id, FormatContext context)
    {
        string cell = Text(text, element, id, context);
        if (cell.Length == 0 || TabSyntax.IsFormulaError(cell))
        {
            const string Which = "that are empty, or read as a spreadsheet's error,";
            context.Lose(FeatureOf(element), LossEffect.LeftOut, element, id, Which);
            return null;
        }

        return cell;
    }

    /// <summary>The same for a lemma or form.</summary>
    public static string? Word(string text, Element element, string? id, FormatContext context)
    {
        if (Value(text, element, id, context) is not { } cell)
        {
            return null;
        }

        string word = TabSyntax.Word(cell);
        if (word is TabSyntax.Gap or TabSyntax.PseudoGap || TabSyntax.IsFormulaError(word))
        {
            context.Lose(
                "*@writtenForm",
                LossEffect.LeftOut,
                element,
                id,
                "that read as the mark of a gap or an error"
            );
            return null;
        }

        if (word != cell)
        {
            context.Lose("*@writtenForm", LossEffect.Changed, element, id, how: "whose underscores became spaces");
        }

        return word;
    }

    public static string OnOneLine(string text)
    {
        bool isPrintableAscii = !text.AsSpan().ContainsAnyExceptInRange(' ', '~');
        if (isPrintableAscii || !text.Any(character => Breaks(character) || char.IsSurrogate(character)))
        {
            return text.Trim();
        }

        return string.Concat(text.EnumerateRunes().Select(rune => Breaks(rune.Value) ? " " : rune.ToString())).Trim();
    }

    private static string FeatureOf(Element element) => element is LexicalEntry or Form ? "*@writtenForm" : "*@text";

    // Other C1 controls break no line, and real files have them where Windows-1252 was once misread.
    private static bool Breaks(int character) => character is < ' ' or 0x85 or 0x2028 or 0x2029;
}
