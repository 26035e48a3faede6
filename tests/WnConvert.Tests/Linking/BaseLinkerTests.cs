using WnConvert.Converters.Operations.Linking;
using static WnConvert.Tests.Linking.Sketch;

namespace WnConvert.Tests.Linking;

public sealed class BaseLinkerTests
{
    private static readonly LexicalResource Animals = Of(
        "base",
        Synset("animal", "i1", "hyponym mammal"),
        Synset("mammal", "i2") with
        {
            Definitions = [new() { Text = "it suckles" }],
        },
        Synset("dog", "i3", "hypernym mammal", "mero_part tail", "holo_member pack") with
        {
            Lexfile = "noun.animal",
            Definitions = [new() { Text = "it barks" }],
        },
        Synset("laika", "i4", "instance_hypernym dog"),
        Synset("tail", "i5", "holo_part dog"),
        Synset("pack", "i6", "mero_member dog"),
        Synset("wet", "i7", "similar damp") with
        {
            PartOfSpeech = PartOfSpeech.Adjective,
        },
        Synset("damp", "i8", "similar wet") with
        {
            PartOfSpeech = PartOfSpeech.Satellite,
        }
    );

    private readonly DiagnosticLog _log = new();

    [Fact]
    public void A_hypernym_passes_over_ancestors_with_no_word()
    {
        var linked = Link(Of("fr", Synset("bête", "i1"), Synset("chien", "i3"), Synset("queue", "i5")));
        Assert.Equal(
            ["bête hyponym chien", "chien hypernym bête", "chien mero_part queue", "queue holo_part chien"],
            Relations(linked)
        );
        Assert.Equal("noun.animal", linked.Lexicons[0].Synsets[1].Lexfile);
        Assert.All(linked.Lexicons[0].Synsets, synset => Assert.Empty(synset.Definitions));
        Assert.Equal(
            "Structure was taken from base 1. Its licence: CC0",
            linked.Lexicons[0].Metadata[MetadataField.Rights]
        );
    }

    [Fact]
    public void An_instance_stays_an_instance() =>
        Assert.Equal(
            ["bête instance_hyponym laïka", "laïka instance_hypernym bête"],
            Relations(Link(Of("fr", Synset("bête", "i1"), Synset("laïka", "i4"))))
        );

    [Fact]
    public void What_the_lexicon_states_wins()
    {
        var own = Of(
            "fr",
            Synset("bête", "i1"),
            Synset("ami", "", "hyponym chien"),
            Synset("chien", "i3") with
            {
                Lexfile = "noun.person",
                Definitions = [new() { Text = "il aboie" }],
            }
        );
        var linked = Link(own, new() { BorrowGlosses = true });
        Assert.Equal(["ami hyponym chien"], Relations(linked));
        Assert.Equal(
            ("noun.person", "il aboie"),
            (linked.Lexicons[0].Synsets[2].Lexfile, linked.Lexicons[0].Synsets[2].Definitions.Single().Text)
        );
        Assert.Contains(_log.ToImmutableArray(), d => d is { Code: "LINK007", Id: "ami" });
    }

    [Fact]
    public void No_borrowed_link_closes_a_cycle()
    {
        Synset[] synsets = [Synset("bête", "i1", "hypernym chien"), Synset("chien", "i3")];
        Assert.Equal(["bête hypernym chien"], Relations(Link(Of("fr", synsets))));
        Assert.Equal(["bête hypernym chien"], Relations(Link(Of("fr", synsets[1], synsets[0]))));
    }

    [Fact]
    public void A_cycle_of_gaps_in_the_base_ends()
    {
        var source = Of(
            "base",
            Synset("a", "i1", "hypernym b"),
            Synset("b", "i2", "hypernym c"),
            Synset("c", "i3", "hypernym b", "hypernym d"),
            Synset("d", "i4")
        );
        Assert.Equal(
            ["x hypernym y", "y hyponym x"],
            Relations(Link(Of("fr", Synset("x", "i1"), Synset("y", "i4")), source: source))
        );
    }

