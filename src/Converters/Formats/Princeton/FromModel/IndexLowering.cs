using WnConvert.Converters.Formats.Princeton.Canonical;
using WnConvert.Converters.Formats.Princeton.Records;

namespace WnConvert.Converters.Formats.Princeton.FromModel;

/// <summary>Makes the index lines, each with its words in sense order.</summary>
internal static class IndexLowering
{
    public static void Run(WordLowering words, Database database)
    {
        var byCategory = words.Words.Concat(words.Synsets.Placeholders).ToLookup(word => word.Synset.Category);
        foreach (var section in database.Sections)
        {
            section.Index = IndexLine.Gather(byCategory[section.Category]);
            for (int i = 0; i < section.Index.Count; i++)
            {
                section.Index[i] = InSenseOrder(section.Index[i]);
            }
        }
    }

    // Entries that share a line follow one another, unless the n of a sense says more than its place does.
    private static IndexLine InSenseOrder(IndexLine line)
    {
        bool isNumbered = line.Words.Length > 1 && Array.Exists(line.Words, word => word.Sense?.Number is not null);
        return SenseOrder.Number(line.Lemma, isNumbered ? ByRank(line.Words) : line.Words);
    }

    private static WordRecord[] ByRank(WordRecord[] words)
    {
        var entries = words.Select(word => word.Entry).OfType<LexicalEntry>().DistinctBy(entry => entry.Id);
        Dictionary<string, int> places = [];
        foreach (var ranked in SenseRanks.InOrder([.. entries]))
        {
            places.TryAdd(ranked.Sense.Id, places.Count);
        }

        return [.. words.OrderBy(word => places.GetValueOrDefault(word.Id, int.MaxValue))];
    }
}
