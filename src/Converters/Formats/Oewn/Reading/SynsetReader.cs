using WnConvert.Converters.Operations;

namespace WnConvert.Converters.Formats.Oewn.Reading;

/// <summary>A synset whose members are still lemmas: only all the entries together tell their ids.</summary>
internal sealed record SynsetDraft(Synset Synset, ImmutableArray<(string Lemma, SourcePosition Position)> Members)
{
    /// <summary>The synset's relations, once those that the source leaves out have been added.</summary>
    public ImmutableArray<Relation> Relations { get; set; } = Synset.Relations;
}

/// <summary>Reads the synsets of one lexicographer file.</summary>
internal sealed class SynsetReader(string path, string? lexfile, Lexicon header, FormatContext context)
    : RecordReader(path, header, context)
{
    private static readonly string[] DefinitionKeys = ["text", Scores.Key];
    private static readonly string[] ExampleKeys = ["text", "source", Scores.Key];
    private static readonly string[] SynsetKeys =
    [
        Scores.Key,
        "definition",
        "example",
        "ili",
        "ili_definition",
        "members",
        "partOfSpeech",
        "source",
        "wikidata",
    ];

    private readonly bool _mayBeEnglish = IliKeys.MayBeEnglish(header.Language);

    // The parts of the synset that is being read.
    private readonly List<Definition> _definitions = [];
    private readonly List<Example> _examples = [];
    private readonly List<Relation> _relations = [];
    private readonly List<(string Lemma, SourcePosition Position)> _members = [];

    public List<SynsetDraft> Synsets { get; } = [];

    public override void Read(Node name, Node body)
    {
        Owner = null;
        if (TextOf(name, "a synset's id") is not { } synsetKey)
        {
            return;
        }

        string id = IdOf(synsetKey);
        Owner = id;
        string? ili = null;
        string? partOfSpeech = null;
        string? source = null;
        string? score = null;
        Node? iliDefinition = null;
        Node? wikidata = null;
        foreach (var (key, value) in PairsOf(body, "a synset"))
        {
            switch (key.Text)
            {
                case "definition":
                    AddDefinitions(value);
                    break;
                case "example":
                    AddExamples(value);
                    break;
                case "members":
                    foreach (var member in TextsOf(value, "a member"))
                    {
                        _members.Add((member.Text!, At(member)));
                    }

                    break;
                case "ili":
                    ili = TextOf(value, "ili");
                    break;
                case "ili_definition":
                    iliDefinition = value;
                    break;
                case "partOfSpeech":
                    partOfSpeech = TextOf(value, "partOfSpeech");
                    break;
                case "source":
                    source = TextOf(value, "source");
                    break;
                case Scores.Key:
                    score = TextOf(value, Scores.Key);
                    break;
                case "wikidata":
                    wikidata = value;
                    break;
                default:
                    ReadRelations(key, value);
                    break;
            }
        }

        var synset = new Synset
        {
            Position = At(name),
            Id = id,
            Ili = ili ?? IliKeys.Proposed,
            IliDefinition = ReadIliDefinition(iliDefinition, ili),
            PartOfSpeech = partOfSpeech is null ? null : new PartOfSpeech(partOfSpeech),
            Lexfile = lexfile,
            Definitions = Drain(_definitions),
            Relations = Drain(_relations),
            Examples = Drain(_examples),
            Metadata = Scores.With(Metadata.None.With(MetadataField.Source, source), score),
        };
        Synsets.Add(new(wikidata is null ? synset : WithWikidata(synset, wikidata), Drain(_members)));
    }

    private void AddDefinitions(Node list)
    {
        foreach (var item in ItemsOf(list))
        {
            if (TextWithRemarks(item, "a definition", DefinitionKeys) is { } text)
            {
                _definitions.Add(
                    new Definition
                    {
                        Text = text,
                        Metadata = RemarksOf(item),
                        Position = At(item),
                    }
                );
            }
        }
    }

    private void AddExamples(Node list)
    {
        foreach (var item in ItemsOf(list))
        {
            if (TextWithRemarks(item, "an example", ExampleKeys) is { } text)
            {
                var remarks = RemarksOf(item, hasSource: true);
                _examples.Add(
                    new Example
                    {
                        Text = text,
                        Metadata = remarks,
                        Position = At(item),
                    }
                );
            }
        }
    }

    private void ReadRelations(Node key, Node targets)
    {
        if (RelationKeys.Find(key.Text ?? "", onSense: false) is { } pattern)
        {
            AddRelations(pattern, targets, _relations);
        }
        else
        {
            ReportUnknown(key, "a synset", SynsetKeys.Concat(RelationKeys.All(onSense: false)));
        }
    }

    private IliDefinition? ReadIliDefinition(Node? stated, string? ili)
    {
        // With no "ili" at all, an English synset is proposed to the index under its first definition.
        var implied = ili is null && _mayBeEnglish ? _definitions.FirstOrDefault() : null;
        if (stated is null || TextOf(stated, "ili_definition") is not { } text)
        {
            return implied is null ? null : new IliDefinition { Text = implied.Text, Position = implied.Position };
        }

        return new IliDefinition
        {
            Text = text,
            Position = At(stated),
            Hints = text == implied?.Text ? [SourceHints.Family.Make(SourceHints.Stated)] : [],
        };
    }

    private Synset WithWikidata(Synset synset, Node node)
    {
        var items = TextsOf(node, "a Wikidata item").Select(item => item.Text!).ToList();
        if (ReadsExtras && items.Count > 0)
        {
            string links = string.Join(' ', items.Select(item => WikidataLinks.Prefix + item));
            return synset with { Metadata = synset.Metadata.With(MetadataField.Relation, links) };
        }

        var hints = items.ConvertAll(item => SourceHints.Family.Make(SourceHints.Wikidata, item));
        if (node.Items is [_])
        {
            hints.Add(SourceHints.Family.Make(SourceHints.WikidataList));
        }

        return synset with
        {
            Hints = [.. hints],
        };
    }
}
