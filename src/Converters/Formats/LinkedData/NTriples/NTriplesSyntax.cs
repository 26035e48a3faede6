using WnConvert.Converters.Formats.LinkedData.Mapping;
using WnConvert.Converters.Formats.LinkedData.Writing;
using WnConvert.Converters.Syntax.Rdf;

namespace WnConvert.Converters.Formats.LinkedData.NTriples;

/// <summary>Spells each triple in full on a line of its own.</summary>
internal sealed class NTriplesSyntax : RdfSyntax
{
    public override void Add(Paragraph paragraph, Name predicate, RdfNode value) =>
        AddNode(StartTriple(paragraph, predicate), value).Add(" .\n"u8);

    public override bool Add(Paragraph paragraph, Name predicate, string text, string? language, string? type)
    {
        var line = StartTriple(paragraph, predicate);
        bool isWhole = QuotedText.Add(line, text);
        if (language is not null)
        {
            line.Add('@').Add(language);
        }
        else if (type is not null)
        {
            line.Add("^^<" + Namespaces.Xsd).Add(type).Add('>');
        }

        line.Add(" .\n"u8);
        return isWhole;
    }

    private static Utf8Buffer StartTriple(Paragraph paragraph, Name predicate)
    {
        paragraph.Last = predicate;
        return AddNode(paragraph.Text, paragraph.Subject).Add(" <"u8).Add(predicate.IriBytes).Add("> "u8);
    }

    private static Utf8Buffer AddNode(Utf8Buffer line, RdfNode node) =>
        node.Space == Space.Blank
            ? line.Add("_:"u8).Add(node.Local)
            : line.Add('<').Add(node.Space.IriBytes).Add(node.Local).Add('>');
}
