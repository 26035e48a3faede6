namespace WnConvert.Converters.Lmf;

/// <summary>An element as it was read, before it becomes a part of the model. Nodes are used again, entry after entry.</summary>
internal sealed class LmfNode
{
    private readonly string?[] _values = new string?[LmfGrammar.AttributeNames.Length];

    public LmfElement Kind { get; set; }

    public SourcePosition Position { get; set; }

    public LmfNode? Parent { get; private set; }

    /// <summary>A bit for each attribute that is stated.</summary>
    public ulong Stated { get; set; }

    public Metadata Metadata { get; set; } = Metadata.None;

    public string Text { get; set; } = "";

    public List<Hint> Hints { get; } = [];

    public List<LmfNode> Children { get; } = [];

    /// <summary>The furthest slot of the content that a child has filled.</summary>
    public int LastSlot { get; set; }

    /// <summary>Whether a child out of order was reported, which is done once for an element.</summary>
    public bool IsDisordered { get; set; }

    public string Name => LmfGrammar.ElementNames[(int)Kind];

    /// <summary>The id of this element, or else of the nearest one around it.</summary>
    public string? NearestId => this[LmfAttribute.Id] ?? Parent?.NearestId;

    public string? this[LmfAttribute attribute]
    {
        get => (Stated & LmfGrammar.Bit(attribute)) == 0 ? null : _values[(int)attribute];
        set
        {
            _values[(int)attribute] = value;
            Stated = value is null ? Stated & ~LmfGrammar.Bit(attribute) : Stated | LmfGrammar.Bit(attribute);
        }
    }

    public void Reset(LmfElement kind, SourcePosition position, LmfNode? parent)
    {
        (Kind, Position, Parent, Stated, Metadata, Text, LastSlot, IsDisordered) = (kind, position, parent, 0, Metadata.None, "", -1, false);
        Hints.Clear();
        Children.Clear();
    }

    public LmfNode? FirstChild(LmfElement kind)
    {
        foreach (var child in Children)
        {
            if (child.Kind == kind)
            {
                return child;
            }
        }

        return null;
    }
}
