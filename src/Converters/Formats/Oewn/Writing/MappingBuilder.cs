namespace WnConvert.Converters.Formats.Oewn.Writing;

/// <summary>Fills a new mapping. Its keys stay in sorted order, as the project keeps them.</summary>
internal readonly struct MappingBuilder(NodeStock nodes)
{
    public Node Node { get; } = nodes.Mapping();

    /// <summary>Adds a pair, unless the text is null.</summary>
    public void Add(string key, string? text) => Add(key, text is null ? null : nodes.Text(text));

    /// <summary>Adds a pair, unless the value is null.</summary>
    public void Add(string key, Node? value)
    {
        if (value is null)
        {
            return;
        }

        var pairs = Node.Pairs!;
        int place = pairs.Count;
        while (place > 0 && string.CompareOrdinal(pairs[place - 1].Key.Text, key) > 0)
        {
            place--;
        }

        pairs.Insert(place, (nodes.Text(key), value));
    }

    /// <summary>The items of the list under a key. The first call adds the key, with an empty list.</summary>
    public List<Node> ItemsOf(string key)
    {
        if (Node[key] is not { } list)
        {
            list = nodes.List();
            Add(key, list);
        }

        // Only a relation of an unknown type can have the key of a text, and the editor leaves that one alone.
        return list.Items ?? [];
    }

    public void Append(string key, string text) => ItemsOf(key).Add(nodes.Text(text));

    /// <summary>Appends a text alone, or, if its element has a score, a mapping of the two.</summary>
    public void AppendScored(string key, string keyOfText, string text, AnnotatedElement element)
    {
        if (Scores.NodeOf(element) is not { } score)
        {
            Append(key, text);
            return;
        }

        var scored = new MappingBuilder(nodes);
        scored.Add(Scores.Key, score);
        scored.Add(keyOfText, text);
        ItemsOf(key).Add(scored.Node);
    }
}
