namespace WnConvert.Model;

/// <summary>A form of an entry other than its lemma.</summary>
public sealed record Form : WordForm
{
    /// <summary>The id, by which an extension can add to the form.</summary>
    public string? Id { get; init; }
}
