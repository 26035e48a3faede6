using System.Text;
using WnConvert.Validation;

namespace WnConvert.Web.Jobs;

/// <summary>Mends a copy of the wordnet. The page shows the changes, and offers the mended files.</summary>
internal static class FixJob
{
    private const int LongestDiffShown = 200_000;

    public static JobResult Run(JobRequest request)
    {
        var options = new FixOptions
        {
            Validation = CheckJob.OptionsOf(request),
            Unsafe = request.Chosen.IsOn("unsafe"),
        };
        var result = Fixer.Preview(request.Workspace.OpenInput(), options);
        var diff = new MemoryStream();
        result.WriteDiff(diff);
        int shown = (int)Math.Min(diff.Length, LongestDiffShown);
        return new(result.Succeeded, result.Summary, new FindingList(result.Diagnostics))
        {
            Download = result.Succeeded ? DownloadOf(result.Files) : null,
            Details = new()
            {
                ["diff"] = Encoding.UTF8.GetString(diff.GetBuffer(), 0, shown),
                ["isCut"] = shown < diff.Length,
            },
        };
    }

    private static Download? DownloadOf(ImmutableArray<EditedFile> files)
    {
        if (files.Length <= 1)
        {
            return files.IsEmpty ? null : new(Path.GetFileName(files[0].Path), files[0].Bytes);
        }

        var mended = new MemoryOutputSet();
        foreach (var file in files)
        {
            using var stream = mended.Create(Path.GetFileName(file.Path));
            stream.Write(file.Bytes.Span);
        }

        return Download.Zip("mended-files.zip", mended);
    }
}
