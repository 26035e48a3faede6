using System.Text;
using WnConvert.Converters.Formats.Princeton.Canonical;
using WnConvert.Converters.Formats.Princeton.Files;
using WnConvert.Converters.Formats.Princeton.Records;

namespace WnConvert.Converters.Formats.Princeton.Wndb;

/// <summary>Reads the sense order from a category's index.</summary>
internal sealed class WordIndexReader(InputFile file, Section section, DataFile?[] data, FormatContext context)
    : IndexFile(file, data, context)
{
    private readonly List<WordRecord> _words = [];
    private readonly List<int> _offsets = [];
    private readonly List<(IndexLine Line, int Symbols, int Tagged, SourcePosition Position)> _summaries = [];
    private bool _isInOrder = true;

    /// <summary>Puts the lines in order, and joins those that are for one lemma.</summary>
    public void Sort()
    {
        if (_isInOrder)
        {
            return;
        }

        var byLemma = section.Index.GroupBy(line => line.Lemma, line => line.Words);
        var joined = byLemma.Select(lines => SenseOrder.Number(lines.Key, [.. lines.SelectMany(words => words)]));
        section.Index = [.. joined.Order(IndexLine.Order)];
    }

    /// <summary>Checks that every word is listed, and that each line sums up its senses rightly.</summary>
    public void CheckAgainstData(DataReader reader, SenseIndexReader? senses)
    {
        NoteMissing(section.Synsets, word => word.SenseNumber > 0);
        foreach (var (line, symbols, tagged, position) in _summaries.Where(summary => !IsFaulted(summary.Line.Lemma)))
        {
            int taggedInData = IndexSymbols.TaggedSenses(line);
            if (symbols != IndexSymbols.Of(line) && !Array.Exists(line.Words, word => reader.LostPointers(word.Synset)))
            {
                Summarize(
                    Codes.WndbIndexDetail,
                    position,
                    $"the pointer symbols of {Wording.Quote(line.Lemma)} are not those of its synsets"
                );
            }
            else if (senses?.IsFaulted(line.Lemma) == false && tagged != taggedInData)
            {
                Summarize(
                    Codes.WndbIndexDetail,
                    position,
                    $"{Wording.Quote(line.Lemma)} declares {Wording.Count(tagged, "tagged sense")} and has "
                        + $"{taggedInData}"
                );
            }
        }
    }

    protected override string? ReadLine(scoped ReadOnlySpan<char> first, ref Fields fields, SourcePosition position)
    {
        if (fields.NextCategory() != section.Category)
        {
            return $"the part of speech {section.Category.Letter}";
        }

        int synsetCount = fields.NextNumber();
        int symbolCount = synsetCount < 0 ? -1 : fields.NextNumber();
        if (symbolCount < 0)
        {
            return "the numbers of synsets and of pointer symbols";
        }

        var (symbols, listedSymbols) = ReadSymbols(ref fields);
        int senseCount = Fields.NumberOf(fields.Current);
        int tagged = senseCount < 0 ? -1 : fields.NextNumber();
        if (tagged < 0)
        {
            return "the numbers of senses and of tagged senses";
        }

        // WordNet 1.5 has no count of tagged senses, and its first count is that of another dictionary.
        _offsets.Clear();
        if (fields.Current.Length == DataLines.OffsetWidth)
        {
            _offsets.Add(tagged);
            tagged = 0;
            synsetCount = senseCount;
        }

        while (fields.NextNumber() >= 0)
        {
            _offsets.Add(Fields.NumberOf(fields.Current));
        }

        if (_offsets.Count == 0 || !fields.Current.IsEmpty)
        {
            return "a synset's offset";
        }

        string? wrongCount = Mismatch(symbolCount, "pointer symbol", listedSymbols)
            ?? Mismatch(synsetCount, "synset", _offsets.Count)
            ?? Mismatch(senseCount, "sense", _offsets.Count);
        if (wrongCount is not null)
        {
            Faulted.Add(SenseKey.Fold(first.ToString()));
            Note(Codes.WndbWrongCount, position, $"{Wording.Quote(first.ToString())} declares {wrongCount}");
        }

        if (FindWords(first, position) is { } line)
        {
            _isInOrder &= section.Index.Count == 0 || IndexLine.Order.Compare(section.Index[^1], line) < 0;
            section.Index.Add(line);
            if (Context.IsValidating)
            {
                _summaries.Add((line, symbols, tagged, position));
            }
        }

        return null;
    }

    private static string? Mismatch(int declared, string noun, int listed) =>
        declared == listed ? null : $"{Wording.Count(declared, noun)} and lists {listed}";

    // The symbols end at the first number, which is then the current field. Only a validation needs to know them.
    private (int Bits, int Count) ReadSymbols(ref Fields fields)
    {
        int bits = 0;
        int count = 0;
        while (!fields.Next().IsEmpty && !char.IsAsciiDigit((char)fields.Current[0]))
        {
            bits |= Context.IsValidating ? IndexSymbols.BitOf(Encoding.UTF8.GetString(fields.Current)) : 0;
            count++;
        }

        return (bits, count);
    }

    private IndexLine? FindWords(ReadOnlySpan<char> lemma, SourcePosition position)
    {
        _words.Clear();
        foreach (int offset in _offsets)
        {
            var synset = Resolve(section.Category, offset, lemma, position);
            if (synset is not null && TakeWords(synset, lemma))
            {
                continue;
            }

            Faulted.Add(SenseKey.Fold(lemma.ToString()));
            if (synset is not null)
            {
                Note(Codes.WndbIndexMismatch, position, $"{ListedIn(lemma.ToString(), offset)} twice");
            }
        }

        return _words.Count == 0 ? null : new(_words[0].Folded, [.. _words]);
    }

    // Gives the next sense number to the synset's spellings of the lemma, and tells whether any still lacked one.
    private bool TakeWords(SynsetRecord synset, ReadOnlySpan<char> lemma)
    {
        int before = _words.Count;
        int number = before == 0 ? 1 : _words[^1].SenseNumber + 1;
        foreach (var word in synset.Words)
        {
            // Beyond ASCII, two words can be equal but for case and yet fold apart.
            if (word.SenseNumber == 0 && Spells(word, lemma) && (_words.Count == 0 || word.Folded == _words[0].Folded))
            {
                word.SenseNumber = number;
                _words.Add(word);
            }
        }

        return _words.Count > before;
    }
}
