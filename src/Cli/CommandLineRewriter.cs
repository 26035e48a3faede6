namespace WnConvert.Cli;

/// <summary>Spells out what a command line may leave implied.</summary>
internal static class CommandLineRewriter
{
    /// <summary>Puts <c>convert</c> in front of a line that names no command.</summary>
    public static string[] Rewrite(string[] arguments, RootCommand root) => arguments switch
    {
        [] => ["--help"],
        ["--version" or "--help" or "-h" or "-?"] => arguments,
        [var first, ..] when root.Subcommands.Any(command => command.Name == first) => arguments,
        _ => [ConvertCommand.Name, .. arguments],
    };
}
