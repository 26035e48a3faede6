using System.Globalization;
using WnConvert.Model.Vocabulary;

namespace WnConvert.Tests.AllFormats;

/// <summary>
/// Makes small valid wordnets from a seed. Some have nearly every feature and some hardly any, so that one loss cannot
/// hide another.
/// </summary>
internal sealed class WordnetGenerator
{
    private static readonly string[] Words = ["kiln", "Kiln", "oven", "fire", "hot", "dry out", "clay", "glaze"];
    private static readonly string[] Frames = ["Somebody ----s", "Somebody ----s something", "The potters %s the clay"];

    private readonly Dice _dice;
    private readonly LmfVersion _version;
    private readonly int _richness;
    private readonly int _awkwardness;
    private int _serial;

    private WordnetGenerator(int seed, LmfVersion version)
    {
        _dice = new Dice(seed);
        _version = version;
        _richness = Pick(5, 15, 30, 60);
        _awkwardness = Pick(0, 0, 15, 50);
    }

    /// <summary>
    /// A wordnet whose relation types are those of the version. Its ids end in offsets, which some formats need.
    /// </summary>
    public static LexicalResource Generate(int seed, LmfVersion version, bool mayExtend) =>
        new WordnetGenerator(seed, version).Resource(mayExtend);

    private LexicalResource Resource(bool mayExtend)
    {
        bool isRelaxed = Chance(10);
        Lexicon[] lexicons =
        [
            Lexicon("ex"),
            .. Some(1, 15, () => Lexicon("sv")),
            .. Some(1, mayExtend ? 20 : 0, Extension),
        ];
        string[] senses =
        [
            .. lexicons
                .SelectMany(lexicon => lexicon.Entries)
                .SelectMany(entry => entry.Senses)
                .Select(sense => sense.Id),
        ];
        string[] synsets =
        [
            .. lexicons.SelectMany(lexicon => lexicon.Synsets).Select(synset => synset.Id),
            .. Some(1, isRelaxed ? 100 : 0, () => Plain.SynsetId(99)),
        ];
        var resource = new LexicalResource
        {
            Lexicons = [.. lexicons],
            IsRelaxed = isRelaxed,
            LmfVersion = _version,
        }
            .Each<Sense>(sense =>
                sense with
                {
                    Relations = Some(2, () => Relation(onSense: true, Pick(Chance(10) ? synsets : senses))),
                }
            )
            .Each<Synset>(synset => synset with { Relations = Some(2, () => Relation(onSense: false, Pick(synsets))) })
            .Each<Definition>(definition =>
                definition with
                {
                    SourceSense = senses.Length > 0 ? Maybe(() => Pick(senses)) : null,
                }
            );
        return resource.Each<AnnotatedElement>(element =>
            ModelShape.IsExternal(element) || !Chance(_richness / 2)
                ? element
                : element with
                {
                    Metadata = Metadata(element),
                }
        );
    }

    private Lexicon Lexicon(string id)
    {
        Synset[] synsets = [.. Enumerable.Range(0, Pick(1, 2, 3, 4)).Select(_ => Synset(id))];
        var frames = Some(2, () =>
            new SyntacticBehaviour { Id = $"{id}-frame{++_serial}", Frame = Text(Pick(Frames)) }
        );
        LexicalEntry[] entries =
        [
            .. Enumerable
                .Range(0, synsets.Length + Pick(0, 1, 2))
                .Select(i => Entry(id, synsets[i % synsets.Length], synsets, frames)),
        ];
        var words = entries
            .SelectMany(entry => entry.Senses, (entry, sense) => new Word(entry, sense))
            .ToLookup(word => word.Sense.SynsetId);
        Synset WithMembers(Synset synset, bool asEntries) =>
            synset with
            {
                Members =
                [
                    .. _dice.Shuffle(words[synset.Id]).Select(word => asEntries ? word.Entry.Id : word.Sense.Id),
                ],
            };

        return Plain.Lexicon(id) with
        {
            Label = Text("Example"),
            Language = id == "sv" ? "sv" : Pick("en", "en", "en-GB"),
            Url = Maybe(() => "https://example.org/"),
            Citation = Maybe(() => Text("A paper")),
            Logo = Maybe(() => "https://example.org/logo.png"),
            Requires = Some(1, () => Dependency($"needed{++_serial}")),
            Entries = [.. entries],
            Synsets = [.. synsets.Select(synset => Chance(_richness) ? WithMembers(synset, Chance(50)) : synset)],
            Frames =
            [
                .. frames.Select(frame =>
                    frame with
                    {
                        Senses =
                        [
                            .. words.SelectMany(group => group).Where(_ => Chance(10)).Select(word => word.Sense.Id),
                        ],
                    }
                ),
            ],
        };
    }

