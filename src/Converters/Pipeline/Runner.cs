namespace WnConvert.Converters.Pipeline;

/// <summary>
/// The pipeline that every command goes through: guard the paths, load, transform, operate, save. It stops after the
/// first stage that reports an error, and then no file is touched.
/// </summary>
internal sealed class Runner
{
    private readonly Request _request;
    private readonly FormatContext _context;
    private readonly List<Loaded> _loaded = [];

    // How far the run got, which the result reports also after a fault.
    private LexicalResource _resource = new();
    private WordnetFormat? _target;
    private Assurance _assurance = Assurance.None;

    private Runner(Request request)
    {
        _request = request;
        _context = new FormatContext(request.Options)
        {
            IsValidating = request.IsValidating || request.Options.Validate,
            Guard = new PathGuard(request),
            CallersSet = request.Output?.Set,
        };
    }

    /// <summary>Loads one wordnet, and saves it if the request has an output.</summary>
    public static ConversionResult Run(Request request) => Run(request, (loaded, _) => loaded[0].Resource);

    /// <summary>Loads the sources, and calls the operation if they were read without an error.</summary>
    /// <param name="request">What is read and written.</param>
    /// <param name="operation">Gives the resulting wordnet, or null if it has none.</param>
    public static ConversionResult Run(
        Request request,
        Func<IReadOnlyList<Loaded>, FormatContext, LexicalResource?> operation
    )
    {
        OptionCheck.CheckCodes(request.Options);
        request.Options.Metadata.Check();
        var runner = new Runner(request);
        Diagnostic? stop = null;
        try
        {
            runner.RunStages(operation);
        }
        catch (WordnetException fault)
        {
            stop = fault.Diagnostic;
            runner._context.Log.Add(stop);
        }
        finally
        {
            runner._context.SideFiles.ForEach(file => file.Dispose());
        }

        return runner.ToResult(stop);
    }

    private void RunStages(Func<IReadOnlyList<Loaded>, FormatContext, LexicalResource?> operation)
    {
        var (options, output) = (_request.Options, _request.Output);

        // A mistyped output should not cost the time of reading.
        if (output is { DefaultFormat: null })
        {
            _target = output.ChooseFormat(options, inputFormat: null);
        }

        _context.Guard.Check();
        var opened = _request.Sources.Select(source => Load.Open(source, _context)).ToList();
        _context.SourceFormat = opened.FirstOrDefault()?.Format;
        _target ??= output?.ChooseFormat(options, _context.SourceFormat);
        OptionCheck.CheckFormatOptions(options, opened.Select(each => each.Format), _target);
        _context.WritesOneFile = _target is not null && output?.IsFolderFor(_target) == false;
        if (_target is not null && output?.Path is { } folder && !_context.WritesOneFile)
        {
            _context.Guard.CheckFolder(folder, _target.OwnsFile);
        }

        opened.ForEach(ReadAndTransform);
        if (_context.Log.HasErrors)
        {
            Save.CheckAfterFailedRead(_resource, _target, _context.Log);
            return;
        }

        _resource = operation(_loaded, _context) ?? _resource;
        if (_request.TransformsResult && !_context.Log.HasErrors)
        {
            _resource = Transform.Apply(_resource, _target, _context);
        }

        if (output is not null && _target is not null && !_context.Log.HasErrors)
        {
            _resource = Save.Repair(_resource, _target, _context);
            Save.Write(_resource, _assurance, _target, output, _context);
        }

        if (!Findings.Fail(_context))
        {
            _context.SideFiles.ForEach(file => file.Commit());
        }
    }

    private void ReadAndTransform(Loaded opened)
    {
        _resource = opened is { Format: { } format, Input: { } input }
            ? Load.Read(input, format, _context)
            : opened.Resource;
        _assurance = new(_resource, opened.Format?.Traits.ReaderAssures ?? Demands.None);
        if (!_request.TransformsResult && !_context.Log.HasErrors)
        {
            _resource = Transform.Apply(_resource, _target, _context);
        }

        _loaded.Add(opened with { Resource = _resource });
    }

    private ConversionResult ToResult(Diagnostic? stop)
    {
        var findings = Findings.Of(_context);
        return new(_context)
        {
            Succeeded = !Findings.Fail(findings, _request.Options),
            Resource = _resource,
            From = _context.SourceFormat,
            To = _target,
            Diagnostics = findings,
            Loaded = _loaded,
            Stop = stop,
        };
    }
}
