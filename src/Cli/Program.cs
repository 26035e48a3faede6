using WnConvert.Cli;

HeapTuning.Apply();
using var terminal = Terminal.OfProcess();
return Application.Run(args, terminal);