    private Lexicon Extension()
    {
        var own = Lexicon("more");
        var synset = new Synset
        {
            Id = Plain.SynsetId(++_serial, "n", "base"),
            IsExternal = true,
            Definitions = Some(1, Definition),
            Examples = Some(1, Example),
        };
        var entry = new LexicalEntry
        {
            Id = "base-stove-n",
            IsExternal = true,
            Lemma = Maybe(() => Form(new Lemma { IsExternal = true })),
            Forms =
            [
                .. Some(1, () => Form(new Form { Id = "base-stoves", IsExternal = true })),
                .. Some(1, () => Form(new Form { WrittenForm = "stoven" })),
            ],
            Senses =
            [
                new Sense
                {
                    Id = "base-stove-1",
                    IsExternal = true,
                    Examples = Some(1, Example),
                    Counts = Some(1, Count),
                },
                .. Some(1, () => new Sense { Id = "more-stove-2", SynsetId = synset.Id }),
            ],
        };
        return own with
        {
            Extends = Dependency("base"),
            Logo = null,
            Entries = own.Entries.Add(entry),
            Synsets = own.Synsets.Add(synset),
        };
    }

    private Synset Synset(string lexiconId)
    {
        PartOfSpeech[] allowed = [.. PartOfSpeech.All, .. _version.IsDraft ? PartOfSpeech.Proposed : []];
        var pos = Chance(_richness / 2) ? Pick(allowed) : new(Pick("n", "n", "v", "v", "a", "r"));
        string ili = Chance(_richness) ? Pick("in", $"i{++_serial}") : "";
        return new Synset
        {
            Id = Plain.SynsetId(++_serial, pos.Code, lexiconId),
            Ili = ili,
            PartOfSpeech = Chance(_richness / 4) ? null : pos,
            Lexicalized = Maybe<bool?>(() => Chance(50)),
            Lexfile = Maybe(() => Lexfile(pos)),
            Definitions = [.. Some(1, 100 - (_richness / 4), Definition), .. Some(1, Definition)],
            IliDefinition =
                ili == "in" || Chance(_richness / 4)
                    ? new IliDefinition { Text = Text($"proposal {++_serial}"), PreserveSpace = Space() }
                    : null,
            Examples = Some(2, Example),
        };
    }

    // Mostly a file that fits, but also one that is not Princeton's, or one of another part of speech.
    private string Lexfile(PartOfSpeech pos)
    {
        var fitting = LexicographerFiles.Names.Where(name => LexicographerFiles.PartOfSpeechOf(name) == pos.Category);
        return Chance(20) ? "noun.pottery" : Pick([.. fitting, "verb.body"]);
    }

