namespace WnConvert.Converters;

/// <summary>Formats a long list on all cores and writes it in order, in little memory.</summary>
internal static class ParallelWriter
{
    private const int ItemsPerBatch = 512;

    /// <summary>Calls <paramref name="format"/> with a buffer and each index below the count. It must be safe on several threads.</summary>
    public static void Write(Stream stream, int count, Action<Utf8Buffer, int> format, CancellationToken cancellation)
    {
        int batches = (count + ItemsPerBatch - 1) / ItemsPerBatch;
        int taken = -1, written = 0;
        bool failed = false;
        object turn = new();
        Concurrently.For(Math.Min(batches, Environment.ProcessorCount), _ =>
        {
            var buffer = new Utf8Buffer(1 << 16);
            try
            {
                for (int batch; (batch = Interlocked.Increment(ref taken)) < batches;)
                {
                    cancellation.ThrowIfCancellationRequested();
                    for (int i = batch * ItemsPerBatch; i < Math.Min(count, (batch + 1) * ItemsPerBatch); i++)
                    {
                        format(buffer, i);
                    }

                    lock (turn)
                    {
                        while (written != batch && !failed)
                        {
                            Monitor.Wait(turn);
                        }

                        if (failed)
                        {
                            return;
                        }

                        buffer.FlushTo(stream);
                        written++;
                        Monitor.PulseAll(turn);
                    }
                }
            }
            catch
            {
                lock (turn)
                {
                    failed = true;
                    Monitor.PulseAll(turn);
                }

                throw;
            }
        });
    }
}
