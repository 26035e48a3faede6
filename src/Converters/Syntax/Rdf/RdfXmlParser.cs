using System.Text;
using System.Xml;
using WnConvert.Converters.Syntax.Xml;

namespace WnConvert.Converters.Syntax.Rdf;

/// <summary>A streaming parser for RDF/XML. It keeps IRIs as they are spelled and gives each triple its line.</summary>
internal sealed class RdfXmlParser(XmlInput input, TripleQueue triples)
{
    private const string XmlNamespace = "http://www.w3.org/XML/1998/namespace";
    private const string XmlnsNamespace = "http://www.w3.org/2000/xmlns/";

    private readonly XmlReader _reader = input.Reader;
    private readonly Dictionary<(string Namespace, string Local), Mention> _names = [];

    // A property holds text or a node but never both, so one builder serves all depths.
    private readonly StringBuilder _text = new();

    /// <summary>Calls back with each triple of the file, in order.</summary>
    public static void Parse(
        InputFile file,
        FormatContext context,
        TermTable terms,
        Action<Triple> onTriple,
        string baseIri
    )
    {
        void ParseInto(TripleQueue triples) =>
            XmlInput.Run(file, context, input => new RdfXmlParser(input, triples).ReadDocument(baseIri));

        TripleQueue.Run(ParseInto, terms, onTriple);
    }

    private bool ReadDocument(string baseIri)
    {
        while (input.Read())
        {
            if (_reader.NodeType != XmlNodeType.Element)
            {
                continue;
            }

            var root = ReadTag(baseIri);
            if (root.RdfName != "RDF")
            {
                ReadNode(root);
                continue;
            }

            while (NextChild(root, null) is { } child)
            {
                ReadNode(child);
            }
        }

        return true;
    }

    private Mention ReadNode(StartTag tag)
    {
        string? iri = tag.About ?? (tag.Id is null ? null : "#" + tag.Id);
        var subject = NodeFor(tag, iri);
        if (tag.RdfName != "Description")
        {
            Emit(subject, triples.Type, tag.Name, tag);
        }

        EmitAttributes(subject, tag);
        ReadProperties(subject, tag);
        return subject;
    }

    private void ReadProperties(Mention subject, StartTag parent)
    {
        int items = 0;
        while (NextChild(parent, null) is { } tag)
        {
            var predicate = tag.RdfName == "li" ? triples.Node($"{Namespaces.Rdf}_{++items}") : tag.Name;
            var value = tag.ParseType switch
            {
                null => ReadValue(tag),
                "Resource" => triples.NewBlank(),
                "Collection" => ReadCollection(tag),
                _ => triples.Literal(ReadMarkupAsText(tag)),
            };
            Emit(subject, predicate, value, tag);
            if (tag.ParseType == "Resource")
            {
                ReadProperties(value, tag);
            }
        }
    }

    private Mention ReadValue(StartTag tag)
    {
        var child = NextChild(tag, _text.Clear());
        string text = _text.ToString();
        if (child is not null)
        {
            Require(string.IsNullOrWhiteSpace(text), "a property holds both text and an element");
            var node = ReadNode(child.Value);
            Require(NextChild(tag, null) is null, "a property holds more than one node");
            return node;
        }

        if (tag.Resource is null && tag.NodeId is null && tag.Attributes is null)
        {
            return tag.Datatype is { } type
                ? triples.Literal(text, null, NodeFor(tag, type))
                : triples.Literal(text, tag.Language);
        }

        Require(string.IsNullOrWhiteSpace(text), "a property that names a resource also holds text");
        var value = NodeFor(tag, tag.Resource);
        EmitAttributes(value, tag);
        return value;
    }

    private Mention ReadCollection(StartTag tag)
    {
        var head = triples.Nil;
        var last = triples.Nil;
        while (NextChild(tag, null) is { } child)
        {
            var cell = triples.NewBlank();
            if (head == triples.Nil)
            {
                head = cell;
            }
            else
            {
                Emit(last, triples.Rest, cell, child);
            }

            Emit(cell, triples.First, ReadNode(child), child);
            last = cell;
        }

        if (head != triples.Nil)
        {
            Emit(last, triples.Rest, triples.Nil, tag);
        }

        return head;
    }

    // The model's texts are plain, so the tags of an XML literal stay in it as text.
    private string ReadMarkupAsText(StartTag tag)
    {
        var text = new StringBuilder();
        int depth = _reader.Depth;
        while (!tag.IsEmpty && input.Read() && _reader.Depth > depth)
        {
            if (_reader.NodeType == XmlNodeType.Element)
            {
                string close = _reader.IsEmptyElement ? "/>" : ">";
                text.Append('<').Append(_reader.Name);
                while (_reader.MoveToNextAttribute())
                {
                    text.Append(' ').Append(_reader.Name).Append("=\"").Append(_reader.Value).Append('"');
                }

                text.Append(close);
            }
            else if (_reader.NodeType == XmlNodeType.EndElement)
            {
                text.Append("</").Append(_reader.Name).Append('>');
            }
            else if (IsText(_reader.NodeType))
            {
                text.Append(_reader.Value);
            }
        }

        return text.ToString();
    }

