using System.Runtime.InteropServices;
using System.Xml;
using WnConvert.Converters.Syntax.Xml;

namespace WnConvert.Converters;

/// <summary>
/// Reads an XML file of any size as small trees. Step through the outer elements with <see cref="NextChild"/>, and
/// take each entry or synset with <see cref="ReadWhole"/>. It opens no other file, and keeps to <see cref="Limits"/>.
/// </summary>
public sealed class XmlRecords
{
    private readonly XmlNodes _nodes;

    // The elements whose end tag is yet to come, and their texts so far, one after another.
    private readonly List<OpenElement> _open = [];
    private readonly List<char> _texts = [];
    private string _lastPiece = "";

    // Comments and instructions that wait for the next tag.
    private readonly List<XmlAside> _pending = [];

    private readonly Stack<XmlRecord> _spare = [];

    private XmlRecords(XmlNodes nodes, string? path)
    {
        _nodes = nodes;
        Document = new("") { Position = new(path) };
        _open.Add(new(Document, TextStart: 0));
        ReadUpToTag(Document, XmlPlace.Start, lineOfTag: -1);
    }

    /// <summary>The parent of the root element.</summary>
    public XmlRecord Document { get; }

    /// <summary>The DOCTYPE's <c>SYSTEM</c> id, which may be empty. Null if there is no DOCTYPE.</summary>
    public XmlField? Doctype { get; private set; }

    /// <summary>Opens a file for the length of a call.</summary>
    /// <param name="file">The file.</param>
    /// <param name="context">The run.</param>
    /// <param name="read">What to do with it. It should read on until <see cref="Document"/> has no more child.</param>
    /// <param name="mayLackRoot">Whether the file may be a mere row of elements.</param>
    /// <exception cref="WordnetException">The file is not well-formed, or is past a limit.</exception>
    public static T Read<T>(InputFile file, FormatContext context, Func<XmlRecords, T> read, bool mayLackRoot = false)
    {
        // Only a whole document can have a DOCTYPE, and only a fragment can lack a root.
        bool isFragment = mayLackRoot && !file.Head.Contains("<!DOCTYPE", StringComparison.Ordinal);
        var settings = new XmlReaderSettings
        {
            ConformanceLevel = isFragment ? ConformanceLevel.Fragment : ConformanceLevel.Document,
        };
        return XmlInput.Run(file, context, input => Read(input, read), settings);
    }

    /// <summary>The first element of a short text, or null if the text is not XML.</summary>
    public static XmlRecord? Parse(string text)
    {
        try
        {
            using var input = XmlInput.Of(text);
            return Read(input, xml => xml.NextChild(xml.Document) is { } element ? xml.ReadWhole(element) : null);
        }
        catch (Exception damage) when (damage is XmlException or WordnetException)
        {
            return null;
        }
    }

    /// <summary>
    /// Reads the start tag of an element's next child, past whatever was left unread of the child before it.
    /// The child is not added to the parent's children. At the end it gives null, and the parent then has its text.
    /// </summary>
    public XmlRecord? NextChild(XmlRecord parent)
    {
        while (IsOpen(parent))
        {
            if (_nodes.Current.Type != XmlNodeType.Element)
            {
                ReadEndTag();
                continue;
            }

            var record = ReadStartTag();
            if (record.Parent == parent)
            {
                return record;
            }
        }

        return null;
    }

    /// <summary>Reads the rest of an element that <see cref="NextChild"/> has just given, and returns it.</summary>
    public XmlRecord ReadWhole(XmlRecord record)
    {
        while (NextChild(record) is { } child)
        {
            record.Children.Add(ReadWhole(child));
        }

        return record;
    }

    /// <summary>Passes over an element that was just given. The comments around it go to the next one.</summary>
    public void Skip(XmlRecord record)
    {
        while (NextChild(record) is not null)
        {
            // Each call passes over the child before it.
        }

        var around = record.Asides.Where(aside => aside.Place is XmlPlace.Before or XmlPlace.After);
        _pending.InsertRange(0, around);
    }

    /// <summary>
    /// Gives back an element that was read to its end and is needed no more, with its children. They are filled anew
    /// for later elements, which saves a third of the time and memory on a large file.
    /// </summary>
    public void Release(XmlRecord record)
    {
        for (int i = 0; record.HasChildren && i < record.Children.Count; i++)
        {
            Release(record.Children[i]);
        }

        record.Clear();
        _spare.Push(record);
    }

