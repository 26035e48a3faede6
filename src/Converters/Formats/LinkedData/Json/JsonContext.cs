using WnConvert.Converters.IO;
using WnConvert.Converters.Syntax.Rdf;

namespace WnConvert.Converters.Formats.LinkedData.Json;

/// <summary>
/// Our JSON-LD context, which gives the keys of both layouts the vocabulary of our Turtle. Terms with a context of
/// their own stand last in it, and none sets a default language: PyLD would otherwise forget the terms that follow.
/// </summary>
internal static class JsonContext
{
    /// <summary>
    /// Stands for the base in lossless JSON. Relative ids will not do, since PyLD drops them unless its caller gives it
    /// a base.
    /// </summary>
    public const string IdPrefix = "id:";

    /// <summary>The document, whose one key is <c>@context</c>.</summary>
    public static string Document => EmbeddedSchemas.Read("wn-json-context.json");

    /// <summary>The value of that key, with the run's base and ILI namespace.</summary>
    public static string Inline(RdfSettings settings)
    {
        string document = Document.TrimEnd();
        string context = document[document.IndexOf('{', 1)..^1].TrimEnd();
        return context
            .Replace($"\"{Namespaces.Ili}\"", $"\"{settings.Ili.Iri}\"", StringComparison.Ordinal)
            .Replace($"\"{RdfSettings.DefaultBase}\"", $"\"{settings.Base.Iri}\"", StringComparison.Ordinal);
    }

    /// <summary>Whether the address is that of an official context, of any version.</summary>
    public static bool IsOfficial(string address) => address.Contains("wn-json-context", StringComparison.Ordinal);
}
