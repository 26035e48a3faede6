using WnConvert.Converters.Formats.LinkedData.Mapping;
using WnConvert.Converters.Syntax.Rdf;

namespace WnConvert.Converters.Formats.LinkedData.Reading;

/// <summary>A way to a child: the property, the child's node, and the edge that states it.</summary>
internal readonly record struct ChildLink(Property Property, Term Node, int Edge);

/// <summary>A node that is being read, with the edges that must wait until all its values are known.</summary>
internal sealed class OpenNode(NodeKind kind)
{
    public Draft Draft { get; } = new(kind);

    public Term Term { get; private set; }

    public List<ChildLink> Links { get; } = [];

    public List<int> DirectRelations { get; } = [];

    public List<int> SecondChoices { get; } = [];

    /// <summary>The edge that gives the node the class of its kind, or 0.</summary>
    public int ClassEdge { get; set; }

    /// <summary>The edge at which the subject is described anew, or 0.</summary>
    public int NextDescription { get; set; }

    public OpenNode Start(Term term, SourcePosition position)
    {
        Draft.Start(position);
        Term = term;
        Links.Clear();
        DirectRelations.Clear();
        SecondChoices.Clear();
        ClassEdge = 0;
        NextDescription = 0;
        return this;
    }
}
