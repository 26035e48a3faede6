using WnConvert.Converters.Formats.LinkedData.Writing;
using WnConvert.Converters.Syntax.Rdf;

namespace WnConvert.Converters.Formats.LinkedData;

/// <summary>The options of the RDF formats and of lossless JSON, and what they come to in one run.</summary>
internal sealed class RdfSettings(LexicalResource resource, FormatContext context)
{
    public const string DefaultBase = "https://example.org/wordnet/";
    public const string NodesRemedy = "--relations both keeps it.";

    /// <summary>Follows the base for a node that has no id. No id gives it, since a slash would be escaped.</summary>
    public const string AnonymousFolder = "_/";

    public static FormatOption BaseOption { get; } =
        new("base-iri", $"What stands before each id in its IRI. Default: {DefaultBase}")
        {
            ValueName = "IRI",
            Aliases = ["--output-base-url"],
            ForReading = true,
            ForWriting = true,
        };

    public static FormatOption InputBaseOption { get; } =
        new("input-base-iri", "The same for the input alone, if it does not state its own.")
        {
            ValueName = "IRI",
            Aliases = ["--input-base-url"],
            ForReading = true,
        };

    public static FormatOption IliOption { get; } =
        new(
            "ili-namespace",
            $"The IRIs of ILI concepts: gwa ({Namespaces.Ili}, the default) or cili ({Namespaces.Cili})."
        )
        {
            ValueName = "NAME",
            Choices = ["gwa", "cili", Namespaces.Ili, Namespaces.Cili],
            ForWriting = true,
        };

    public static FormatOption RelationsOption { get; } =
        new("relations", "Write relations as nodes, as direct triples, or as both (the default).")
        {
            ValueName = "FORM",
            Choices = ["nodes", "direct", "both"],
            ForWriting = true,
        };

    public static FormatOption ShortRelationsOption { get; } =
        new("short-relations", "The same as --relations direct.") { ForWriting = true };

    public static FormatOption NoBlankNodesOption { get; } =
        new("no-blank-nodes", "Give every node an IRI.") { ForWriting = true };

    public Space Base { get; } = new("", OutputBaseOf(context) ?? BaseIri.Of(resource, context));

    public Space Ili { get; } =
        new("ili", context.Get(IliOption) is "cili" or Namespaces.Cili ? Namespaces.Cili : Namespaces.Ili);

    public bool WritesRelationNodes { get; } = HasRelationNodes(context);

    public bool WritesDirectRelations { get; } = RelationForm(context) != "nodes";

    public bool UsesBlankNodes { get; } = !context.IsSet(NoBlankNodesOption);

    public bool StatesPositions { get; } = context.Options.Lossless;

    public static bool HasRelationNodes(FormatContext context) => RelationForm(context) != "direct";

    /// <summary>The base that the user gave for the input, if any.</summary>
    public static string? InputBaseOf(FormatContext context) =>
        Checked(context, InputBaseOption) ?? Checked(context, BaseOption);

    private static string? OutputBaseOf(FormatContext context)
    {
        string? iri = Checked(context, BaseOption);
        Iris.WarnOfBase(iri, context.Log);
        return iri;
    }

    private static string RelationForm(FormatContext context)
    {
        string? form = context.Get(RelationsOption);
        if (!context.IsSet(ShortRelationsOption))
        {
            return form ?? "both";
        }

        if (form is not (null or "direct"))
        {
            throw new UsageException(
                $"--short-relations means --relations direct, and so cannot go with --relations {form}."
            );
        }

        return "direct";
    }

    private static string? Checked(FormatContext context, FormatOption option)
    {
        string? iri = context.Get(option);
        if (iri is not null && !Iris.IsAbsolute(iri))
        {
            throw new UsageException(
                $"--{option.Name} needs an absolute IRI with no spaces, such as https://example.org/wn/, "
                    + $"not {Wording.Quote(iri)}."
            );
        }

        return iri;
    }
}
