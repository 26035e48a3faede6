using System.Text;
using WnConvert.Converters.Consumers;
using WnConvert.Converters.Formats.Princeton.Records;

namespace WnConvert.Converters.Formats.Princeton.Wndb;

/// <summary>
/// Measures a database against the limits of the programs that read it. The offsets must be assigned.
/// </summary>
internal static class ConsumerChecks
{
    public static void Run(Database database, IEnumerable<Section> written, DiagnosticLog log)
    {
        foreach (var section in written)
        {
            string name = DatabaseFiles.DataName(section.Category);
            ConsumerLimits.EmptyDataFile.Check(section.Synsets.Count == 0, database.Position, name, log);
            section.Synsets.ForEach(synset => Check(synset, log));
        }
    }

    private static void Check(SynsetRecord synset, DiagnosticLog log)
    {
        var position = synset.Position;
        ConsumerLimits.DataLineBytes.Check(synset.LineLength, position, synset.Id, log);
        ConsumerLimits.GlossBytes.Check(Encoding.UTF8.GetByteCount(synset.Gloss), position, synset.Id, log);
        ConsumerLimits.EmptyGloss.Check(string.IsNullOrWhiteSpace(synset.Gloss), position, synset.Id, log);
        ConsumerLimits.Pointers.Check(synset.Pointers.Length, position, synset.Id, log);
        ConsumerLimits.FileNumber.Check(synset.FileNumber, position, synset.Id, log);
        ConsumerLimits.ColonInHead.Check(
            synset.Head?.Words[0].Text.Contains(':', StringComparison.Ordinal) == true,
            position,
            synset.Id,
            log
        );
        foreach (var word in synset.Words)
        {
            Check(ConsumerLimits.WordBytes, Encoding.UTF8.GetByteCount(word.Text), word, log);
            Check(ConsumerLimits.LexId, word.LexId, word, log);
            Check(ConsumerLimits.TagsInWord, word.WithTags is null ? 0 : 1, word, log);
        }
    }

    private static void Check(ConsumerLimit limit, int amount, WordRecord word, DiagnosticLog log)
    {
        // The sense lies elsewhere in memory, so it is visited only for a breach.
        if (amount > limit.Most)
        {
            limit.Check(amount, word.Sense?.Position ?? word.Synset.Position, word.Id, log);
        }
    }
}
