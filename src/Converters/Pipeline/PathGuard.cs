using WnConvert.Converters.IO;
using WnConvert.Converters.IO.Packing;

namespace WnConvert.Converters.Pipeline;

/// <summary>
/// Knows every path that a run reads or writes, and refuses a run in which an output would replace something that the
/// run needs. It sees through links, and into folders and archives. Only the converted wordnet may replace its input.
/// </summary>
internal sealed class PathGuard
{
    private const string InputRole = "INPUT";
    private const string OutputRole = "--output";

    private readonly ConversionOptions _options;
    private readonly List<NamedPath> _reads = [];
    private readonly List<NamedPath> _writes = [];
    private readonly bool _outputMayReplaceInput;

    public PathGuard(Request request)
    {
        _options = request.Options;
        _outputMayReplaceInput = request.Output is { MayReplaceInput: true };
        var paths = PathsOf(request).Where(named => named.Path.Length > 0).ToList();

        // The disk is not read where the caller resolves the paths, and not written where the caller takes the files.
        if (_options.FileResolver is null)
        {
            _reads.AddRange(paths.Where(named => named.Use == FileUse.Read));
        }

        if (request.Output?.Set is null)
        {
            _writes.AddRange(paths.Where(named => named.Use == FileUse.Written && !RealPath.IsStream(named.Path)));
        }
    }

    /// <summary>Adds an input that the user did not name, and checks the outputs again.</summary>
    public void AddInput(string path)
    {
        _reads.Add(new NamedPath(InputRole, path, FileUse.Read));
        Check();
    }

    /// <summary>Checks each output against every other path. It runs before anything is read.</summary>
    public void Check()
    {
        if (_reads.Count(read => read.Path == "-") > 1)
        {
            throw new UsageException("Only one of the inputs can be standard input.");
        }

        foreach (var write in _writes)
        {
            CheckAgainstOtherOutputs(write.Path, write.Option, canHoldOthers: true);
            foreach (var read in _reads)
            {
                try
                {
                    CheckAgainstRead(write, read);
                }
                catch (WordnetException)
                {
                    // Loading reports the damage. A report may still be written, so the other checks must go on.
                }
            }
        }
    }

    /// <summary>Refuses another output that lies in the output folder under a name which its format uses.</summary>
    public void CheckFolder(string folder, Func<string, bool> ownsFile)
    {
        string realFolder = RealPath.Of(folder);
        foreach (var write in _writes.Where(write => write.Option != OutputRole))
        {
            string file = RealPath.Of(write.Path);
            if (RealPath.Same(Path.GetDirectoryName(file), realFolder) && ownsFile(Path.GetFileName(file)))
            {
                throw Refusal(write.Path, write.Option, $"a file of the output {folder}");
            }
        }
    }

    /// <summary>Checks the files that an output folder is about to replace and to delete.</summary>
    public void CheckChanges(IReadOnlyList<string> replaced, IReadOnlyList<string> deleted, WordnetFormat? format)
    {
        foreach (string path in replaced.Concat(deleted))
        {
            CheckAgainstOtherOutputs(path, OutputRole, canHoldOthers: false);
        }

        foreach (var read in _reads)
        {
            var (readFormat, files) = FilesOnDisk(read);
            bool isOwnInput = IsConvertedInput(read) && readFormat == format;
            var harmed = isOwnInput ? deleted : replaced.Concat(deleted);
            if (harmed.FirstOrDefault(path => files.Contains(RealPath.Of(path))) is { } path)
            {
                string fate = deleted.Contains(path) ? "delete" : "replace";
                throw new UsageException(
                    $"{path} is read as {Describe(read)}, and writing this folder would {fate} it. Name another folder."
                );
            }
        }
    }

    private static IEnumerable<NamedPath> PathsOf(Request request)
    {
        var options = request.Options;
        var inputs = request.Sources.SelectMany(source => source.Paths);
        List<NamedPath> named = [.. request.OtherPaths, .. options.OtherPaths];
        void Add(string option, string? path, FileUse use)
        {
            if (path is not null && use != FileUse.None)
            {
                named.Add(new NamedPath(option, path, use));
            }
        }

        Add(OutputRole, request.Output?.Path, FileUse.Written);
        Add("--ili-map", options.IliMap, FileUse.Read);
        Add("--sense-orders", options.SenseOrders, FileUse.Read);
        Add("--base", options.Base, FileUse.Read);
        foreach (var option in options.Registry.Options)
        {
            string value = options.FormatOptions.GetValueOrDefault(option.Name, "");
            foreach (string path in option.IsRepeatable ? value.Split('\n') : [value])
            {
                Add("--" + option.Name, path, option.File);
            }
        }

        // The command line and the library may both declare one option.
        var distinct = named.OrderByDescending(each => each.Use).DistinctBy(each => (each.Option, each.Path));
        return inputs.Select(path => new NamedPath(InputRole, path, FileUse.Read)).Concat(distinct);
    }

    private static string Describe(NamedPath read) => read.Option == InputRole ? "the input" : read.Option;

    private static UsageException Refusal(string path, string option, string what) =>
        new($"{path} is {what}, and would be overwritten. Name another file for {option}.");

