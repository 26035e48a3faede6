using System.Text;
using System.Xml;

namespace WnConvert.Converters.DebVisDic;

/// <summary>Reads elements into nodes. The nodes of one element are used again for the next, since they would be most of what reading allocates.</summary>
/// <param name="reader">The parser.</param>
/// <param name="advance">Moves it to the next node.</param>
/// <param name="position">Tells where it is.</param>
internal sealed class VisNodeReader(XmlReader reader, Func<bool> advance, Func<SourcePosition> position)
{
    private readonly Stock<VisNode> _nodes = new(() => new(""));

    /// <summary>Reads the element at which the parser stands. It is valid until the next call.</summary>
    public VisNode Read()
    {
        _nodes.TakeAllBack();
        return ReadElement(offset: int.MaxValue);
    }

    private VisNode ReadElement(int offset)
    {
        var node = reader.Depth <= Limits.NestingDepth ? _nodes.Take().Become(reader.Name, offset, position()) : throw Limits.TooDeep(position());
        bool isOpen = !reader.IsEmptyElement;
        while (reader.MoveToNextAttribute())
        {
            node.Attributes.Add((reader.Name, reader.Value));
        }

        string text = "";
        StringBuilder? pieces = null;
        while (isOpen && advance() && reader.NodeType != XmlNodeType.EndElement)
        {
            if (reader.NodeType == XmlNodeType.Element)
            {
                node.Children.Add(ReadElement(pieces?.Length ?? text.Length));
            }
            else if (reader.NodeType is XmlNodeType.Text or XmlNodeType.CDATA or XmlNodeType.Whitespace or XmlNodeType.SignificantWhitespace)
            {
                pieces = text.Length == 0 ? null : (pieces ?? new(text)).Append(reader.Value);
                text = pieces is null ? reader.Value : text;
            }
        }

        // Indentation between children is no text.
        text = pieces?.ToString() ?? text;
        node.Text = node.Children.Count > 0 && string.IsNullOrWhiteSpace(text) ? "" : text;
        return node;
    }
}
