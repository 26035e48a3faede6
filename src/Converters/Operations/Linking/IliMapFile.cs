using WnConvert.Converters.Pipeline;

namespace WnConvert.Converters.Operations.Linking;

/// <summary>Loads what <c>--ili-map</c> names: a table, Turtle, or a wordnet in any format.</summary>
internal static class IliMapFile
{
    /// <summary>The run's map, read once; null if none was named.</summary>
    public static IliMap? Of(FormatContext context)
    {
        if (context.Options.IliMap is { } path)
        {
            context.IliMap ??= Read(path, context.Options, context.Log);
        }

        return context.IliMap;
    }

    /// <exception cref="WordnetException">The map is damaged.</exception>
    public static IliMap Read(string path, ConversionOptions options, DiagnosticLog log)
    {
        options.Progress?.Report($"reading {path}");
        var settings = InputSettings.For(options, log);
        var input = settings.Open(path);
        var maps = input
            .Files.Where(file => IliTurtle.Recognizes(file.Head) || IliTable.Recognizes(file.Head))
            .ToList();
        if (maps.Count > 1)
        {
            throw new UsageException(
                $"{path} holds several maps, such as {maps[0].Name} and {maps[1].Name}. Give --ili-map one of them."
            );
        }

        var map = maps switch
        {
            [] => FromWordnet(input, options),
            [var file] when IliTurtle.Recognizes(file.Head) => IliTurtle.Read(file, settings),
            _ => IliTable.Read(maps[0], settings),
        };
        if (map.IsEmpty)
        {
            string message = map.IsWordnet
                ? "this wordnet has no ILI that a sense key or an offset leads to, so it cannot serve as a map. "
                    + "Convert it with an --ili-map of its own first."
                : $"the file ties no ILI to an offset. {Codes.DamagedMap.Remedy}";
            throw new WordnetException(Codes.DamagedMap, new(path), message);
        }

        return map;
    }

    private static IliMap FromWordnet(InputSet input, ConversionOptions options)
    {
        if (options.Registry.Detect(input) is null)
        {
            string message = $"this is neither a map nor a wordnet in a known format. {Codes.DamagedMap.Remedy}";
            throw new WordnetException(Codes.DamagedMap, new(input.Name), message);
        }

        return IliMap.Of(Load.Auxiliary(Source.Of(input), options), input.Name);
    }
}
