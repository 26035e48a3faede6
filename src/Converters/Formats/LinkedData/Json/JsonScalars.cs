using WnConvert.Converters.Formats.LinkedData.Mapping;
using WnConvert.Converters.Syntax.Rdf;

namespace WnConvert.Converters.Formats.LinkedData.Json;

/// <summary>
/// Turns strings, numbers and truth values into the model's text. The uses of a name share one string.
/// </summary>
internal sealed class JsonScalars(JsonDialect dialect)
{
    private readonly RecentSpellings<string> _words = new();
    private readonly RecentSpellings<string> _names = new();

    public string Read(ref JsonCursor json, Property property) =>
        property.Kind switch
        {
            ValueKind.Reference or ValueKind.References => ReadId(ref json),
            ValueKind.Word => _words.MeaningOf(json.Bytes) ??= WordOf(json.Text()),
            _ when property == Properties.Lexfile => ReadName(ref json),
            _ => json.Text(),
        };

    public string ReadId(ref JsonCursor json) => IdOf(json.Text());

    /// <summary>Reads a string that will come many times.</summary>
    public string ReadName(ref JsonCursor json) => _names.MeaningOf(json.Bytes) ??= json.Text();

    /// <summary>Reads what stands in place of a frame: its id, or its text.</summary>
    public string ReadFrameMention(ref JsonCursor json) =>
        json.Bytes.StartsWith("id:"u8) ? ReadId(ref json) : ReadName(ref json);

    private static string Without(string prefix, string text) =>
        text.StartsWith(prefix, StringComparison.Ordinal) ? text[prefix.Length..] : text;

    private string IdOf(string text)
    {
        string? baseIri = dialect.Context.Base;
        if (!dialect.IsLossless)
        {
            return Without(baseIri ?? "", text);
        }

        return Iris.Unescape(Without(baseIri ?? RdfSettings.DefaultBase, Without(JsonContext.IdPrefix, text)));
    }

    private string WordOf(string text) =>
        dialect.IsLossless && text == Words.ProposedPhrase ? text : Without("wn:", text);
}
