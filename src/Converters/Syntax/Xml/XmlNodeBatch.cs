using System.Runtime.ExceptionServices;
using System.Xml;

namespace WnConvert.Converters.Syntax.Xml;

/// <summary>One node of an XML file.</summary>
/// <param name="Type">What it is.</param>
/// <param name="Text">An element's name, a DOCTYPE's system id, or else the content.</param>
/// <param name="Position">Where it starts.</param>
internal readonly record struct ParsedNode(XmlNodeType Type, string Text, SourcePosition Position)
{
    /// <summary>Whether it is an element with no end tag.</summary>
    public bool IsEmptyElement { get; init; }

    /// <summary>Where its attributes lie in their batch.</summary>
    public Range Attributes { get; init; }

    /// <summary>Where the white space that stands alone before it lies in its batch.</summary>
    public Range SpaceBefore { get; init; }
}

/// <summary>Some thousands of nodes in a row, which one thread parses and another then uses.</summary>
internal sealed class XmlNodeBatch(XmlInput input)
{
    private const int MostNodes = 4096;

    private readonly char[] _chunk = new char[256];

    public List<ParsedNode> Nodes { get; } = [];

    public List<XmlField> Attributes { get; } = [];

    public List<char> WhiteSpace { get; } = [];

    /// <summary>What stopped the parser after the last of the nodes.</summary>
    public ExceptionDispatchInfo? Fault { get; private set; }

    public bool IsLast => Nodes.Count < MostNodes;

    /// <summary>Replaces the nodes with the next ones of the file.</summary>
    public XmlNodeBatch Fill()
    {
        Nodes.Clear();
        Attributes.Clear();
        WhiteSpace.Clear();
        try
        {
            ReadNodes(input.Reader);
        }
        catch (Exception fault)
        {
            Fault = ExceptionDispatchInfo.Capture(fault);
        }

        return this;
    }

    private void ReadNodes(XmlReader reader)
    {
        int spaceStart = 0;
        while (Nodes.Count < MostNodes && input.Read())
        {
            var type = reader.NodeType;
            if (type is XmlNodeType.Whitespace or XmlNodeType.SignificantWhitespace)
            {
                ReadWhiteSpace(reader);
                continue;
            }

            var node = new ParsedNode(type, TextOf(reader, type), input.Position)
            {
                SpaceBefore = spaceStart..WhiteSpace.Count,
                IsEmptyElement = reader.IsEmptyElement,
                Attributes = type == XmlNodeType.Element ? ReadAttributes(reader) : default,
            };
            Nodes.Add(node);
            spaceStart = WhiteSpace.Count;
        }
    }

    private static string TextOf(XmlReader reader, XmlNodeType type) =>
        type switch
        {
            XmlNodeType.Element => reader.Name,
            XmlNodeType.ProcessingInstruction => $"{reader.Name} {reader.Value}",
            XmlNodeType.DocumentType => reader.GetAttribute("SYSTEM") ?? "",
            _ => reader.Value,
        };

    private Range ReadAttributes(XmlReader reader)
    {
        int start = Attributes.Count;
        while (reader.MoveToNextAttribute())
        {
            Attributes.Add(
                new(reader.Name, reader.Value) { Namespace = reader.NamespaceURI, Position = input.Position }
            );
        }

        return start..Attributes.Count;
    }

    // Half of a file's nodes are indentation, so neither a node nor a string is made for it.
    private void ReadWhiteSpace(XmlReader reader)
    {
        int length;
        do
        {
            length = reader.ReadValueChunk(_chunk, 0, _chunk.Length);
            WhiteSpace.AddRange(_chunk.AsSpan(0, length));
        } while (length == _chunk.Length);
    }
}
