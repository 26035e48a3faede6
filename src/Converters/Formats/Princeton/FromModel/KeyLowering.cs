using System.Globalization;
using WnConvert.Converters.Formats.Princeton.Canonical;
using WnConvert.Converters.Formats.Princeton.Files;
using WnConvert.Converters.Formats.Princeton.Records;
using WnConvert.Converters.Formats.Princeton.ToModel;

namespace WnConvert.Converters.Formats.Princeton.FromModel;

/// <summary>
/// Gives each word its sense key, lex_id and tag count. Stated keys are kept, and the other words take the lowest free
/// lex_id.
/// </summary>
internal static class KeyLowering
{
    private const string Key = "Sense@dc:identifier";

    private static readonly Loss KeyAdded = new(Key, LossEffect.Added, "with no sense key", "filled with a new key");

    /// <summary>Takes the keys and counts that the senses state.</summary>
    public static void TakeStated(Database database, FormatContext context) =>
        Concurrently.ForEachIndex(database.Senses.Count, i =>
        {
            var word = database.Senses[i];
            TakeKey(word, word.Sense!, context);
            TakeCounts(word, word.Sense!, context.Log);
        });

    /// <summary>Makes the other keys. The index, the heads and the numbers of the files must be known.</summary>
    public static void Complete(Database database, DiagnosticLog log)
    {
        // A satellite's key holds the lex_id of its head, so the satellites come last.
        database.ForEachIndexLine(line => Complete(line, satellites: false, log));
        var adjectives = database[Category.Adjective].Index;
        Concurrently.ForEachIndex(adjectives.Count, i => Complete(adjectives[i], satellites: true, log));
    }

    private static void TakeKey(WordRecord word, Sense sense, FormatContext context)
    {
        var log = context.Log;
        string? stated = sense.Metadata[MetadataField.Identifier];
        if (!SenseKey.TryParse(stated, out var key))
        {
            if (stated is not null)
            {
                log.Lose(Key, LossEffect.LeftOut, sense, which: "that are not sense keys");
            }

            stated = SenseKey.InId(sense.Id, word.Entry!.Lemma?.WrittenForm, word.LexiconId);
            if (!SenseKey.TryParse(stated, out key))
            {
                Supplied.Count(context, KeyAdded, sense.Position, sense.Id);
                return;
            }
        }

        bool isOneField =
            key.Head.Length == 0 || !key.Head.Any(c => char.IsWhiteSpace(c) || char.IsControl(c) || c is '%' or '|');
        if (isOneField && key.Lemma == word.Folded && Category.Of(key.PartOfSpeech) == word.Synset.Category)
        {
            word.Key = stated;
            word.LexId = key.LexId;
        }
        else
        {
            log.Lose(
                Key,
                LossEffect.Changed,
                sense,
                which: "whose sense keys spell another word or part of speech",
                how: "were made anew"
            );
        }
    }

    private static void TakeCounts(WordRecord word, Sense sense, DiagnosticLog log)
    {
        foreach (var count in sense.Counts)
        {
            bool isNumber = int.TryParse(
                count.Text,
                NumberStyles.Integer,
                CultureInfo.InvariantCulture,
                out int number
            );
            if (!isNumber || number < 0 || number > TagCounts.Highest - word.TagCount)
            {
                log.Lose("Count", LossEffect.LeftOut, count, sense.Id, which: "that are not whole numbers");
                continue;
            }

            word.TagCount += number;
            if (number == 0)
            {
                log.Lose("Count", LossEffect.LeftOut, count, sense.Id, which: "of 0", how: "will be read as no count");
            }
            else if (sense.Counts.Length > 1)
            {
                log.Lose("Count", LossEffect.Joined, count, sense.Id, which: "of one sense", how: "were added up");
            }
        }
    }

    // Gives a key to each of a line's satellites, or to each of its other words, that has none.
    private static void Complete(IndexLine line, bool satellites, DiagnosticLog log)
    {
        // Most lemmas have one sense, whose key can clash with no other.
        if (line.Words is [var only])
        {
            if (only.Synset.IsSatellite != satellites)
            {
                return;
            }

            CheckFit(only, log);
            only.Key ??= SenseKeys.Compute(only).ToString();
            return;
        }

        var owners = CheckStatedKeys(line, satellites, log);
        Dictionary<SenseKey, int>? nextLexIds = null;
        var firstSpelling = line.Words[0];
        foreach (var word in line.Words)
        {
            if (!word.IsVariant)
            {
                firstSpelling = word;
            }

            if (word.Synset.IsSatellite != satellites)
            {
                continue;
            }

            if (word != firstSpelling && (word.Key is null || word.Key == firstSpelling.Key))
            {
                ShareKey(word, firstSpelling, log);
            }
            else if (word.Key is null)
            {
                nextLexIds ??= [];
                MakeKey(word, owners, nextLexIds);
            }
        }
    }

    // Gives each key in use, with the first word that has it. A later word of another synset loses its key.
    private static Dictionary<string, WordRecord> CheckStatedKeys(IndexLine line, bool satellites, DiagnosticLog log)
    {
        Dictionary<string, WordRecord> owners = new(line.Words.Length);
        foreach (var word in line.Words)
        {
            if (word.Key is not { } key)
            {
                continue;
            }

            if (!owners.TryAdd(key, word) && owners[key].Synset != word.Synset)
            {
                log.Lose(
                    Key,
                    LossEffect.Changed,
                    word.Sense!,
                    which: "whose sense keys another sense has too",
                    how: "were made anew"
                );
                word.Key = null;
            }
            else if (word.Synset.IsSatellite == satellites)
            {
                CheckFit(word, log);
            }
        }

        return owners;
    }

    private static void CheckFit(WordRecord word, DiagnosticLog log)
    {
        if (word.Key is not null && !SenseKeys.FitsDataLine(word))
        {
            log.Tally(
                Codes.WndbKeyMismatch,
                "sense keys that disagree with their synset",
                word.Sense!.Position,
                word.Id
            );
        }
    }

    private static void MakeKey(
        WordRecord word,
        Dictionary<string, WordRecord> owners,
        Dictionary<SenseKey, int> nextLexIds
    )
    {
        var lowest = SenseKeys.Compute(word) with { LexId = 0 };
        int next = nextLexIds.GetValueOrDefault(lowest);
        do
        {
            word.LexId = next++;
            word.Key = (lowest with { LexId = word.LexId }).ToString();
        } while (!owners.TryAdd(word.Key, word));

        nextLexIds[lowest] = next;
    }

    private static void ShareKey(WordRecord variant, WordRecord first, DiagnosticLog log)
    {
        variant.Key = first.Key;
        string hint = Hints.Find(variant.Sense, EntryBuilder.LexIdHint) ?? "";
        bool isHinted = Hints.TryNumber(Hints.IfFits(hint, Fingerprint.Of(first.Key!)), out int lexId);
        variant.LexId = isHinted ? lexId : first.LexId;
        if (variant.TagCount > 0)
        {
            log.Lose(
                "Count",
                LossEffect.Joined,
                variant.Sense!,
                which: "of spellings that share a sense key",
                how: "were added up"
            );
            first.TagCount = Math.Min(TagCounts.Highest, first.TagCount + variant.TagCount);
            variant.TagCount = 0;
        }
    }
}
