using WnConvert.Converters.Formats.Princeton.Canonical;
using WnConvert.Converters.Formats.Princeton.Files;
using WnConvert.Converters.Formats.Princeton.Records;

namespace WnConvert.Converters.Formats.Princeton.Lexfiles.Writing;

/// <summary>
/// Works out the offsets, keys and sense order that the sources will compile to, and counts those that are not the
/// wordnet's.
/// </summary>
internal static class CompiledDraft
{
    private static readonly Loss OrderLoss = new(
        "Sense@order",
        LossEffect.Changed,
        "that move ahead of the one before them",
        "changed, since only tag counts can keep an order"
    );
    private static readonly Loss KeyLoss = new(
        "Sense@dc:identifier",
        LossEffect.Changed,
        "whose sense keys the sources cannot give"
    );
    private static readonly Loss CountLoss = new(
        "Count",
        LossEffect.LeftOut,
        "of words that differ from another of their synset only in case"
    );

    /// <summary>Leaves the database with the new offsets, and its counts and sentences under the new keys.</summary>
    public static void Compare(Draft draft, FormatContext context)
    {
        var compiled = new Database { Header = draft.Database.Header };
        var records = DatabaseFiller.AddSynsets(compiled, draft.Files);
        DatabaseFiller.AddPointers(records, draft.Files);
        DataLines.AssignOffsets(compiled, context);
        Dictionary<string, string?> newKeys = [];
        foreach (var (record, result) in draft.Records.Zip(records))
        {
            record.Offset = result.Offset;
            SenseKeys.Complete(result);
            CompareKeys(draft, record, result, newKeys);
        }

        Rekey(draft.Database, newKeys);
        foreach (
            var word in draft.Database.Index.Where(line => line.Words.Length > 1).SelectMany(SenseOrder.OutOfOrder)
        )
        {
            draft.Lose(OrderLoss, word);
        }
    }

    private static void CompareKeys(
        Draft draft,
        SynsetRecord record,
        SynsetRecord result,
        Dictionary<string, string?> newKeys
    )
    {
        for (int number = 1; number <= record.Words.Length; number++)
        {
            var word = record.Words[number - 1];
            string? key = result.Words[draft.WordNumber(record, number) - 1].Key;
            if (word.Key is null || word.Key == key)
            {
                continue;
            }

            draft.Lose(KeyLoss, word);

            // A spelling that had its own key now shares that of the first, whose count must stay.
            newKeys.TryAdd(word.Key, word.IsVariant ? null : key);
            if (word.IsVariant && word.TagCount > 0)
            {
                draft.Lose(CountLoss, word);
            }
        }
    }

    private static void Rekey(Database database, Dictionary<string, string?> newKeys)
    {
        string? NewKey(string key) => newKeys.GetValueOrDefault(SenseKeys.WithoutMarker(key), key);

        database.Counts = database
            .Counts?.Where(row => NewKey(row.Key) is not null)
            .Select(row => row with { Key = NewKey(row.Key)! })
            .ToList();
        database.SentenceRows = database
            .SentenceRows.Where(row => NewKey(row.Key) is not null)
            .Select(row => row with { Key = NewKey(row.Key)! })
            .ToList();
    }
}