    // Gives null at the parent's end. Text on the way is gathered, if there is a place for it.
    private StartTag? NextChild(StartTag parent, StringBuilder? text)
    {
        while (!parent.IsEmpty && input.Read())
        {
            var type = _reader.NodeType;
            if (type == XmlNodeType.EndElement)
            {
                break;
            }

            if (type == XmlNodeType.Element)
            {
                return ReadTag(parent.Base);
            }

            if (text is not null && IsText(type))
            {
                text.Append(_reader.Value);
            }
            else if (type is XmlNodeType.Text or XmlNodeType.CDATA && !string.IsNullOrWhiteSpace(_reader.Value))
            {
                throw Fault($"the text {Wording.Quote(_reader.Value.Trim())} stands outside a property");
            }
        }

        return null;
    }

    private static bool IsText(XmlNodeType type) =>
        type is XmlNodeType.Text or XmlNodeType.CDATA or XmlNodeType.Whitespace or XmlNodeType.SignificantWhitespace;

    private StartTag ReadTag(string baseIri)
    {
        string? rdfName = _reader.NamespaceURI == Namespaces.Rdf ? _reader.LocalName : null;
        string? language = _reader.XmlLang.Length > 0 ? _reader.XmlLang : null;
        var tag = new StartTag(CurrentName(), rdfName, _reader.IsEmptyElement, language, input.Position)
        {
            Base = baseIri,
        };
        while (_reader.MoveToNextAttribute())
        {
            switch (_reader.NamespaceURI, _reader.LocalName)
            {
                case (XmlNamespace, "base"):
                    tag.Base = Iris.Resolve(baseIri, _reader.Value);
                    break;
                case (XmlNamespace or XmlnsNamespace, _):
                    break;
                case (Namespaces.Rdf or "", "about"):
                    tag.About = _reader.Value;
                    break;
                case (Namespaces.Rdf or "", "resource"):
                    tag.Resource = _reader.Value;
                    break;
                case (Namespaces.Rdf or "", "ID"):
                    tag.Id = _reader.Value;
                    break;
                case (Namespaces.Rdf or "", "parseType"):
                    tag.ParseType = _reader.Value;
                    break;
                case (Namespaces.Rdf, "nodeID"):
                    tag.NodeId = _reader.Value;
                    break;
                case (Namespaces.Rdf, "datatype"):
                    tag.Datatype = _reader.Value;
                    break;
                default:
                    tag.Attributes ??= [];
                    tag.Attributes.Add((CurrentName(), _reader.Value));
                    break;
            }
        }

        _reader.MoveToElement();
        return tag;
    }

    private Mention CurrentName()
    {
        var name = (_reader.NamespaceURI, _reader.LocalName);
        if (_names.TryGetValue(name, out var known))
        {
            return known;
        }

        Require(name.NamespaceURI.Length > 0, $"{Wording.Quote(name.LocalName)} is in no namespace");
        string iri = name.NamespaceURI + name.LocalName;
        _names[name] = iri == Namespaces.Rdf + "type" ? triples.Type : triples.Node(iri);
        return _names[name];
    }

    private void EmitAttributes(Mention subject, StartTag tag)
    {
        if (tag.Attributes is null)
        {
            return;
        }

        foreach (var (predicate, text) in tag.Attributes)
        {
            var value = predicate == triples.Type ? NodeFor(tag, text) : triples.Literal(text, tag.Language);
            Emit(subject, predicate, value, tag);
        }
    }

    private void Emit(Mention subject, Mention predicate, Mention value, StartTag at) =>
        triples.Add(subject, predicate, value, at.Position.Line, at.Position.Column);

    // With no IRI, the tag stands for a blank node.
    private Mention NodeFor(StartTag tag, string? iri)
    {
        if (iri is not null)
        {
            return triples.Node(Iris.Resolve(tag.Base, iri));
        }

        return tag.NodeId is null ? triples.NewBlank() : triples.Node("_:" + tag.NodeId);
    }

    private void Require(bool condition, string fault)
    {
        if (!condition)
        {
            throw Fault(fault);
        }
    }

    private WordnetException Fault(string what) =>
        new(Codes.RdfSyntax, input.Position, $"{what}, which RDF/XML does not allow. Correct the element.");

    private record struct StartTag(
        Mention Name,
        string? RdfName,
        bool IsEmpty,
        string? Language,
        SourcePosition Position
    )
    {
        public required string Base { get; set; }

        public string? About { get; set; }

        public string? Resource { get; set; }

        public string? Id { get; set; }

        public string? NodeId { get; set; }

        public string? ParseType { get; set; }

        public string? Datatype { get; set; }

        public List<(Mention Predicate, string Value)>? Attributes { get; set; }
    }
}
