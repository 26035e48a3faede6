namespace WnConvert.Cli.Arguments;

// The options that say what is reported, and the reporting itself.
internal sealed partial class ArgumentSet
{
    private Option<string?>? _report;
    private Option<bool>? _quiet;

    /// <summary>Adds <c>--format</c>, for a report that is text or JSON.</summary>
    public Option<string?> ReportFormat()
    {
        var option = new Option<string?>("--format") { Description = "The report's format. Default: text." };
        return Add(option.AcceptOnlyFromAmong("text", "json"));
    }

    /// <summary>The options of a command whose diagnostics go to standard error.</summary>
    public ArgumentSet Diagnostics() => Under("Warnings and errors", () =>
        {
            const string Fail = "Fail, and write nothing, if there is a warning.";
            const string Ignore = "Do not report these warnings. Repeat it, or separate codes with commas.";
            const string Report = "Write every message to this file as JSON.";
            Switch("--fail-on-warning", Fail);
            Repeated("--ignore", "CODE", Ignore);
            _report = Writes(Add(new Option<string?>("--report") { Description = Report, HelpName = "FILE" }));
            _quiet = Add(new Option<bool>("--quiet", "-q") { Description = "Print only errors." });
        });

    /// <summary>
    /// Prints diagnostics and summary to standard error, writes <c>--report</c>, and gives the exit code.
    /// </summary>
    public int Finish(ParseResult parsed, ImmutableArray<Diagnostic> diagnostics, string? summary, bool succeeded)
    {
        terminal.Progress?.Clear();
        bool quiet = IsQuiet(parsed);

        // Even a quiet run says why it failed, and that may be a warning.
        bool failedOnWarning = !succeeded && diagnostics.All(finding => finding.Severity != Severity.Error);
        var failing = failedOnWarning ? Severity.Warning : Severity.Error;
        var shown = diagnostics.Where(finding => !quiet || finding.Severity >= failing);
        DiagnosticReport.WriteText(shown, terminal.Error, terminal.ErrorHasColour);
        if (summary is not null && !quiet)
        {
            terminal.Error.WriteLine($"wnconvert: {summary}");
        }

        if (_report is not null && parsed.GetValue(_report) is { } path)
        {
            DiagnosticReport.WriteJson(diagnostics, path);
        }

        return succeeded ? ExitCode.Done : ExitCode.DataFault;
    }

    /// <inheritdoc cref="Finish(ParseResult, ImmutableArray{Diagnostic}, string?, bool)"/>
    public int Finish(ParseResult parsed, ConversionResult result) =>
        Finish(parsed, result.Diagnostics, result.Summary, result.Succeeded);

    private bool IsQuiet(ParseResult parsed) => _quiet is not null && parsed.GetValue(_quiet);
}
