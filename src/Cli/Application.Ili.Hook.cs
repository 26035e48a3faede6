namespace WnConvert.Cli;

internal static partial class Application
{
    static partial void AddIli(RootCommand root, Terminal terminal) => root.Add(IliCommand.Create(terminal));
}
