using WnConvert.Converters.DebVisDic;

namespace WnConvert.Converters;

public sealed partial class FormatRegistry
{
    static partial void AddDebVisDic(List<WordnetFormat> formats) => formats.Add(new DebVisDicFormat());
}
