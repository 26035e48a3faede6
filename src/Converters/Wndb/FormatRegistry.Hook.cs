using WnConvert.Converters.Wndb;

namespace WnConvert.Converters;

public sealed partial class FormatRegistry
{
    static partial void AddWndb(List<WordnetFormat> formats) => formats.Add(new WndbFormat());
}
