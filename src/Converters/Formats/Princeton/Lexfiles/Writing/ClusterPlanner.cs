using WnConvert.Converters.Formats.Princeton.Lexfiles.Syntax;
using WnConvert.Converters.Formats.Princeton.Records;

namespace WnConvert.Converters.Formats.Princeton.Lexfiles.Writing;

/// <summary>
/// Rebuilds the clusters of an adjective file: each head with its satellites, and antonymous heads together.
/// </summary>
internal sealed class ClusterPlanner
{
    private readonly ILookup<SynsetRecord?, SynsetRecord> _satellites;
    private readonly Dictionary<SynsetRecord, Cluster> _clusterOf = [];

    private ClusterPlanner(List<SynsetRecord> records) => _satellites = records.ToLookup(record => record.Head);

    /// <summary>
    /// The synsets in the order of the file, each with its cluster's number or 0. The order changes no more than it
    /// must.
    /// </summary>
    public static IEnumerable<(SynsetRecord Record, int Cluster)> Plan(SourceFile file, List<SynsetRecord> records) =>
        file.Category == 'a'
            ? new ClusterPlanner(records).Arrange(file, records)
            : records.Select(record => (record, 0));

    /// <summary>Whether a pointer from within a cluster reaches its target only as a head word.</summary>
    public static bool NeedsHeadWord(Pointer pointer) => pointer.Kind.Symbol is "!" or "^" or "&";

    private static bool CanBeHead(SynsetRecord record) =>
        !record.Words[0].Text.Any(char.IsUpper)
        && !Array.Exists(record.Pointers, pointer => pointer.Kind.Symbol == "<");

    private static IEnumerable<SynsetRecord> Targets(SynsetRecord head, params string[] symbols) =>
        head.Pointers.Where(pointer => symbols.Contains(pointer.Kind.Symbol)).Select(pointer => pointer.Target);

    private IEnumerable<(SynsetRecord, int)> Arrange(SourceFile file, List<SynsetRecord> records)
    {
        HashSet<SynsetRecord> linked = [];
        foreach (var record in records)
        {
            foreach (var pointer in record.Pointers.Where(NeedsHeadWord))
            {
                linked.Add(record);
                linked.Add(pointer.Target);
            }
        }

        var plain = _satellites[null].ToList();
        var heads = plain.FindAll(record =>
            _satellites.Contains(record) || (file.LowersCapitals && linked.Contains(record) && CanBeHead(record))
        );
        Group(heads);

        var parts = heads.ToLookup(head => _clusterOf[head]);
        int number = 0;
        foreach (var record in plain)
        {
            if (!_clusterOf.TryGetValue(record, out var cluster))
            {
                yield return (record, 0);
            }
            else if (parts[cluster].First() == record)
            {
                number++;
                foreach (var member in parts[cluster].SelectMany(Part))
                {
                    yield return (member, number);
                }
            }
        }
    }

    // Neighbours are joined first, which gives back the clusters of a wordnet that was compiled from sources.
    private void Group(List<SynsetRecord> heads)
    {
        Cluster? last = null;
        foreach (var head in heads)
        {
            if (last is null || !Targets(head, "!").Any(last.Heads.Contains) || !TryJoin(head, last))
            {
                last = new();
                Join(head, last);
            }
        }

        foreach (var head in heads.Where(head => _clusterOf[head].Heads.Count == 1))
        {
            var antonym = Targets(head, "!").FirstOrDefault(other => other != head && _clusterOf.ContainsKey(other));
            if (antonym is not null)
            {
                TryJoin(head, _clusterOf[antonym]);
            }
        }
    }

    // grind wants a satellite's name to be unique in its cluster, and takes no pointer but the antonym between the
    // heads of one.
    private bool TryJoin(SynsetRecord head, Cluster cluster)
    {
        bool fits =
            !cluster.Related.Contains(head)
            && !Targets(head, "^", "&").Any(cluster.Heads.Contains)
            && !Names(head).Any(cluster.Names.Contains);
        if (fits)
        {
            Join(head, cluster);
        }

        return fits;
    }

    private void Join(SynsetRecord head, Cluster cluster)
    {
        _clusterOf[head] = cluster;
        cluster.Heads.Add(head);
        cluster.Related.UnionWith(Targets(head, "^", "&"));
        cluster.Names.UnionWith(Names(head));
    }

    private IEnumerable<SynsetRecord> Part(SynsetRecord head) => _satellites[head].Prepend(head);

    private IEnumerable<WordName> Names(SynsetRecord head) =>
        Part(head)
            .SelectMany(record => record.Words)
            .Select(word => new WordName(word.Text.ToLowerInvariant(), word.LexId));

    private sealed class Cluster
    {
        public HashSet<SynsetRecord> Heads { get; } = [];

        public HashSet<SynsetRecord> Related { get; } = [];

        public HashSet<WordName> Names { get; } = [];
    }
}
