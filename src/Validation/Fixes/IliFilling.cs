using WnConvert.Converters.Operations.Linking;

namespace WnConvert.Validation.Fixes;

/// <summary>
/// Applies <c>--ili-map</c> apart from reading, since an editor must be given the wordnet exactly as read.
/// </summary>
internal static class IliFilling
{
    /// <summary>The options with none that would change the wordnet as it is read.</summary>
    public static ConversionOptions ForPlainReading(ConversionOptions options) =>
        options with
        {
            IliMap = null,
            Base = null,
            Placeholders = false,
            BorrowGlosses = false,
            Requires = [],
            Lexicon = null,
            Names = null,
            Metadata = new(),
            Repair = false,
            OtherPaths = options.IliMap is { } map
                ? options.OtherPaths.Add(new("--ili-map", map, FileUse.Read))
                : options.OtherPaths,
        };

    /// <summary>The wordnet with the ILIs of the options' map, if they name one.</summary>
    /// <exception cref="WordnetException">The map is damaged.</exception>
    public static LexicalResource Fill(LexicalResource resource, ConversionOptions options, DiagnosticLog log)
    {
        if (options.IliMap is not { } path)
        {
            return resource;
        }

        return IliAssigner.Assign(resource, IliMapFile.Read(path, ForPlainReading(options), log), log);
    }

    public static int CountLinked(LexicalResource resource) =>
        resource.Lexicons.Sum(lexicon => lexicon.Synsets.Count(synset => Ids.IsIli(synset.Ili)));
}
