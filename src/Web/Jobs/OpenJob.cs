namespace WnConvert.Web.Jobs;

/// <summary>Reads the wordnet, and indexes as much of it as could be read for browsing.</summary>
internal static class OpenJob
{
    public const string Name = "open";

    public static JobResult Run(JobRequest request)
    {
        var input = request.Workspace.OpenInput();
        var read = Converter.Read(input, request.Options);
        request.Options.Progress?.Report("indexing");
        var wordnet = new WordnetIndex(read.Resource);
        bool canBrowse = !read.Resource.Lexicons.IsEmpty;
        return new(read.Succeeded, read.Summary, new FindingList(read.Diagnostics))
        {
            Wordnet = wordnet,
            Site = canBrowse ? new WordnetSite(wordnet) : null,
            Details = new()
            {
                ["name"] = input.Name,
                ["format"] = read.From?.Name,
                ["canBrowse"] = canBrowse,
                ["options"] = request.Chosen.ToJson(),
                ["preview"] = read.WordList is { } preview ? Describe(preview) : null,
            },
        };
    }

    private static JsonObject Describe(WordListPreview preview) =>
        new()
        {
            ["sheets"] = Json.Array(preview.Sheets),
            ["sheet"] = preview.Sheet,
            ["headers"] = Json.Array(preview.Headers),
            ["roles"] = Json.Array(preview.Roles),
            ["rows"] = Json.Array(preview.Rows.Select(row => Json.Array(row.Cells))),
        };
}
