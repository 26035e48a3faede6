namespace WnConvert.Model;

/// <summary>An attribute of an element as text. Null means unstated; a list of ids is joined with spaces.</summary>
public sealed record ElementProperty(string Name, Func<Element, string?> Get, Func<Element, string?, Element> Set)
{
    /// <summary>Whether the element means nothing without it, so that the two are held or lost together.</summary>
    public bool IsEssential { get; init; }

    /// <summary>The version of WN-LMF that brought it, if that is later than its element's.</summary>
    public LmfVersion Since { get; init; } = LmfVersion.V10;

    /// <summary>The value that says the same as stating nothing.</summary>
    public string? Default { get; init; }

    /// <summary>A cheaper test than <see cref="Get"/> for a property whose text must be built.</summary>
    internal Func<Element, bool>? IsStated { get; init; }

    /// <summary>Whether the element states a value that says more than the default.</summary>
    public bool IsSignificant(Element element) =>
        IsStated?.Invoke(element) ?? (Get(element) is { } value && value != Default);
}

/// <summary>A list of children of one kind. A child that stands alone is a list of none or one.</summary>
public sealed record ChildList(
    ElementKind Kind,
    Func<Element, ImmutableArray<Element>> Get,
    Func<Element, ImmutableArray<Element>, Element> Set
)
{
    /// <summary>Whether the parent has at most one such child, as an entry has one lemma.</summary>
    public bool IsSingle => GetOnly is not null;

    /// <summary>For a child that stands alone, a way to it that makes no list.</summary>
    internal Func<Element, Element?>? GetOnly { get; init; }
}

/// <summary>A kind of element in its place in the model, for code that treats all elements alike.</summary>
public sealed class ElementKind(
    string name,
    bool hasMetadata,
    ImmutableArray<ElementProperty> properties,
    ImmutableArray<ChildList> children
)
{
    /// <summary>The WN-LMF name, after its parent's where it can stand in two places: <c>Sense/Example</c>.</summary>
    public string Name => name;

    /// <summary>The version of WN-LMF that brought it.</summary>
    public LmfVersion Since { get; init; } = LmfVersion.V10;

    /// <summary>Whether its elements are <see cref="AnnotatedElement"/>s.</summary>
    public bool HasMetadata => hasMetadata;

    /// <summary>The attributes other than metadata.</summary>
    public ImmutableArray<ElementProperty> Properties => properties;

    /// <summary>The lists of children, in the order of WN-LMF.</summary>
    public ImmutableArray<ChildList> Children => children;

    /// <summary>This kind and all below it, parents first.</summary>
    public IEnumerable<ElementKind> SelfAndDescendants() =>
        children.SelectMany(list => list.Kind.SelfAndDescendants()).Prepend(this);

    /// <summary>Visits the element and all below it, parents first.</summary>
    public void Walk(Element element, Action<ElementKind, Element> visit)
    {
        visit(this, element);
        foreach (var list in children)
        {
            foreach (var child in list.Get(element))
            {
                list.Kind.Walk(child, visit);
            }
        }
    }

    /// <summary>Changes the element and all below it, children first. Null drops an element.</summary>
    public Element? Rewrite(Element element, Func<ElementKind, Element, Element?> change)
    {
        foreach (var list in children)
        {
            var before = list.Get(element);
            ImmutableArray<Element>.Builder? after = null;
            for (int i = 0; i < before.Length; i++)
            {
                var changed = list.Kind.Rewrite(before[i], change);
                if (after is null && !ReferenceEquals(changed, before[i]))
                {
                    after = ImmutableArray.CreateBuilder<Element>(before.Length);
                    after.AddRange(before, i);
                }

                if (changed is not null)
                {
                    after?.Add(changed);
                }
            }

            element = after is null ? element : list.Set(element, after.DrainToImmutable());
        }

        return change(this, element);
    }
}
