using System.CommandLine.Help;
using System.CommandLine.Invocation;
using WnConvert.Cli.Commands;

namespace WnConvert.Cli.Help;

/// <summary>Prints a command's help: its common options first, the others under headings, and then examples.</summary>
internal sealed class HelpPage : SynchronousCommandLineAction
{
    private const string CommonHeading = "Options";
    private const int Width = 100;
    private const int TextColumn = 30;

    public override bool ClearsParseErrors => true;

    public static void Install(RootCommand root) => root.Options.OfType<HelpOption>().Single().Action = new HelpPage();

    /// <summary>The words that call a command, such as <c>wnconvert ili check</c>.</summary>
    public static string PathOf(Command command) =>
        command.Parents.OfType<Command>().FirstOrDefault() is { } parent
            ? $"{PathOf(parent)} {command.Name}"
            : "wnconvert";

    /// <summary>The line that shows how a command is called.</summary>
    public static string UsageOf(Command command)
    {
        List<string> words = [PathOf(command)];
        foreach (var argument in command.Arguments)
        {
            string word = argument.Arity.MaximumNumberOfValues > 1 ? argument.Name + "..." : argument.Name;
            words.Add(argument.Arity.MinimumNumberOfValues == 0 ? $"[{word}]" : word);
        }

        words.Add(command.Subcommands.Count > 0 ? "COMMAND [options]" : "[options]");
        return string.Join(' ', words);
    }

    public override int Invoke(ParseResult parseResult)
    {
        var command = parseResult.CommandResult.Command;
        var output = parseResult.InvocationConfiguration.Output;
        output.WriteLine($"{command.Description}\n\nUsage:\n  {UsageOf(command)}");
        WriteSection(output, "Arguments", command.Arguments.Select(each => (each.Name, each.Description)));
        WriteSection(output, "Commands", command.Subcommands.Select(each => (each.Name, each.Description)));
        WriteOptions(output, command);

        output.WriteLine(command.Subcommands.Count == 0 ? "\nExample:" : "\nExamples:");
        foreach (string example in ExamplesOf(command))
        {
            output.WriteLine($"  {example}");
        }

        if (command is RootCommand || command.Name == ConvertCommand.Name)
        {
            output.WriteLine("\nFormats:");
            FormatsCommand.WriteList(output, indent: "  ");
        }
        else if (command.Options.Any(option => option.Name == "--from"))
        {
            output.WriteLine("\nThe formats are listed by: wnconvert formats");
        }

        if (command is RootCommand)
        {
            output.WriteLine("\nExit status: 0 done, 1 the data is at fault, 2 the command could not run.");
            output.WriteLine("Each command lists its options, as in: wnconvert convert --help");
        }

        return ExitCode.Done;
    }

    private static void WriteOptions(TextWriter output, Command command)
    {
        var headings = (command as ExampleCommand)?.Headings ?? [];
        var groups = command
            .Options.Where(option => !option.Hidden)
            .GroupBy(option => headings.GetValueOrDefault(option, CommonHeading))
            .OrderBy(group => group.Key != CommonHeading);
        foreach (var group in groups)
        {
            WriteSection(output, group.Key, group.Select(option => (LabelOf(option), option.Description)));
        }
    }

    private static string LabelOf(Option option)
    {
        var aliases = option.Aliases.Where(alias => alias.StartsWith('-')).Order(StringComparer.Ordinal).ToList();
        var longNames = aliases.FindAll(alias => alias.StartsWith("--", StringComparison.Ordinal));
        string names = string.Join(", ", [.. aliases.Except(longNames), option.Name, .. longNames]);
        return OptionValues.TakesValue(option) ? $"{names} {OptionValues.NameOf(option)}" : names;
    }

    private static void WriteSection(TextWriter output, string heading, IEnumerable<(string Label, string? Text)> rows)
    {
        foreach (var (index, (label, text)) in rows.Index())
        {
            if (index == 0)
            {
                output.WriteLine($"\n{heading}:");
            }

            WriteRow(output, label, text ?? "");
        }
    }

    // The text stands in a column of its own, and starts a line lower if the label reaches into that column.
    private static void WriteRow(TextWriter output, string label, string text)
    {
        string line = "  " + label;
        bool isFull = line.Length >= TextColumn - 1;
        foreach (string word in text.Split(' '))
        {
            if (isFull || line.Length + 1 + word.Length > Width)
            {
                output.WriteLine(line);
                line = "";
                isFull = false;
            }

            line = $"{line.PadRight(TextColumn - 1)} {word}";
        }

        output.WriteLine(line);
    }

    private static IEnumerable<string> ExamplesOf(Command command)
    {
        if (command.Subcommands.Count > 0)
        {
            return command.Subcommands.SelectMany(ExamplesOf);
        }

        return command is ExampleCommand documented ? [documented.Example] : [];
    }
}