    [Fact]
    public void Linking_twice_adds_nothing()
    {
        var once = Link(Of("fr", Synset("bête", "i1"), Synset("chien", "i3"), Synset("queue", "i5")));
        var twice = Link(once);
        Assert.Equal(Relations(once), Relations(twice));
        Assert.Equal(once.Lexicons[0].Metadata, twice.Lexicons[0].Metadata);
    }

    [Fact]
    public void An_adjective_is_a_satellite_only_if_its_head_is_there()
    {
        var (head, satellite) = (
            Synset("mouillé", "i7") with
            {
                PartOfSpeech = PartOfSpeech.Adjective,
            },
            Synset("moite", "i8") with
            {
                PartOfSpeech = PartOfSpeech.Adjective,
            }
        );
        static IEnumerable<string> Kinds(LexicalResource linked) =>
            linked.Lexicons[0].Synsets.Select(synset => $"{synset.PartOfSpeech} {synset.Relations.Length}");

        Assert.Equal(["a 1", "s 1"], Kinds(Link(Of("fr", head, satellite))));
        Assert.Equal(["a 0"], Kinds(Link(Of("fr", satellite))));
        Assert.Equal(["s 1", "a 1"], Kinds(Link(Of("fr", satellite), new() { KeepGaps = true })));
    }

    [Fact]
    public void Placeholders_keep_the_ancestors_and_nothing_else()
    {
        var own = Of("fr", Synset("bête", "i1"), Synset("chien", "i3"));
        var linked = Link(
            own with
            {
                Lexicons = [own.Lexicons[0] with { Language = "fr" }],
            },
            new() { KeepGaps = true, BorrowGlosses = true }
        );
        Assert.Equal(
            [
                "bête hyponym fr-mammal-gap",
                "chien hypernym fr-mammal-gap",
                "fr-mammal-gap hypernym bête",
                "fr-mammal-gap hyponym chien",
            ],
            Relations(linked)
        );
        var gap = linked.Lexicons[0].Synsets[2];
        Assert.Equal(("i2", false, "GAP! MAMMAL"), (gap.Ili, gap.Lexicalized, gap.Metadata[MetadataField.Note]));
        Assert.Equal(
            [("it suckles", "en")],
            gap.Definitions.Select(definition => (definition.Text, definition.Language))
        );
        Assert.Equal(2, linked.Lexicons[0].Entries.Length);
        Assert.Equal(
            "GAP!MAMMAL",
            Link(own, new() { KeepGaps = true, NameGaps = true }).Lexicons[0].Entries[2].Lemma?.WrittenForm
        );
    }

    [Fact]
    public void An_ILI_wins_over_an_offset()
    {
        var source = Of(
            "base",
            Synset("b-00000100-n", "i1") with
            {
                Lexfile = "noun.act",
            },
            Synset("b-00000200-n", "i2") with
            {
                Lexfile = "noun.body",
            },
            Synset("b-00000300-n", "i3")
        );
        var linked = Link(
            Of("fr", Synset("fr-00000100-n", "i2"), Synset("fr-00000200-n", "i9"), Synset("fr-00000300-n", "in")),
            source: source
        );
        Assert.Equal(["noun.body", null, null], linked.Lexicons[0].Synsets.Select(synset => synset.Lexfile));
    }

    [Fact]
    public void Offsets_that_mostly_fail_stop_the_run()
    {
        var source = Of(
            "base",
            Synset("b-00000100-n", "i1"),
            Synset("b-00000201-n", "i2"),
            Synset("b-00000301-n", "i3")
        );
        var refusal = Assert.Throws<WordnetException>(() =>
            Link(Of("fr", Synset("fr-00000100-n"), Synset("fr-00000200-n"), Synset("fr-00000300-n")), source: source)
        );
        Assert.Matches("LINK006: .* 1 of 3 offsets.*--ili-map", refusal.Message);
    }

    private LexicalResource Link(LexicalResource own, BaseOptions? options = null, LexicalResource? source = null) =>
        BaseLinker.Link(own, new(source ?? Animals, "base"), options ?? new(), _log);
}
