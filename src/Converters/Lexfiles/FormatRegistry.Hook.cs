namespace WnConvert.Converters;

public sealed partial class FormatRegistry
{
    static partial void AddLexfiles(List<WordnetFormat> formats) => formats.Add(new Lexfiles.LexfilesFormat());
}
