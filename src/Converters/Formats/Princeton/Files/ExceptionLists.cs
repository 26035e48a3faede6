using WnConvert.Converters.Formats.Princeton.Canonical;
using WnConvert.Converters.Formats.Princeton.Records;

namespace WnConvert.Converters.Formats.Princeton.Files;

/// <summary>
/// The way between an exception list and the entries' forms. The canonical list has one line for each form, with its
/// bases in byte order.
/// </summary>
internal static class ExceptionLists
{
    public static ExceptionLine? Parse(string line, SourcePosition position)
    {
        string[] fields = line.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries);
        return fields.Length < 2 ? null : new(fields[0], fields[1..], position);
    }

    /// <summary>The forms of each spelling of a lemma.</summary>
    public static Dictionary<string, ImmutableArray<Form>> FormsByWord(Section section)
    {
        List<(string Spelling, ExceptionLine Line)> pairs = [];
        foreach (var line in LinesByForm(section).SelectMany(lines => lines))
        {
            foreach (var word in line.Bases.SelectMany(baseForm => WordsOf(section, baseForm)))
            {
                pairs.Add((word.Text, line));
            }
        }

        return pairs
            .DistinctBy(pair => (pair.Spelling, pair.Line.Form))
            .GroupBy(pair => pair.Spelling, pair => FormOf(pair.Line))
            .ToDictionary(forms => forms.Key, forms => forms.ToImmutableArray());
    }

    /// <summary>A hint with the lines that the forms of the entries would not give back.</summary>
    public static Hint? HintFor(Section section)
    {
        var patch = new LinePatch(HintName(section));
        foreach (var lines in LinesByForm(section))
        {
            var known = lines
                .SelectMany(line => line.Bases)
                .Select(SenseKey.Fold)
                .Where(lemma => section.Find(lemma).Length > 0)
                .ToList();
            string? canonical = known.Count == 0 ? null : CanonicalLine(lines.Key, known);
            patch.Add(lines.Key, canonical, [.. lines.Select(line => line.ToString())]);
        }

        return patch.ToHint();
    }

    /// <summary>Fills the section's list from pairs of a lower-case form and base.</summary>
    public static void Lower(Section section, IEnumerable<(string Form, string Base)> pairs, Lexicon lexicon)
    {
        var canonical = pairs
            .GroupBy(pair => pair.Form, pair => pair.Base)
            .ToDictionary(bases => bases.Key, bases => CanonicalLine(bases.Key, bases));
        string? hint = Hints.Find(lexicon, HintName(section));
        var lines = LinePatch.Apply(canonical, hint, line => SenseKey.Fold(LinePatch.FirstField(line)));
        section.Exceptions.AddRange(lines.Select(line => Parse(line, default)).OfType<ExceptionLine>());
    }

    private static IEnumerable<IGrouping<string, ExceptionLine>> LinesByForm(Section section) =>
        section.Exceptions.GroupBy(line => SenseKey.Fold(line.Form));

    // A base goes to the spelling that matches it, or else to every one that differs only in case.
    private static WordRecord[] WordsOf(Section section, string baseForm)
    {
        var words = section.Find(SenseKey.Fold(baseForm));
        var exact = Array.FindAll(words, word => word.Text == baseForm);
        return exact.Length > 0 ? exact : words;
    }

    private static Form FormOf(ExceptionLine line) =>
        new() { WrittenForm = line.Form.Replace('_', ' '), Position = line.Position };

    private static string HintName(Section section) => section.Category.Name + "-exc";

    private static string CanonicalLine(string form, IEnumerable<string> bases) =>
        $"{form} {string.Join(' ', bases.Count() == 1 ? bases : bases.Distinct().Order(ByteOrder.Comparer))}";
}
