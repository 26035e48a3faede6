namespace WnConvert.Model;

/// <summary>The canonical form of an entry.</summary>
public sealed record Lemma : WordForm
{
    /// <summary>The entry's part of speech.</summary>
    public PartOfSpeech PartOfSpeech { get; init; }
}
