namespace WnConvert.Converters.Pipeline;

/// <summary>Spares a wordnet the checks that its reader has made sure of, unless it has changed since.</summary>
internal sealed record Assurance(LexicalResource AsRead, Demands Met)
{
    public static Assurance None { get; } = new(new(), Demands.None);

    /// <summary>Those of the demands that are still to be checked on this wordnet.</summary>
    public Demands StillOpen(Demands demands, LexicalResource resource)
    {
        bool isAsRead = resource.Lexicons.Select(PartsOf).SequenceEqual(AsRead.Lexicons.Select(PartsOf));

        // The ids that a reader makes start with the lexicon's, which the user may have chosen.
        bool hasLegalPrefixes = resource.Lexicons.All(lexicon => Ids.IsXmlName(lexicon.Id));
        return isAsRead && hasLegalPrefixes ? demands & ~Met : demands;
    }

    // Immutable arrays are equal only if they are the same array.
    private static object PartsOf(Lexicon lexicon) => (lexicon.Id, lexicon.Entries, lexicon.Synsets, lexicon.Frames);
}
