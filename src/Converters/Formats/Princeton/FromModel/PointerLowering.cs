using System.Collections.Concurrent;
using WnConvert.Converters.Formats.Princeton.Canonical;
using WnConvert.Converters.Formats.Princeton.Records;

namespace WnConvert.Converters.Formats.Princeton.FromModel;

/// <summary>
/// Turns relations into pointers, with their inverses and in their order, and gives each satellite its head.
/// </summary>
internal sealed class PointerLowering(WordLowering words, Database database, FormatContext context, bool extraSymbols)
{
    private const string Relations = "*Relation";

    private readonly Dictionary<string, WordRecord> _wordsById = words.IndexWords();
    private readonly InversePointers _inverses = new(database, context, extraSymbols);

    // Relations from a sense to a whole synset, which a data line has only if a hint says so.
    private readonly ConcurrentDictionary<SynsetRecord, List<(Relation Relation, string Owner)>> _toSynsets = [];

    public void Run()
    {
        database.ForEachSynset(Resolve);
        _inverses.AddMissing();
        var adjectives = database[Category.Adjective].Synsets;
        foreach (var satellite in adjectives.FindAll(synset => synset.IsSatellite && synset.Head is null))
        {
            satellite.IsSatellite = false;
            context.Log.Lose(
                "Synset@partOfSpeech",
                LossEffect.Changed,
                satellite.Source!,
                which: "that are satellites with no similar relation to a head",
                how: "became plain adjectives",
                remedy: "Link each to a head adjective."
            );
        }

        database.ForEachSynset(Arrange);
    }

    // Of several possible heads, the sense keys tell which is meant.
    private static Pointer[] WithStatedHeadFirst(SynsetRecord satellite)
    {
        var pointers = satellite.Pointers;
        var word = satellite.Words[0];
        if (word.Sense is null || pointers.Count(pointer => pointer.LeadsToHead) < 2)
        {
            return pointers;
        }

        if (!SenseKey.TryParse(SenseKey.StatedBy(word.Sense, word.WrittenForm, word.LexiconId), out var key))
        {
            return pointers;
        }

        int head = Array.FindIndex(pointers, each => each.LeadsToHead && each.Target.Words[0].Folded == key.Head);
        return head <= 0 ? pointers : [pointers[head], .. pointers[..head], .. pointers[(head + 1)..]];
    }

    private void Resolve(SynsetRecord synset)
    {
        var members = words.Merged.Count > 0 ? [.. synset.Words, .. words.Merged[synset]] : synset.Words;
        int most = synset.Source!.Relations.Length;
        foreach (var word in members)
        {
            most += word.Sense?.Relations.Length ?? 0;
        }

        var pointers = new Pointer[most];
        int count = 0;
        void AddAll(ImmutableArray<Relation> relations, WordRecord? word)
        {
            foreach (var relation in relations)
            {
                if (PointerFor(synset, relation, word) is { } pointer)
                {
                    pointers[count++] = pointer;
                }
            }
        }

        AddAll(synset.Source.Relations, word: null);
        foreach (var word in members)
        {
            AddAll(word.Sense?.Relations ?? [], word);
        }

        Array.Resize(ref pointers, count);
        synset.Pointers = PointerOrder.Distinct(pointers);
        int repeats = count - synset.Pointers.Length;
        if (repeats > 0)
        {
            var loss = new Loss(Relations, LossEffect.Joined, "that are repeated", "written once");
            context.Log.TallyLoss(Codes.ValueLoss, loss, synset.Position, synset.Id, repeats);
        }
    }

    private Pointer? PointerFor(SynsetRecord synset, Relation relation, WordRecord? word)
    {
        string owner = word?.Id ?? synset.Id;
        var kind = PointerKind.Of(relation, synset.Category);
        bool isUnwritten = kind is { IsExtra: true } && !extraSymbols;
        if (kind is null || (isUnwritten && kind.Inverse is null))
        {
            context.Log.Lose(Relations, LossEffect.LeftOut, relation, owner, which: $"of type {relation.Type}");
            return null;
        }

        var targetWord = word is null ? null : _wordsById.GetValueOrDefault(relation.Target);
        if ((targetWord?.Synset ?? words.Synsets.Find(relation.Target)) is not { } target)
        {
            context.Log.Lose(
                Relations,
                LossEffect.LeftOut,
                relation,
                owner,
                which: "whose target is not in the output"
            );
            return null;
        }

        // Reading gives a dc:type only to a relation that WN-LMF does not allow in its place.
        bool isAllowed = word is null ? kind.JoinsSynsets : kind.JoinsSenses;
        if (relation.Metadata[MetadataField.Type] is not null && (isAllowed || relation.Type != RelationType.Other))
        {
            context.Log.Lose(
                "*Relation@dc:type",
                LossEffect.LeftOut,
                relation,
                owner,
                which: "that have a pointer symbol"
            );
        }

        if (word is not null && targetWord is null)
        {
            _toSynsets.GetOrAdd(synset, _ => []).Add((relation, owner));
        }

        Pointer pointer = word is null ? new(kind, target) : new(kind, target, word.Number, targetWord?.Number ?? 1);
        if (isUnwritten)
        {
            _inverses.Require(synset, pointer);
            return null;
        }

        return pointer;
    }

    private void Arrange(SynsetRecord synset)
    {
        var canonical = PointerOrder.Arrange(
            synset,
            synset.IsSatellite ? WithStatedHeadFirst(synset) : synset.Pointers
        );
        synset.Pointers = PointerOrder.Restore(canonical, synset.Source) ?? canonical;
        if (
            !_toSynsets.TryGetValue(synset, out var relations)
            || Array.Exists(synset.Pointers, pointer => pointer is { SourceWord: > 0, TargetWord: 0 })
        )
        {
            return;
        }

        foreach (var (relation, owner) in relations)
        {
            context.Log.Lose(
                Relations,
                LossEffect.Changed,
                relation,
                owner,
                "from a sense to a synset",
                "were narrowed to its first word"
            );
        }
    }
}
