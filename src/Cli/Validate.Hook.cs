namespace WnConvert.Cli;

internal static partial class Application
{
    static partial void AddValidate(RootCommand root, Terminal terminal)
    {
        root.Add(ValidateCommand.Create(terminal));
        root.Add(ExplainCommand.Create(terminal));
    }
}