    private static T Read<T>(XmlInput input, Func<XmlRecords, T> read)
    {
        using var nodes = new XmlNodes(input);
        return read(new XmlRecords(nodes, input.Path));
    }

    private bool IsOpen(XmlRecord record)
    {
        for (int i = _open.Count - 1; i >= 0; i--)
        {
            if (_open[i].Record == record)
            {
                return true;
            }
        }

        return false;
    }

    private XmlRecord ReadStartTag()
    {
        var parent = _open[^1];
        _open[^1] = parent with { HasChildren = true };
        ref readonly var tag = ref _nodes.Current;
        var record = _spare.TryPop(out var spare) ? spare : new XmlRecord("");
        record.Name = tag.Text;
        record.Position = tag.Position;
        record.Parent = parent.Record;
        record.Offset = parent.Record == Document ? int.MaxValue : _texts.Count - parent.TextStart;
        record.Attributes.AddRange(_nodes.Attributes);
        TakePending(record, XmlPlace.Before);
        if (!tag.IsEmptyElement)
        {
            _open.Add(new(record, _texts.Count));
        }

        ReadUpToTag(record, tag.IsEmptyElement ? XmlPlace.After : XmlPlace.Start, record.Position.Line);
        return record;
    }

    private void ReadEndTag()
    {
        var closed = _open[^1];
        _open.RemoveAt(_open.Count - 1);
        if (closed.HasText || !closed.HasChildren)
        {
            // Most texts are one piece, which is a string already.
            var text = CollectionsMarshal.AsSpan(_texts)[closed.TextStart..];
            closed.Record.Text = text.SequenceEqual(_lastPiece) ? _lastPiece : text.ToString();
        }

        _texts.RemoveRange(closed.TextStart, _texts.Count - closed.TextStart);
        TakePending(closed.Record, XmlPlace.End);
        if (closed.Record != Document)
        {
            ReadUpToTag(closed.Record, XmlPlace.After, _nodes.Current.Position.Line);
        }
    }

    /// <summary>Reads what follows a tag of an element, and stops on the next tag or at the end of the file.</summary>
    private void ReadUpToTag(XmlRecord element, XmlPlace placeOnSameLine, int lineOfTag)
    {
        while (_nodes.Read())
        {
            if (!IsOnlyIndentation(_open[^1]))
            {
                _texts.AddRange(_nodes.SpaceBefore);
            }

            ref readonly var node = ref _nodes.Current;
            switch (node.Type)
            {
                case XmlNodeType.Element or XmlNodeType.EndElement:
                    return;
                case XmlNodeType.Text or XmlNodeType.CDATA:
                    AddText(node.Text, node.Position);
                    break;
                case XmlNodeType.Comment when node.Position.Line == lineOfTag && _pending.Count == 0:
                    element.Add(new(XmlAsideKind.Comment, placeOnSameLine, node.Text, node.Position));
                    break;
                case XmlNodeType.Comment:
                    _pending.Add(new(XmlAsideKind.Comment, XmlPlace.Before, node.Text, node.Position));
                    break;
                case XmlNodeType.ProcessingInstruction:
                    _pending.Add(new(XmlAsideKind.Instruction, XmlPlace.Before, node.Text, node.Position));
                    break;
                case XmlNodeType.DocumentType:
                    Doctype = new("SYSTEM", node.Text) { Position = node.Position };
                    break;
            }
        }
    }

    // White space between children is kept in case text follows, but a file of little else must not fill the memory.
    private bool IsOnlyIndentation(OpenElement element) =>
        element is { HasChildren: true, HasText: false } && _texts.Count - element.TextStart > Limits.TokenLength;

    private void AddText(string text, SourcePosition position)
    {
        _texts.AddRange(text.AsSpan());
        _lastPiece = text;
        if (text.AsSpan().ContainsAnyExcept(" \t\r\n"))
        {
            _open[^1] = _open[^1] with { HasText = true };
            _open[^1].Record.Add(new(XmlAsideKind.Text, XmlPlace.End, text, position));
        }
    }

    private void TakePending(XmlRecord record, XmlPlace place)
    {
        foreach (var aside in _pending)
        {
            record.Add(aside with { Place = place });
        }

        _pending.Clear();
    }

    private readonly record struct OpenElement(
        XmlRecord Record,
        int TextStart,
        bool HasChildren = false,
        bool HasText = false
    );
}
