using WnConvert.Converters.Tab;

namespace WnConvert.Converters;

public sealed partial class FormatRegistry
{
    static partial void AddTab(List<WordnetFormat> formats) => formats.Add(new TabFormat());
}
