using WnConvert.Converters.Operations.Linking;
using WnConvert.Tests.AllFormats;
using WnConvert.Tests.Lexfiles;
using static WnConvert.Tests.Linking.Sketch;

namespace WnConvert.CorpusTests;

/// <summary>Shapes on which a quadratic step of linking, comparing or compiling would not end.</summary>
public sealed class LopsidedInputTests
{
    [Fact]
    public void A_chain_of_100000_gaps_under_100000_words_is_linear()
    {
        const int Size = 100_000;
        var gaps = Enumerable.Range(1, Size).Select(i => Synset($"g{i}", "", $"hypernym g{i - 1}"));
        var leaves = Enumerable.Range(1, Size).Select(i => Synset($"l{i}", $"i{i}", $"hypernym g{Size}"));
        var source = Of("base", [Synset("g0", "i0"), .. gaps, .. leaves]);
        var own = Of("fr", Enumerable.Range(0, Size + 1).Select(i => Synset($"s{i}", $"i{i}")));

        var linked = BaseLinker.Link(own, new(source, "base"), new(), new DiagnosticLog());

        Assert.Equal(Size, linked.Lexicons[0].Synsets[0].Relations.Length);
    }

    [Theory]
    [InlineData(MatchBy.Id)]
    [InlineData(MatchBy.Key)]
    public void A_lemma_with_50000_senses_under_one_hypernym_with_equal_definitions_is_compared(MatchBy match)
    {
        int[] numbers = [.. Enumerable.Range(2, 50_000)];
        var hub = new Synset
        {
            Id = Plain.SynsetId(1),
            Relations =
            [
                .. numbers.Select(number => new Relation
                {
                    Type = RelationType.Hyponym,
                    Target = Plain.SynsetId(number),
                }),
            ],
        };
        var lexicon = Plain.Lexicon("ex") with
        {
            Entries = [Plain.Entry("kiln", "n", numbers)],
            Synsets =
            [
                hub,
                .. numbers.Select(number => new Synset
                {
                    Id = Plain.SynsetId(number),
                    Definitions = [new Definition { Text = "the same" }],
                }),
            ],
        };
        var other = lexicon with
        {
            Entries = [lexicon.Entries[0] with { Senses = [.. lexicon.Entries[0].Senses.Reverse()] }],
            Synsets =
            [
                .. lexicon.Synsets.Skip(1).Reverse(),
                hub with
                {
                    Relations = [.. hub.Relations.Skip(1).Reverse()],
                },
            ],
        };
        Assert.Equal(
            ["SynsetRelation", "Sense@order"],
            WordnetDiff.Compare(Plain.Of(lexicon), Plain.Of(other), match).Select(each => each.Feature)
        );
    }

    [Fact]
    public void Lopsided_sources_compile()
    {
        const int Count = 50_000;
        var numbers = Enumerable.Range(1, Count).ToList();
        string text =
            $"== noun.act\n{{ top, {string.Concat(numbers.Select(i => $"run{i},~ "))}}}\n{string.Concat(numbers.Select(i => $"{{ run{i}, top,@ }}\n"))}";

        var lexicon = Sources.Read(text).AssertSuccess().Resource.Lexicons[0];

        Assert.Equal(Count, lexicon.Synsets[0].Relations.Length);
        Assert.Equal(Count, lexicon.Entries.Max(entry => entry.Senses.Length));
    }
}
