using System.Text;
using WnConvert.Converters.Formats.LinkedData.Mapping;
using WnConvert.Converters.Syntax.Rdf;

namespace WnConvert.Converters.Formats.LinkedData.Reading;

/// <summary>
/// We write an IRI as one base and an id. This finds the base that gives back most of the IRIs of a graph that has been
/// read, and counts those that it does not give back.
/// </summary>
internal sealed class BaseFinder(Graph graph, NodeIds ids, DiagnosticLog log)
{
    private static readonly Kind[] KindsWithIds =
    [
        .. NodeKind.All.Where(kind => kind.MayHaveId).Select(kind => kind.Kind),
    ];

    /// <summary>The base, or null if the graph has none, as when its IRIs are relative.</summary>
    public string? Find()
    {
        // In a graph of ours, only the nodes outside its stated base need a look.
        string? baseIri = graph.Bases.FirstOrDefault();
        byte[]? stated = baseIri is null ? null : Encoding.UTF8.GetBytes(baseIri);
        bool NeedsLook(Term node) =>
            graph.Terms.IsIri(node) && (stated is null || !graph.Terms.IriBytes(node).StartsWith(stated));

        var byBase = ids.Named().Where(NeedsLook).Where(KeepsId).ToLookup(BaseOf);
        baseIri ??= byBase
            .Where(group => group.Key is not null && Iris.IsAbsolute(group.Key))
            .OrderByDescending(group => group.Count())
            .ThenBy(group => group.Key, StringComparer.Ordinal)
            .FirstOrDefault()
            ?.Key;
        foreach (
            var node in byBase.Where(group => group.Key is null || group.Key != baseIri).SelectMany(group => group)
        )
        {
            CountMoved(node);
        }

        foreach (var node in graph.Subjects.Where(node => NeedsLook(node) && graph.IsTaken(node) && !KeepsId(node)))
        {
            const string What = "IRIs of lemmas, definitions and other nodes that have no id in WN-LMF are not kept";
            log.Tally(Codes.IriDropped, What, PositionOf(node), graph.Terms.Text(node));
        }

        return baseIri is null || IsMadeUp(baseIri) ? null : baseIri;
    }

    // A relative IRI had no base that could be lost.
    private static bool IsMadeUp(string iri) =>
        iri.StartsWith(Iris.UnknownDocument, StringComparison.Ordinal)
        || iri[..Iris.StartOfLastPart(iri)] == "file:///";

    // A node that nothing describes has an id only because something refers to it.
    private bool KeepsId(Term node) =>
        graph.FirstEdge(node) == 0
        || graph.Is(node, Roles.Lexicon)
        || KindsWithIds.Any(kind => graph.IsTaken(node, kind));

    private string? BaseOf(Term node)
    {
        string iri = graph.Terms.Text(node);
        string ending = Iris.Escape(ids.Of(node));
        return iri.EndsWith(ending, StringComparison.Ordinal) ? iri[..^ending.Length] : null;
    }

    private void CountMoved(Term node)
    {
        string iri = graph.Terms.Text(node);
        if (!IsMadeUp(iri))
        {
            const string What = "IRIs that are not the wordnet's base followed by an id are not kept";
            log.LeaveUnread(What, PositionOf(node), iri, "Keep the source if others link to them.");
        }
    }

    private SourcePosition PositionOf(Term node) => graph.PositionOf(graph.FirstAsSubject(node));
}
