namespace WnConvert.Converters.Formats.LinkedData.Mapping;

/// <summary>
/// Adds to a draft the relations that are stated as direct links, such as <c>wn:hypernym</c>. A link adds a relation
/// only if no relation node of the draft states the same.
/// </summary>
internal sealed class DirectRelations(Draft draft)
{
    private readonly ImmutableArray<Relation> _nodes = draft.Children<Relation>(Properties.Relations);
    private HashSet<(RelationType, string)>? _known;
    private int _links;

    public void Add(RelationType type, string target, SourcePosition position)
    {
        // Most often the links repeat the nodes in their order, and then no table is needed.
        int place = _links++;
        if (place < _nodes.Length && _nodes[place].Type == type && _nodes[place].Target == target)
        {
            return;
        }

        _known ??= [.. _nodes.Select(node => (node.Type, node.Target))];
        if (_known.Add((type, target)))
        {
            draft.Add(
                Properties.Relations,
                new Relation
                {
                    Position = position,
                    Type = type,
                    Target = target,
                }
            );
        }
    }
}
