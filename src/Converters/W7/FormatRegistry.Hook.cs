using WnConvert.Converters.W7;

namespace WnConvert.Converters;

public sealed partial class FormatRegistry
{
    static partial void AddW7(List<WordnetFormat> formats) => formats.Add(new W7Format());
}
