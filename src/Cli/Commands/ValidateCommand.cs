using WnConvert.Cli.Arguments;
using WnConvert.Validation;

namespace WnConvert.Cli.Commands;

internal static class ValidateCommand
{
    public static Command Create(Terminal terminal)
    {
        var inputs = ArgumentSet.Inputs();
        var command = new ExampleCommand(
            "validate",
            "Check a wordnet's syntax, references and meaning.",
            "wnconvert validate wordnet.xml --baseline baseline.json"
        )
        {
            inputs,
        };
        var arguments = new ArgumentSet(command, terminal);
        var report = new ValidationReportArguments(arguments, terminal);
        var validation = new ValidationArguments(arguments).Project().WritingBaseline();
        arguments.Reading().FormatOptions(writing: false);
        command.SetAction(parsed =>
            report.Run(parsed, () => Validator.Validate(parsed.GetValue(inputs) ?? [], validation.Bind(parsed)))
        );
        return command;
    }
}
