using WnConvert.Converters.Formats.LinkedData.Mapping;
using WnConvert.Converters.Syntax.Rdf;

namespace WnConvert.Converters.Formats.LinkedData.Reading;

/// <summary>What a class of the input means.</summary>
/// <param name="Name">The prefixed name, or null if the class is in no namespace that we know.</param>
/// <param name="Kind">The kind of node that the class marks, if any.</param>
internal sealed record NodeClass(string? Name, Kind? Kind)
{
    /// <summary>Whether the class is of a vocabulary that we write, and so tells nothing new.</summary>
    public bool IsUsual { get; } = Name is not null && Namespaces.IsUsual(Name);

    public bool IsLexInfo { get; } = Name is not null && LexInfo.IsClassOfWords(Name);

    public Roles Roles { get; } = Roles.Typed | RoleOf(Kind);

    public static NodeClass Of(string iri)
    {
        string? name = Namespaces.Shorten(iri);
        var kind = name is null ? null : NodeKind.All.FirstOrDefault(each => each.HasClass(name));
        return new NodeClass(name, kind?.Kind);
    }

    private static Roles RoleOf(Kind? kind) =>
        kind switch
        {
            Mapping.Kind.Lexicon => Roles.Lexicon,
            Mapping.Kind.Entry => Roles.Entry,
            Mapping.Kind.Sense => Roles.Sense,
            Mapping.Kind.Synset => Roles.Synset,
            Mapping.Kind.Frame => Roles.Frame,
            _ => Roles.None,
        };
}
