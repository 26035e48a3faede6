namespace WnConvert.Converters.Pipeline;

/// <summary>An input is read in one format. This names the wordnets in other formats among its files.</summary>
internal static class OtherWordnets
{
    public static void Report(InputSet input, WordnetFormat format, FormatContext context)
    {
        if (input.Files.Length < 2)
        {
            return;
        }

        // A reader tries every file that was named, so it is asked which of them it would choose in a folder.
        var folder = new InputSet(input.Name, input.Files.Select(AsFound));
        var read = format.FilesRead(folder).ToHashSet();

        // What lies in a folder below the wordnet is often its source, as dbfiles is in Princeton's dict.
        int depth = read.Count == 0 ? 0 : read.Min(DepthOf);
        HashSet<WordnetFormat> told = [format];
        foreach (var (file, found) in input.Files.Zip(folder.Files))
        {
            if (read.Contains(found) || (!file.WasNamed && DepthOf(file) > depth))
            {
                continue;
            }

            var alone = new InputSet(found.Path, [found]);
            var other = context.Options.Registry.Readable.FirstOrDefault(each => each.Recognizes(alone));
            if (other is not null && told.Add(other))
            {
                string message =
                    $"this file is {other}, but the input was read as {format}. {Codes.OtherWordnet.Remedy}";
                context.Log.Report(Codes.OtherWordnet, new(file.Path), message);
            }
        }
    }

    private static InputFile AsFound(InputFile file) =>
        file.WasNamed ? new InputFile(file.Path, file.Open) { WasNamed = false } : file;

    private static int DepthOf(InputFile file) => file.Folder.Count(c => c is '/' or '\\');
}
