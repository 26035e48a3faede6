using WnConvert.Cli.Arguments;
using WnConvert.Validation;
using WnConvert.Validation.Ili;

namespace WnConvert.Cli.Commands;

internal static class IliCommand
{
    private const string Example = "wordnet.xml --ili-index ili.ttl --base-iri https://example.org/id/";

    public static Command Create(Terminal terminal) =>
        new ExampleCommand(
            "ili",
            "Check and propose new concepts for the Interlingual Index, and write their ids back.",
            "wnconvert ili check wordnet.xml --ili-index ili.ttl"
        )
        {
            Check(terminal),
            Propose(terminal),
            Apply(terminal),
        };

    private static ExampleCommand Check(Terminal terminal)
    {
        var inputs = ArgumentSet.Inputs();
        var command = new ExampleCommand(
            "check",
            "Say for each candidate whether it will be accepted.",
            "wnconvert ili check wordnet.xml --ili-index ili.ttl --profile omw"
        )
        {
            inputs,
        };
        var arguments = new ArgumentSet(command, terminal);
        var ili = new IliArguments(arguments).Candidates();
        var report = new ValidationReportArguments(arguments, terminal);
        var validation = new ValidationArguments(arguments);
        arguments.Reading().Metadata().FormatOptions(writing: false);
        command.SetAction(parsed => report.Run(parsed, () => Run(parsed).Report));
        return command;

        IliCheckResult Run(ParseResult parsed) =>
            IliSubmission.Check(parsed.GetValue(inputs) ?? [], ili.Bind(parsed, validation.Bind(parsed)));
    }

    private static ExampleCommand Propose(Terminal terminal)
    {
        var inputs = ArgumentSet.Inputs();
        var command = new ExampleCommand(
            "propose",
            "Write the files of a submission, and its reports.",
            $"wnconvert ili propose {Example} -o proposal"
        )
        {
            inputs,
        };
        var arguments = new ArgumentSet(command, terminal);
        var output = arguments.Output("The folder to write. For omw and gwa, a file's name gives that file alone.");
        var ili = new IliArguments(arguments).Candidates();
        var batchSize = arguments.Add(
            new Option<int?>("--batch-size")
            {
                Description = "cili: the most concepts in one fragment. Default: 100.",
                HelpName = "N",
            }
        );
        arguments.Text("--to", "lmf|json|turtle", "gwa: the submission's format. Default: lmf.", "-t");
        arguments.Switch("--repair", "Drop or mend the parts of the input that cannot be read.");
        arguments.Reading().Metadata().Diagnostics().FormatOptions(writing: false);
        command.SetAction(parsed =>
        {
            var options = ili.Bind(parsed, new ValidationOptions { Reading = arguments.Bind(parsed) }) with
            {
                BatchSize = parsed.GetValue(batchSize),
            };
            var result = IliSubmission.Propose(parsed.GetValue(inputs) ?? [], parsed.GetValue(output) ?? "-", options);
            return arguments.Finish(parsed, result.Diagnostics, result.Summary, result.Succeeded);
        });
        return command;
    }

    private static ExampleCommand Apply(Terminal terminal)
    {
        var inputs = ArgumentSet.Inputs();
        var command = new ExampleCommand(
            "apply",
            "Write the granted ids into a wordnet, and replace deprecated ones.",
            $"wnconvert ili apply {Example} -o wordnet.xml"
        )
        {
            inputs,
        };
        var arguments = new ArgumentSet(command, terminal);
        var output = arguments.Output(
            "The file or folder to write; the changes are then listed on standard output. Default: standard output."
        );
        var ili = new IliArguments(arguments);
        arguments.Reading().Writing().Metadata().Diagnostics().FormatOptions(writing: true);
        command.SetAction(parsed =>
        {
            var result = IliSubmission.Apply(
                parsed.GetValue(inputs) ?? [],
                parsed.GetValue(output),
                ili.Bind(parsed, new ValidationOptions { Reading = arguments.Bind(parsed) })
            );
            // Where the wordnet goes to standard output, the list of changes cannot.
            var listed = parsed.GetValue(output) is null or "-" ? [] : result.Changes;
            foreach (var change in listed)
            {
                terminal.Out.WriteLine(change);
            }

            return arguments.Finish(parsed, result.Diagnostics, result.Summary, result.Succeeded);
        });
        return command;
    }
}
