using WnConvert.Converters.Operations.Map;
using WnConvert.Converters.Pipeline;
using WnConvert.Converters.Reports;
using WnConvert.Model.Mapping;

namespace WnConvert.Converters;

public static partial class Converter
{
    /// <summary>
    /// Reads two versions of a wordnet, in any formats, and follows them as <see cref="WordnetMap"/> does. It writes
    /// the map as a table, or else the user's table with new ids. With no path, the output goes to <see
    /// cref="ConversionOptions.StandardOutput"/>, if there is one.
    /// </summary>
    public static MapResult Map(
        string oldPath,
        string newPath,
        string? output,
        MapOptions? map = null,
        ConversionOptions? options = null
    )
    {
        map ??= new();
        options ??= new();
        map.Check();
        var request = new Request(options, Source.At(oldPath), Source.At(newPath))
        {
            OtherPaths =
            [
                .. Named("--deprecations", map.Deprecations, FileUse.Read),
                .. Named("--apply", map.Apply, FileUse.Read),
                .. Named("--output", output == "-" ? null : output, FileUse.Written),
            ],
        };

        ImmutableArray<MapRow> rows = [];
        string summary = "";
        var result = Runner.Run(request, (loaded, context) =>
        {
            var (old, @new) = (loaded[0].Resource, loaded[1].Resource);
            var column = map.Apply is null ? null : OpenColumn(map, context);
            var deprecations = map.Deprecations is null ? null : Deprecations.Read(map.Deprecations, context);

            context.Progress("mapping");
            var versions = VersionMap.Between(old, @new, deprecations?.Resolve(old, @new, context.Log));
            rows = versions.Rows();
            bool hasOutput = output is not (null or "-") || options.StandardOutput is not null;
            using var stream = hasOutput ? context.CreateSideFile(output) : Stream.Null;
            if (column is null)
            {
                bool isCsv = output?.EndsWith(".csv", StringComparison.OrdinalIgnoreCase) == true;
                MapTable.Write(rows, stream, isCsv ? ',' : '\t', context.Cancellation);
                summary = MapTable.Summarize(rows);
            }
            else
            {
                var translator = new IdTranslator(versions, old, new OffsetSpelling(column.Ids), context.Log);
                column.Rewrite(stream, translator.Translate);
                summary = translator.Summary;
            }

            return null;
        });
        return new()
        {
            Succeeded = result.Succeeded,
            Rows = rows,
            Diagnostics = result.Diagnostics,
            Summary = result.Succeeded ? summary : result.Summary,
        };
    }

    private static IdColumn OpenColumn(MapOptions map, FormatContext context) =>
        new(InputSettings.For(context.Options, context.Log).OpenFile(map.Apply!), map.IdColumn!, map.NewColumn);

    private static NamedPath[] Named(string option, string? path, FileUse use) =>
        path is null ? [] : [new(option, path, use)];
}
