using WnConvert.Converters.Formats.Princeton.Canonical;
using WnConvert.Converters.Formats.Princeton.Files;
using WnConvert.Converters.Formats.Princeton.FromModel;
using WnConvert.Converters.Formats.Princeton.ToModel;

namespace WnConvert.Converters.Formats.Princeton.Wndb;

/// <summary>Princeton's database files.</summary>
internal sealed class WndbFormat : WordnetFormat
{
    public static FormatOption OffsetMap { get; } =
        new("offset-map", "Write a table from each synset's id and ILI to its new offset.")
        {
            ValueName = "FILE",
            File = FileUse.Written,
            ForWriting = true,
        };

    public static FormatOption Extended { get; } =
        new(
            "extended-symbols",
            "Also write the pointers *^, >^ and ` and the frames 36 to 39, which not every program knows."
        )
        {
            ForWriting = true,
        };

    public static FormatOption OmitEmpty { get; } =
        new("omit-empty", "Write no data and index file for a part of speech that has no synset, as JWI needs.")
        {
            ForWriting = true,
        };

    public override string Name => "wndb";

    public override string Description => "Princeton's database files";

    public override ImmutableArray<string> Aliases => ["dict", "princeton", "wordnet"];

    public override ImmutableArray<FormatOption> Options => [Header.Option, OffsetMap, Extended, OmitEmpty];

    public override ImmutableArray<string> HintFamilies => [Hints.Family.Name];

    public override FormatTraits Traits => Lowering.Traits;

    public override bool Recognizes(InputSet input) => input.Files.Any(file => DatabaseFiles.IsDataFile(file.Name));

    public override LexicalResource Read(InputSet input, FormatContext context) =>
        ModelBuilder.Build(WndbReader.Read(input, context), context);

    public override FeatureSet Holds(LexicalResource resource, FormatContext context) =>
        WordTags.AreHinted(resource) ? Lowering.Holds(resource).With("Sense@note") : Lowering.Holds(resource);

    public override LexicalResource Upgrade(LexicalResource resource) => Header.Upgrade(resource);

    public override string? LicenceNoticeOf(Lexicon lexicon) => Header.NoticeOf(lexicon);

    public override void Write(LexicalResource resource, OutputSet output, FormatContext context) =>
        WndbWriter.Write(resource, output, context);

    public override bool OwnsFile(string name) => DatabaseFiles.IsOwnFile(name);

    public override bool IsLeftover(InputFile file) => DatabaseFiles.IsGenuine(file);

    public override IEnumerable<InputFile> FilesRead(InputSet input)
    {
        var files = new DatabaseFiles(input);
        return files.Read.Concat(files.Unread.Where(file => file.WasNamed || OwnsFile(file.Name)));
    }

    public override string? FindInstalled() => FindInstalled(Environment.GetEnvironmentVariable);

    /// <summary>
    /// The folder that the environment names, or else the first of the usual ones that has a data file.
    /// </summary>
    internal static string? FindInstalled(Func<string, string?> variable)
    {
        string?[] programFolders = [variable("ProgramFiles"), variable("ProgramFiles(x86)")];
        string[] versions = ["3.0", "2.1"];
        string?[] folders =
        [
            variable("WNSEARCHDIR"),
            variable("WNHOME") is { Length: > 0 } home ? Path.Combine(home, "dict") : null,
            "/usr/share/wordnet",
            "/usr/local/WordNet-3.0/dict",
            "/usr/share/wordnet-3.0/dict",
            .. programFolders
                .OfType<string>()
                .SelectMany(root => versions.Select(version => Path.Combine(root, "WordNet", version, "dict"))),
        ];
        return Array.Find(folders, folder =>
            Directory.Exists(folder)
            && Directory.EnumerateFiles(folder).Any(file => DatabaseFiles.IsDataFile(Path.GetFileName(file)))
        );
    }
}
