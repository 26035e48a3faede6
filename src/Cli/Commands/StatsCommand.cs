using WnConvert.Cli.Arguments;

namespace WnConvert.Cli.Commands;

internal static class StatsCommand
{
    public static Command Create(Terminal terminal)
    {
        var inputs = ArgumentSet.Inputs();
        var command = new ExampleCommand(
            "stats",
            "Print a wordnet's metadata, its counts and its ILI coverage.",
            "wnconvert stats wordnet.xml"
        )
        {
            inputs,
        };
        var arguments = new ArgumentSet(command, terminal);
        var format = arguments.ReportFormat();
        arguments.Reading().ReadingPastDamage().Linking().Diagnostics().FormatOptions(writing: false);
        command.SetAction(parsed =>
        {
            var result = Converter.Read(parsed.GetRequiredValue(inputs), arguments.Bind(parsed));
            string? summary = result.Succeeded ? null : result.Summary;
            int exitCode = arguments.Finish(parsed, result.Diagnostics, summary, result.Succeeded);
            if (!result.Succeeded)
            {
                return exitCode;
            }

            var statistics = LexiconStatistics.Of(result.Resource);
            if (parsed.GetValue(format) == "json")
            {
                StatisticsReport.WriteJson(statistics, terminal.Output);
            }
            else
            {
                StatisticsReport.WriteText(statistics, terminal.Out);
            }

            return exitCode;
        });
        return command;
    }
}
