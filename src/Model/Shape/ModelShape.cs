using static WnConvert.Model.LmfVersion;

namespace WnConvert.Model;

/// <summary>Every element and attribute of the model, stated once, under their WN-LMF names.</summary>
public static class ModelShape
{
    /// <summary>A relation of a sense.</summary>
    public static ElementKind SenseRelation { get; } = RelationKind("SenseRelation");

    /// <summary>A relation of a synset.</summary>
    public static ElementKind SynsetRelation { get; } = RelationKind("SynsetRelation");

    /// <summary>A sense.</summary>
    public static ElementKind Sense { get; } =
        new(
            "Sense",
            true,
            [
                Required<Sense>("id", e => e.Id, (e, v) => e with { Id = v }),
                External<Sense>(e => e.IsExternal, (e, v) => e with { IsExternal = v }),
                Essential<Sense>("synset", e => e.SynsetId, (e, v) => e with { SynsetId = v }),
                Optional<Sense>("n", e => e.Number, (e, v) => e with { Number = v }).From(V14),
                Flag<Sense>("lexicalized", e => e.Lexicalized, (e, v) => e with { Lexicalized = v }),
                Optional<Sense>("adjposition", e => e.AdjPosition, (e, v) => e with { AdjPosition = v }),
                IdList<Sense>("subcat", e => e.Subcat, (e, v) => e with { Subcat = v }).From(V11),
            ],
            [
                Many<Sense, Relation>(SenseRelation, e => e.Relations, (e, v) => e with { Relations = v }),
                Many<Sense, Example>(ExampleKind("Sense"), e => e.Examples, (e, v) => e with { Examples = v }),
                Many<Sense, Count>(TextKind("Count"), e => e.Counts, (e, v) => e with { Counts = v }),
            ]
        );

    /// <summary>A lexical entry.</summary>
    public static ElementKind Entry { get; } =
        new(
            "LexicalEntry",
            true,
            [
                Required<LexicalEntry>("id", e => e.Id, (e, v) => e with { Id = v }),
                External<LexicalEntry>(e => e.IsExternal, (e, v) => e with { IsExternal = v }),
                Optional<LexicalEntry>("index", e => e.Index, (e, v) => e with { Index = v }).From(V14),
            ],
            [
                One<LexicalEntry, Lemma>(
                    FormKind(
                        "Lemma",
                        Essential<Lemma>(
                            "partOfSpeech",
                            e => e.PartOfSpeech.Code,
                            (e, v) => e with { PartOfSpeech = new(v) }
                        ),
                        Flag<Lemma>(
                                "reconstructed",
                                e => e.Reconstructed,
                                (e, v) => e with { Reconstructed = v },
                                "false"
                            )
                            .From(V15)
                    ),
                    e => e.Lemma,
                    (e, v) => e with { Lemma = v }
                ),
                Many<LexicalEntry, Form>(
                    FormKind("Form", Optional<Form>("id", e => e.Id, (e, v) => e with { Id = v }).From(V11)),
                    e => e.Forms,
                    (e, v) => e with { Forms = v }
                ),
                Many<LexicalEntry, Sense>(Sense, e => e.Senses, (e, v) => e with { Senses = v }),
                Many<LexicalEntry, SyntacticBehaviour>(
                    FrameKind("LexicalEntry", V10),
                    e => e.Frames,
                    (e, v) => e with { Frames = v }
                ),
            ]
        );

