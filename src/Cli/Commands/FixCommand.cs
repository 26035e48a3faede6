using WnConvert.Cli.Arguments;
using WnConvert.Validation;

namespace WnConvert.Cli.Commands;

internal static class FixCommand
{
    public static Command Create(Terminal terminal)
    {
        var input = new Argument<string>("INPUT")
        {
            Description = "A WN-LMF file, a YAML source folder or a tab file; - is standard input.",
        };
        var command = new ExampleCommand(
            "fix",
            "Mend findings in a wordnet's own files, and change only the lines concerned.",
            "wnconvert fix wordnet.xml --diff"
        )
        {
            input,
        };
        var arguments = new ArgumentSet(command, terminal);
        var only = arguments.Add(ValidationArguments.Codes("--only", "Mend only these codes or groups."));
        var isUnsafe = arguments.Add(
            ValidationArguments.Switch("--unsafe", "Also make the mends that drop something or make a guess.")
        );
        var diff = arguments.Add(
            ValidationArguments.Switch("--diff", "Print the changes as a unified diff, and write nothing.")
        );
        var output = arguments.Output("Write a mended copy here, and leave the input as it is.");
        arguments.Text(
            "--ili-map",
            "FILE",
            "Fill in missing ILIs from a CILI map, or by sense key from a wordnet.",
            "-a"
        );
        var validation = new ValidationArguments(arguments).Project();
        arguments.Text("--from", "FORMAT", "The input's format. Default: detected from the content.", "-f");
        arguments.Text("--encoding", "NAME", "The input's encoding. Default: detected.");
        arguments.FormatOptions(writing: false, takes: format => format is IEditableFormat);
        command.SetAction(Run);
        return command;

        int Run(ParseResult parsed)
        {
            var options = new FixOptions
            {
                Validation = validation.Bind(parsed),
                Only = ArgumentSet.SplitList(parsed.GetValue(only)),
                Unsafe = parsed.GetValue(isUnsafe),
            };
            string path = parsed.GetRequiredValue(input);
            string? copy = parsed.GetValue(output);
            if (!parsed.GetValue(diff))
            {
                return Report(Fixer.Fix(path, copy, options), wordnetWentToOutput: (copy ?? path) == "-", terminal);
            }

            return copy is null
                ? ShowDiff(Fixer.Preview(path, options), terminal)
                : throw new UsageException("--diff prints the changes and writes nothing, so -o does not apply.");
        }
    }

    private static int ShowDiff(FixResult result, Terminal terminal)
    {
        terminal.Progress?.Clear();
        result.WriteDiff(terminal.Output);
        DiagnosticReport.WriteText(result.Diagnostics, terminal.Error, terminal.ErrorHasColour);
        result.WriteCounts(terminal.Error);
        terminal.Error.WriteLine($"wnconvert: {result.Summary}");
        return result.Succeeded && result.Files.IsEmpty ? ExitCode.Done : ExitCode.DataFault;
    }

    private static int Report(FixResult result, bool wordnetWentToOutput, Terminal terminal)
    {
        terminal.Progress?.Clear();
        if (wordnetWentToOutput)
        {
            DiagnosticReport.WriteText(result.Report.Findings, terminal.Error, terminal.ErrorHasColour);
            terminal.Error.WriteLine(result.Report.Summary);
        }
        else
        {
            result.Report.WriteReport(terminal.Output, ValidationReportArguments.ForScreen(new(), terminal));
        }

        var writer = wordnetWentToOutput ? terminal.Error : terminal.Out;
        writer.WriteLine();
        DiagnosticReport.WriteText(result.Diagnostics, writer, terminal.OutputHasColour);
        result.WriteCounts(writer);
        writer.WriteLine(result.Summary);
        return result.Succeeded && result.Report.Passed ? ExitCode.Done : ExitCode.DataFault;
    }
}
