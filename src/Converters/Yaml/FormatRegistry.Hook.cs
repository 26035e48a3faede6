using WnConvert.Converters.Yaml;

namespace WnConvert.Converters;

public sealed partial class FormatRegistry
{
    static partial void AddYaml(List<WordnetFormat> formats) => formats.Add(new YamlFormat());
}
