using System.Text;
using System.Xml;
using XmlText = WnConvert.Converters.Xml.XmlText;

namespace WnConvert.Converters.DebVisDic;

/// <summary>An element of this format: a value, with details in attributes or in children before or after it.</summary>
internal sealed class VisNode(string name, string text = "")
{
    public string Name => name;

    /// <summary>The element's own text, without its children's.</summary>
    public string Text { get; private set; } = text;

    /// <summary>Where in the parent's text the element stood.</summary>
    public int Offset { get; private set; } = int.MaxValue;

    public SourcePosition Position { get; init; }

    public List<(string Name, string Value)> Attributes { get; } = [];

    public List<VisNode> Children { get; } = [];

    public bool IsEmpty =>
        string.IsNullOrWhiteSpace(Text) && Children.TrueForAll(child => child.IsEmpty) && Attributes.TrueForAll(attribute => attribute.Value.Length == 0);

    /// <summary>Reads the element at which the reader stands.</summary>
    /// <param name="reader">The reader.</param>
    /// <param name="advance">Moves it to the next node.</param>
    /// <param name="position">Tells where it is.</param>
    public static VisNode Read(XmlReader reader, Func<bool> advance, Func<SourcePosition> position)
    {
        var node = reader.Depth <= Limits.NestingDepth ? new VisNode(reader.Name) { Position = position() } : throw Limits.TooDeep(position());
        bool isOpen = !reader.IsEmptyElement;
        while (reader.MoveToNextAttribute())
        {
            node.Attributes.Add((reader.Name, reader.Value));
        }

        StringBuilder? pieces = null;
        while (isOpen && advance() && reader.NodeType != XmlNodeType.EndElement)
        {
            if (reader.NodeType == XmlNodeType.Element)
            {
                node.Children.Add(Read(reader, advance, position));
                node.Children[^1].Offset = pieces?.Length ?? node.Text.Length;
            }
            else if (reader.NodeType is XmlNodeType.Text or XmlNodeType.CDATA or XmlNodeType.Whitespace or XmlNodeType.SignificantWhitespace)
            {
                pieces = node.Text.Length == 0 ? null : (pieces ?? new(node.Text)).Append(reader.Value);
                node.Text = pieces is null ? reader.Value : node.Text;
            }
        }

        // Indentation between children is no text.
        node.Text = pieces?.ToString() ?? node.Text;
        node.Text = node.Children.Count > 0 && string.IsNullOrWhiteSpace(node.Text) ? "" : node.Text;
        return node;
    }

    /// <summary>The text with that of the children in its place, for prose with markup in it.</summary>
    public string WholeText()
    {
        if (Children.Count == 0)
        {
            return Text;
        }

        var whole = new StringBuilder();
        int done = 0;
        foreach (var child in Children)
        {
            int next = Math.Min(child.Offset, Text.Length);
            whole.Append(Text, done, next - done).Append(Text.Length == 0 && whole.Length > 0 ? " " : "").Append(child.WholeText());
            done = next;
        }

        return whole.Append(Text, done, Text.Length - done).ToString();
    }

    /// <summary>Takes a detail out, whether it is an attribute or a child, and in either case. Null if there is none or it is blank.</summary>
    public string? Take(string detail)
    {
        string? value = null;
        foreach (var (attribute, stated) in Attributes)
        {
            value ??= Is(attribute, detail) && !string.IsNullOrWhiteSpace(stated) ? stated : null;
        }

        foreach (var child in Children)
        {
            value ??= child.States(detail) && !string.IsNullOrWhiteSpace(child.Text) ? child.Text : null;
        }

        if (value is not null)
        {
            Remove(detail, value.Trim());
        }

        return value;
    }

    /// <summary>Adds the element on one line. False if a character had to be replaced.</summary>
    public bool AddTo(Utf8Buffer buffer)
    {
        bool isWhole = true;
        buffer.Add('<').Add(name);
        foreach (var (attribute, value) in Attributes)
        {
            isWhole &= XmlText.AddAttributeValue(buffer.Add(' ').Add(attribute).Add("=\""u8), value);
            buffer.Add('"');
        }

        buffer.Add('>');
        int done = 0;
        foreach (var child in Children)
        {
            int next = Math.Max(done, Math.Min(child.Offset, Text.Length));
            isWhole &= AddText(buffer, Text[done..next]) & child.AddTo(buffer);
            done = next;
        }

        isWhole &= AddText(buffer, Text[done..]);
        buffer.Add("</"u8).Add(name).Add('>');
        return isWhole;
    }

    private static bool Is(string name, string detail) => name.Equals(detail, StringComparison.OrdinalIgnoreCase);

    private bool States(string detail) => Is(Name, detail) && Children.Count == 0;

    // Some files state a detail both ways. One that says something else stays.
    private void Remove(string detail, string value)
    {
        Attributes.RemoveAll(attribute => Is(attribute.Name, detail) && attribute.Value.Trim() == value);
        Children.RemoveAll(child => child.States(detail) && child.Text.Trim() == value);
    }

    // VisDic reads a synset from one line.
    private static bool AddText(Utf8Buffer buffer, string text)
    {
        bool isWhole = true;
        foreach (var line in text.AsSpan().Split('\n'))
        {
            isWhole &= XmlText.AddContent(line.Start.Value == 0 ? buffer : buffer.Add("&#10;"u8), text[line]);
        }

        return isWhole;
    }
}
