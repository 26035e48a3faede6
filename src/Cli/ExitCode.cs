namespace WnConvert.Cli;

internal static class ExitCode
{
    public const int Done = 0;

    /// <summary>Errors were found, the wordnets differ, or the data cannot be converted.</summary>
    public const int DataFault = 1;

    /// <summary>Wrong usage, a missing file, or failed input or output.</summary>
    public const int CouldNotRun = 2;

    /// <summary>Stopped by Ctrl-C, as shells report it.</summary>
    public const int Interrupted = 130;
}
