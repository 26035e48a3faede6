using WnConvert.Converters.Formats.Princeton.Canonical;
using WnConvert.Converters.Formats.Princeton.Records;

namespace WnConvert.Converters.Formats.Princeton.ToModel;

/// <summary>
/// Drops a word that its synset has already, since the model has one sense for an entry and a synset.
/// </summary>
internal static class RepeatedWords
{
    /// <summary>Looks for repeats in the synsets that have two spellings of a word.</summary>
    public static void Drop(IEnumerable<SynsetRecord> withVariants, Database database, DiagnosticLog log)
    {
        // For each synset that changes, the new number of each word at its old one. The whole synset stays 0.
        Dictionary<SynsetRecord, int[]> newNumbers = [];
        HashSet<WordRecord> dropped = [];
        foreach (var synset in withVariants)
        {
            var kept = synset.Words.DistinctBy(word => word.Text).ToArray();
            var repeats = synset.Words.Except(kept).ToList();
            if (repeats.Count == 0)
            {
                continue;
            }

            const string Kind = "words that stand twice in a synset were read once";
            log.Tally(Codes.ReadLoss, Kind, repeats[0].Position, repeats[0].Text, repeats.Count);
            dropped.UnionWith(repeats);
            newNumbers[synset] = Keep(synset, kept);
        }

        if (dropped.Count > 0)
        {
            database.ForEachSynset(synset => RenumberPointers(synset, newNumbers));
            database.RemoveFromIndex(dropped);
        }
    }

    private static int[] Keep(SynsetRecord synset, WordRecord[] kept)
    {
        var before = synset.Words;
        synset.Words = kept;
        SenseKeys.Complete(synset);
        var numberOf = kept.ToDictionary(word => word.Text, word => word.Number);
        int[] numbers = [0, .. before.Select(word => numberOf[word.Text])];
        synset.Frames = [.. synset.Frames.Select(frame => frame with { Word = numbers[frame.Word] }).Distinct()];
        return numbers;
    }

    private static void RenumberPointers(SynsetRecord synset, Dictionary<SynsetRecord, int[]> newNumbers)
    {
        int NumberIn(SynsetRecord owner, int word) =>
            newNumbers.TryGetValue(owner, out int[]? numbers) ? numbers[word] : word;

        Pointer Renumbered(Pointer old) =>
            new(old.Kind, old.Target, NumberIn(synset, old.SourceWord), NumberIn(old.Target, old.TargetWord));

        if (
            newNumbers.ContainsKey(synset) || Array.Exists(synset.Pointers, each => newNumbers.ContainsKey(each.Target))
        )
        {
            synset.Pointers = PointerOrder.Distinct(Array.ConvertAll(synset.Pointers, Renumbered));
        }
    }
}
