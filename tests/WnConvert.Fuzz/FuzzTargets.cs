using System.Text;
using WnConvert.Model.Integrity;
using WnConvert.Validation;
using WnConvert.Validation.Ili.Index;

namespace WnConvert.Fuzz;

/// <summary>
/// One target for each reader, and one for the ILI's map and index files. Any exception that leaves
/// <see cref="Run"/> is a bug.
/// </summary>
internal static class FuzzTargets
{
    public const string IliFiles = "ili-files";

    /// <summary>In the input of a folder format, a line that starts with this names the next file.</summary>
    public const string FileMark = "==> ";

    private static readonly byte[] OneWord = "00001740-n\teng:lemma\tthing\n"u8.ToArray();

    public static IEnumerable<string> Names =>
        FormatRegistry.Default.Formats.Where(format => format.CanRead).Select(format => format.Name).Append(IliFiles);

    /// <summary>Reads and validates the bytes, then repairs them into the same format and into WN-LMF.</summary>
    public static void Run(string target, byte[] bytes)
    {
        if (target == IliFiles)
        {
            ReadIliFiles(bytes);
            return;
        }

        var format = FormatRegistry.Default.Get(target);
        bool isFolder = format.WritesFolder && bytes.AsSpan().IndexOf(Encoding.UTF8.GetBytes(FileMark)) >= 0;
        var input = new InputSet("input", isFolder ? Split(bytes) : [InputFile.FromBytes("input", bytes)]);
        FormatRegistry.Default.Detect(input);

        // The length picks the options, so that the fuzzer reaches each of their combinations.
        var options = new ConversionOptions
        {
            From = target,
            Repair = bytes.Length % 2 == 0,
            Validate = bytes.Length % 4 < 2,
        };
        var read = Converter.Read(input, options);
        if (!read.Resource.Lexicons.IsEmpty)
        {
            Validator.Validate(read.Resource);
        }

        if (read.Succeeded)
        {
            CheckAssurance(read.Resource, format);
        }

        string[] outputs = format.CanWrite && target != "lmf" ? [target, "lmf"] : ["lmf"];
        foreach (string output in outputs)
        {
            Converter.Convert(
                input,
                new MemoryOutputSet(),
                new()
                {
                    From = target,
                    To = output,
                    Repair = true,
                }
            );
        }
    }

    private static void CheckAssurance(LexicalResource resource, WordnetFormat format)
    {
        var log = new DiagnosticLog();
        IntegrityCheck.Run(resource, format.Traits.ReaderAssures, log);
        if (log.HasErrors)
        {
            throw new InvalidOperationException($"{format} assures too much: {log.ToImmutableArray()[0]}");
        }
    }

    private static void ReadIliFiles(byte[] bytes)
    {
        var wordnet = new InputSet("words.tab", [InputFile.FromBytes("words.tab", OneWord)]);
        Converter.Read(wordnet, new() { IliMap = "-", StandardInput = new MemoryStream(bytes) });
        try
        {
            IliIndex.Load("-", new() { StandardInput = new MemoryStream(bytes) });
        }
        catch (WordnetException)
        {
            // This is how a faulty index is refused.
        }
    }

    private static List<InputFile> Split(byte[] bytes)
    {
        List<InputFile> files = [];
        foreach (string part in Encoding.Latin1.GetString(bytes).Split(FileMark).Skip(1))
        {
            if (part.Split('\n', 2) is [var name, var content])
            {
                files.Add(InputFile.InMemory("input/" + name, Encoding.Latin1.GetBytes(content), wasNamed: false));
            }
        }

        return files;
    }
}
