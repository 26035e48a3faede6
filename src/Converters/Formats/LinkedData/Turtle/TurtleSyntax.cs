using System.Buffers;
using WnConvert.Converters.Formats.LinkedData.Mapping;
using WnConvert.Converters.Formats.LinkedData.Writing;
using WnConvert.Converters.Syntax.Rdf;

namespace WnConvert.Converters.Formats.LinkedData.Turtle;

/// <summary>Spells triples as Turtle: a paragraph for each subject, and blank nodes in place.</summary>
internal sealed class TurtleSyntax : NestingRdfSyntax
{
    private static readonly SearchValues<char> NameCharacters = SearchValues.Create(
        "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789_-."
    );

    public override void Start(Utf8Buffer text, RdfSettings settings)
    {
        var prefixes = Namespaces.All.Add(("ili", settings.Ili.Iri)).Add(("", settings.Base.Iri));
        foreach (var (prefix, iri) in prefixes.OrderBy(each => each.Prefix, StringComparer.Ordinal))
        {
            text.Add($"@prefix {prefix}: <{iri}> .\n");
        }
    }

    public override void Open(Paragraph paragraph) =>
        AddNode(paragraph.IsShort ? paragraph.Text : paragraph.Text.Add('\n'), paragraph.Subject);

    public override void Close(Paragraph paragraph) => paragraph.Text.Add(" .\n"u8);

    public override void Add(Paragraph paragraph, Name predicate, RdfNode value) =>
        AddNode(AddPredicate(paragraph, predicate), value);

    public override void AddClass(Paragraph paragraph, Name type) =>
        AddPredicate(paragraph, Name.Type).Add(type.PrefixedBytes);

    public override bool Add(Paragraph paragraph, Name predicate, string text, string? language, string? type)
    {
        var buffer = AddPredicate(paragraph, predicate);
        if (type is "boolean" or "integer")
        {
            buffer.Add(text);
            return true;
        }

        bool isWhole = QuotedText.Add(buffer, text);
        if (language is not null)
        {
            buffer.Add('@').Add(language);
        }
        else if (type is not null)
        {
            buffer.Add("^^xsd:"u8).Add(type);
        }

        return isWhole;
    }

    public override void OpenNested(Paragraph parent, Name predicate, char bracket) =>
        AddPredicate(parent, predicate).Add(bracket);

    public override void AddItem(Paragraph parent, RdfNode item) => AddNode(parent.Text.Add(' '), item);

    public override bool AddItem(Paragraph parent, string text) => QuotedText.Add(parent.Text.Add(' '), text);

    public override void CloseNested(Paragraph parent, char bracket) => parent.Text.Add(' ').Add(bracket);

    private static Utf8Buffer AddPredicate(Paragraph paragraph, Name predicate)
    {
        var last = paragraph.Last;
        paragraph.Last = predicate;
        var text = paragraph.Text;
        if (last == predicate)
        {
            return text.Add(paragraph.IsShort || predicate == Name.Type ? ", "u8 : ",\n    "u8);
        }

        if (last is not null)
        {
            text.Add(paragraph.IsShort ? " ;"u8 : " ;\n "u8);
        }

        return text.Add(' ').Add(predicate == Name.Type ? "a"u8 : predicate.PrefixedBytes).Add(' ');
    }

    private static bool IsPlainName(string local) =>
        local is [not ('-' or '.'), ..] && local[^1] != '.' && !local.AsSpan().ContainsAnyExcept(NameCharacters);

    // Several parsers stumble over escapes in a prefixed name, so a name that would need one is written in full.
    private static void AddNode(Utf8Buffer text, RdfNode node)
    {
        var (space, local) = node;
        if (space == Space.Blank && local.Length == 0)
        {
            text.Add("[]"u8);
        }
        else if (space != Space.None && IsPlainName(local))
        {
            text.Add(space.PrefixBytes).Add(local);
        }
        else
        {
            text.Add('<').Add(space.IriBytes).Add(local).Add('>');
        }
    }
}
