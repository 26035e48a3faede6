using SharpFuzz;
using WnConvert.Fuzz;

switch (args)
{
    case ["list"]:
        Console.WriteLine(string.Join('\n', FuzzTargets.Names));
        return 0;
    case ["seeds", var target, var samples, var folder]:
        Directory.CreateDirectory(folder);
        foreach (var (index, seed) in FuzzSeeds.For(target, samples).Index())
        {
            File.WriteAllBytes(Path.Combine(folder, $"seed-{index}"), seed);
        }

        return 0;
    case ["afl", var target]:
        Fuzzer.OutOfProcess.Run(stream =>
        {
            using var bytes = new MemoryStream();
            stream.CopyTo(bytes);
            FuzzTargets.Run(target, bytes.ToArray());
        });
        return 0;
    case ["replay", var target, .. var files]:
        return Array.ConvertAll(files, file => Replay(target, file)).Contains(false) ? 1 : 0;
    default:
        Console.Error.WriteLine("usage: list | seeds TARGET SAMPLES FOLDER | afl TARGET | replay TARGET FILE...");
        return 2;
}

static bool Replay(string target, string file)
{
    try
    {
        FuzzTargets.Run(target, File.ReadAllBytes(file));
        return true;
    }
    catch (Exception crash)
    {
        Console.WriteLine($"{file}: {crash}");
        return false;
    }
}
