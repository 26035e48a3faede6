namespace WnConvert.Validation;

/// <summary>Tells which of the paths on a command line make one wordnet.</summary>
internal static class InputGroups
{
    public static IEnumerable<IReadOnlyList<string>> Split(IReadOnlyList<string> paths, ConversionOptions options)
    {
        if (paths.Count <= 1)
        {
            return [paths];
        }

        var context = new FormatContext(options);
        return paths.Distinct().GroupBy(path => IsPart(path, context) ? null : path).Select(group => group.ToList()).ToList();
    }

    // Standard input and pipes, which have no length, can be read only once.
    private static bool CanBeReadAgain(string path) =>
        File.Exists(path) && (File.ResolveLinkTarget(path, returnFinalTarget: true) ?? new FileInfo(path)) is FileInfo { Exists: true, Length: > 0 };

    private static bool IsPart(string path, FormatContext context)
    {
        if (!CanBeReadAgain(path))
        {
            return false;
        }

        try
        {
            var input = InputSet.Open([path], context);
            var format = context.Options.From is { } name ? context.Options.Registry.Get(name) : context.Options.Registry.Detect(input);
            return input.Files is [{ WasNamed: true }] && format?.WritesFolder != false;
        }
        catch (WordnetException)
        {
            // Reading it by itself reports the fault.
            return false;
        }
    }
}
