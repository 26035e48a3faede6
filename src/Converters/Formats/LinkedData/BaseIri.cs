using WnConvert.Converters.Syntax.Rdf;

namespace WnConvert.Converters.Formats.LinkedData;

/// <summary>
/// What stands before the ids in a wordnet's IRIs. The model has no place for it, so it travels through other formats
/// as a hint on the resource.
/// </summary>
internal static class BaseIri
{
    private const string HintName = "base";

    private static readonly HintFamily Hints = new("rdf", version: 1) { KnownNames = [HintName] };

    /// <summary>The wordnet with a hint of the base that its source has. The default needs none.</summary>
    public static LexicalResource Keep(LexicalResource resource, string? iri, FormatContext context)
    {
        if (iri is null || !Iris.IsAbsolute(iri))
        {
            return resource;
        }

        // This keeps the IRIs from one syntax to another even where the user asks for no hints.
        context.SourceBaseIri ??= iri;
        return iri == RdfSettings.DefaultBase
            ? resource
            : resource with
            {
                Hints = [.. resource.Hints, Hints.Make(HintName, iri)],
            };
    }

    /// <summary>The base to write if the user names none.</summary>
    public static string Of(LexicalResource resource, FormatContext context) =>
        resource.Hints.FirstOrDefault(IsBase)?.Value ?? context.SourceBaseIri ?? RdfSettings.DefaultBase;

    /// <summary>The wordnet without the hint, for a writer that states the base itself.</summary>
    public static LexicalResource Remove(LexicalResource resource, FormatContext context)
    {
        bool isChosen = context.Get(RdfSettings.BaseOption) is not null;
        var otherBases = resource.Hints.Where(IsBase).Select(hint => hint.Value).Distinct().Skip(1);
        foreach (string other in isChosen ? [] : otherBases)
        {
            const string Remedy = "Convert each input on its own, or choose one base with --base-iri.";
            context.Lose(
                "hints",
                LossEffect.Changed,
                resource,
                other,
                which: "of a further base IRI",
                how: "left out, so that IRIs move to the first",
                remedy: Remedy
            );
        }

        return resource with
        {
            Hints = resource.Hints.RemoveAll(IsBase),
        };
    }

    private static bool IsBase(Hint hint) => Hints.Reads(hint) && Iris.IsAbsolute(hint.Value);
}
