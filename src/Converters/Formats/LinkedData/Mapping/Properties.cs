using static WnConvert.Converters.Formats.LinkedData.Mapping.ValueKind;

namespace WnConvert.Converters.Formats.LinkedData.Mapping;

/// <summary>The mapping of the model to JSON keys and OntoLex predicates, for both reading and writing.</summary>
internal static class Properties
{
    public static readonly Property Label = new("label", "rdfs:label", Text);
    public static readonly Property Language = new("language", "dc:language", Plain)
    {
        OtherPredicates = ["lime:language"],
    };
    public static readonly Property Email = new("email", "schema:email", Plain);
    public static readonly Property License = new("license", "cc:license", Link) { SecondChoices = ["dc:license"] };
    public static readonly Property Version = new("version", "owl:versionInfo", Plain);
    public static readonly Property Url = new("url", "schema:url", Plain);
    public static readonly Property Citation = new("citation", "schema:citation", Plain);
    public static readonly Property Logo = new("logo", "schema:logo", Plain);
    public static readonly Property Ref = new("ref", "wn:ref", Plain) { OtherKeys = ["id"] };

    public static readonly Property Base = new("base", "wnc:base", Plain);
    public static readonly Property LmfVersion = new("lmfVersion", "wnc:lmfVersion", Plain);
    public static readonly Property Relaxed = new("relaxed", "wnc:relaxed", ValueKind.Boolean);

    public static readonly Property PartOfSpeech = new("partOfSpeech", "wn:partOfSpeech", ValueKind.Word)
    {
        SecondChoices = ["lexinfo:partOfSpeech"],
    };
    public static readonly Property Index = new("index", "wn:index", Plain) { OtherPredicates = ["ontolex:index"] };
    public static readonly Property WrittenForm = new("writtenForm", "ontolex:writtenRep", Text);
    public static readonly Property Script = new("script", "wn:script", Plain) { IsOfficial = false };
    public static readonly Property Reconstructed = new("reconstructed", "wn:reconstructed", ValueKind.Boolean)
    {
        IsOfficial = false,
    };
    public static readonly Property Value = new("value", "rdf:value", Plain);
    public static readonly Property Variety = new("variety", "wn:variety", Plain)
    {
        OtherPredicates = ["vartrans:variety"],
    };
    public static readonly Property Notation = new("notation", "wn:notation", Plain)
    {
        OtherPredicates = ["vartrans:notation"],
    };
    public static readonly Property Phonemic = new("phonemic", "wn:phonemic", ValueKind.Boolean)
    {
        OtherPredicates = ["vartrans:phonemic"],
    };
    public static readonly Property Audio = new("audio", "wn:audio", Plain) { OtherPredicates = ["vartrans:audio"] };
    public static readonly Property Category = new("category", "wn:category", Plain);

    public static readonly Property SynsetRef = new("synsetRef", "ontolex:isLexicalizedSenseOf", Reference)
    {
        ChildKind = Kind.Synset,
        OtherKeys = ["synset"],
        OtherPredicates = ["^ontolex:lexicalizedSense"],
        SecondChoices = ["ontolex:reference"],
    };

    public static readonly Property Number = new("n", "wn:n", Integer);
    public static readonly Property AdjPosition = new("adjposition", "wn:adjposition", Plain) { IsOfficial = false };
    public static readonly Property Lexicalized = new("lexicalized", "wn:lexicalized", ValueKind.Boolean)
    {
        IsOfficial = false,
    };
    public static readonly Property RelationType = new("relType", "vartrans:category", ValueKind.Word);
    public static readonly Property Target = new("target", "vartrans:target", Reference);
    public static readonly Property CountValue = new("value", "rdf:value", Integer);
    public static readonly Property ExampleText = new("value", "rdf:value", Text);
    public static readonly Property ExampleLanguage = new("language", "dc:language", Plain) { IsOfficial = false };
    public static readonly Property Gloss = new("gloss", "rdf:value", Text) { OtherKeys = ["value"] };
    public static readonly Property SourceSense = new("sourceSense", "wn:sourceSense", Reference)
    {
        ChildKind = Kind.Sense,
        IsOfficial = false,
    };
    public static readonly Property Ili = new("ili", "wn:ili", Concept)
    {
        SecondChoices = ["owl:sameAs", "skos:exactMatch"],
    };
    public static readonly Property Lexfile = new("lexfile", "wn:lexfile", Plain);

    /// <summary>The ILI value, where <see cref="Ili"/> and the ILI definition would not tell it.</summary>
    public static readonly Property StatedIli = new("statedIli", "wnc:statedIli", Plain) { IsOfficial = false };

    public static readonly Property PreserveSpace = new("preserveSpace", "wnc:preserveSpace", ValueKind.Boolean)
    {
        IsOfficial = false,
    };
    public static readonly Property External = new("external", "wnc:external", ValueKind.Boolean)
    {
        IsOfficial = false,
    };
    public static readonly Property Position = new("position", "wnc:position", Integer) { IsOfficial = false };

    public static readonly Property Subcat = new("subcat", "wnc:subcat", References)
    {
        ChildKind = Kind.Frame,
        OtherPredicates = ["wn:subcat"],
    };
    public static readonly Property Members = new("members", "wn:memberList", References)
    {
        ChildKind = Kind.Sense,
        OtherKeys = ["member"],
        OtherPredicates = ["wn:members"],
    };
    public static readonly Property FrameSenses = new("senses", "wnc:senses", References)
    {
        ChildKind = Kind.Sense,
        IsOfficial = false,
        OtherPredicates = ["wn:senses", "rdf:senses"],
    };
    public static readonly Property Hints = new("hints", "wnc:hints", Literals) { IsOfficial = false };

