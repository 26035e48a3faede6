namespace WnConvert.Validation.Engine;

/// <summary>Tells which of the paths on a command line make one wordnet.</summary>
internal static class InputGroups
{
    public static IEnumerable<IReadOnlyList<string>> Split(IReadOnlyList<string> paths, ConversionOptions options)
    {
        if (paths.Count <= 1)
        {
            return [paths];
        }

        // A file that shows no format goes with the loose files, if there are any: it is likely one of their side
        // files.

        var inputs = paths.Distinct().Select(path => (Path: path, IsLoose: IsLoose(path, options))).ToList();
        bool anyIsLoose = inputs.Exists(input => input.IsLoose == true);
        return
        [
            .. inputs
                .GroupBy(input => (input.IsLoose ?? anyIsLoose) ? null : input.Path, input => input.Path)
                .Select(group => group.ToList()),
        ];
    }

    /// <summary>
    /// Whether the path is one file of a format that has several to a wordnet; null if it does not show.
    /// </summary>
    private static bool? IsLoose(string path, ConversionOptions options)
    {
        if (!File.Exists(path))
        {
            return false;
        }

        // A pipe has no length either, and can be read only once.
        var target = File.ResolveLinkTarget(path, returnFinalTarget: true) ?? new FileInfo(path);
        if (target is not FileInfo { Exists: true, Length: > 0 })
        {
            return null;
        }

        try
        {
            var input = InputSettings.For(options).Open(path);
            if (input.Files is not [{ WasNamed: true }])
            {
                return false;
            }

            return options.FormatOf(input)?.WritesFolder;
        }
        catch (WordnetException)
        {
            // Reading it by itself reports the fault.
            return false;
        }
    }
}
