namespace WnConvert.Tests.AllFormats;

/// <summary>
/// How a wordnet breaks a rule. Faults of one kind are shown once, and a wordnet shrinks within its kind.
/// </summary>
internal sealed record Fault(string Kind, string Detail);

/// <summary>
/// Holds a rule for many wordnets. An ordinary run tries a quick share, always the same. For the long run, set
/// <c>WNCONVERT_SEEDS</c> to the number of seeded wordnets for each format.
/// </summary>
internal static class Property
{
    private static readonly int? LongRun = int.TryParse(
        Environment.GetEnvironmentVariable("WNCONVERT_SEEDS"),
        out int seeds
    )
        ? seeds
        : null;

    public static bool IsLongRun => LongRun is not null;

    public static int Seeds(int quickShare) => LongRun ?? quickShare;

    /// <summary>All the cases in the long run, and otherwise an even share of them.</summary>
    public static IEnumerable<T> Share<T>(IEnumerable<T> cases, int oneIn) =>
        cases.Where((_, place) => IsLongRun || place % oneIn == 0);

    /// <summary>Tries every seed. For each kind of fault, it names all the seeds and shows the smallest wordnet.</summary>
    public static void AssertHolds(
        int seeds,
        Func<int, IEnumerable<LexicalResource>> generate,
        Func<LexicalResource, Fault?> judge
    )
    {
        List<(int Seed, LexicalResource Wordnet, Fault Fault)> failures = [];
        for (int seed = 0; seed < seeds; seed++)
        {
            foreach (var wordnet in generate(seed))
            {
                if (judge(wordnet) is { } fault)
                {
                    failures.Add((seed, wordnet, fault));
                }
            }
        }

        List<string> reports = [];
        foreach (var kind in failures.GroupBy(failure => failure.Fault.Kind))
        {
            reports.Add($"{kind.Key}: seeds {string.Join(' ', kind.Select(failure => failure.Seed).Distinct())}");
            var (seed, wordnet, fault) = kind.First();
            var smallest = Shrinker.Shrink(wordnet, smaller => judge(smaller)?.Kind == kind.Key);
            reports.Add(Report(seed, judge(smallest) ?? fault, smallest));
        }

        Assert.True(reports.Count == 0, string.Join('\n', reports));
    }

    private static string Report(int seed, Fault fault, LexicalResource wordnet)
    {
        string relaxed = wordnet.IsRelaxed ? " (relaxed)" : "";
        return $"Seed {seed}{relaxed}: {fault.Detail}\n{string.Join('\n', ModelText.Lines(wordnet).Skip(1))}";
    }
}
