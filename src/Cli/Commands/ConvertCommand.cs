using WnConvert.Cli.Arguments;

namespace WnConvert.Cli.Commands;

internal static class ConvertCommand
{
    public const string Name = "convert";

    public static Command Create(Terminal terminal)
    {
        var inputs = ArgumentSet.Inputs(mayBeNone: true);
        var command = new ExampleCommand(Name, "Convert a wordnet to another format.", "wnconvert dict -o wordnet.xml")
        {
            inputs,
        };
        var arguments = new ArgumentSet(command, terminal);
        var output = arguments.Output("The file, folder or .zip to write. Default: standard output.");
        arguments.Reading().Writing().Metadata().Linking().Diagnostics().FormatOptions(writing: true);
        var isGwnLine = arguments.Add(
            new Option<bool>(GwnCommandLine.Marker) { Hidden = true, Arity = ArgumentArity.Zero }
        );
        command.SetAction(parsed =>
        {
            var options = arguments.Bind(parsed) with
            {
                OptionalFormatOptions = parsed.GetValue(isGwnLine) ? GwnCommandLine.FormatOptions : [],
            };
            var result = Converter.Convert(parsed.GetValue(inputs) ?? [], parsed.GetValue(output), options);
            return arguments.Finish(parsed, result);
        });
        return command;
    }
}
