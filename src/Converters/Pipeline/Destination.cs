using WnConvert.Converters.IO;

namespace WnConvert.Converters.Pipeline;

/// <summary>
/// Where a wordnet is saved: at a path, on standard output, or in the caller's <see cref="OutputSet"/>.
/// </summary>
internal sealed record Destination
{
    /// <summary>The path; null for standard output and for a set.</summary>
    public string? Path { get; private init; }

    public OutputSet? Set { get; private init; }

    /// <summary>
    /// Given the first input's format, the format to write if neither the options nor the name tell one.
    /// </summary>
    public Func<WordnetFormat, WordnetFormat>? DefaultFormat { get; init; }

    /// <summary>
    /// Whether the input's format is kept when the name fits both it and another, as <c>.xml</c> can.
    /// </summary>
    public bool PrefersInputFormat { get; init; }

    /// <summary>Whether the output is the whole of the input, converted, and so may take its place.</summary>
    public bool MayReplaceInput { get; init; } = true;

    /// <summary>A path; null and <c>-</c> stand for standard output.</summary>
    public static Destination At(string? path) => new() { Path = path == "-" ? null : path };

    public static Destination In(OutputSet set) => new() { Set = set };

    /// <summary>Settles the format to write, and refuses an output that cannot take it.</summary>
    public WordnetFormat ChooseFormat(ConversionOptions options, WordnetFormat? inputFormat)
    {
        var format = options.To is { } name ? options.Registry.Get(name) : Infer(options.Registry, inputFormat);
        if (!format.CanWrite)
        {
            throw format.CannotWrite();
        }

        if (Set is null)
        {
            CheckFits(format, options);
        }

        return format;
    }

    public bool IsFolderFor(WordnetFormat format) => Set is null ? format.WritesFolderAt(Path) : format.WritesFolder;

    /// <summary>Opens the place where the writer's files wait until the run has succeeded.</summary>
    public StagedOutput Stage(WordnetFormat format, FormatContext context)
    {
        bool isFolder = IsFolderFor(format);
        return Set is null
            ? StagedOutput.For(Path, isFolder ? FolderRules.Of(format) : null, context)
            : new CallersOutput(Set) { IsFolder = isFolder };
    }

    private WordnetFormat Infer(FormatRegistry registry, WordnetFormat? inputFormat)
    {
        string extension = System.IO.Path.GetExtension(Path ?? "");
        if (PrefersInputFormat && inputFormat?.Extensions.Contains(extension, StringComparer.OrdinalIgnoreCase) == true)
        {
            return inputFormat;
        }

        if (Path is not null && registry.ByFileName(Path) is { } named)
        {
            return named;
        }

        if (DefaultFormat is not null && inputFormat is not null)
        {
            return DefaultFormat(inputFormat);
        }

        string formats = string.Join(", ", registry.Writable);
        throw new UsageException(
            Path is null
                ? $"Name the output with -o, as in -o wordnet.xml. Or print it, in the format of --to: {formats}."
                : $"The name {Path} does not tell a format. Name the output's format with --to: {formats}."
        );
    }

    private void CheckFits(WordnetFormat format, ConversionOptions options)
    {
        bool isFolder = IsFolderFor(format);
        if (isFolder && (Path is null || RealPath.IsStream(Path)))
        {
            throw new UsageException($"{format} is a folder of files. Name a folder or a .zip with -o.");
        }

        if (Path is null && options.StandardOutput is null)
        {
            throw new UsageException("Name the output.");
        }

        if (OutputStream.WhyNotPacked(Path, isFolder) is { } reason)
        {
            throw new UsageException(reason);
        }
    }
}
