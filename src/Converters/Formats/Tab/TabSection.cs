namespace WnConvert.Converters.Formats.Tab;

/// <summary>What a line of data gives.</summary>
internal enum TabLineKind
{
    Unknown,
    Lemma,
    Form,
    Definition,
    Example,
    Count,
    Pronunciation,
}

/// <summary>The second column of a line, such as <c>arb:lemma:root</c>.</summary>
/// <param name="Kind">What the line gives.</param>
/// <param name="Language">The language as a tag, if one is stated.</param>
/// <param name="FormKind">For a form, what follows <c>lemma:</c>.</param>
/// <param name="Rank">A rank that stands in this column, after a space.</param>
internal sealed record TabLabel(TabLineKind Kind, string? Language, string FormKind = "", int? Rank = null)
{
    private const string FormPrefix = "lemma:";

    public bool IsText => Kind is TabLineKind.Definition or TabLineKind.Example;

    public static TabLabel Parse(string cell)
    {
        string[] parts = cell.Split(':', 2, StringSplitOptions.TrimEntries);
        bool hasLanguage = parts.Length == 2 && LanguageCodes.IsCode(parts[0]);
        string? language = hasLanguage ? LanguageCodes.ToTag(parts[0]) : null;
        string name = (hasLanguage ? parts[1] : cell).ToLowerInvariant();
        if (name.StartsWith(FormPrefix, StringComparison.Ordinal) && TabSyntax.IsFormKind(name[FormPrefix.Length..]))
        {
            return new(TabLineKind.Form, language, name[FormPrefix.Length..]);
        }

        string[] words = name.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        if (words is ["def" or "exe", var number] && TabSyntax.Number(number) is { } rank)
        {
            return new(KindNamed(words[0]), language, Rank: rank);
        }

        return new(KindNamed(name), language);
    }

    private static TabLineKind KindNamed(string name) =>
        name switch
        {
            "lemma" => TabLineKind.Lemma,
            "def" => TabLineKind.Definition,
            "exe" => TabLineKind.Example,
            "count" => TabLineKind.Count,
            "pron" => TabLineKind.Pronunciation,
            _ => TabLineKind.Unknown,
        };
}

/// <summary>A sound line of data.</summary>
internal sealed record TabLine(SynsetOffset Offset, TabLabel Label, TabRow Row)
{
    private const int VariantsColumn = 3;

    /// <summary>The column of the word or the text, counted from 0. A rank may stand before a text.</summary>
    public int ValueColumn => HasRankColumn ? 3 : 2;

    public string Value => Row[ValueColumn];

    public int Rank => Label.Rank ?? (HasRankColumn ? TabSyntax.Number(Row[2]) : null) ?? 0;

    /// <summary>
    /// Whether it is a lemma line that gives no word, but marks a gap or a synset that has no word yet.
    /// </summary>
    public bool IsPlaceholder =>
        Value is TabSyntax.NoWord || TabSyntax.Word(Value) is TabSyntax.Gap or TabSyntax.PseudoGap;

    /// <summary>The other spellings after a lemma. A number there is some producer's score, and no spelling.</summary>
    public string[] Variants =>
        Label.Kind == TabLineKind.Lemma
        && Row.Cells.Length > VariantsColumn
        && Row[VariantsColumn].Any(char.IsLetter)
        && !IsPlaceholder
            ? Row[VariantsColumn].Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
            : [];

    private bool HasRankColumn =>
        Label.IsText
        && Row.Cells.Length > 2
        && (Row[2].Length == 0 || (Label.Rank is null && TabSyntax.Number(Row[2]) is not null));
}

/// <summary>A header and the lines below it. The lines before the first header make a section that has none.</summary>
internal sealed class TabSection
{
    public Lexicon? Header { get; set; }

    /// <summary>The header's row, and the column of the lexicon's name in it.</summary>
    public (TabRow Row, int FirstColumn)? HeaderRow { get; set; }

    public List<string> Comments { get; } = [];

    public List<TabLine> Lines { get; } = [];
}
