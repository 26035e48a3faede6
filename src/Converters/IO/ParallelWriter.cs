using System.Collections.Concurrent;

namespace WnConvert.Converters;

/// <summary>Formats a long list on all cores and writes it in order, in little memory.</summary>
public static class ParallelWriter
{
    private const int ItemsPerBatch = 256;

    /// <summary>
    /// Calls <paramref name="format"/>, on several threads, with a buffer and each index below the count.
    /// </summary>
    public static void Write(Stream stream, int count, Action<Utf8Buffer, int> format, CancellationToken cancellation)
    {
        ConcurrentQueue<Utf8Buffer> spare = [];
        Dictionary<int, Utf8Buffer> formatted = [];
        int next = 0;
        Concurrently.For((count + ItemsPerBatch - 1) / ItemsPerBatch, batch =>
        {
            cancellation.ThrowIfCancellationRequested();
            var buffer = spare.TryDequeue(out var used) ? used : new Utf8Buffer();
            int end = Math.Min(count, (batch + 1) * ItemsPerBatch);
            for (int i = batch * ItemsPerBatch; i < end; i++)
            {
                format(buffer, i);
            }

            // Whoever finishes a batch writes all those whose turn has come.
            lock (formatted)
            {
                formatted.Add(batch, buffer);
                while (formatted.Remove(next, out var ready))
                {
                    ready.FlushTo(stream);
                    spare.Enqueue(ready);
                    next++;
                }
            }
        });
    }
}
