using WnConvert.Converters.Formats.LinkedData.Mapping;
using WnConvert.Converters.Syntax.Rdf;

namespace WnConvert.Converters.Formats.LinkedData.Reading;

/// <summary>
/// The <c>wn:senseSubcat</c> triples of a graph. Each goes to the sense's <c>subcat</c>, or to the frame's
/// <c>senses</c> if the frame has no id.
/// </summary>
internal sealed class FrameLinks
{
    private readonly Dictionary<Term, List<Term>> _partners = [];

    public FrameLinks(Graph graph, NodeIds ids)
    {
        HashSet<Term> frames = [];
        foreach (var (subject, edge) in graph.FrameLinks)
        {
            bool startsAtSense = graph.Is(subject, Roles.Sense);
            var frame = startsAtSense ? graph.ValueOf(edge) : subject;
            var sense = startsAtSense ? subject : graph.ValueOf(edge);
            if (frames.Add(frame))
            {
                Examine(graph, frame);
            }

            bool isOnFrame = ids.IsAnonymous(frame) || !graph.Is(sense, Roles.Sense);
            var holder = isOnFrame ? frame : sense;
            _partners.TryAdd(holder, []);
            _partners[holder].Add(isOnFrame ? sense : frame);
            graph.Use(edge);
        }
    }

    /// <summary>Frames that list their senses themselves. A link to a listed sense says nothing new.</summary>
    public HashSet<Term> FramesWithLists { get; } = [];

    /// <summary>The frames of a sense, or the senses of a frame; null if it has none.</summary>
    public List<Term>? Of(Term node) => _partners.GetValueOrDefault(node);

    private void Examine(Graph graph, Term frame)
    {
        foreach (int edge in graph.EdgesOf(frame))
        {
            var property = graph.PredicateOf(edge).On(Kind.Frame);
            if (property == Properties.FrameSenses)
            {
                FramesWithLists.Add(frame);
            }
            else if (property == Properties.Label)
            {
                graph.Give(frame, Roles.Frame);
            }
        }
    }
}
