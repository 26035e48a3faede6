using WnConvert.Converters.Operations.Merge;
using WnConvert.Converters.Pipeline;
using WnConvert.Model.Merging;

namespace WnConvert.Converters;

public static partial class Converter
{
    /// <summary>
    /// Reads wordnets in any formats, merges them with <see cref="WordnetMerge"/>, and writes the result. Unless the
    /// options or the output's name give a format, it is that of the first input.
    /// </summary>
    public static ConversionResult Merge(
        IReadOnlyList<string> inputs,
        string? output,
        ConversionOptions? options = null
    )
    {
        if (inputs.Count == 0)
        {
            throw new UsageException("Name the wordnets to merge.");
        }

        List<AwaitedRelation> awaited = [];
        options = (options ?? new()) with { AwaitedRelations = awaited };
        var request = new Request(options, [.. inputs.Select(path => Source.At(path))])
        {
            Output = InInputsFormat(output, options),
            TransformsResult = true,
        };
        return Runner.Run(request, (loaded, context) =>
        {
            context.Progress("merging");
            var merged = WordnetMerge.Merge([.. loaded.Select(each => each.Resource)], context.Log, options.Repair);
            merged = AwaitedRelation.AddTo(merged, awaited);
            var inverting = loaded.Where(each => each.Format?.Traits.ReaderAddsInverses == true);
            return CrossingRelations.AddInverses(merged, inverting.Select(each => each.Resource));
        });
    }

    /// <summary>An output whose format is by default the input's, or WN-LMF where that one cannot be written.</summary>
    private static Destination InInputsFormat(string? output, ConversionOptions options)
    {
        WordnetFormat DefaultFormat(WordnetFormat input)
        {
            bool needsFolder = input.WritesFolder && output is null or "-";
            return input.CanWrite && !needsFolder ? input : options.Registry.Get("lmf");
        }

        return Destination.At(output) with
        {
            DefaultFormat = DefaultFormat,
        };
    }
}
