using WnConvert.Converters.Formats.LinkedData.Mapping;
using WnConvert.Converters.Syntax.Rdf;

namespace WnConvert.Converters.Formats.LinkedData.Reading;

/// <summary>Follows RDF lists.</summary>
internal sealed class ListReader(GraphReader shared)
{
    private readonly Graph _graph = shared.Graph;
    private readonly TermTable _terms = shared.Graph.Terms;

    public bool IsList(Term value) => value == _terms.Nil || _graph.Is(value, Roles.Cell);

    /// <summary>The edges to the items of the list at this edge. The caller marks those that it uses.</summary>
    public List<int> ItemEdges(Property property, int edge)
    {
        List<int> items = [];
        var cell = _graph.ValueOf(edge);
        _graph.Use(edge);

        // A cell that was passed some time ago is met again if the cells form a ring.
        var passed = _terms.Nil;
        while (cell != _terms.Nil)
        {
            var (first, rest) = ReadCell(cell);
            if (first == 0 || rest == 0 || cell == passed)
            {
                ReportBroken(property, edge);
                break;
            }

            if (items.Count == 0 || int.IsPow2(items.Count))
            {
                passed = cell;
            }

            items.Add(first);
            _graph.Use(rest);
            cell = _graph.ValueOf(rest);
        }

        return items;
    }

    // The cell's class and repeats of its two triples say nothing new, so they count as used.
    private (int FirstEdge, int RestEdge) ReadCell(Term cell)
    {
        int first = 0;
        int rest = 0;
        int reads = 0;
        foreach (int edge in _graph.EdgesOf(cell))
        {
            reads++;
            var predicate = _graph.PredicateOf(edge);
            if (predicate == Predicate.First && first == 0)
            {
                first = edge;
            }
            else if (predicate == Predicate.Rest && rest == 0)
            {
                rest = edge;
            }
            else if (predicate == Predicate.Type || Repeats(edge, first) || Repeats(edge, rest))
            {
                _graph.Use(edge);
            }
        }

        if (reads > 2)
        {
            shared.Spend(reads);
        }

        return (first, rest);
    }

    private bool Repeats(int edge, int earlier) =>
        earlier != 0
        && _graph.PredicateOf(edge) == _graph.PredicateOf(earlier)
        && _terms.Text(_graph.ValueOf(edge)) == _terms.Text(_graph.ValueOf(earlier));

    private void ReportBroken(Property property, int edge)
    {
        if (!shared.IsDamaged)
        {
            string message =
                $"the list of {property.Name.Prefixed} breaks off or runs in a ring. {Codes.BrokenList.Remedy}";
            shared.Context.Fault(Codes.BrokenList, _graph.PositionOf(edge), message, "broken lists cut short");
        }
    }
}
