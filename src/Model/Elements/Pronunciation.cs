namespace WnConvert.Model;

/// <summary>How a form is said.</summary>
public sealed record Pronunciation : Element
{
    /// <summary>The transcription.</summary>
    public string Text { get; init; } = "";

    /// <summary>The dialect, as a language tag.</summary>
    public string? Variety { get; init; }

    /// <summary>A remark on the notation.</summary>
    public string? Notation { get; init; }

    /// <summary>The stated value; unstated means true.</summary>
    public bool? Phonemic { get; init; }

    /// <summary>The URL of a recording.</summary>
    public string? Audio { get; init; }

    /// <summary>The stated <c>xml:space</c>: true for <c>preserve</c>, false for <c>default</c>.</summary>
    public bool? PreserveSpace { get; init; }
}
