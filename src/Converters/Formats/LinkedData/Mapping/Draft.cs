using System.Globalization;
using System.Runtime.InteropServices;

namespace WnConvert.Converters.Formats.LinkedData.Mapping;

/// <summary>What a reader has gathered of one node, in any order. A draft serves all nodes of a kind in turn.</summary>
internal sealed class Draft(NodeKind kind)
{
    private const int Unranked = int.MaxValue;

    private readonly string?[] _values = new string?[Property.Limit];
    private readonly bool[] _isStated = new bool[Property.Limit];
    private readonly List<string> _references = [];
    private readonly List<string> _hints = [];
    private List<Member> _children = [];
    private bool _mustSort;

    public NodeKind Kind => kind;

    public string? Id { get; set; }

    public SourcePosition Position { get; set; }

    /// <summary>The language tag of the node's text. It is empty if the text says that it has none.</summary>
    public string? TextLanguage { get; set; }

    public Metadata Metadata { get; private set; } = Metadata.None;

    /// <summary>The place that the node states for itself among its siblings. One with none comes last.</summary>
    public int Rank =>
        int.TryParse(this[Properties.Position], NumberStyles.None, CultureInfo.InvariantCulture, out int rank)
            ? rank
            : Unranked;

    public string? this[Property property]
    {
        get => Has(property) ? _values[property.Number] : null;
        set
        {
            _values[property.Number] = value;
            _isStated[property.Number] = true;
            if (property.Field is { } metadataField)
            {
                Metadata = Metadata.With(metadataField, value);
            }
        }
    }

    /// <summary>Empties the draft for the next node.</summary>
    public Draft Start(SourcePosition position)
    {
        Id = null;
        TextLanguage = null;
        Position = position;
        Metadata = Metadata.None;
        Array.Clear(_isStated);
        _references.Clear();
        _hints.Clear();
        _children.Clear();
        _mustSort = false;
        return this;
    }

    public bool Has(Property property) => _isStated[property.Number];

    /// <summary>Notes that a property is stated, though it has no text so far.</summary>
    public void Mark(Property property)
    {
        _values[property.Number] = null;
        _isStated[property.Number] = true;
    }

    public bool? Flag(Property property) => this[property] is { } value ? value == "true" : null;

    /// <summary>The items of a list. Besides its hints, no kind of node has more than one list.</summary>
    public List<string> List(Property property) => property == Properties.Hints ? _hints : _references;

    public void Add(Property link, Element child, int rank = Unranked)
    {
        _mustSort |= _children.Count > 0 && rank < _children[^1].Rank;
        _children.Add(new Member(link, child, rank));
    }

    public void AddChildrenOf(Draft[] others)
    {
        _children.EnsureCapacity(_children.Count + others.Sum(other => other._children.Count));
        foreach (var other in others)
        {
            foreach (var (link, child, rank) in other._children)
            {
                Add(link, child, rank);
            }
        }
    }

    public void Remove(Func<Element, bool> isUnwanted) => _children.RemoveAll(child => isUnwanted(child.Element));

    /// <summary>The children of a link's kind, by their stated positions or else as they came.</summary>
    public ImmutableArray<T> Children<T>(Property link)
        where T : Element
    {
        if (_mustSort)
        {
            _children = [.. _children.OrderBy(child => child.Rank)];
            _mustSort = false;
        }

        int count = 0;
        foreach (var child in _children)
        {
            count += child.IsLike(link) ? 1 : 0;
        }

        if (count == 0)
        {
            return [];
        }

        var found = new T[count];
        int filled = 0;
        foreach (var child in _children)
        {
            if (child.IsLike(link))
            {
                found[filled++] = (T)child.Element;
            }
        }

        return ImmutableCollectionsMarshal.AsImmutableArray(found);
    }

    public T? Child<T>(Property link)
        where T : Element
    {
        foreach (var child in _children)
        {
            if (child.Link == link)
            {
                return (T)child.Element;
            }
        }

        return null;
    }

    private readonly record struct Member(Property Link, Element Element, int Rank)
    {
        // The base of an extension is a dependency too, and has a place of its own.
        public bool IsLike(Property link) => Link.ChildKind == link.ChildKind && Link != Properties.Extends;
    }
}
