using System.Globalization;
using WnConvert.Converters.Formats.LinkedData.Reading;
using WnConvert.Converters.Syntax.Rdf;

namespace WnConvert.Converters.Formats.LinkedData.Wn20;

/// <summary>Asks a graph what it says of a node, and marks as used the triples that give the answer.</summary>
internal sealed class Wn20Nodes(Graph graph)
{
    /// <summary>The language of the first text that has one.</summary>
    public string? Language { get; private set; }

    /// <summary>The node's edges with a predicate, under either of its names. The caller marks them.</summary>
    public List<int> Edges(Term node, string predicate, string? otherName = null)
    {
        List<int> found = [];
        foreach (int edge in graph.EdgesOf(node))
        {
            string name = graph.PredicateOf(edge).Name;
            if (name == predicate || name == otherName)
            {
                found.Add(edge);
            }
        }

        return found;
    }

    /// <summary>The different texts that the node has for a predicate.</summary>
    public List<string> Texts(Term node, string predicate, string? otherName = null)
    {
        var edges = Edges(node, predicate, otherName).Where(edge => graph.ValueOf(edge).IsLiteral);
        return [.. edges.Select(Take).Distinct()];
    }

    /// <summary>The first text for a predicate. A different one after it is left unused, and so is counted.</summary>
    public string? Text(Term node, string predicate, string? otherName = null)
    {
        string? first = null;
        foreach (int edge in Edges(node, predicate, otherName))
        {
            var value = graph.ValueOf(edge);
            if (value.IsLiteral && (first is null || first == graph.Terms.Text(value)))
            {
                first = Take(edge);
            }
        }

        return first;
    }

    /// <summary>What stands before the ending in the node's class, such as "Noun" before "Synset", or null.</summary>
    public string? ClassBefore(Term node, string ending)
    {
        string? longest = null;
        foreach (int edge in Edges(node, Predicate.Type.Name))
        {
            string name = graph.ClassOf(edge).Name ?? "";
            if (
                name.StartsWith(Wn20Terms.Prefix, StringComparison.Ordinal)
                && name.EndsWith(ending, StringComparison.Ordinal)
            )
            {
                // A graph may state the broader classes too, whose names are shorter.
                string start = name[Wn20Terms.Prefix.Length..^ending.Length];
                longest = start.Length >= (longest?.Length ?? 0) ? start : longest;
                graph.Use(edge);
            }
        }

        return longest;
    }

    /// <summary>The end of an IRI such as <c>wordsense-bank-noun-2</c>, which alone tells the sense number.</summary>
    public (PartOfSpeech? PartOfSpeech, int? Number) EndOfIri(Term node)
    {
        if (graph.Terms.Text(node).Split('-') is not [.., var word, var digits])
        {
            return (null, null);
        }

        bool isNumber = int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out int number);
        return (Wn20Terms.PartOfSpeechOf(word), isNumber ? number : null);
    }

    /// <summary>Where the node is given its class, or else where it is first described.</summary>
    public SourcePosition PositionOf(Term node) =>
        graph.PositionOf(Edges(node, Predicate.Type.Name).FirstOrDefault(graph.FirstAsSubject(node)));

    private string Take(int edge)
    {
        graph.Use(edge);
        Language ??= graph.Terms.Language(graph.ValueOf(edge));
        return graph.Terms.Text(graph.ValueOf(edge));
    }
}