    public static readonly Property Resource = new("resource", "wnc:resource", Child)
    {
        ChildKind = Kind.Resource,
        IsOfficial = false,
    };
    public static readonly Property Extends = new("extends", "wn:extends", Child)
    {
        ChildKind = Kind.Dependency,
        IsOfficial = false,
    };
    public static readonly Property Requires = new("requires", "wn:requires", Child)
    {
        ChildKind = Kind.Dependency,
        IsOfficial = false,
    };
    public static readonly Property Entries = new("entry", "lime:entry", Child)
    {
        ChildKind = Kind.Entry,
        OtherPredicates = ["ontolex:entry"],
    };
    public static readonly Property Synsets = new("synset", "^skos:inScheme", Child)
    {
        ChildKind = Kind.Synset,
        OtherPredicates = ["^skos:inConcept", "skos:member"],
    };
    public static readonly Property ExternalEntries = new("externalEntry", "wnc:externalEntry", Child)
    {
        ChildKind = Kind.Entry,
        IsOfficial = false,
    };
    public static readonly Property ExternalSynsets = new("externalSynset", "wnc:externalSynset", Child)
    {
        ChildKind = Kind.Synset,
        IsOfficial = false,
    };
    public static readonly Property LexiconFrames = new("synBehavior", "wnc:frame", Child)
    {
        ChildKind = Kind.Frame,
        IsOfficial = false,
        OtherKeys = ["synBehaviour"],
    };
    public static readonly Property Lemma = new("lemma", "ontolex:canonicalForm", Child) { ChildKind = Kind.Lemma };
    public static readonly Property Forms = new("form", "ontolex:otherForm", Child) { ChildKind = Kind.Form };
    public static readonly Property Senses = new("sense", "ontolex:sense", Child)
    {
        ChildKind = Kind.Sense,
        OtherPredicates = ["wn:sense", "^ontolex:isSenseOf"],
    };
    public static readonly Property Frames = new("synBehavior", "synsem:synBehavior", Child)
    {
        ChildKind = Kind.Frame,
        OtherKeys = ["synBehaviour"],
    };
    public static readonly Property Pronunciations = new("pronunciation", "wn:pronunciation", Child)
    {
        ChildKind = Kind.Pronunciation,
    };
    public static readonly Property Tags = new("tag", "wn:tag", Child) { ChildKind = Kind.Tag };
    public static readonly Property Relations = new("relations", "^vartrans:source", Child)
    {
        ChildKind = Kind.Relation,
    };
    public static readonly Property Examples = new("example", "wn:example", Child)
    {
        ChildKind = Kind.Example,
        OtherPredicates = ["skos:example"],
    };
    public static readonly Property Counts = new("count", "wn:count", Child) { ChildKind = Kind.Count };
    public static readonly Property Definitions = new("definition", "wn:definition", Child)
    {
        ChildKind = Kind.Definition,
        OtherPredicates = ["skos:definition"],
    };
    public static readonly Property IliDefinition = new("iliDefinition", "wn:iliDefinition", Child)
    {
        ChildKind = Kind.IliDefinition,
        OtherKeys = ["iliDefintion"],
    };

    /// <summary>The metadata fields, by <see cref="MetadataField.Ordinal"/>.</summary>
    public static readonly ImmutableArray<Property> Metadata =
    [
        .. MetadataField.All.Select(field => new Property(
            field.Name,
            field.IsDublinCore ? field.QualifiedName : "wn:" + field.Name,
            field == MetadataField.ConfidenceScore ? ValueKind.Decimal : Plain
        )
        {
            Field = field,
            IsOfficial = field != MetadataField.Note,
            OtherKeys = field == MetadataField.ConfidenceScore ? ["confidence"] : [],
        }),
    ];

    /// <summary>The lexicons of a JSON document.</summary>
    public static readonly Property Lexicons = new("@graph", "wnc:lexicon", Child) { ChildKind = Kind.Lexicon };

    // The rest say again, in the terms that other programs look for, what the properties above already say.

    /// <summary>The second link from a sense to its synset, which the specification requires.</summary>
    public static readonly Property SenseReference = new("reference", "ontolex:reference", Reference)
    {
        ChildKind = Kind.Synset,
        IsOfficial = false,
    };

    /// <summary>The ontology's link from a frame to a sense, for each of <see cref="FrameSenses"/>.</summary>
    public static readonly Property SenseSubcat = new("senseSubcat", "wn:senseSubcat", References)
    {
        ChildKind = Kind.Sense,
        IsOfficial = false,
    };

    /// <summary>The same link as the sense sees it, for each of <see cref="Subcat"/>.</summary>
    public static readonly Property SubcatOf = new("frame", "^wn:senseSubcat", References)
    {
        ChildKind = Kind.Frame,
        IsOfficial = false,
    };

    /// <summary>The direct link for each type of relation, such as <c>wn:hypernym</c>.</summary>
    public static readonly Dictionary<RelationType, Property> DirectLinks = Model.RelationType.All.ToDictionary(
        type => type,
        type => new Property($"wn:{type}", $"wn:{type}", References) { Relation = type }
    );

    public static Property Of(MetadataField field) => Metadata[field.Ordinal];

    /// <summary>Whether an element has at most one child by this link.</summary>
    public static bool IsSingle(Property link) =>
        link == Lemma || link == IliDefinition || link == Extends || link == Resource;
}
