using WnConvert.Converters.Formats.LinkedData.Mapping;
using WnConvert.Converters.Formats.LinkedData.Writing;
using WnConvert.Converters.Syntax.Rdf;

namespace WnConvert.Converters.Formats.LinkedData.RdfXml;

/// <summary>Spells triples as flat RDF/XML: one description for each subject.</summary>
internal sealed class RdfXmlSyntax : RdfSyntax
{
    public override void Start(Utf8Buffer text, RdfSettings settings)
    {
        text.Add("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<rdf:RDF"u8);
        foreach (var (prefix, iri) in Namespaces.All)
        {
            text.Add($"\n    xmlns:{prefix}=\"{iri}\"");
        }

        text.Add(">\n"u8);
    }

    public override void Finish(Utf8Buffer text) => text.Add("</rdf:RDF>\n"u8);

    public override void Open(Paragraph paragraph) =>
        AddNode(paragraph.Text.Add("  <rdf:Description"u8), " rdf:about=\""u8, paragraph.Subject).Add(">\n"u8);

    public override void Close(Paragraph paragraph) => paragraph.Text.Add("  </rdf:Description>\n"u8);

    public override void Add(Paragraph paragraph, Name predicate, RdfNode value) =>
        AddNode(StartProperty(paragraph, predicate), " rdf:resource=\""u8, value).Add("/>\n"u8);

    public override bool Add(Paragraph paragraph, Name predicate, string text, string? language, string? type)
    {
        var tag = StartProperty(paragraph, predicate);
        if (language is not null)
        {
            tag.Add(" xml:lang=\""u8).Add(language).Add('"');
        }
        else if (type is not null)
        {
            tag.Add(" rdf:datatype=\"" + Namespaces.Xsd).Add(type).Add('"');
        }

        bool isWhole = XmlText.AddContent(tag.Add('>'), text);
        tag.Add("</"u8).Add(predicate.PrefixedBytes).Add(">\n"u8);
        return isWhole;
    }

    private static Utf8Buffer StartProperty(Paragraph paragraph, Name predicate)
    {
        paragraph.Last = predicate;
        return paragraph.Text.Add("    <"u8).Add(predicate.PrefixedBytes);
    }

    // An IRI holds no character that XML cannot carry.
    private static Utf8Buffer AddNode(Utf8Buffer tag, ReadOnlySpan<byte> attribute, RdfNode node)
    {
        XmlText.AddAttributeValue(tag.Add(node.Space == Space.Blank ? " rdf:nodeID=\""u8 : attribute), node.Space.Iri);
        XmlText.AddAttributeValue(tag, node.Local);
        return tag.Add('"');
    }
}
