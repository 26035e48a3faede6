namespace WnConvert.Converters.Operations.Linking;

/// <summary>What is known of whether a set of offsets is Princeton WordNet 3.0's.</summary>
internal enum Numbering
{
    Unknown,
    Princeton30,

    /// <summary>Another version's, or a wordnet's own.</summary>
    Other,
}

/// <summary>Tells Princeton 3.0's offsets from numbers that only look like them.</summary>
internal static class Princeton30
{
    /// <summary>
    /// From this size on, a wordnet with 3.0's offsets has nearly all of them, and so every landmark.
    /// </summary>
    public const int WholeWordnet = 117_000;

    private const int EnoughLandmarks = 3;

    // Concepts that most wordnets have, from the Collaborative Interlingual Index (CC BY 4.0). They are spread over
    // the four data files, and 2.1 and 3.1 have no synset at any of these offsets.
    private static readonly Dictionary<string, SynsetOffset> Landmarks = new()
    {
        ["i41276"] = new(1120448, 'n'),
        ["i51192"] = new(2908217, 'n'),
        ["i54815"] = new(3520811, 'n'),
        ["i60930"] = new(4546855, 'n'),
        ["i67471"] = new(5821246, 'n'),
        ["i75200"] = new(7327805, 'n'),
        ["i80317"] = new(8222293, 'n'),
        ["i89528"] = new(10014939, 'n'),
        ["i106761"] = new(13331198, 'n'),
        ["i117602"] = new(15290337, 'n'),
        ["i25515"] = new(764032, 'v'),
        ["i28422"] = new(1346003, 'v'),
        ["i32974"] = new(2247390, 'v'),
        ["i35464"] = new(2756558, 'v'),
        ["i2229"] = new(394135, 'a'),
        ["i8288"] = new(1509527, 'a'),
        ["i10027"] = new(1825671, 'a'),
        ["i20614"] = new(358516, 'r'),
        ["i21738"] = new(512691, 'r'),
    };

    private static readonly HashSet<SynsetOffset> LandmarkOffsets = [.. Landmarks.Values];

    /// <summary>
    /// Marks a lexicon whose ids came from a tab file, and so are 3.0's, though it is too small to show it.
    /// </summary>
    public static Hint Mark { get; } = new("tab", 1, "offsets", "pwn30");

    public static Numbering Of(Lexicon lexicon)
    {
        var shown = Of(lexicon.Synsets);
        return shown == Numbering.Unknown && lexicon.Hints.Contains(Mark) ? Numbering.Princeton30 : shown;
    }

    public static Numbering Of(IEnumerable<Synset> synsets) =>
        Of(synsets.Select(synset => (synset.Ili, SynsetOffset.AtEndOf(synset.Id))));

    /// <summary>A build of 3.0 in which some offsets have moved gives <see cref="Numbering.Unknown"/>.</summary>
    public static Numbering Of(IEnumerable<(string Ili, SynsetOffset? Offset)> synsets)
    {
        int count = 0;
        int misplaced = 0;
        HashSet<SynsetOffset> inPlace = [];
        foreach (var (ili, place) in synsets)
        {
            if (place is not { } offset)
            {
                continue;
            }

            count++;
            if (Landmarks.TryGetValue(ili, out var expected) && expected != offset)
            {
                misplaced++;
            }
            else if (LandmarkOffsets.Contains(offset))
            {
                inPlace.Add(offset);
            }
        }

        misplaced = count >= WholeWordnet ? Math.Max(misplaced, Landmarks.Count - inPlace.Count) : misplaced;
        if (misplaced > inPlace.Count)
        {
            return Numbering.Other;
        }

        return misplaced == 0 && inPlace.Count >= EnoughLandmarks ? Numbering.Princeton30 : Numbering.Unknown;
    }

    /// <summary>Whether one side is known to have 3.0's offsets, and the other known not to.</summary>
    public static bool Clash(Numbering left, Numbering right) =>
        left != right && left != Numbering.Unknown && right != Numbering.Unknown;

    /// <summary>
    /// Says which side of a <see cref="Clash"/> has 3.0's offsets, and what shows that the other has not.
    /// </summary>
    /// <param name="lexicon">One side.</param>
    /// <param name="otherName">The other side, such as "this map".</param>
    /// <param name="offsetInOther">Where the other side has an ILI.</param>
    public static string ExplainClash(Lexicon lexicon, string otherName, Func<string, SynsetOffset?> offsetInOther)
    {
        if (Of(lexicon) == Numbering.Princeton30)
        {
            string name = lexicon.Hints.Contains(Mark) ? "a tab file" : lexicon.Id;
            return $"{name} has the offsets of Princeton WordNet 3.0, and {otherName} does not{Proof(offsetInOther)}";
        }

        string proof = Proof(ili => OffsetOf(ili, lexicon.Synsets));
        return $"{otherName} has the offsets of Princeton WordNet 3.0, and {lexicon.Id} does not{proof}";
    }

    public static SynsetOffset? OffsetOf(string ili, IEnumerable<Synset> synsets) =>
        SynsetOffset.AtEndOf(synsets.FirstOrDefault(synset => synset.Ili == ili)?.Id);

    private static string Proof(Func<string, SynsetOffset?> offsetOf)
    {
        foreach (var (ili, expected) in Landmarks)
        {
            if (offsetOf(ili) is { } offset && offset != expected)
            {
                return $" (it has {ili} at {offset}, where 3.0 has {expected})";
            }
        }

        return "";
    }
}
