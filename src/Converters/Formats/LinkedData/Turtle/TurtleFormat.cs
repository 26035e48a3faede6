using WnConvert.Converters.Formats.LinkedData.Reading;
using WnConvert.Converters.Formats.LinkedData.Writing;
using WnConvert.Converters.Syntax.Rdf;

namespace WnConvert.Converters.Formats.LinkedData.Turtle;

/// <summary>OntoLex RDF as Turtle.</summary>
internal sealed class TurtleFormat : RdfFormat
{
    public override string Name => "turtle";

    public override string Description => "OntoLex RDF as Turtle";

    public override ImmutableArray<string> Aliases => ["ttl", "rdf", "n3", "ontolex"];

    public override ImmutableArray<string> Extensions => [".ttl", ".n3", ".turtle"];

    protected override bool Recognizes(string head) => Openings.IsTurtle(head);

    protected override RdfSyntax CreateSyntax() => new TurtleSyntax();

    // The alias "rdf" names no syntax, so it must read them all.
    protected override void Parse(InputFile file, FormatContext context, Graph graph, string baseIri) =>
        ParseAnySyntax(file, context, graph, baseIri);
}
