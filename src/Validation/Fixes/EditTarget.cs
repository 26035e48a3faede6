using WnConvert.Converters.IO;
using WnConvert.Converters.Pipeline;

namespace WnConvert.Validation.Fixes;

/// <summary>Where edited files go: into their own places, or into a copy of the input.</summary>
/// <param name="inputs">The paths that are read.</param>
/// <param name="output">The copy; <c>-</c> for standard output. Null or the input's own path edits in place.</param>
internal sealed class EditTarget(IReadOnlyList<string> inputs, string? output)
{
    private const string OutputOption = "--output";

    // What comes from standard input has no place of its own to go back to.
    private readonly string? _copy = inputs is ["-"] ? output ?? "-" : UnlessInput(output, inputs);

    /// <summary>
    /// The options with the copy declared to the guard. An input that is edited in place is no output.
    /// </summary>
    public ConversionOptions Declare(ConversionOptions options)
    {
        var paths = options.OtherPaths.RemoveAll(path => path.Option == OutputOption);
        return options with
        {
            OtherPaths = _copy is null ? paths : paths.Add(new(OutputOption, _copy, FileUse.Written)),
        };
    }

    /// <summary>Why these files cannot be written here, or null if they can.</summary>
    public string? Obstacle(WordnetFormat format, InputSet input)
    {
        var files = format.FilesRead(input).ToList();
        if (_copy is null)
        {
            var packed = files.Find(file => file.DiskPath is null || IsUnwritablePacking(file.Path));
            return packed is null
                ? null
                : $"{packed.Path} is packed or piped, and cannot be edited in place. "
                    + "Unpack it, or name a copy with -o.";
        }

        if (OutputStream.WhyNotPacked(_copy, isFolder: false) is { } reason)
        {
            return reason;
        }

        if (_copy == "-" && IsFolder(format, input))
        {
            return $"{input.Name} is a folder of files. Name a folder or a .zip with -o.";
        }

        var twice = files.CountBy(file => file.Name).FirstOrDefault(name => name.Value > 1);
        return twice.Key is null
            ? null
            : $"The input has several files named {twice.Key}, which one folder cannot hold.";
    }

    /// <summary>Says so if the copy's name promises another format than the input's; null if it does not.</summary>
    public string? MisleadingName(WordnetFormat format, InputSet input, FormatRegistry registry)
    {
        var promised = _copy is null ? null : registry.ByFileName(_copy);
        return promised is null || promised == format || promised == registry.ByFileName(input.Name)
            ? null
            : $"The copy would be {format}, but the name {_copy} stands for {promised}. Mend it, then convert it.";
    }

    /// <summary>Writes the files. Each appears whole or not at all, and none before all are ready.</summary>
    public void Write(Loaded loaded, ImmutableArray<EditedFile> edited, FormatContext context)
    {
        if (loaded is not { Format: { } format, Input: { } input })
        {
            throw new InvalidOperationException("Only a wordnet that was read from files can be edited.");
        }

        if (_copy is null)
        {
            WriteInPlace(edited, context);
            return;
        }

        var folder = IsFolder(format, input) ? FolderRules.Of(format) : null;
        using var staged = StagedOutput.For(_copy, folder, context);
        foreach (var file in format.FilesRead(EditedFile.Overlay(input, edited)))
        {
            using var content = file.Open();
            using var stream = staged.Create(file.Name);
            content.CopyTo(stream);
        }

        context.Cancellation.ThrowIfCancellationRequested();
        staged.Commit();
    }

    private static string? UnlessInput(string? output, IReadOnlyList<string> inputs)
    {
        if (output is null or "" or "-" || inputs is not [{ Length: > 0 } input])
        {
            return output;
        }

        string realOutput = RealPath.Of(Path.TrimEndingDirectorySeparator(output));
        return RealPath.Same(realOutput, RealPath.Of(Path.TrimEndingDirectorySeparator(input))) ? null : output;
    }

    private static bool IsUnwritablePacking(string path) =>
        OutputStream.WhyNotPacked(path, isFolder: false) is not null;

    private static bool IsFolder(WordnetFormat format, InputSet input) =>
        format.WritesFolder || format.FilesRead(input).Count() > 1;

    private static void WriteInPlace(ImmutableArray<EditedFile> edited, FormatContext context)
    {
        List<FileOutput> outputs = [];
        try
        {
            foreach (var file in edited)
            {
                outputs.Add(new FileOutput(file.Path));
                using var stream = outputs[^1].Create(Path.GetFileName(file.Path));
                stream.Write(file.Bytes.Span);
            }

            context.Cancellation.ThrowIfCancellationRequested();
            outputs.ForEach(staged => staged.Commit());
        }
        finally
        {
            outputs.ForEach(staged => staged.Dispose());
        }
    }
}
