using WnConvert.Converters.Formats.Princeton.Canonical;
using WnConvert.Converters.Formats.Princeton.Lexfiles.Syntax;
using WnConvert.Converters.Formats.Princeton.Records;

namespace WnConvert.Converters.Formats.Princeton.Lexfiles.Writing;

/// <summary>
/// States the pointers of a draft, then links it as the reader will, and counts what came out differently.
/// </summary>
internal static class PointerDrafter
{
    private const string Relations = "*Relation";

    public static void Run(Draft draft, CancellationToken cancellation)
    {
        bool hasMergedWords = !draft.Renumbered.IsEmpty;
        var synsets = draft.Synsets.ToList();
        var wishes = new List<Wish>[synsets.Count];
        Concurrently.ForEachIndex(wishes.Length, i => wishes[i] = WishesOf(draft, synsets[i], hasMergedWords));

        var stated = synsets.ConvertAll(_ => new List<StatedPointer>());
        var planner = new PairPlanner(draft.IsExtended, each => stated[each.Source.Index].Add(each.Pointer));
        var open = ByPair(wishes);
        while (!open.IsEmpty)
        {
            cancellation.ThrowIfCancellationRequested();
            int count = 1;
            while (count < open.Length && PairOf(open[count]) == PairOf(open[0]))
            {
                count++;
            }

            planner.Plan(open[..count]);
            open = open[count..];
        }

        Concurrently.ForEachIndex(wishes.Length, i =>
            synsets[i].Stated = stated[i].Count < 2 ? [.. stated[i]] : InWishedOrder(stated[i], wishes[i])
        );
        draft.Files.ForEach(new Linker().Link);
        Concurrently.ForEachIndex(wishes.Length, i => Compare(draft, synsets[i], wishes[i]));
    }

    /// <summary>The wishes that need a statement, with those between the same two synsets side by side.</summary>
    private static Span<Wish> ByPair(List<Wish>[] wishes)
    {
        var all = new Wish[wishes.Sum(ofSynset => ofSynset.Count)];
        int count = 0;
        foreach (var ofSynset in wishes)
        {
            foreach (var wish in ofSynset)
            {
                if (!IsClusterLink(wish))
                {
                    all[count++] = wish;
                }
            }
        }

        var open = all.AsSpan(0, count);
        var keys = new (int Lower, int Higher, int Place)[count];
        for (int place = 0; place < open.Length; place++)
        {
            var (lower, higher) = PairOf(open[place]);
            keys[place] = (lower, higher, place);
        }

        keys.AsSpan().Sort(open);
        return open;
    }

    private static (int, int) PairOf(Wish wish) =>
        (Math.Min(wish.Source.Index, wish.Target.Index), Math.Max(wish.Source.Index, wish.Target.Index));

    private static bool IsClusterLink(Wish wish) =>
        wish is { From: 0, To: 0 }
        && wish.Rule == PointerRule.Similar
        && (wish.Source.Head == wish.Target || wish.Target.Head == wish.Source);

    private static List<Wish> WishesOf(Draft draft, SourceSynset synset, bool hasMergedWords)
    {
        var record = draft.Records[synset.Index];
        List<Wish> wishes = new(record.Pointers.Length);
        foreach (var (kind, target, from, to) in record.Pointers)
        {
            if (PointerRule.Of(kind) is { } rule)
            {
                int fromWord = draft.WordNumber(record, from);
                wishes.Add(new(synset, fromWord, rule, draft.SourceOf(target), draft.WordNumber(target, to)));
            }
            else
            {
                draft.Lose(new(Relations, LossEffect.LeftOut, $"of type {kind.Name}"), record);
            }
        }

        foreach (var relation in record.Source?.Relations ?? [])
        {
            if (PointerKind.Of(relation, record.Category) is { IsExtra: true, Inverse: { } inverse })
            {
                string how = $"left out, though the {inverse.Name} that they mirror is stated";
                draft.Lose(new(Relations, LossEffect.LeftOut, $"of type {relation.Type}", how), record);
            }
        }

        // Merged words can make two pointers equal.
        return hasMergedWords || PointerOrder.HasRepeat(record.Pointers) ? [.. wishes.Distinct()] : wishes;
    }

    // The database's order, and within that the wished one.
    private static StatedPointer[] InWishedOrder(List<StatedPointer> pointers, List<Wish> wishes)
    {
        var places =
            wishes.Count > PointerOrder.Few ? wishes.Index().ToDictionary(each => each.Item, each => each.Index) : null;
        int PlaceOf(StatedPointer pointer)
        {
            var target = pointer.Found!;
            int to = pointer.From == 0 ? 0 : target.Number;
            var wish = new Wish(wishes[0].Source, pointer.From, pointer.Rule, target.Synset, to);
            return places?[wish] ?? wishes.IndexOf(wish);
        }

        return StatedPointer.InDatabaseOrder([.. pointers.OrderBy(PlaceOf)]);
    }

    // The wished pointers are all different, so the same few in another order are no change.
    private static bool IsAsWished(SourceSynset synset, List<SourcePointer> linked, List<Wish> wished)
    {
        if (linked.Count != wished.Count || linked.Count > PointerOrder.Few)
        {
            return false;
        }

        int found = 0;
        foreach (var pointer in linked)
        {
            int place = wished.IndexOf(Wish.Of(synset, pointer));
            found |= place < 0 ? 0 : 1 << place;
        }

        return int.PopCount(found) == wished.Count;
    }

    private static void Compare(Draft draft, SourceSynset synset, List<Wish> wished)
    {
        List<SourcePointer> linked = new(wished.Count);
        synset.ListPointers(linked);
        if (!IsAsWished(synset, linked, wished))
        {
            CountChanges(draft, synset, linked, wished);
        }
    }

    private static void CountChanges(Draft draft, SourceSynset synset, List<SourcePointer> linked, List<Wish> wished)
    {
        var made = linked.ConvertAll(pointer => Wish.Of(synset, pointer));
        foreach (var (source, _, rule, target, _) in wished.Except(made))
        {
            string what = rule.MayLink(source.File.Category, target.File.Category)
                ? "that no pointer can state"
                : $"from {source.File.CategoryName}s to {target.File.CategoryName}s";
            draft.Lose(
                new(Relations, LossEffect.LeftOut, $"of type {rule.Kind.Name} {what}"),
                draft.Records[source.Index]
            );
        }

        foreach (var added in made.Except(wished))
        {
            draft.Lose(
                new(
                    Relations,
                    LossEffect.Added,
                    $"of type {added.Rule.Kind.Name}",
                    "that compiling will add as the way back"
                ),
                draft.Records[added.Source.Index]
            );
        }
    }
}
