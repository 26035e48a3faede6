namespace WnConvert.Model;

/// <summary>One wordnet, or an extension of one.</summary>
public sealed record Lexicon : AnnotatedElement
{
    /// <summary>The version that stands for none, in a format that cannot leave it empty.</summary>
    public const string UnknownVersion = "0";

    /// <summary>The short name, which also prefixes the ids of the content.</summary>
    public string Id { get; init; } = "";

    /// <summary>The full name.</summary>
    public string Label { get; init; } = "";

    /// <summary>A BCP 47 tag.</summary>
    public string Language { get; init; } = "";

    /// <summary>The contact address.</summary>
    public string Email { get; init; } = "";

    /// <summary>The licence, best as a URL.</summary>
    public string License { get; init; } = "";

    /// <summary>The version of the wordnet.</summary>
    public string Version { get; init; } = "";

    /// <summary>The home page.</summary>
    public string? Url { get; init; }

    /// <summary>The work to cite.</summary>
    public string? Citation { get; init; }

    /// <summary>The URL of a logo.</summary>
    public string? Logo { get; init; }

    /// <summary>The base lexicon, if this is an extension.</summary>
    public Dependency? Extends { get; init; }

    /// <summary>Lexicons that this one depends on.</summary>
    public ImmutableArray<Dependency> Requires { get; init; } = [];

    /// <summary>The words.</summary>
    public ImmutableArray<LexicalEntry> Entries { get; init; } = [];

    /// <summary>The concepts.</summary>
    public ImmutableArray<Synset> Synsets { get; init; } = [];

    /// <summary>Frames declared for the whole lexicon.</summary>
    public ImmutableArray<SyntacticBehaviour> Frames { get; init; } = [];

    /// <summary>A hash of the id alone, since a lexicon is part of the key for each word in many tables.</summary>
    public override int GetHashCode() => Id.GetHashCode(StringComparison.Ordinal);
}
