namespace WnConvert.Converters.Operations.Linking;

/// <summary>
/// Looks synsets up by the offset that their ids or sources end in. Some offsets of any two versions coincide, mostly
/// for different concepts, so hits count only where most look-ups succeed.
/// </summary>
internal sealed class OffsetMatch<T>
    where T : class
{
    // Below this many look-ups, the share of hits says little.
    private const int Sample = 20;

    // A wordnet has a few offsets of its own or mistyped; more than one in this many points to another build.
    private const int TolerableMisses = 20;

    /// <param name="synsets">The synsets to look up.</param>
    /// <param name="table">What lies at each offset.</param>
    /// <param name="contradicts">Whether the ILIs show that a hit is another concept.</param>
    /// <param name="versionsClash">
    /// Whether the sides are known to be numbered differently. It decides a small sample.
    /// </param>
    public OffsetMatch(
        ImmutableArray<Synset> synsets,
        Dictionary<SynsetOffset, T> table,
        Func<Synset, T, bool> contradicts,
        bool versionsClash
    )
    {
        Partners = new T?[synsets.Length];
        bool[] agrees = new bool[synsets.Length];
        Dictionary<string, List<int>> byPrefix = [];
        for (int i = 0; i < synsets.Length; i++)
        {
            string name = SynsetOffset.NameWithOffset(synsets[i]);
            if (SynsetOffset.AtEndOf(name) is { } offset)
            {
                Partners[i] = table.GetValueOrDefault(offset);
                agrees[i] = Partners[i] is { } hit && !contradicts(synsets[i], hit);
                string prefix = SynsetOffset.PrefixOf(name);
                byPrefix.TryAdd(prefix, []);
                byPrefix[prefix].Add(i);
            }
        }

        // One file can mix versions, as in ENG20-... and ENG30-..., so each prefix is judged alone.
        List<int> rare = [.. byPrefix.Values.Where(group => group.Count < Sample).SelectMany(group => group)];
        foreach (var group in byPrefix.Values.Where(group => group.Count >= Sample).Append(rare))
        {
            int hits = group.Count(i => agrees[i]);
            int possible = Math.Min(group.Count, table.Count);
            Tried += group.Count;
            Hits += hits;

            // Two parts of one version share about this many. Chance gives a hundredth of it.
            long expected = Math.Min(possible, (long)group.Count * table.Count / Princeton30.WholeWordnet);
            bool areEnough = hits * 2 >= (hits < Sample ? possible : expected);
            if (areEnough && !(versionsClash && possible < Sample))
            {
                Trusted += hits;
                SuggestsOtherBuild |= expected - hits >= Math.Max(Sample, expected / TolerableMisses);
            }
            else
            {
                group.ForEach(i => Partners[i] = null);
                FailedOnVersions |= areEnough && hits > 0;
                SuggestsOtherBuild |= group.Count >= Sample;
            }
        }
    }

    /// <summary>
    /// For each synset, what lies at its offset; null if nothing does, or if the hit is taken for chance.
    /// </summary>
    public T?[] Partners { get; }

    /// <summary>The synsets whose ids look like offsets.</summary>
    public int Tried { get; }

    /// <summary>Those that were found and not contradicted, by chance or not.</summary>
    public int Hits { get; }

    /// <summary>The hits that count.</summary>
    public int Trusted { get; }

    /// <summary>Whether a part of the offsets is too large to be missing by accident.</summary>
    public bool SuggestsOtherBuild { get; }

    /// <summary>Whether enough offsets were found, and only the known clash of versions spoke against them.</summary>
    public bool FailedOnVersions { get; }

    /// <summary>"361 of 59,091 offsets".</summary>
    public string Score => $"{Wording.Number(Hits)} of {Wording.Count(Tried, "offset")}";
}
