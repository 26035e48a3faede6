using System.Collections.Concurrent;
using WnConvert.Converters.Formats.Princeton.Canonical;
using WnConvert.Converters.Formats.Princeton.Records;
using WnConvert.Converters.Formats.Princeton.ToModel;

namespace WnConvert.Converters.Formats.Princeton.FromModel;

/// <summary>Adds the pointers that a synset lacks because only the other end states the relation.</summary>
internal sealed class InversePointers(Database database, FormatContext context, bool extraSymbols)
{
    private static readonly Loss Added = new("*Relation", LossEffect.Added, How: "added as inverse pointers");

    private readonly ConcurrentQueue<(SynsetRecord Synset, Pointer Pointer)> _owed = [];

    private readonly ConcurrentDictionary<SynsetRecord, HashSet<Pointer>> _tables = [];

    /// <summary>Says that the target of a pointer must lead back, though the pointer itself is not written.</summary>
    public void Require(SynsetRecord source, Pointer pointer) =>
        _owed.Enqueue((pointer.Target, pointer.Reversed(source)));

    /// <summary>Every synset must have its own pointers by now.</summary>
    public void AddMissing()
    {
        database.ForEachSynset(FindMissing);

        var missing = _owed
            .Distinct()
            .Where(owed => !Has(owed.Synset, owed.Pointer))
            .ToLookup(owed => owed.Synset, owed => owed.Pointer);

        // They were gathered on several threads, so they are put in the order of the data files.
        foreach (var pointers in missing)
        {
            var synset = pointers.Key;
            var ordered = pointers
                .OrderBy(pointer => (pointer.Target.Category.Index, pointer.Target.Index))
                .ThenBy(pointer => (pointer.SourceWord, pointer.TargetWord))
                .ThenBy(pointer => pointer.Kind.Symbol, StringComparer.Ordinal);
            synset.Pointers = [.. synset.Pointers, .. ordered];
            Supplied.Count(context, Added, synset.Position, synset.Id, pointers.Count());
        }
    }

    // A database states both directions itself, so one that is missing there may be missing on purpose.
    private static bool IsFromDatabase(SynsetRecord synset, int word) =>
        word > 0
            ? MintedIds.IsFromDatabase(synset.Words[word - 1].Sense)
            : Array.Exists(synset.Words, member => MintedIds.IsFromDatabase(member.Sense));

    private void FindMissing(SynsetRecord synset)
    {
        foreach (var pointer in synset.Pointers)
        {
            bool hasInverse = pointer.Kind.Inverse is { } inverse && (extraSymbols || !inverse.IsExtra);
            if (!hasInverse || Has(pointer.Target, pointer.Reversed(synset)))
            {
                continue;
            }

            if (IsFromDatabase(synset, pointer.SourceWord))
            {
                context.Log.Tally(Codes.WndbNoWayBack, "pointers left with no way back", synset.Position, synset.Id);
            }
            else
            {
                Require(synset, pointer);
            }
        }
    }

    private bool Has(SynsetRecord synset, Pointer pointer) =>
        synset.Pointers.Length <= PointerOrder.Few
            ? synset.Pointers.AsSpan().Contains(pointer)
            : _tables.GetOrAdd(synset, large => [.. large.Pointers]).Contains(pointer);
}
