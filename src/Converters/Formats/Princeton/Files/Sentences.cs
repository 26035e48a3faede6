using System.Globalization;
using WnConvert.Converters.Formats.Princeton.Canonical;
using WnConvert.Converters.Formats.Princeton.Records;

namespace WnConvert.Converters.Formats.Princeton.Files;

/// <summary>
/// The way between <c>sents.vrb</c> with <c>sentidx.vrb</c> and frames that have <c>%s</c> for the verb.
/// </summary>
internal static class Sentences
{
    private const string TemplateHint = "sents";
    private const string RowHint = "sentidx";
    private const string IdMark = "-sentence-";

    public static string IdOf(string lexiconId, int number) =>
        string.Create(CultureInfo.InvariantCulture, $"{lexiconId}{IdMark}{number}");

    /// <summary>The number in an id that <see cref="IdOf"/> made.</summary>
    public static int? NumberIn(string? id)
    {
        string[] parts = id?.Split(IdMark) ?? [];
        return parts.Length > 1 && Hints.TryNumber(parts[^1], out int number) ? number : null;
    }

    /// <summary>
    /// Whether a frame is a template. Princeton's library hands it to <c>sprintf</c>, so it may have no other percent
    /// sign.
    /// </summary>
    public static bool IsTemplate(string frame) =>
        frame.Contains("%s", StringComparison.Ordinal) && frame.AsSpan().Count('%') == 1;

    public static string LineOf(int number, string text) =>
        string.Create(CultureInfo.InvariantCulture, $"{number} {text}");

    public static bool TryAddTemplate(string line, SourcePosition position, Database database) =>
        line.Split([' ', '\t'], 2) is [var digits, var text]
        && Hints.TryNumber(digits, out int number)
        && !string.IsNullOrWhiteSpace(text)
        && database.Sentences.TryAdd(number, (text, position));

    public static SentenceRow? ParseRow(string line, SourcePosition position)
    {
        string key = line.Split([' ', '\t'], 2)[0];
        List<int> numbers = [];
        foreach (string item in line[key.Length..].Split([' ', '\t', ','], StringSplitOptions.RemoveEmptyEntries))
        {
            if (!Hints.TryNumber(item, out int number))
            {
                return null;
            }

            numbers.Add(number);
        }

        return key.Contains('%', StringComparison.Ordinal) ? new(key, [.. numbers], position) : null;
    }

    /// <summary>The numbers of the templates for each key that a verb has.</summary>
    public static Dictionary<string, int[]> NumbersByKey(Database database)
    {
        var rowsByKey = database.SentenceRows.ToLookup(row => row.Key);
        Dictionary<string, int[]> numbers = [];
        foreach (var word in database[Category.Verb].Words)
        {
            if (word.Key is { } key && rowsByKey.Contains(key))
            {
                numbers[key] = [.. NumbersIn(rowsByKey[key]).Where(database.Sentences.ContainsKey)];
            }
        }

        return numbers;
    }

    /// <summary>A hint with the templates that have spaces around them.</summary>
    public static Hint? TemplateHintFor(Database database)
    {
        var patch = new LinePatch(TemplateHint);
        foreach (var (number, (text, _)) in database.Sentences)
        {
            patch.Add("", LineOf(number, text.Trim(' ')), [LineOf(number, text)]);
        }

        return patch.ToHint();
    }

    /// <summary>A hint with the rows that repeat themselves, or name a sense or template that is not there.</summary>
    public static Hint? RowHintFor(Database database)
    {
        var patch = new LinePatch(RowHint);
        var numbersByKey = NumbersByKey(database);
        foreach (var rows in database.SentenceRows.GroupBy(row => row.Key))
        {
            int[] numbers = numbersByKey.GetValueOrDefault(rows.Key, []);
            string? canonical = numbers.Length == 0 ? null : new SentenceRow(rows.Key, numbers).ToString();
            patch.Add(rows.Key, canonical, [.. rows.Select(row => row.ToString())]);
        }

        return patch.ToHint();
    }

    /// <summary>Turns the canonical templates and rows of a lowered wordnet into those to be written.</summary>
    public static void Restore(Database database, Lexicon lexicon)
    {
        var templates = database.Sentences.ToDictionary(
            pair => pair.Key.ToString(CultureInfo.InvariantCulture),
            pair => LineOf(pair.Key, pair.Value.Text)
        );
        foreach (string line in LinePatch.Apply(templates, Hints.Find(lexicon, TemplateHint), LinePatch.FirstField))
        {
            if (
                line.Split(' ', 2) is [var digits, var text]
                && Hints.TryNumber(digits, out int number)
                && database.Sentences.TryGetValue(number, out var old)
                && old.Text == text.Trim(' ')
            )
            {
                database.Sentences[number] = (text, old.Position);
            }
        }

        var canonical = database
            .SentenceRows.GroupBy(row => row.Key)
            .ToDictionary(rows => rows.Key, rows => new SentenceRow(rows.Key, [.. NumbersIn(rows)]).ToString());
        var lines = LinePatch.Apply(canonical, Hints.Find(lexicon, RowHint), LinePatch.FirstField);
        database.SentenceRows = [.. lines.Select(line => ParseRow(line, default)).OfType<SentenceRow>()];
    }

    private static IEnumerable<int> NumbersIn(IEnumerable<SentenceRow> rows) =>
        rows.SelectMany(row => row.Numbers).Distinct();
}
