using System.ComponentModel;
using WnConvert.Cli.Commands;
using WnConvert.Cli.Help;
using WnConvert.Model.Diagnostics;

namespace WnConvert.Cli;

/// <summary>Builds the command line, runs it, and turns every failure into a message and an exit code.</summary>
internal static class Application
{
    // What Unix answers when there is no room for another thread: EAGAIN and ENOMEM.
    private const int NoResources = 11;
    private const int NoMemory = 12;

    public static int Run(string[] arguments, Terminal terminal)
    {
        try
        {
            var root = CreateRoot(terminal);
            int exitCode = arguments is [Completion.Request, .. var words]
                ? Complete(words, root, terminal)
                : Invoke(arguments, root, terminal);
            terminal.Out.Flush();
            return exitCode;
        }
        catch (Exception failure)
        {
            terminal.Progress?.Clear();
            return Report(failure, terminal.Error);
        }
    }

    public static RootCommand CreateRoot(Terminal terminal)
    {
        var root = new RootCommand("Converts and validates wordnets. Without a command, it converts.");
        foreach (var command in CommandList.Create(terminal).Append(CompletionsCommand.Create(terminal)))
        {
            root.Add(command);
        }

        HelpPage.Install(root);
        return root;
    }

    /// <summary>Prints one line for a failure, and gives its exit code.</summary>
    public static int Report(Exception failure, TextWriter error)
    {
        // This line is printed as it stands, since there may be no memory left to tidy it.
        if (IsLackOfMemory(failure))
        {
            error.WriteLine("wnconvert: there is not enough memory for this input.");
            return ExitCode.CouldNotRun;
        }

        var (message, exitCode) = Describe(failure);
        error.WriteLine(Wording.OneLine(message.ReplaceLineEndings(" ")));
        return exitCode;
    }

    private static int Invoke(string[] arguments, RootCommand root, Terminal terminal)
    {
        var parsing = new ParserConfiguration { ResponseFileTokenReplacer = null, EnablePosixBundling = false };
        var parsed = root.Parse(CommandLineRewriter.Rewrite(arguments, root), parsing);
        UsageCheck.ThrowIfFaulty(parsed);
        return parsed.Invoke(
            new InvocationConfiguration
            {
                EnableDefaultExceptionHandler = false,
                ProcessTerminationTimeout = null,
                Output = terminal.Out,
                Error = terminal.Error,
            }
        );
    }

    private static int Complete(string[] words, RootCommand root, Terminal terminal)
    {
        foreach (string candidate in Completion.Of(words, root))
        {
            terminal.Out.WriteLine(candidate);
        }

        return ExitCode.Done;
    }

    // A thread that cannot start for lack of memory is reported inside the scheduler's exception.
    private static bool IsLackOfMemory(Exception failure) =>
        failure is OutOfMemoryException or Win32Exception { NativeErrorCode: NoResources or NoMemory }
        || (failure.InnerException is { } inner && IsLackOfMemory(inner));

    private static (string Message, int ExitCode) Describe(Exception failure) =>
        failure switch
        {
            AggregateException
            or TaskSchedulerException
            or TypeInitializationException when failure.InnerException is { } inner => Describe(inner),
            WordnetException => (failure.Message, ExitCode.DataFault),
            UsageException or IOException or UnauthorizedAccessException => CouldNotRun(failure.Message),
            OperationCanceledException => ("wnconvert: interrupted.", ExitCode.Interrupted),
            _ => CouldNotRun(
                $"internal error ({failure.GetType().Name}: {failure.Message}){Origin(failure)}. "
                    + "Please report it, with the input."
            ),
        };

    private static (string Message, int ExitCode) CouldNotRun(string why) =>
        ($"wnconvert: {why}", ExitCode.CouldNotRun);

    // The innermost method of ours, which is what a bug report needs of the stack.
    private static string Origin(Exception failure)
    {
        string[] frames = failure.StackTrace?.Split('\n') ?? [];
        string? frame = frames.FirstOrDefault(line => line.Contains("WnConvert.", StringComparison.Ordinal));
        return frame is null ? "" : " " + frame.Split('(')[0].TrimStart();
    }
}
