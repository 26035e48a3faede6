using System.Threading.Channels;
using Microsoft.AspNetCore.Http;

namespace WnConvert.Web.Jobs;

/// <summary>What a job has to work with.</summary>
internal sealed record JobRequest(Workspace Workspace, PageOptions Chosen, ConversionOptions Options);

/// <summary>
/// Runs one job at a time. The answer has a line of JSON for each stage, and ends with the result or the failure.
/// A job is cancelled by closing its request.
/// </summary>
internal sealed class JobRunner(Workspace workspace)
{
    private readonly Lock _oneAtATime = new();

    public async Task RunAsync(string job, PageOptions chosen, HttpContext http)
    {
        Func<JobRequest, JobResult> run = job switch
        {
            OpenJob.Name => OpenJob.Run,
            "convert" => ConvertJob.Run,
            "check" => CheckJob.Run,
            "fix" => FixJob.Run,
            "ili" => IliJob.Run,
            _ => throw new UsageException($"There is no job {Wording.Quote(job)}."),
        };
        if (job != OpenJob.Name && http.Request.Query["opened"] != workspace.Opened?.Stamp)
        {
            throw new UsageException("Another wordnet was opened in another tab. Reload this page.");
        }

        var lines = Channel.CreateUnbounded<JsonObject>();
        var options = chosen.ToLibrary(workspace.Uploads) with
        {
            Progress = new Stages(lines),
            Cancellation = http.RequestAborted,
        };
        var work = Task.Run(() =>
        {
            lines.Writer.TryWrite(LastLine(job, run, new(workspace, chosen, options)));
            lines.Writer.Complete();
        });

        http.Response.ContentType = "application/x-ndjson";
        await foreach (var line in lines.Reader.ReadAllAsync())
        {
            await http.Response.WriteAsync(line.ToJsonString() + "\n");
        }

        await work;
    }

    private static string Describe(Exception failure) =>
        failure switch
        {
            AggregateException { InnerException: { } inner } => Describe(inner),
            WordnetException or UsageException or IOException or UnauthorizedAccessException => failure.Message,
            OperationCanceledException => "The job was cancelled.",
            OutOfMemoryException => "There is not enough memory for this input.",
            _ => $"Internal error ({failure.GetType().Name}: {failure.Message}). Please report it, with the input.",
        };

    // The collector moves what a job has built twice before it counts as old. Those pauses must not fall on a search.
    private static void SettleHeap()
    {
        GC.Collect(generation: 1);
        GC.Collect(generation: 1);
    }

    // Whatever goes wrong, the page gets a message and goes on working.
    private JsonObject LastLine(string job, Func<JobRequest, JobResult> run, JobRequest request)
    {
        try
        {
            lock (_oneAtATime)
            {
                request.Options.Cancellation.ThrowIfCancellationRequested();
                workspace.Forget(job);

                // The last wordnet is old by now, and the collector would let several like it pile up.
                GC.Collect();
                var result = run(request);
                request.Options.Cancellation.ThrowIfCancellationRequested();
                workspace.Keep(job, result);
                SettleHeap();
                return new() { ["result"] = result.ToJson() };
            }
        }
        catch (Exception failure)
        {
            return new() { ["failure"] = Describe(failure) };
        }
    }

    private sealed class Stages(ChannelWriter<JsonObject> lines) : IProgress<string>
    {
        public void Report(string value) => lines.TryWrite(new() { ["stage"] = value });
    }
}
