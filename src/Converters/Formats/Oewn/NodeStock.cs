namespace WnConvert.Converters.Formats.Oewn;

/// <summary>
/// Lends the nodes of one record, and lends them again for the next. A whole source has millions of nodes, which would
/// take more memory than the wordnet itself. One stock serves one thread.
/// </summary>
internal sealed class NodeStock
{
    private readonly Shelf _texts = new(() => new Node());
    private readonly Shelf _lists = new(() => new Node { Items = [] });
    private readonly Shelf _mappings = new(() => new Node { Pairs = [] });

    public Node Text(string? text, NodePlace place = default)
    {
        var node = _texts.Lend(place);
        node.Text = text;
        return node;
    }

    public Node List(NodePlace place = default)
    {
        var node = _lists.Lend(place);
        node.Items!.Clear();
        return node;
    }

    public Node Mapping(NodePlace place = default)
    {
        var node = _mappings.Lend(place);
        node.Pairs!.Clear();
        return node;
    }

    /// <summary>Takes back all the nodes that were lent. Nobody may still hold one.</summary>
    public void TakeBack()
    {
        _texts.Lent = 0;
        _lists.Lent = 0;
        _mappings.Lent = 0;
    }

    private sealed class Shelf(Func<Node> make)
    {
        private readonly List<Node> _nodes = [];

        public int Lent { get; set; }

        public Node Lend(NodePlace place)
        {
            if (Lent == _nodes.Count)
            {
                _nodes.Add(make());
            }

            var node = _nodes[Lent++];
            node.Place = place;
            return node;
        }
    }
}