    private bool IsConvertedInput(NamedPath read) => _outputMayReplaceInput && read.Option == InputRole;

    private void CheckAgainstOtherOutputs(string path, string option, bool canHoldOthers)
    {
        string real = RealPath.OfOutput(path);
        foreach (var other in _writes.Where(other => other.Option != option))
        {
            string otherReal = RealPath.OfOutput(other.Path);
            bool isFolder = canHoldOthers && option == OutputRole && !File.Exists(real);
            if (RealPath.Same(real, otherReal) || (!isFolder && RealPath.IsBelow(otherReal, real)))
            {
                throw new UsageException(
                    $"{path} would be written for both {option} and {other.Option}. Give each a path of its own."
                );
            }
        }
    }

    private void CheckAgainstRead(NamedPath write, NamedPath read)
    {
        string written = RealPath.OfOutput(write.Path);

        // What happens to the files of an output folder is checked once they are known.
        if (read.Path == "-" || Directory.Exists(written))
        {
            return;
        }

        bool isConverted = write.Option == OutputRole && IsConvertedInput(read);
        if (Directory.Exists(read.Path))
        {
            CheckAgainstFolder(write, written, read, isConverted);
        }
        else if (RealPath.Same(written, RealPath.OfInput(read.Path)))
        {
            if (!isConverted)
            {
                throw Refusal(
                    write.Path,
                    write.Option,
                    read.Option == InputRole ? "the input" : $"read as {read.Option}"
                );
            }

            RefuseToDropMembers(read);
        }
    }

    private void CheckAgainstFolder(NamedPath write, string written, NamedPath read, bool isConverted)
    {
        // A reader may also look beside and above its folder, but only for files that exist.
        string folder = RealPath.Of(read.Path);
        bool exists = File.Exists(written);
        if (!exists && !RealPath.IsBelow(written, folder))
        {
            return;
        }

        var (format, files) = FilesOnDisk(read, exists ? null : written);

        // One file can stand for a wordnet of one file, but not for the whole of a folder.
        bool replacesOwnInput = isConverted && (format is { WritesFolder: false } || !exists);
        if (files.Contains(written) && !replacesOwnInput)
        {
            throw Refusal(write.Path, write.Option, $"a file of {Describe(read)} {read.Path}");
        }
    }

    // A folder keeps the files that are not the wordnet's, but an archive is written anew.
    private void RefuseToDropMembers(NamedPath read)
    {
        var settings = new InputSettings();
        string archive = File.Exists(read.Path) ? read.Path : DiskInput.ArchiveIn(read.Path) ?? read.Path;
        if (!File.Exists(archive) || Archives.Expand(DiskInput.OpenFile(archive), withHidden: true) is not { } members)
        {
            return;
        }

        var input = settings.Open(read.Path);
        var used = FormatOf(read, input)?.FilesRead(input).Select(file => file.Path).ToHashSet();
        if (used is not null && members.Find(member => !used.Contains(member.Path)) is { } other)
        {
            throw new UsageException(
                $"{archive} also holds {other.Path[(archive.Length + 1)..]}, which would be lost if the archive "
                    + "were written anew. Name another output."
            );
        }
    }

    /// <summary>
    /// The real paths of the files that a path stands for. One that is still to be written can be counted in.
    /// </summary>
    private (WordnetFormat? Format, HashSet<string> Files) FilesOnDisk(NamedPath read, string? newFile = null)
    {
        HashSet<string> files = new(RealPath.Comparer);
        if (!Directory.Exists(read.Path))
        {
            files.Add(RealPath.OfInput(read.Path));
            return (FormatOfLooseFile(read), files);
        }

        var input = new InputSettings().Open(read.Path);
        var format = FormatOf(read, input);
        if (newFile is not null)
        {
            string inside = Path.GetRelativePath(RealPath.Of(read.Path), newFile).Replace('\\', '/');
            var expected = DiskInput.Found($"{read.Path.TrimEnd('/', '\\')}/{inside}", new FileInfo(newFile));
            input = new InputSet(input.Name, input.Files.Add(expected));
        }

        // Where no format shows, the files that are there may be a damaged wordnet's.
        var used = format?.FilesRead(input) ?? input.Files.Where(file => IsNamedLikeAWordnet(file) && newFile is null);
        files.UnionWith(used.Select(file => file.DiskPath).OfType<string>().Select(RealPath.Of));
        return (format, files);
    }

    private bool IsNamedLikeAWordnet(InputFile file) =>
        _options.Registry.Readable.Any(format => format.OwnsFile(file.Name));

    // The files of a folder format can be named one by one. Other files are not opened, since they may be pipes.
    private WordnetFormat? FormatOfLooseFile(NamedPath read)
    {
        var files = _reads
            .Where(each => each.Option == read.Option && File.Exists(each.Path))
            .Select(each => DiskInput.Found(each.Path, new FileInfo(each.Path)));
        return IsConvertedInput(read) ? FormatOf(read, new InputSet(read.Path, files)) : null;
    }

    private WordnetFormat? FormatOf(NamedPath read, InputSet input) =>
        read.Option == InputRole ? _options.FormatOf(input) : _options.Registry.Detect(input);
}
