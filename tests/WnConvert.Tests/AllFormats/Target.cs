using WnConvert.Converters.Operations.Linking;

namespace WnConvert.Tests.AllFormats;

/// <summary>A format that can be written, with one setting of the options that change what it holds.</summary>
internal sealed record Target(string Name, WordnetFormat Format, ConversionOptions Options)
{
    public static ImmutableArray<Target> All { get; } =
    [.. FormatRegistry.Default.Formats.Where(format => format.CanWrite).SelectMany(SettingsOf)];

    /// <summary>The WN-LMF version that is asked for, if one is.</summary>
    public LmfVersion? Version =>
        Options.FormatOptions.TryGetValue("lmf-version", out string? name) ? LmfVersion.Find(name) : null;

    /// <summary>Whether the target promises to give back the very model that it holds, hints and all.</summary>
    public bool IsExact => Options.Lossless || (Format.Traits.IsExact && Holds.Holds(FeatureSet.HintsFeature));

    public bool GoesBothWays => Format.CanRead;

    /// <summary>Whether each file has a high fixed cost, so that the tests with most cases are corpus tests.</summary>
    public bool IsSlow => Name is "sqlite" or "xlsx";

    public FeatureSet Holds => Format.Holds(new(), new FormatContext(Options));

    /// <summary>The target of a format with no option set. The format need not be one of ours.</summary>
    public static Target Of(WordnetFormat format)
    {
        var ours = FormatRegistry.Default;
        var registry = ours.Formats.Contains(format) ? ours : ours.With(format);
        return new(format.Name, format, new ConversionOptions { To = format.Name, Registry = registry });
    }

    public static Target Named(string name) => All.Single(target => target.Name == name);

    public static TheoryData<string> Names(Func<Target, bool> isWanted) =>
        [.. All.Where(isWanted).Select(target => target.Name)];

    public bool UsesHintsOf(LexicalResource wordnet) =>
        ModelText.HintsIn(wordnet).Exists(hint => Format.HintFamilies.Contains(hint.Family));

    /// <summary>
    /// A tab file is written only for a wordnet that says that its offsets are those of Princeton 3.0.
    /// </summary>
    public LexicalResource Admit(LexicalResource wordnet)
    {
        static Lexicon Marked(Lexicon lexicon) =>
            lexicon.Hints.Contains(Princeton30.Mark)
                ? lexicon
                : lexicon with
                {
                    Hints = [.. lexicon.Hints, Princeton30.Mark],
                };

        return Format.HintFamilies.Contains(Princeton30.Mark.Family) ? wordnet.Each<Lexicon>(Marked) : wordnet;
    }

    /// <summary>Writes a wordnet into the folder, and gives the path of the file or folder that it became.</summary>
    public (ConversionResult Result, string Path) Write(LexicalResource wordnet, string folder)
    {
        string extension = Format.WritesFolder ? "" : Format.Extensions.FirstOrDefault("");
        string path = Path.Combine(folder, "wordnet" + extension);
        return (Converter.Write(Admit(wordnet), path, Options), path);
    }

    private static IEnumerable<Target> SettingsOf(WordnetFormat format)
    {
        var plain = Of(format);
        Target InVersion(LmfVersion version)
        {
            var options = new Dictionary<string, string> { ["lmf-version"] = version.Name };
            return new($"lmf {version}", format, plain.Options with { FormatOptions = options });
        }

        return format.Name switch
        {
            "lmf" => [plain, .. LmfVersion.All.SkipLast(1).Select(InVersion)],
            "json" => [plain, new("json lossless", format, plain.Options with { Lossless = true })],
            _ => [plain],
        };
    }
}
