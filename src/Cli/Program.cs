using WnConvert.Cli;

HeapTuning.Apply(args);
using var terminal = Terminal.OfProcess();
return Application.Run(args, terminal);