    /// <summary>A synset.</summary>
    public static ElementKind Synset { get; } =
        new(
            "Synset",
            true,
            [
                Required<Synset>("id", e => e.Id, (e, v) => e with { Id = v }),
                External<Synset>(e => e.IsExternal, (e, v) => e with { IsExternal = v }),
                Required<Synset>("ili", e => e.Ili, (e, v) => e with { Ili = v }),
                Optional<Synset>(
                    "partOfSpeech",
                    e => e.PartOfSpeech?.Code,
                    (e, v) => e with { PartOfSpeech = v is null ? null : new(v) }
                ),
                Flag<Synset>("lexicalized", e => e.Lexicalized, (e, v) => e with { Lexicalized = v }),
                IdList<Synset>("members", e => e.Members, (e, v) => e with { Members = v }).From(V11),
                Optional<Synset>("lexfile", e => e.Lexfile, (e, v) => e with { Lexfile = v }).From(V11),
            ],
            [
                Many<Synset, Definition>(
                    TextKind(
                        "Definition",
                        Optional<Definition>("language", e => e.Language, (e, v) => e with { Language = v }),
                        Optional<Definition>("sourceSense", e => e.SourceSense, (e, v) => e with { SourceSense = v })
                    ),
                    e => e.Definitions,
                    (e, v) => e with { Definitions = v }
                ),
                One<Synset, IliDefinition>(
                    TextKind("ILIDefinition"),
                    e => e.IliDefinition,
                    (e, v) => e with { IliDefinition = v }
                ),
                Many<Synset, Relation>(SynsetRelation, e => e.Relations, (e, v) => e with { Relations = v }),
                Many<Synset, Example>(ExampleKind("Synset"), e => e.Examples, (e, v) => e with { Examples = v }),
            ]
        );

    /// <summary>A lexicon or an extension.</summary>
    public static ElementKind Lexicon { get; } =
        new(
            "Lexicon",
            true,
            [
                Required<Lexicon>("id", e => e.Id, (e, v) => e with { Id = v }) with
                {
                    Default = Ids.DefaultLexiconId,
                },
                Required<Lexicon>("label", e => e.Label, (e, v) => e with { Label = v }),
                Required<Lexicon>("language", e => e.Language, (e, v) => e with { Language = v }) with
                {
                    Default = "und",
                },
                Required<Lexicon>("email", e => e.Email, (e, v) => e with { Email = v }),
                Required<Lexicon>("license", e => e.License, (e, v) => e with { License = v }),
                Required<Lexicon>("version", e => e.Version, (e, v) => e with { Version = v }) with
                {
                    Default = Model.Lexicon.UnknownVersion,
                },
                Optional<Lexicon>("url", e => e.Url, (e, v) => e with { Url = v }),
                Optional<Lexicon>("citation", e => e.Citation, (e, v) => e with { Citation = v }),
                Optional<Lexicon>("logo", e => e.Logo, (e, v) => e with { Logo = v }).From(V11),
            ],
            [
                One<Lexicon, Dependency>(DependencyKind("Extends"), e => e.Extends, (e, v) => e with { Extends = v }),
                Many<Lexicon, Dependency>(
                    DependencyKind("Requires"),
                    e => e.Requires,
                    (e, v) => e with { Requires = v }
                ),
                Many<Lexicon, LexicalEntry>(Entry, e => e.Entries, (e, v) => e with { Entries = v }),
                Many<Lexicon, Synset>(Synset, e => e.Synsets, (e, v) => e with { Synsets = v }),
                Many<Lexicon, SyntacticBehaviour>(
                    FrameKind("Lexicon", V11),
                    e => e.Frames,
                    (e, v) => e with { Frames = v }
                ),
            ]
        );

    /// <summary>The root, which holds the lexicons.</summary>
    public static ElementKind Resource { get; } =
        new(
            "LexicalResource",
            false,
            [],
            [Many<LexicalResource, Lexicon>(Lexicon, e => e.Lexicons, (e, v) => e with { Lexicons = v })]
        );

    /// <summary>The element's own id, if its kind has one.</summary>
    public static string? IdOf(Element element) =>
        element switch
        {
            Sense sense => sense.Id,
            LexicalEntry entry => entry.Id,
            Synset synset => synset.Id,
            Lexicon lexicon => lexicon.Id,
            Form form => form.Id,
            SyntacticBehaviour frame => frame.Id,
            _ => null,
        };

