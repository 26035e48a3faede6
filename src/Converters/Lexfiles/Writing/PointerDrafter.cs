using System.Runtime.InteropServices;
using WnConvert.Converters.Princeton;

namespace WnConvert.Converters.Lexfiles;

/// <summary>States the pointers of a draft, then links it as the reader will, and counts what came out differently.</summary>
internal static class PointerDrafter
{
    public static void Run(Draft draft, CancellationToken cancellation)
    {
        var rules = PointerRule.All.ToDictionary(rule => rule.Kind);
        var wishes = draft.Synsets.Select(synset => WishesOf(draft, synset, rules)).ToList();
        Dictionary<(int, int), List<Wish>> pairs = [];
        foreach (var wish in wishes.SelectMany(list => list).Where(wish => !IsClusterLink(wish)))
        {
            (int one, int other) = (wish.Source.Index, wish.Target.Index);
            (CollectionsMarshal.GetValueRefOrAddDefault(pairs, (Math.Min(one, other), Math.Max(one, other)), out _) ??= new(2)).Add(wish);
        }

        var planner = new PairPlanner(draft.IsExtended);
        var stated = pairs.Values.SelectMany(pair =>
        {
            cancellation.ThrowIfCancellationRequested();
            return planner.Plan(pair);
        }).ToLookup(statement => statement.Source, statement => statement.Pointer);
        foreach (var pointers in stated)
        {
            pointers.Key.Stated = PairPlanner.InDatabaseOrder(InWishedOrder(pointers, wishes[pointers.Key.Index]));
        }

        draft.Files.ForEach(new Linker().Link);
        List<SourcePointer> linked = [];
        foreach (var synset in draft.Synsets)
        {
            synset.ListPointers(linked);
            CountChanges(draft, wishes[synset.Index], linked.ConvertAll(pointer => Wish.Of(synset, pointer)));
        }
    }

    private static bool IsClusterLink(Wish wish) =>
        wish is { From: 0, To: 0 } && wish.Rule == PointerRule.Similar && (wish.Source.Head == wish.Target || wish.Target.Head == wish.Source);

    private static List<Wish> WishesOf(Draft draft, SourceSynset synset, Dictionary<PointerKind, PointerRule> rules)
    {
        var record = draft.Records[synset.Index];
        List<Wish> wishes = new(record.Pointers.Length);
        foreach (var (kind, target, from, to) in record.Pointers)
        {
            if (rules.TryGetValue(kind, out var rule))
            {
                wishes.Add(new(synset, draft.WordNumber(record, from), rule, draft.SourceOf[target], draft.WordNumber(target, to)));
            }
            else
            {
                draft.Lose($"relations of type {kind.Name} left out", record);
            }
        }

        foreach (var relation in record.Source?.Relations ?? [])
        {
            if (PointerKind.Of(relation, record.Category) is { IsExtra: true, Inverse: { } inverse })
            {
                draft.Lose($"relations of type {relation.Type} left out, though the {inverse.Name} that they mirror is stated", record);
            }
        }

        return wishes.Count < 2 ? wishes : [.. wishes.Distinct()];
    }

    private static IEnumerable<StatedPointer> InWishedOrder(IEnumerable<StatedPointer> pointers, List<Wish> wishes)
    {
        if (pointers.Count() == 1)
        {
            return pointers;
        }

        var places = wishes.Index().ToDictionary(wish => wish.Item, wish => wish.Index);
        return pointers.OrderBy(pointer => places[new(wishes[0].Source, pointer.From, pointer.Rule, pointer.Found!.Synset, pointer.From == 0 ? 0 : pointer.Found.Number)]);
    }

    private static void CountChanges(Draft draft, List<Wish> wished, List<Wish> made)
    {
        if (wished.SequenceEqual(made))
        {
            return;
        }

        foreach (var (source, _, rule, target, _) in wished.Except(made))
        {
            string what = rule.MayJoin(source.File.Category, target.File.Category) || rule.Inverse?.MayJoin(target.File.Category, source.File.Category) == true
                ? "that no pointer can state"
                : $"from {source.File.CategoryName}s to {target.File.CategoryName}s";
            draft.Lose($"relations of type {rule.Kind.Name} {what} left out", draft.Records[source.Index]);
        }

        foreach (var added in made.Except(wished))
        {
            draft.Lose($"relations of type {added.Rule.Kind.Name} that compiling will add as the way back", draft.Records[added.Source.Index]);
        }
    }
}
