using WnConvert.Model.Integrity;

namespace WnConvert.Converters.Pipeline;

/// <summary>The first stage: opens a source, tells its format, and reads it into the model.</summary>
internal static class Load
{
    /// <summary>Finds the source's files and their format. The result's wordnet is empty until it is read.</summary>
    public static Loaded Open(Source source, FormatContext context)
    {
        if (source.Resource is { } resource)
        {
            return new Loaded(resource, null, null);
        }

        var registry = context.Options.Registry;
        var format = context.Options.From is { } name ? registry.Get(name) : null;
        if (format is { CanRead: false })
        {
            throw format.CannotRead();
        }

        var input = source.Input;
        input ??= context.Input.Open(source.Paths.Count > 0 ? source.Paths : [FindInstalled(format, context)]);
        if (format is null)
        {
            format = Detect(input, context.Options);
            OtherWordnets.Report(input, format, context);
        }

        return new Loaded(new(), format, input);
    }

    public static LexicalResource Read(InputSet input, WordnetFormat format, FormatContext context)
    {
        context.Progress($"reading {input.Name}");
        var resource = format.Read(input, context);
        DropExplainedViolations(resource, format.Traits.SchemaDemands, context.Log);
        if (resource.Lexicons.IsEmpty && !context.Log.HasErrors)
        {
            string message = $"the input holds no lexicon. {Codes.NoWordnet.Remedy}";
            throw new WordnetException(Codes.NoWordnet, new(input.Name), message);
        }

        // A part that could not be read leaves references dangling. Where a format tolerates those, they are not named.
        var traits = format.Traits;
        var demands = context.Log.HasErrors ? traits.SchemaDemands & ~traits.Tolerates : traits.SchemaDemands;
        if (context.Options is { Validate: true, Repair: false } && demands != Demands.None)
        {
            IntegrityCheck.Run(resource, demands, context.Log);
        }

        return resource;
    }

    /// <summary>
    /// Reads a wordnet that an option names, such as the base, in any format. Its warnings are not this run's concern,
    /// and its first error stops the run.
    /// </summary>
    public static LexicalResource Auxiliary(Source source, ConversionOptions main)
    {
        var options = new ConversionOptions
        {
            Registry = main.Registry,
            FileResolver = main.FileResolver,
            Repair = main.Repair,
            Progress = main.Progress,
            Cancellation = main.Cancellation,
        };
        var result = Runner.Run(new Request(options, source));
        return result.Succeeded
            ? result.Resource
            : throw new WordnetException(result.Diagnostics.First(finding => finding.Severity == Severity.Error));
    }

    // Each fault should have one message, and that of the reader or the model says more than that of a DTD.
    private static void DropExplainedViolations(LexicalResource resource, Demands demands, DiagnosticLog log)
    {
        static bool IsViolation(Diagnostic finding) => finding.Code == Codes.DtdViolation.Id;
        static (string?, int) LineOf(Diagnostic finding) => (finding.Position.File, finding.Position.Line);

        if (!log.Has(IsViolation))
        {
            return;
        }

        var ofModel = new DiagnosticLog();
        IntegrityCheck.Run(resource, demands, ofModel);
        var others = log.ToImmutableArray().Where(finding => !IsViolation(finding)).Concat(ofModel.ToImmutableArray());
        var explained = others.Where(finding => finding.Severity == Severity.Error).Select(LineOf).ToHashSet();
        log.RemoveAll(finding => IsViolation(finding) && explained.Contains(LineOf(finding)));
    }

    // Where the content shows no format, an option for reading one says more than the ending of the name does.
    private static WordnetFormat Detect(InputSet input, ConversionOptions options)
    {
        bool HasGivenOption(WordnetFormat format) =>
            format.Options.Any(option =>
                option is { ForReading: true, ForWriting: false } && options.FormatOptions.ContainsKey(option.Name)
            );

        var registry = options.Registry;
        var detected = registry.Detect(input);
        if (detected is not null && (HasGivenOption(detected) || detected.Recognizes(input)))
        {
            return detected;
        }

        return registry.Readable.FirstOrDefault(HasGivenOption) ?? detected ?? throw Unrecognised(input, registry);
    }

    private static string FindInstalled(WordnetFormat? format, FormatContext context)
    {
        if (format?.FindInstalled() is not { } path)
        {
            string noneInstalled = format is null ? "" : $", and no {format} wordnet is installed";
            throw new UsageException(
                $"No input was named{noneInstalled}. Name a file or folder, or - for standard input."
            );
        }

        context.Guard.AddInput(path);
        context.Log.Report(Codes.DefaultInput, default, $"no input was named, so the wordnet in {path} was taken.");
        return path;
    }

    private static WordnetException Unrecognised(InputSet input, FormatRegistry registry)
    {
        string formats = string.Join(", ", registry.Readable);
        string message = $"the input is in no format that could be recognised. Name it with --from: {formats}.";
        if (input.Files.All(file => string.IsNullOrWhiteSpace(file.Head)))
        {
            message = "the input is empty. Check the path.";
        }
        else if (Path.GetExtension(input.Name).ToLowerInvariant() is ".xls" or ".ods" or ".numbers")
        {
            message = "this kind of workbook cannot be read. Save it as .xlsx, or as CSV in UTF-8.";
        }

        return new WordnetException(Codes.UnknownFormat, new(input.Name), message);
    }
}
