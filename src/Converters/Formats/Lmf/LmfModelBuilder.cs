using static System.Runtime.InteropServices.ImmutableCollectionsMarshal;

namespace WnConvert.Converters.Formats.Lmf;

/// <summary>Turns checked records into elements of the model. Values that repeat much share one string.</summary>
/// <param name="version">The version whose relation types are expected.</param>
/// <param name="faults">Where findings go.</param>
internal sealed class LmfModelBuilder(LmfVersion version, LmfFaults faults)
{
    private readonly StringPool _strings = new();

    /// <summary>The definitions that stood in a sense, by the id of its synset.</summary>
    public Dictionary<string, List<Definition>> StrayDefinitions { get; } = [];

    public Lexicon EmptyLexicon(XmlRecord record) =>
        new()
        {
            Position = record.Position,
            Id = Token(record, "id") ?? "",
            Label = record["label"] ?? "",
            Language = record["language"] ?? "",
            Email = record["email"] ?? "",
            License = record["license"] ?? "",
            Version = record["version"] ?? "",
            Url = record["url"],
            Citation = record["citation"],
            Logo = record["logo"],
            Metadata = MetadataOf(record),
            Hints = Hints(record),
        };

    public Dependency Dependency(XmlRecord record) =>
        new()
        {
            Position = record.Position,
            Ref = record["ref"] ?? record["id"] ?? "",
            Version = record["version"] ?? "",
            Url = record["url"],
            Hints = Hints(record),
        };

    public LexicalEntry Entry(XmlRecord record)
    {
        bool isExternal = record.Name == "ExternalLexicalEntry";
        var lemma = record.Child(isExternal ? "ExternalLemma" : "Lemma");
        return new()
        {
            Position = record.Position,
            Id = Token(record, "id") ?? "",
            IsExternal = isExternal,
            Index = record["index"],
            Lemma = lemma is null ? null : Lemma(lemma),
            Forms = Children<Form>(record, "Form", "ExternalForm"),
            Senses = Children<Sense>(record, "Sense", "ExternalSense"),
            Frames = Children<SyntacticBehaviour>(record, "SyntacticBehaviour"),
            Metadata = MetadataOf(record),
            Hints = Hints(record),
        };
    }

    public Synset Synset(XmlRecord record) =>
        new()
        {
            Position = record.Position,
            Id = Token(record, "id") ?? "",
            IsExternal = record.Name == "ExternalSynset",
            Ili = record["ili"] ?? "",
            PartOfSpeech = Shared(Token(record, "partOfSpeech")) is { } code ? new(code) : null,
            Lexicalized = Flag(record, "lexicalized"),
            Members = Tokens(record, "members"),
            Lexfile = Shared(record["lexfile"]),
            Definitions = Children<Definition>(record, "Definition"),
            IliDefinition = Children<IliDefinition>(record, "ILIDefinition").FirstOrDefault(),
            Relations = Children<Relation>(record, "SynsetRelation"),
            Examples = Children<Example>(record, "Example"),
            Metadata = MetadataOf(record),
            Hints = Hints(record),
        };

    public SyntacticBehaviour Frame(XmlRecord record) =>
        new()
        {
            Position = record.Position,
            Id = Token(record, "id"),
            Frame = Shared(record["subcategorizationFrame"]) ?? "",
            Senses = Tokens(record, "senses"),
            Hints = Hints(record),
        };

    // A validating parser trims ids and enumerated values.
    private static string? Token(XmlRecord record, string attribute) => record[attribute]?.Trim(' ');

    private static ImmutableArray<string> Tokens(XmlRecord record, string attribute) =>
        AsImmutableArray(record[attribute]?.Split(' ', StringSplitOptions.RemoveEmptyEntries) ?? []);

    private static bool? Flag(XmlRecord record, string attribute, string yes = "true") =>
        record[attribute] is { } value ? value.Trim() == yes : null;

    private static bool? Space(XmlRecord record) => Flag(record, "xml:space", "preserve");

    private static Metadata MetadataOf(XmlRecord record)
    {
        var metadata = Metadata.None;
        foreach (var attribute in record.Attributes)
        {
            if (LmfAttributeCheck.FieldOf(attribute) is { } field)
            {
                metadata = metadata.With(field, attribute.Value);
            }
        }

        return metadata;
    }

    private string? Shared(string? value) => value is null ? null : _strings.Get(value);

    private ImmutableArray<Hint> Hints(XmlRecord record, bool holdsText = false) =>
        LmfHints.Read(record.Asides, holdsText, faults.Log);

    private ImmutableArray<T> Children<T>(XmlRecord parent, string name, string? externalName = null)
        where T : Element
    {
        if (!parent.HasChildren)
        {
            return [];
        }

        int count = 0;
        foreach (var child in parent.Children)
        {
            count += child.Name == name || child.Name == externalName ? 1 : 0;
        }

        if (count == 0)
        {
            return [];
        }

        var built = new T[count];
        int next = 0;
        foreach (var child in parent.Children)
        {
            if (child.Name == name || child.Name == externalName)
            {
                built[next++] = (T)Child(child);
            }
        }

        return AsImmutableArray(built);
    }

