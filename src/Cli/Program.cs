using Microsoft.Win32.SafeHandles;
using WnConvert.Cli;

HeapTuning.Apply();

// Memory can run out where no handler of ours catches it: on a thread of the runtime, or as the console starts its own.
AppDomain.CurrentDomain.UnhandledException += (_, unhandled) =>
{
    var stream = OperatingSystem.IsWindows()
        ? Console.OpenStandardError()
        : new FileStream(new SafeFileHandle(2, ownsHandle: false), FileAccess.Write);
    var error = new StreamWriter(stream) { AutoFlush = true };
    Environment.Exit(Application.Report((Exception)unhandled.ExceptionObject, error));
};

using var terminal = Terminal.OfProcess();
return Application.Run(args, terminal);
