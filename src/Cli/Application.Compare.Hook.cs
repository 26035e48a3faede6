namespace WnConvert.Cli;

internal static partial class Application
{
    static partial void AddDiffMergeStats(RootCommand root, Terminal terminal)
    {
        root.Add(DiffCommand.Create(terminal));
        root.Add(MergeCommand.Create(terminal));
        root.Add(StatsCommand.Create(terminal));
    }
}