    private LexicalEntry Entry(
        string lexiconId,
        Synset first,
        Synset[] synsets,
        ImmutableArray<SyntacticBehaviour> frames
    )
    {
        var pos = new PartOfSpeech(first.Id[^1..]);
        string lemma = Chance(_awkwardness) ? Pick([.. AwkwardText.Legal]) : Pick(Words);
        var own = synsets
            .Where(synset => synset != first && (synset.Id[^1] == first.Id[^1] ? Chance(50) : Chance(_richness / 10)))
            .Prepend(first);
        bool isNumbered = Chance(_richness);
        Sense Sense(Synset synset) =>
            new()
            {
                Id = $"{lexiconId}-sense{++_serial}",
                SynsetId = synset.Id,
                Number = isNumbered ? Pick(1, 2, 3, 4).ToString(CultureInfo.InvariantCulture) : null,
                Lexicalized = Maybe<bool?>(() => Chance(50)),
                AdjPosition =
                    pos.Category == PartOfSpeech.Adjective || Chance(10) ? Maybe(() => Pick("a", "ip", "p")) : null,
                Subcat = [.. frames.Where(_ => Chance(pos == PartOfSpeech.Verb ? 60 : 10)).Select(frame => frame.Id!)],
                Examples = Some(1, Example),
                Counts = Some(2, Count),
            };

        ImmutableArray<Sense> senses = Chance(_richness / 6) ? [] : [.. own.Select(Sense)];
        return new LexicalEntry
        {
            Id = $"{lexiconId}-{Ids.Escape(lemma)}-{++_serial}",
            Index = isNumbered && Chance(70) ? SenseKey.Fold(lemma) : null,
            Lemma = Form(
                new Lemma
                {
                    WrittenForm = lemma,
                    PartOfSpeech = Chance(50) ? pos.Category : pos,
                    Reconstructed = _version.IsDraft ? Maybe<bool?>(() => Chance(50)) : null,
                }
            ),
            Forms = Some(2, () =>
                Form(
                    new Form { Id = Maybe(() => $"{lexiconId}-form{++_serial}"), WrittenForm = Text(Pick(Words) + "s") }
                )
            ),
            Senses = senses,
            Frames = Some(1, () => new SyntacticBehaviour
                {
                    Id = Maybe(() => $"{lexiconId}-frame{++_serial}"),
                    Frame = Text(Pick(Frames)),
                    Senses = [.. senses.Where(_ => Chance(50)).Select(sense => sense.Id)],
                }),
        };
    }

    private T Form<T>(T form)
        where T : WordForm =>
        form with
        {
            Script = form.IsExternal ? null : Maybe(() => "Latn"),
            Pronunciations = Some(2, () => new Pronunciation
                {
                    Text = Text("kɪln"),
                    Variety = Maybe(() => "en-GB"),
                    Notation = Maybe(() => Text("IPA")),
                    Phonemic = Maybe<bool?>(() => Chance(50)),
                    Audio = Maybe(() => "https://example.org/kiln.ogg"),
                    PreserveSpace = Space(),
                }),
            Tags = Some(2, () => new Tag
                {
                    Category = Text("register"),
                    Text = Text("technical"),
                    PreserveSpace = Space(),
                }),
        };

    private Dependency Dependency(string id) =>
        new()
        {
            Ref = id,
            Version = "2",
            Url = Maybe(() => $"https://example.org/{id}"),
        };

    private Definition Definition() =>
        new()
        {
            Text = Text($"meaning {++_serial}"),
            Language = Maybe(() => Pick("en", "fr")),
            PreserveSpace = Space(),
        };

    private Example Example() =>
        new()
        {
            Text = Text($"use {++_serial}"),
            Language = Maybe(() => Pick("en", "fr")),
            PreserveSpace = Space(),
        };

    private Count Count() => new() { Text = Pick("0", "3", "12", "007"), PreserveSpace = Space() };

    private Relation Relation(bool onSense, string target)
    {
        var allowed = RelationTable.All.Where(info => info.IsAllowed(onSense, _version)).ToList();
        return new Relation
        {
            Type = Pick([.. Chance(70) ? allowed.Where(info => info.PointerSymbol is not null) : allowed]).Type,
            Target = target,
        };
    }

    private Metadata Metadata(AnnotatedElement element) =>
        Enumerable
            .Range(0, Pick(1, 1, 3))
            .Select(_ => Pick([.. MetadataField.All]))
            .Aggregate(element.Metadata, (metadata, field) =>
                metadata.With(
                    field,
                    field == MetadataField.ConfidenceScore ? Pick("0.5", "1.0", "0.250") : Text("remark")
                )
            );

    private bool? Space() => Chance(_richness / 4) ? Chance(70) : null;

    private string Text(string plain) =>
        !Chance(_awkwardness) ? plain : Pick(plain + " ", "") + Pick([.. AwkwardText.Legal]);

    private bool Chance(int percent) => _dice.Chance(percent);

    private T Pick<T>(params T[] choices) => choices[_dice.Below(choices.Length)];

    private T? Maybe<T>(Func<T> make) => Chance(_richness / 2) ? make() : default;

    private ImmutableArray<T> Some<T>(int most, Func<T> make) => Some(most, _richness, make);

    private ImmutableArray<T> Some<T>(int most, int percent, Func<T> make) =>
        [.. Enumerable.Range(0, most).Where(_ => Chance(percent)).Select(_ => make())];
}
