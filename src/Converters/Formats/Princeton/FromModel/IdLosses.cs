using WnConvert.Converters.Formats.Princeton.Records;
using WnConvert.Converters.Formats.Princeton.ToModel;

namespace WnConvert.Converters.Formats.Princeton.FromModel;

/// <summary>Counts the ids of synsets, senses and entries that are not those which a reader would make.</summary>
internal static class IdLosses
{
    private const string SynsetRemedy = "For a database, --offset-map lists the offset of each.";

    /// <summary>The offsets must be assigned.</summary>
    public static void Count(Database database, LexicalResource resource, DiagnosticLog log)
    {
        string lexiconId = resource.Lexicons.FirstOrDefault()?.Id ?? Ids.DefaultLexiconId;
        var synsets = new Counter("Synset@id");
        var senses = new Counter("Sense@id");
        var entries = new Counter("LexicalEntry@id");
        foreach (var synset in database.Synsets)
        {
            synsets.Add(synset.Position, synset.Id, MintedIds.IsOfSynset(synset.Id, lexiconId, synset));
        }

        foreach (var word in database.Senses)
        {
            var (sense, entry) = (word.Sense!, word.Entry!);
            senses.Add(sense.Position, sense.Id, MintedIds.IsOfSense(sense.Id, lexiconId, word));
            if (ReferenceEquals(entry.Senses[0], sense))
            {
                entries.Add(entry.Position, entry.Id, isKept: entry.Id == MintedIds.Entry(lexiconId, word));
            }
        }

        synsets.Report(log, SynsetRemedy);
        senses.Report(log);
        entries.Report(log);
    }

    // Often every id of a wordnet is lost, so they go to the log as one count.
    private sealed class Counter(string feature)
    {
        private (SourcePosition Position, string? Id) _first;
        private int _count;

        public void Add(SourcePosition position, string id, bool isKept)
        {
            if (isKept)
            {
                return;
            }

            if (_count == 0 || SourcePosition.Compare(position, _first.Position) < 0)
            {
                _first = (position, id);
            }

            _count++;
        }

        public void Report(DiagnosticLog log, string? remedy = null)
        {
            if (_count > 0)
            {
                var loss = new Loss(feature, LossEffect.Changed, How: "are not kept");
                log.TallyLoss(Codes.IdLoss, loss, _first.Position, _first.Id, _count, remedy);
            }
        }
    }
}
