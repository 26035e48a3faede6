using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace WnConvert.Model.Comparison;

/// <summary>What two nodes must share to be paired.</summary>
internal readonly record struct PairingKey(string? First, string? Second = null, Node? Place = null);

/// <summary>Pairs the nodes of two lists in passes, each of which takes linear time and sees only what earlier ones left.</summary>
internal sealed class Pairing(IEnumerable<Node> old, IEnumerable<Node> @new)
{
    private readonly List<Node> _old = [.. old];
    private readonly List<Node> _new = [.. @new];
    private Dictionary<PairingKey, int>? _heads;
    private int[]? _next;

    /// <summary>Pairs nodes with equal keys, several with one key in their order. A node whose key has no first part is passed over.</summary>
    public Pairing By(Func<Node, PairingKey> keyOf, Func<Node, Node, bool>? accept = null)
    {
        if (!HasCandidates())
        {
            return this;
        }

        // One table serves all passes.
        var heads = _heads ??= new(_new.Count);
        int[] next = _next ??= new int[_new.Count];
        heads.Clear();
        for (int i = _new.Count - 1; i >= 0; i--)
        {
            if (keyOf(_new[i]) is { First: not null } key)
            {
                ref int head = ref CollectionsMarshal.GetValueRefOrAddDefault(heads, key, out bool exists);
                (next[i], head) = (exists ? head : -1, i);
            }
        }

        for (int i = 0; heads.Count > 0 && i < _old.Count; i++)
        {
            ref int head = ref CollectionsMarshal.GetValueRefOrNullRef(heads, keyOf(_old[i]));
            if (!Unsafe.IsNullRef(ref head) && head >= 0 && accept?.Invoke(_old[i], _new[head]) != false)
            {
                Join(_old[i], _new[head]);
                head = next[head];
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
        return By(node => keyOf(node) is var key && counts[key] == 2 ? key : default, accept);
    }

    /// <summary>Pairs what is left, in order.</summary>
    public Pairing InOrder() => By(_ => new(""));

    public static void Join(Node old, Node @new) => (old.Partner, @new.Partner) = (@new, old);

    private bool HasCandidates()
    {
        _old.RemoveAll(node => node.Partner is not null);
        _new.RemoveAll(node => node.Partner is not null);
        return _old.Count > 0 && _new.Count > 0;
    }
}