    /// <summary>Whether the element only stands for one of the lexicon that its own extends.</summary>
    internal static bool IsExternal(Element element) =>
        element switch
        {
            LexicalEntry entry => entry.IsExternal,
            Sense sense => sense.IsExternal,
            Synset synset => synset.IsExternal,
            WordForm form => form.IsExternal,
            _ => false,
        };

    /// <summary>Changes every element, children first. Null drops an element.</summary>
    public static LexicalResource Rewrite(LexicalResource resource, Func<ElementKind, Element, Element?> change) =>
        (LexicalResource?)Resource.Rewrite(resource, change) ?? new LexicalResource();

    private static ElementKind DependencyKind(string name) =>
        new(
            name,
            false,
            [
                Essential<Dependency>("ref", e => e.Ref, (e, v) => e with { Ref = v }),
                Essential<Dependency>("version", e => e.Version, (e, v) => e with { Version = v }),
                Optional<Dependency>("url", e => e.Url, (e, v) => e with { Url = v }),
            ],
            []
        )
        {
            Since = V11,
        };

    private static ElementKind FormKind(string name, params ElementProperty[] own) =>
        new(
            name,
            false,
            [
                .. own,
                External<WordForm>(e => e.IsExternal, (e, v) => e with { IsExternal = v }),
                Essential<WordForm>("writtenForm", e => e.WrittenForm, (e, v) => e with { WrittenForm = v }),
                Optional<WordForm>("script", e => e.Script, (e, v) => e with { Script = v }),
            ],
            [
                Many<WordForm, Pronunciation>(
                    PronunciationKind(name),
                    e => e.Pronunciations,
                    (e, v) => e with { Pronunciations = v }
                ),
                Many<WordForm, Tag>(TagKind(name), e => e.Tags, (e, v) => e with { Tags = v }),
            ]
        );

    private static ElementKind PronunciationKind(string parent) =>
        new(
            parent + "/Pronunciation",
            false,
            [
                Essential<Pronunciation>("text", e => e.Text, (e, v) => e with { Text = v }),
                Optional<Pronunciation>("variety", e => e.Variety, (e, v) => e with { Variety = v }),
                Optional<Pronunciation>("notation", e => e.Notation, (e, v) => e with { Notation = v }),
                Flag<Pronunciation>("phonemic", e => e.Phonemic, (e, v) => e with { Phonemic = v }),
                Optional<Pronunciation>("audio", e => e.Audio, (e, v) => e with { Audio = v }),
                Space<Pronunciation>(e => e.PreserveSpace, (e, v) => e with { PreserveSpace = v }),
            ],
            []
        )
        {
            Since = V11,
        };

    private static ElementKind TagKind(string parent) =>
        new(
            parent + "/Tag",
            false,
            [
                Essential<Tag>("text", e => e.Text, (e, v) => e with { Text = v }),
                Essential<Tag>("category", e => e.Category, (e, v) => e with { Category = v }),
                Space<Tag>(e => e.PreserveSpace, (e, v) => e with { PreserveSpace = v }),
            ],
            []
        );

    private static ElementKind FrameKind(string parent, LmfVersion since) =>
        new(
            parent + "/SyntacticBehaviour",
            false,
            [
                Optional<SyntacticBehaviour>("id", e => e.Id, (e, v) => e with { Id = v }).From(V11),
                Essential<SyntacticBehaviour>("subcategorizationFrame", e => e.Frame, (e, v) => e with { Frame = v }),
                IdList<SyntacticBehaviour>("senses", e => e.Senses, (e, v) => e with { Senses = v }),
            ],
            []
        )
        {
            Since = since,
        };

    private static ElementKind RelationKind(string name) =>
        new(
            name,
            true,
            [
                Essential<Relation>("relType", e => e.Type.Name, (e, v) => e with { Type = new(v) }),
                Essential<Relation>("target", e => e.Target, (e, v) => e with { Target = v }),
            ],
            []
        );

