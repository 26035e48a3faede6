namespace WnConvert.Model;

/// <summary>A label on a form.</summary>
public sealed record Tag : Element
{
    /// <summary>The value.</summary>
    public string Text { get; init; } = "";

    /// <summary>The tag set or kind of value.</summary>
    public string Category { get; init; } = "";

    /// <summary>The stated <c>xml:space</c>: true for <c>preserve</c>, false for <c>default</c>.</summary>
    public bool? PreserveSpace { get; init; }
}
