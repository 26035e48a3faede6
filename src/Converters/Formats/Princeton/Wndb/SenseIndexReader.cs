using WnConvert.Converters.Formats.Princeton.Canonical;
using WnConvert.Converters.Formats.Princeton.Records;

namespace WnConvert.Converters.Formats.Princeton.Wndb;

/// <summary>
/// Reads keys and tag counts from <c>index.sense</c>, and the sense order for a category that has no index.
/// </summary>
internal sealed class SenseIndexReader(
    InputFile file,
    WordIndexReader?[] indexes,
    DataFile?[] data,
    FormatContext context
) : IndexFile(file, data, context)
{
    private readonly List<(WordRecord Word, int Number, SourcePosition Position)> _rows = [];

    /// <summary>
    /// Checks that every word is listed, under the number that its index gives it and the key that its data line does.
    /// </summary>
    public void CheckAgainstData(Database database, DataReader reader)
    {
        NoteMissing(database.Synsets, word => word.Key is not null);
        foreach (var (word, number, position) in _rows)
        {
            string lemma = word.Folded;
            if (
                word.SenseNumber > 0
                && word.SenseNumber != number
                && indexes[word.Synset.Category.Index]?.IsFaulted(lemma) == false
            )
            {
                Note(
                    Codes.WndbIndexMismatch,
                    position,
                    $"{word.Key} has the sense number {number}, and index.{word.Synset.Category.Name} gives it "
                        + $"{word.SenseNumber}"
                );
            }
            else if (!SenseKeys.FitsDataLine(word) && !reader.LostPointers(word.Synset))
            {
                Note(
                    Codes.WndbKeyMismatch,
                    position,
                    $"the data line gives the key {SenseKeys.Compute(word)}, not {word.Key}"
                );
            }
        }
    }

    protected override string? ReadLine(scoped ReadOnlySpan<char> first, ref Fields fields, SourcePosition position)
    {
        int percent = StartOfNumbers(first);
        if (percent < 0)
        {
            return "a sense key";
        }

        int offset = fields.NextNumber();
        int number = offset < 0 ? -1 : fields.NextNumber();
        if (number < 0)
        {
            return "an offset and a sense number";
        }

        // The oldest databases have no tag counts.
        int count = fields.Next().IsEmpty ? 0 : Fields.NumberOf(fields.Current);
        if (count < 0)
        {
            return "a tag count";
        }

        var lemma = first[..percent];
        var category = Category.Of("nvars"[first[percent + 1] - '1'])!;
        if (Resolve(category, offset, lemma, position) is not { } synset)
        {
            return null;
        }

        if (Choose(synset, lemma, first[percent..]) is not { } word)
        {
            string fault = FormattableString.Invariant(
                $"{Wording.Quote(lemma.ToString())} has a key for {offset:D8} already"
            );
            Note(Codes.WndbIndexMismatch, position, fault);
            return null;
        }

        word.Key = first.ToString();
        word.TagCount = count;
        if (indexes[category.Index] is null)
        {
            word.SenseNumber = -number;
        }

        if (Context.IsValidating)
        {
            _rows.Add((word, number, position));
        }

        return null;
    }

    // A key whose numbers or head are amiss still tells its lemma and type, and it is kept as it stands.
    private static int StartOfNumbers(ReadOnlySpan<char> key)
    {
        for (int i = 1; i < key.Length; i++)
        {
            if (key[i..] is ['%', >= '1' and <= '5', ':', ..])
            {
                return key[i..].Count(':') >= 4 ? i : -1;
            }
        }

        return -1;
    }

    // Of spellings that differ only in case, the first that has the key's lex_id; or else the first that is free.
    private static WordRecord? Choose(SynsetRecord synset, ReadOnlySpan<char> lemma, ReadOnlySpan<char> numbers)
    {
        Span<Range> fields = stackalloc Range[4];
        numbers.Split(fields, ':');
        bool hasLexId = Hints.TryNumber(numbers[fields[2]], out int lexId);
        WordRecord? free = null;
        foreach (var word in synset.Words)
        {
            if (word.Key is null && Spells(word, lemma))
            {
                if (hasLexId && word.LexId == lexId)
                {
                    return word;
                }

                free ??= word;
            }
        }

        return free;
    }
}
