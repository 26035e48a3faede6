using WnConvert.Converters.Formats.Princeton.Records;

namespace WnConvert.Converters.Formats.Princeton.Wndb;

/// <summary>Warns of pointers that a database can hold, but that its readers do not expect.</summary>
internal static class PointerChecks
{
    public static void Run(SynsetRecord synset, DiagnosticLog log)
    {
        foreach (var (kind, target, _, _) in synset.Pointers)
        {
            if (PointerRule.Of(kind) is { } rule && !rule.MayLink(synset.Category.Letter, target.Category.Letter))
            {
                string what =
                    $"relations of type {kind.Name} from {synset.Category.PartOfSpeech.Name}s to "
                    + $"{target.Category.PartOfSpeech.Name}s, which the pointer {kind.Symbol} does not suit";
                log.Tally(Codes.WndbMisfitPointer, what, synset.Position, synset.Id);
            }
        }

        if (
            synset.Head is { } head
            && Array.Exists(synset.Pointers, pointer => pointer.LeadsToHead && pointer.Target != head)
        )
        {
            log.Tally(
                Codes.WndbSeveralHeads,
                "satellites with two or more heads, of which their sense keys name one",
                synset.Position,
                synset.Id
            );
        }
    }
}