    private Element Child(XmlRecord record) =>
        record.Name switch
        {
            "Form" or "ExternalForm" => Form(record),
            "Pronunciation" => Pronunciation(record),
            "Tag" => Tag(record),
            "Sense" or "ExternalSense" => Sense(record),
            "SenseRelation" or "SynsetRelation" => Relation(record),
            "SyntacticBehaviour" => Frame(record),
            "Definition" => Definition(record),
            "ILIDefinition" => IliDefinition(record),
            "Example" => Example(record),
            _ => Count(record),
        };

    private Lemma Lemma(XmlRecord record) =>
        new()
        {
            Position = record.Position,
            IsExternal = record.Name == "ExternalLemma",
            WrittenForm = record["writtenForm"] ?? "",
            PartOfSpeech = new(Shared(Token(record, "partOfSpeech")) ?? ""),
            Reconstructed = Flag(record, "reconstructed"),
            Script = Shared(record["script"]),
            Pronunciations = Children<Pronunciation>(record, "Pronunciation"),
            Tags = Children<Tag>(record, "Tag"),
            Hints = Hints(record),
        };

    private Form Form(XmlRecord record)
    {
        bool isExternal = record.Name == "ExternalForm";
        return new()
        {
            Position = record.Position,
            Id = Token(record, "id") ?? (isExternal ? "" : null),
            IsExternal = isExternal,
            WrittenForm = record["writtenForm"] ?? "",
            Script = Shared(record["script"]),
            Pronunciations = Children<Pronunciation>(record, "Pronunciation"),
            Tags = Children<Tag>(record, "Tag"),
            Hints = Hints(record),
        };
    }

    private Pronunciation Pronunciation(XmlRecord record) =>
        new()
        {
            Position = record.Position,
            Text = record.Text,
            Variety = Shared(record["variety"]),
            Notation = record["notation"],
            Phonemic = Flag(record, "phonemic"),
            Audio = record["audio"],
            PreserveSpace = Space(record),
            Hints = Hints(record, holdsText: true),
        };

    private Tag Tag(XmlRecord record) =>
        new()
        {
            Position = record.Position,
            Text = record.Text,
            Category = Shared(record["category"]) ?? "",
            PreserveSpace = Space(record),
            Hints = Hints(record, holdsText: true),
        };

    private Sense Sense(XmlRecord record)
    {
        var sense = new Sense
        {
            Position = record.Position,
            Id = Token(record, "id") ?? "",
            IsExternal = record.Name == "ExternalSense",
            SynsetId = Token(record, "synset") ?? "",
            Number = Shared(record["n"]),
            Lexicalized = Flag(record, "lexicalized"),
            AdjPosition = Shared(Token(record, "adjposition")),
            Subcat = record["subcat"] is { } frames ? _strings.Split(frames) : [],
            Relations = Children<Relation>(record, "SenseRelation"),
            Examples = Children<Example>(record, "Example"),
            Counts = Children<Count>(record, "Count"),
            Metadata = MetadataOf(record),
            Hints = Hints(record),
        };
        foreach (var stray in Children<Definition>(record, "Definition"))
        {
            StrayDefinitions.TryAdd(sense.SynsetId, []);
            StrayDefinitions[sense.SynsetId].Add(stray with { SourceSense = sense.Id });
        }

        return sense;
    }

    private Relation Relation(XmlRecord record) =>
        new()
        {
            Position = record.Position,
            Type = RelationTypeOf(record),
            Target = Token(record, "target") ?? "",
            Metadata = MetadataOf(record),
            Hints = Hints(record),
        };

    private RelationType RelationTypeOf(XmlRecord record)
    {
        string name = Token(record, "relType") ?? "";
        bool onSense = record.Name == "SenseRelation";
        if (RelationType.Find(name) is { } known)
        {
            if (!known.IsAllowed(onSense, version) && known.IsAllowed(onSense, LmfVersion.Latest))
            {
                string fault = $"<{record.Name}> has no type {Wording.Quote(name)}";
                faults.OtherVersion(Codes.IllegalValue, record, name, fault);
            }

            return known;
        }

        if (RelationType.FindOlderName(name) is { } renamed)
        {
            faults.OlderName(Codes.IllegalValue, record, name, renamed.Name);
            return renamed;
        }

        return new(name);
    }

    private Definition Definition(XmlRecord record) =>
        new()
        {
            Position = record.Position,
            Text = record.Text,
            Language = Shared(record["language"]),
            SourceSense = Token(record, "sourceSense"),
            PreserveSpace = Space(record),
            Metadata = MetadataOf(record),
            Hints = Hints(record, holdsText: true),
        };

    private IliDefinition IliDefinition(XmlRecord record) =>
        new()
        {
            Position = record.Position,
            Text = record.Text,
            PreserveSpace = Space(record),
            Metadata = MetadataOf(record),
            Hints = Hints(record, holdsText: true),
        };

    private Example Example(XmlRecord record) =>
        new()
        {
            Position = record.Position,
            Text = record.Text,
            Language = Shared(record["language"]),
            PreserveSpace = Space(record),
            Metadata = MetadataOf(record),
            Hints = Hints(record, holdsText: true),
        };

    private Count Count(XmlRecord record) =>
        new()
        {
            Position = record.Position,
            Text = _strings.Get(record.Text),
            PreserveSpace = Space(record),
            Metadata = MetadataOf(record),
            Hints = Hints(record, holdsText: true),
        };
}
