using System.Text;
using WnConvert.Converters.IO;
using WnConvert.Converters.Syntax.Text;

namespace WnConvert.Converters;

/// <summary>
/// All that it takes to open a path and to read its text. Every file that a run reads is opened here.
/// </summary>
public sealed record InputSettings
{
    /// <summary>Where faults of packing and encoding are reported.</summary>
    public DiagnosticLog Log { get; init; } = new();

    /// <summary>
    /// The encoding that the user named. Null takes the text for UTF-8, unless it has a byte order mark.
    /// </summary>
    public Encoding? Encoding { get; init; }

    /// <summary>Whether a fault that can be mended is counted as a repair, and is not an error.</summary>
    public bool Repair { get; init; }

    /// <summary>To be checked now and then in long loops.</summary>
    public CancellationToken Cancellation { get; init; }

    /// <summary>What the path <c>-</c> reads.</summary>
    public Stream? StandardInput { get; init; }

    /// <inheritdoc cref="ConversionOptions.FileResolver"/>
    public Func<string, InputSet>? FileResolver { get; init; }

    /// <summary>
    /// The settings for a file that an option names. The input's encoding says nothing of such a file.
    /// </summary>
    public static InputSettings For(ConversionOptions options, DiagnosticLog? log = null) =>
        new()
        {
            Log = log ?? new DiagnosticLog(),
            Repair = options.Repair,
            Cancellation = options.Cancellation,
            StandardInput = options.StandardInput,
            FileResolver = options.FileResolver,
        };

    /// <summary>The encoding that a file's first bytes show, if any, and the length of its byte order mark.</summary>
    public static (Encoding? Encoding, int MarkLength) EncodingShownBy(ReadOnlySpan<byte> start) =>
        TextDecoding.Sniff(start);

    /// <summary>
    /// Reports a fault that the reader mends or skips: an error, but under <c>--repair</c> a counted repair.
    /// </summary>
    /// <param name="code">The fault's code.</param>
    /// <param name="position">Where it is.</param>
    /// <param name="message">What is wrong, and what to do.</param>
    /// <param name="repair">The kind of repair, such as "damaged lines dropped".</param>
    /// <param name="id">The element concerned.</param>
    /// <param name="subject">The offending value.</param>
    public void Fault(
        DiagnosticCode code,
        SourcePosition position,
        string message,
        string repair,
        string? id = null,
        string? subject = null
    )
    {
        if (Repair)
        {
            Log.Tally(Codes.Repaired, repair, position, id);
        }
        else
        {
            Log.Add(code.At(position, Severity.Error, message, id, subject));
        }
    }

    /// <summary>Opens a file, folder or archive.</summary>
    public InputSet Open(string path) => FileResolver?.Invoke(path) ?? DiskInput.Open(path, this);

    /// <summary>Opens the paths that hold one wordnet together.</summary>
    public InputSet Open(IReadOnlyList<string> paths)
    {
        var inputs = paths.Select(Open).ToList();
        return inputs.Count == 1
            ? inputs[0]
            : new InputSet(
                $"{inputs[0].Name} and {Wording.Count(inputs.Count - 1, "other input")}",
                inputs.SelectMany(input => input.Files)
            );
    }

    /// <summary>Opens a path that must be one file. An archive gives its largest file.</summary>
    public InputFile OpenFile(string path)
    {
        if (FileResolver is null && Directory.Exists(path))
        {
            throw new UsageException($"{path} is a folder, and a file is needed.");
        }

        return Open(path).Files.MaxBy(file => file.StoredLength)
            ?? throw new WordnetException(Codes.NoWordnet, new(path), "the archive is empty. Check the path.");
    }

    /// <summary>The text of the one file that a path names.</summary>
    public string ReadText(string path) => Encoding.UTF8.GetString(ReadUtf8(OpenFile(path)).Span);

    /// <inheritdoc cref="InputFile.OpenUtf8"/>
    public Stream OpenUtf8(InputFile file) => TextDecoding.ToUtf8(file.Open(), Encoding);

    /// <inheritdoc cref="InputFile.ReadUtf8"/>
    public ReadOnlyMemory<byte> ReadUtf8(InputFile file)
    {
        using var stream = OpenUtf8(file);
        return TextDecoding.EnsureUtf8(Buffering.ReadToEnd(stream, file.StoredLength, file.Path), file.Path, this);
    }
}
