using System.Text;

namespace WnConvert.Converters;

/// <summary>An attribute of an <see cref="XmlRecord"/>.</summary>
/// <param name="Name">The name as it was spelled, with its prefix.</param>
/// <param name="Value">The value.</param>
public readonly record struct XmlField(string Name, string Value)
{
    /// <summary>The namespace of its prefix, if it has one.</summary>
    public string? Namespace { get; init; }

    /// <summary>Where its name starts.</summary>
    public SourcePosition Position { get; init; }

    /// <summary>Whether it only declares a namespace.</summary>
    public bool IsDeclaration => Name == "xmlns" || Name.StartsWith("xmlns:", StringComparison.Ordinal);
}

/// <summary>An XML element with its position. A reader may change it as it takes what it understands.</summary>
/// <param name="name">The name, with its prefix.</param>
/// <param name="text">Its text.</param>
public sealed class XmlRecord(string name, string text = "")
{
    // Most elements have no children and no asides, so those lists are made when they are first needed.
    private List<XmlRecord>? _children;
    private List<XmlAside>? _asides;

    /// <summary>The name as it was spelled, with its prefix.</summary>
    public string Name { get; set; } = name;

    /// <summary>Where its start tag begins.</summary>
    public SourcePosition Position { get; set; }

    /// <summary>The element that it stood in, or the document.</summary>
    public XmlRecord? Parent { get; internal set; }

    /// <summary>The attributes, in order.</summary>
    public List<XmlField> Attributes { get; init; } = [];

    /// <summary>The child elements, in order.</summary>
    public List<XmlRecord> Children => _children ??= [];

    /// <summary>Whether it has child elements.</summary>
    public bool HasChildren => _children is { Count: > 0 };

    /// <summary>Its own text, without that of its children. Mere indentation between children is no text.</summary>
    public string Text { get; set; } = text;

    /// <summary>The comments, processing instructions and pieces of text that belong to it, in order.</summary>
    public IReadOnlyList<XmlAside> Asides => (IReadOnlyList<XmlAside>?)_asides ?? [];

    /// <summary>Where in the parent's text the element stood. One that was not read stands at its end.</summary>
    public int Offset { get; internal set; } = int.MaxValue;

    /// <summary>The value of an attribute, or null if it is not stated.</summary>
    public string? this[string attribute]
    {
        get
        {
            foreach (var field in Attributes)
            {
                if (field.Name == attribute)
                {
                    return field.Value;
                }
            }

            return null;
        }
    }

    /// <summary>The first child of that name, or null.</summary>
    public XmlRecord? Child(string childName)
    {
        for (int i = 0; i < _children?.Count; i++)
        {
            if (_children[i].Name == childName)
            {
                return _children[i];
            }
        }

        return null;
    }

    /// <summary>The text with that of the children in its place, for prose with markup in it.</summary>
    public string WholeText()
    {
        if (!HasChildren)
        {
            return Text;
        }

        var whole = new StringBuilder();
        int done = 0;
        foreach (var child in Children)
        {
            int next = Math.Min(child.Offset, Text.Length);
            whole.Append(Text, done, next - done);
            if (Text.Length == 0 && whole.Length > 0)
            {
                whole.Append(' ');
            }

            whole.Append(child.WholeText());
            done = next;
        }

        return whole.Append(Text, done, Text.Length - done).ToString();
    }

    /// <summary>The comments and processing instructions of this element and of all the elements in it.</summary>
    public IReadOnlyList<XmlAside> Remarks()
    {
        List<XmlAside> remarks = [];
        AddRemarksTo(remarks);
        return remarks;
    }

    internal void Add(XmlAside aside) => (_asides ??= new(1)).Add(aside);

    internal void Clear()
    {
        Text = "";
        Attributes.Clear();
        _children?.Clear();
        _asides?.Clear();
    }

    private void AddRemarksTo(List<XmlAside> remarks)
    {
        for (int i = 0; i < _asides?.Count; i++)
        {
            if (_asides[i].Kind != XmlAsideKind.Text)
            {
                remarks.Add(_asides[i]);
            }
        }

        for (int i = 0; i < _children?.Count; i++)
        {
            _children[i].AddRemarksTo(remarks);
        }
    }
}
