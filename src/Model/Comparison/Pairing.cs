namespace WnConvert.Model.Comparison;

/// <summary>What two nodes must share to be paired. A node whose key has no first part is passed over.</summary>
internal readonly record struct PairingKey(string? First, string? Second = null, Node? Place = null);

/// <summary>
/// Pairs the nodes of two lists in passes. Each pass takes linear time, and sees only what the earlier ones left.
/// </summary>
internal sealed class Pairing(IEnumerable<Node> old, IEnumerable<Node> @new)
{
    private const int None = -1;

    private readonly List<Node> _old = [.. old];
    private readonly List<Node> _new = [.. @new];

    /// <summary>Pairs nodes with equal keys, and several with one key in their order.</summary>
    public Pairing By(Func<Node, PairingKey> keyOf, Func<Node, Node, bool>? accept = null)
    {
        if (!HasCandidates())
        {
            return this;
        }

        // The new nodes with one key form a chain: the place of the first, and for each the place of the next.
        Dictionary<PairingKey, int> first = [];
        int[] next = new int[_new.Count];
        for (int place = _new.Count - 1; place >= 0; place--)
        {
            var key = keyOf(_new[place]);
            if (key.First is not null)
            {
                first.EnsureCapacity(_new.Count);
                next[place] = first.TryAdd(key, place) ? None : first[key];
                if (next[place] != None)
                {
                    first[key] = place;
                }
            }
        }

        if (first.Count == 0)
        {
            return this;
        }

        foreach (var node in _old)
        {
            var key = keyOf(node);
            int place = first.GetValueOrDefault(key, None);
            if (place != None && (accept is null || accept(node, _new[place])))
            {
                Join(node, _new[place]);
                first[key] = next[place];
            }
        }

        return this;
    }

    /// <summary>Pairs nodes whose key no other unpaired node has.</summary>
    public Pairing ByUnique(Func<Node, PairingKey> keyOf, Func<Node, Node, bool> accept)
    {
        if (!HasCandidates())
        {
            return this;
        }

        var counts = _old.Concat(_new).CountBy(keyOf).ToDictionary();
        return By(node => counts[keyOf(node)] == 2 ? keyOf(node) : default, accept);
    }

    /// <summary>Pairs what is left, in order.</summary>
    public Pairing InOrder() => By(_ => new(""));

    public static void Join(Node old, Node @new)
    {
        old.Partner = @new;
        @new.Partner = old;
    }

    public static void Part(Node paired)
    {
        paired.Partner!.Partner = null;
        paired.Partner = null;
    }

    private bool HasCandidates()
    {
        _old.RemoveAll(node => node.Partner is not null);
        _new.RemoveAll(node => node.Partner is not null);
        return _old.Count > 0 && _new.Count > 0;
    }
}
