using WnConvert.Converters.Operations.Linking;

namespace WnConvert.Converters;

/// <summary>
/// For a format that names synsets by their offsets in Princeton 3.0. An offset is found by the synset's ILI if the
/// run has an ILI map, and by its id only if the ids are known to be 3.0's.
/// </summary>
public static class Princeton30Offsets
{
    private const string Remedy =
        "Give --ili-map CILI's map for Princeton 3.0, or a wordnet that has 3.0's offsets, ILIs and sense keys.";

    /// <summary>The offset of each of the lexicon's synsets, in their order; null for one that 3.0 lacks.</summary>
    /// <exception cref="WordnetException">The offsets cannot be known.</exception>
    public static SynsetOffset?[] Of(Lexicon lexicon, FormatContext context)
    {
        var map = IliMapFile.Of(context);
        var numbering = Princeton30.Of(lexicon);
        bool mapServes =
            map is not null
            && (map.Numbering == Numbering.Princeton30 || (map.Numbering == Numbering.Unknown && !IsMovedBuild(map)));
        var offsets = lexicon.Synsets.Select(synset => mapServes ? map?.OffsetOf(synset.Ili) : null).ToArray();
        int byIli = offsets.Count(offset => offset is not null);
        int agreeing = offsets
            .Where((offset, i) => offset is not null && offset == SynsetOffset.AtEndOf(lexicon.Synsets[i].Id))
            .Count();
        if (numbering == Numbering.Princeton30 && agreeing * 2 >= byIli)
        {
            return [.. offsets.Select((offset, i) => offset ?? SynsetOffset.AtEndOf(lexicon.Synsets[i].Id))];
        }

        if (byIli > 0 || offsets.Length == 0)
        {
            return offsets;
        }

        string cause = map switch
        {
            null when numbering == Numbering.Other => $"the ids of {lexicon.Id} are not those",
            null => $"the ids of {lexicon.Id} are not known to be those",
            _ when mapServes => $"no synset of {lexicon.Id} has an ILI that is in {map.Name}",
            _ => $"{map.Name} has other ones",
        };
        throw new WordnetException(
            Codes.UntrustedOffsets,
            lexicon.Position,
            $"a tab file needs the offsets of Princeton WordNet 3.0, and {cause}. {Remedy}",
            lexicon.Id
        );
    }

    /// <summary>The ILI that the run's map has at an offset; null if it has none, or there is no map.</summary>
    public static string? IliAt(SynsetOffset offset, FormatContext context) =>
        IliMapFile.Of(context)?.ByOffset.GetValueOrDefault(offset)?.Ili;

    /// <summary>Notes in a hint that a lexicon's ids are offsets of 3.0, unless it is large enough to show it.</summary>
    public static Lexicon Mark(Lexicon lexicon) =>
        Princeton30.Of(lexicon) == Numbering.Unknown
            ? lexicon with
            {
                Hints = lexicon.Hints.Add(Princeton30.Mark),
            }
            : lexicon;

    // A small map cannot show its version and is taken at its word; a whole one that does not show 3.0 is not for it.
    private static bool IsMovedBuild(IliMap map) => map.ByOffset.Count >= Princeton30.WholeWordnet;
}
