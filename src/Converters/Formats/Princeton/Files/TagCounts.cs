using System.Globalization;
using WnConvert.Converters.Formats.Princeton.Canonical;
using WnConvert.Converters.Formats.Princeton.Records;

namespace WnConvert.Converters.Formats.Princeton.Files;

/// <summary>The way between the rows of <c>cntlist</c> and the words' tag counts.</summary>
internal static class TagCounts
{
    /// <summary>The highest count that a reader takes.</summary>
    public const int Highest = 999_999_999;

    private const string HintName = "cntlist";

    /// <summary>Adds the row that a line states, and tells whether it states one.</summary>
    public static bool TryAdd(string line, List<CountRow> rows)
    {
        if (ParseRow(line) is not { } row)
        {
            return false;
        }

        rows.Add(row);
        return true;
    }

    /// <summary>A line of either <c>cntlist</c> or <c>cntlist.rev</c>. The sense number may be left out.</summary>
    public static CountRow? ParseRow(ReadOnlySpan<char> line)
    {
        Span<Range> fields = stackalloc Range[4];
        int length = line.SplitAny(fields, " \t", StringSplitOptions.RemoveEmptyEntries);
        if (length is not (2 or 3))
        {
            return null;
        }

        int keyField = line[fields[0]].Contains('%') ? 0 : 1;
        var key = line[fields[keyField]];
        var countField = line[fields[keyField == 0 ? length - 1 : 0]];
        var numberField = length == 3 ? line[fields[keyField + 1]] : "0";
        if (
            !key.Contains('%')
            || !Hints.TryNumber(countField, out int count)
            || !Hints.TryNumber(numberField, out int number)
        )
        {
            return null;
        }

        return new(key.ToString(), number, count);
    }

    /// <summary>The row as <c>cntlist</c> has it.</summary>
    public static string LineWithCountFirst(CountRow row) =>
        string.Create(CultureInfo.InvariantCulture, $"{row.Count} {row.Key} {row.SenseNumber}");

    /// <summary>The count of each key. Of rows for one key, the last counts.</summary>
    public static Dictionary<string, int> ByKey(Database database)
    {
        Dictionary<string, int> counts = new(database.Counts?.Count ?? 0);
        database.Counts?.ForEach(row => counts[SenseKeys.WithoutMarker(row.Key)] = row.Count);
        return counts;
    }

    /// <summary>Gives the counts to those of a synset's words that have none.</summary>
    public static void Apply(SynsetRecord synset, Dictionary<string, int> counts)
    {
        foreach (var word in synset.Words)
        {
            if (word.TagCount == 0 && counts.TryGetValue(word.Key!, out int count) && SenseKeys.OwnsKey(word))
            {
                word.TagCount = count;
            }
        }
    }

    /// <summary>A hint with the rows that have no sense, a stale number, or a marker in the key.</summary>
    public static Hint? HintFor(Database database)
    {
        if (database.Counts is not { } rows)
        {
            return null;
        }

        Dictionary<string, WordRecord> tagged = new(rows.Count);
        foreach (var word in TaggedWords(database))
        {
            tagged.TryAdd(word.Key!, word);
        }

        var odd = new SortedDictionary<string, List<string>>(ByteOrder.Comparer);
        var seen = new HashSet<string>(rows.Count);
        foreach (var row in rows)
        {
            string key = SenseKeys.WithoutMarker(row.Key);
            var canonical = tagged.TryGetValue(key, out var word) ? RowOf(word) : default;
            bool isRepeat = !seen.Add(key);
            if (isRepeat || row != canonical)
            {
                odd.TryAdd(key, isRepeat ? [canonical.ToString()] : []);
                odd[key].Add(row.ToString());
            }
        }

        foreach (string key in tagged.Keys.Where(key => !seen.Contains(key)))
        {
            odd.Add(key, []);
        }

        var patch = new LinePatch(HintName);
        foreach (var (key, lines) in odd)
        {
            string? untagged = IsKnown(database, key) ? "" : null;
            patch.Add(key, tagged.TryGetValue(key, out var word) ? RowOf(word).ToString() : untagged, lines);
        }

        return patch.ToHint();
    }

    /// <summary>The rows for a lowered wordnet, in byte order.</summary>
    public static List<CountRow> Lower(Database database, Lexicon lexicon)
    {
        Dictionary<string, string> canonical = [];
        foreach (var word in TaggedWords(database))
        {
            canonical.TryAdd(word.Key!, RowOf(word).ToString());
        }

        string SubjectOf(string line)
        {
            string key = SenseKeys.WithoutMarker(LinePatch.FirstField(line));
            if (IsKnown(database, key))
            {
                canonical.TryAdd(key, "");
            }

            return key;
        }

        List<CountRow> rows = new(canonical.Count);
        LinePatch.Apply(canonical, Hints.Find(lexicon, HintName), SubjectOf).ForEach(line => TryAdd(line, rows));
        return rows;
    }

    private static IEnumerable<WordRecord> TaggedWords(Database database) =>
        database.Words.Where(word => word.TagCount > 0);

    private static CountRow RowOf(WordRecord word) => new(word.Key!, word.SenseNumber, word.TagCount);

    private static bool IsKnown(Database database, string key) =>
        SenseKey.TryParse(key, out var parsed)
        && Array.Exists(database[Category.Of(parsed.PartOfSpeech)!].Find(parsed.Lemma), word => word.Key == key);
}
