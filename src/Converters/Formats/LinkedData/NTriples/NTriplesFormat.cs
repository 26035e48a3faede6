using WnConvert.Converters.Formats.LinkedData.Reading;
using WnConvert.Converters.Formats.LinkedData.Writing;
using WnConvert.Converters.Syntax.Rdf;

namespace WnConvert.Converters.Formats.LinkedData.NTriples;

/// <summary>OntoLex RDF as N-Triples.</summary>
internal sealed class NTriplesFormat : RdfFormat
{
    public override string Name => "ntriples";

    public override string Description => "OntoLex RDF as N-Triples";

    public override ImmutableArray<string> Aliases => ["nt", "n-triples", "n-triple", "ntriple"];

    public override ImmutableArray<string> Extensions => [".nt", ".ntriples"];

    protected override bool Recognizes(string head) => Openings.IsNTriples(head);

    protected override RdfSyntax CreateSyntax() => new NTriplesSyntax();

    protected override void Parse(InputFile file, FormatContext context, Graph graph, string baseIri) =>
        TurtleParser.Parse(file, context.Input, graph.Terms, graph.Add, baseIri, isNTriples: true);
}
