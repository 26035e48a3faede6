using WnConvert.Converters.Formats.Princeton.Lexfiles.Syntax;

namespace WnConvert.Converters.Formats.Princeton.Lexfiles.Writing;

/// <summary>
/// Chooses what to state between two synsets so that the linker gives the pointers wanted. Each relation is stated
/// once, on its usual side. Where the linker would then drop or add something, other sides and other words are tried.
/// </summary>
/// <param name="isExtended">Whether names may be used that only our compiler follows.</param>
/// <param name="state">Takes each statement that is chosen.</param>
internal sealed class PairPlanner(bool isExtended, Action<Statement> state)
{
    /// <summary>How many statements may be tried, in all, for one pair.</summary>
    private const int Budget = 4000;

    private const int MostNames = 3;
    private const int MostWordsTried = 16;

    private readonly HashSet<Wish> _made = [];
    private readonly List<SourcePointer> _linked = [];

    /// <summary>
    /// States the pointers between two synsets, in both directions. Neither synset may have any yet.
    /// </summary>
    public void Plan(ReadOnlySpan<Wish> wishes)
    {
        if (LoneRelation(wishes) is { } lone && FirstName(lone) is { } usual)
        {
            state(new(lone.Source, usual));
        }
        else
        {
            Search([.. wishes]).ForEach(state);
        }
    }

    private List<Statement> Search(List<Wish> wishes)
    {
        HashSet<Wish> wanted = [.. wishes];
        var relations = wishes.FindAll(wish =>
            wish.Reflection is not { } back || !wanted.Contains(back) || IsUsualSide(wish)
        );
        List<Statement> best = new(relations.Count);
        foreach (var wish in relations)
        {
            if (FirstName(wish) is { } usual)
            {
                best.Add(new(wish.Source, usual));
            }
            else
            {
                best.AddRange(Ways(wish, wanted).FirstOrDefault() ?? []);
            }
        }

        int leastFaults = Faults(best, wanted);
        if (leastFaults == 0)
        {
            return best;
        }

        var ways = relations.ConvertAll(wish => Ways(wish, wanted).ToList()).FindAll(list => list.Count > 0);
        foreach (var plan in Combinations(ways).Take(1 + (Budget / relations.Count)))
        {
            int faults = Faults(plan, wanted);
            if (faults < leastFaults)
            {
                best = plan;
                leastFaults = faults;
            }

            if (leastFaults == 0)
            {
                break;
            }
        }

        return best;
    }

    /// <summary>Most pairs have one relation, which nothing can disturb. This is its usual side.</summary>
    private static Wish? LoneRelation(ReadOnlySpan<Wish> wishes) =>
        wishes switch
        {
            [{ Rule.Inverse: null } only] => only,
            [var one, var other] when one.Reflection == other && one.Source != one.Target => IsUsualSide(one)
                ? one
                : other,
            _ => null,
        };

    // Adjectives state their own pointers: one that leads to a satellite could be taken for the way back to its head.
    private static bool IsUsualSide(Wish wish) =>
        wish.Rule.Inverse != wish.Rule
            ? !wish.Rule.IsWayBack
            : Rank(wish.Source, wish.From).CompareTo(Rank(wish.Target, wish.To)) <= 0;

    private static (int, int, int) Rank(SourceSynset synset, int word) =>
        ("arvn".IndexOf(synset.File.Category, StringComparison.Ordinal), synset.Index, word);

    // The last way of each relation states both sides, which is how a pointer with no way back comes about.
    private static IEnumerable<List<Statement>> Combinations(List<List<Statement[]>> ways)
    {
        yield return [.. ways.SelectMany(list => list[^1])];

        // The choices count up like the digits of a number.
        int[] chosen = new int[ways.Count];
        int at = 0;
        while (at < chosen.Length)
        {
            chosen[at]++;
            if (chosen[at] < ways[at].Count)
            {
                yield return [.. ways.SelectMany((list, i) => list[chosen[i]])];
                at = 0;
            }
            else
            {
                chosen[at] = 0;
                at++;
            }
        }
    }

    private IEnumerable<Statement[]> Ways(Wish wish, HashSet<Wish> wanted)
    {
        var here = Names(wish);
        var there = wish.Reflection is { } back && back != wish && wanted.Contains(back) ? Names(back) : [];
        return here.Concat(there)
            .Select(statement => new[] { statement })
            .Concat(here.SelectMany(one => there.Select(other => new[] { one, other })));
    }

    private static ArraySegment<SourceWord> WordsToName(Wish wish)
    {
        var (source, from, rule, target, to) = wish;
        bool canBeStated =
            rule.MayJoin(source.File.Category, target.File.Category)
            && (from == 0) == (to == 0)
            && (from != 0 || source != target)
            && rule.Symbol != "~i";
        if (!canBeStated)
        {
            return ArraySegment<SourceWord>.Empty;
        }

        return to == 0
            ? new(target.Words, 0, Math.Min(target.Words.Length, MostWordsTried))
            : new(target.Words, to - 1, 1);
    }

    private StatedPointer? FirstName(Wish wish)
    {
        foreach (var word in WordsToName(wish))
        {
            var pointer = PointerNames.To(word, wish.Source, wish.Rule, wish.From);
            if (Reaches(pointer, wish.Source))
            {
                return pointer;
            }
        }

        return null;
    }

    // Names of one synset differ for the linker only if their lex_ids do.
    private IEnumerable<Statement> Names(Wish wish)
    {
        var (source, from, rule, _, _) = wish;
        return WordsToName(wish)
            .Select(word => PointerNames.To(word, source, rule, from))
            .Where(pointer => Reaches(pointer, source))
            .DistinctBy(pointer => (pointer.Word.LexId, pointer.Satellite))
            .Take(MostNames)
            .Select(pointer => new Statement(source, pointer));
    }

    private bool Reaches(StatedPointer pointer, SourceSynset source) =>
        isExtended
            ? TargetFinder.Find(pointer, source, pointer.File!) == pointer.Found
            : PointerNames.GrindReaches(pointer, source);

    /// <summary>Links the two synsets on trial. A missing pointer weighs more than an added one.</summary>
    private int Faults(List<Statement> plan, HashSet<Wish> wanted)
    {
        var any = wanted.First();
        SourceSynset[] pair = any.Source.Index.CompareTo(any.Target.Index) switch
        {
            < 0 => [any.Source, any.Target],
            > 0 => [any.Target, any.Source],
            _ => [any.Source],
        };
        foreach (var synset in pair)
        {
            var own = plan.Where(statement => statement.Source == synset).Select(statement => statement.Pointer);
            synset.Stated = StatedPointer.InDatabaseOrder([.. own]);
        }

        var linker = new Linker();
        Array.ForEach(pair, linker.Link);
        _made.Clear();
        int repeats = 0;
        foreach (var synset in pair)
        {
            synset.ListPointers(_linked);
            for (int i = synset.Head is null ? 0 : 1; i < _linked.Count; i++)
            {
                repeats += _made.Add(Wish.Of(synset, _linked[i])) ? 0 : 1;
            }

            Array.ForEach(synset.Stated, pointer => pointer.Unlink());
            synset.Stated = [];
            synset.Added = null;
        }

        int kept = _made.Count(wanted.Contains);
        return (4 * (wanted.Count - kept)) + (2 * (_made.Count - kept)) + repeats;
    }
}

/// <summary>A pointer, and the synset in whose source it is written.</summary>
internal readonly record struct Statement(SourceSynset Source, StatedPointer Pointer);