    private static ElementKind ExampleKind(string parent) =>
        TextKind(
            parent + "/Example",
            Optional<Example>("language", e => e.Language, (e, v) => e with { Language = v })
        );

    private static ElementKind TextKind(string name, params ElementProperty[] own) =>
        new(
            name,
            true,
            [
                Essential<TextElement>("text", e => e.Text, (e, v) => e with { Text = v }),
                .. own,
                Space<TextElement>(e => e.PreserveSpace, (e, v) => e with { PreserveSpace = v }),
            ],
            []
        );

    private static ElementProperty From(this ElementProperty property, LmfVersion version) =>
        property with
        {
            Since = version,
        };

    private static ElementProperty Optional<T>(string name, Func<T, string?> get, Func<T, string?, T> set)
        where T : Element => new(name, e => get((T)e), (e, v) => set((T)e, v));

    private static ElementProperty Required<T>(string name, Func<T, string> get, Func<T, string, T> set)
        where T : Element =>
        Optional<T>(name, e => get(e) is { Length: > 0 } value ? value : null, (e, v) => set(e, v ?? ""));

    private static ElementProperty Essential<T>(string name, Func<T, string> get, Func<T, string, T> set)
        where T : Element => Required(name, get, set) with { IsEssential = true };

    // External elements stand and fall with Extends.
    private static ElementProperty External<T>(Func<T, bool> get, Func<T, bool, T> set)
        where T : Element =>
        Optional<T>("external", e => get(e) ? "true" : null, (e, v) => set(e, v == "true")) with
        {
            IsEssential = true,
        };

    private static ElementProperty Flag<T>(
        string name,
        Func<T, bool?> get,
        Func<T, bool?, T> set,
        string unstated = "true"
    )
        where T : Element => Choice(name, "true", "false", get, set) with { Default = unstated };

    private static ElementProperty Space<T>(Func<T, bool?> get, Func<T, bool?, T> set)
        where T : Element =>
        Choice("xml:space", "preserve", "default", get, set) with
        {
            Default = "default",
            Since = V13,
        };

    private static ElementProperty Choice<T>(
        string name,
        string yes,
        string no,
        Func<T, bool?> get,
        Func<T, bool?, T> set
    )
        where T : Element =>
        Optional<T>(
            name,
            e =>
                get(e) switch
                {
                    true => yes,
                    false => no,
                    null => null,
                },
            (e, v) => set(e, v is null ? null : v == yes)
        );

    private static ElementProperty IdList<T>(
        string name,
        Func<T, ImmutableArray<string>> get,
        Func<T, ImmutableArray<string>, T> set
    )
        where T : Element =>
        Optional<T>(
            name,
            e => get(e).IsEmpty ? null : string.Join(' ', get(e)),
            (e, v) => set(e, [.. (v ?? "").Split(' ', StringSplitOptions.RemoveEmptyEntries)])
        ) with
        {
            IsStated = e => !get((T)e).IsEmpty,
        };

    private static ChildList Many<TParent, TChild>(
        ElementKind kind,
        Func<TParent, ImmutableArray<TChild>> get,
        Func<TParent, ImmutableArray<TChild>, TParent> set
    )
        where TParent : Element
        where TChild : Element =>
        new(
            kind,
            e => ImmutableArray<Element>.CastUp(get((TParent)e)),
            (e, v) => set((TParent)e, ImmutableArray.CreateRange(v, child => (TChild)child))
        );

    private static ChildList One<TParent, TChild>(
        ElementKind kind,
        Func<TParent, TChild?> get,
        Func<TParent, TChild?, TParent> set
    )
        where TParent : Element
        where TChild : Element =>
        new(
            kind,
            e => get((TParent)e) is { } child ? [child] : [],
            (e, v) => set((TParent)e, v.IsEmpty ? null : (TChild)v[0])
        )
        {
            GetOnly = e => get((TParent)e),
        };
}
