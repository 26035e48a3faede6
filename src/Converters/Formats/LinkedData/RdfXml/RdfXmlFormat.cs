using WnConvert.Converters.Formats.LinkedData.Reading;
using WnConvert.Converters.Formats.LinkedData.Writing;
using WnConvert.Converters.Syntax.Rdf;

namespace WnConvert.Converters.Formats.LinkedData.RdfXml;

/// <summary>OntoLex RDF as RDF/XML.</summary>
internal sealed class RdfXmlFormat : RdfFormat
{
    public override string Name => "rdfxml";

    public override string Description => "OntoLex RDF as RDF/XML";

    public override ImmutableArray<string> Aliases => ["rdf/xml", "rdf-xml", "rdf/xml-abbrev"];

    public override ImmutableArray<string> Extensions => [".rdf", ".owl", ".rdfxml"];

    protected override bool Recognizes(string head) => Openings.IsRdfXml(head);

    protected override RdfSyntax CreateSyntax() => new RdfXmlSyntax();

    protected override void Parse(InputFile file, FormatContext context, Graph graph, string baseIri) =>
        RdfXmlParser.Parse(file, context, graph.Terms, graph.Add, baseIri);
}
