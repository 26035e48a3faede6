using WnConvert.Converters.Formats.LinkedData.Reading;
using WnConvert.Converters.Formats.LinkedData.Wn20;
using WnConvert.Converters.Formats.LinkedData.Writing;
using WnConvert.Converters.Syntax.Rdf;

namespace WnConvert.Converters.Formats.LinkedData;

/// <summary>OntoLex RDF in one of its syntaxes.</summary>
internal abstract class RdfFormat : LinkedDataFormat
{
    protected RdfFormat() =>
        Traits = SharedTraits with { LossRemedy = RdfSettings.NodesRemedy, TargetName = DescribeTarget };

    public override FormatTraits Traits { get; }

    public override ImmutableArray<FormatOption> Options =>
        [
            RdfSettings.BaseOption,
            RdfSettings.InputBaseOption,
            RdfSettings.IliOption,
            RdfSettings.RelationsOption,
            RdfSettings.ShortRelationsOption,
            RdfSettings.NoBlankNodesOption,
        ];

    public override FeatureSet Holds(LexicalResource resource, FormatContext context) =>
        RdfSettings.HasRelationNodes(context)
            ? FeatureSet.All
            : FeatureSet.All.Without("SenseRelation@*", "SynsetRelation@*");

    // The files of one graph need not all have the same syntax.
    public override IEnumerable<InputFile> FilesRead(InputSet input)
    {
        var own = base.FilesRead(input).ToList();
        var all = input
            .Files.Where(file => own.Contains(file) || Openings.IsTurtle(file.Head) || Openings.IsRdfXml(file.Head))
            .ToList();
        return AreOneGraph(all) ? all : own;
    }

    protected static void ParseAnySyntax(InputFile file, FormatContext context, Graph graph, string baseIri)
    {
        if (Openings.IsRdfXml(file.Head))
        {
            RdfXmlParser.Parse(file, context, graph.Terms, graph.Add, baseIri);
        }
        else
        {
            TurtleParser.Parse(file, context.Input, graph.Terms, graph.Add, baseIri);
        }
    }

    protected abstract RdfSyntax CreateSyntax();

    protected abstract void Parse(InputFile file, FormatContext context, Graph graph, string baseIri);

    protected sealed override LexicalResource ReadAll(IReadOnlyList<InputFile> files, FormatContext context) =>
        AreOneGraph(files) ? ReadGraph(files, context) : base.ReadAll(files, context);

    protected sealed override LexicalResource Read(InputFile file, FormatContext context) => ReadGraph([file], context);

    protected sealed override void Write(LexicalResource resource, Stream stream, FormatContext context)
    {
        var settings = new RdfSettings(resource, context);
        RdfWriter.Write(BaseIri.Remove(resource, context), stream, CreateSyntax(), settings, context);
    }

    // A wordnet in the W3C's vocabulary is one graph in many files. A file of OntoLex is a wordnet of its own.
    private static bool AreOneGraph(IReadOnlyList<InputFile> files) =>
        files.Any(file => Wn20Reader.Recognizes(file.Head))
        && !files.Any(file => file.Head.Contains("http://www.w3.org/ns/lemon/", StringComparison.Ordinal));

    private LexicalResource ReadGraph(IReadOnlyList<InputFile> files, FormatContext context)
    {
        var graph = new Graph(files[0].Path);
        string baseIri = RdfSettings.InputBaseOf(context) ?? Iris.UnknownDocument;
        foreach (var file in files)
        {
            graph.StartFile(file.Path);
            if (files.Count == 1)
            {
                Parse(file, context, graph, baseIri);
            }
            else
            {
                ParseAnySyntax(file, context, graph, baseIri);
            }
        }

        return Wn20Reader.Recognizes(graph)
            ? new Wn20Reader(graph, context).Read()
            : new GraphReader(graph, context).Read();
    }

    private string DescribeTarget(LexicalResource resource, FormatContext context) =>
        RdfSettings.HasRelationNodes(context) ? Name : $"{Name} with direct relations";
}
