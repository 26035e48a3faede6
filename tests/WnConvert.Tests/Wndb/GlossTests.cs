using WnConvert.Converters.Formats.Princeton.Canonical;
using WnConvert.Converters.Syntax.Glosses;

namespace WnConvert.Tests.Wndb;

public sealed class GlossTests
{
    private static readonly string[] Pieces =
    [
        "\"",
        "; ",
        ";",
        " ",
        ":",
        ",",
        "(",
        ")",
        "-",
        ".",
        "a",
        "Bc",
        "\U0001F331",
    ];

    [Theory]
    [InlineData("a hoe; \"hoe it\"; \"one; two\"", "a hoe|hoe it|one; two")]
    [InlineData("a hoe: \"hoe it\"", "a hoe|hoe it")]
    [InlineData("a hoe, \"hoe it\" \"hoe more\";", "a hoe|hoe it|hoe more")]
    [InlineData("a hoe;", "a hoe")]
    [InlineData("\"hoe it\"", "|hoe it")]
    [InlineData("a hoe (or; \"scuffle\") for weeds", "a hoe (or; \"scuffle\") for weeds")]
    [InlineData("as in the saying \"a hard row\"", "as in the saying \"a hard row\"")]
    [InlineData(
        "a hoe; \"hoe it\"--An Almanac; \"hoe more\" - A. Gardener",
        "a hoe|hoe it@An Almanac|hoe more@A. Gardener"
    )]
    [InlineData("a hoe; \"hoe it\"; (`howe' is archaic)", "a hoe; (`howe' is archaic)|hoe it")]
    [InlineData("a hoe; \"hoe it\" (informal)", "a hoe|hoe it (informal)")]
    [InlineData("a hoe; \"hoe it; \"hoe more\"", "a hoe|hoe it|hoe more")]
    [InlineData("a hoe; \"hoe it\"; hoe more\"", "a hoe|hoe it|hoe more")]
    [InlineData("a hoe; \"Hoe,\" he said, \"now\"", "a hoe|\"Hoe,\" he said, \"now\"")]
    public void A_gloss_splits_into_its_definition_and_examples(string raw, string expected)
    {
        var gloss = GlossSplitter.Split(raw);
        Assert.Equal(
            expected,
            string.Join(
                '|',
                [
                    gloss.Definition,
                    .. gloss.Examples.Select(example =>
                        example.Text + (example.Source is null ? "" : "@" + example.Source)
                    ),
                ]
            )
        );
    }

    [Fact]
    public void Any_gloss_keeps_its_letters_and_comes_back_by_its_hint()
    {
        var random = new Random(1);
        for (int i = 0; i < 10_000; i++)
        {
            string raw = string.Concat(random.GetItems(Pieces, random.Next(15)));
            var gloss = GlossSplitter.Split(raw);
            Assert.True(
                raw.Where(char.IsLetter).Order().SequenceEqual(gloss.ToString().Where(char.IsLetter).Order()),
                raw
            );
            Assert.Equal(
                raw,
                GlossHint.For(gloss, raw) is { } hint
                    ? GlossHint.Restore(gloss, new() { Id = "s", Hints = [hint] })
                    : gloss.ToString()
            );
            Assert.True(
                !UsualGloss.SplitsBack(gloss) || GlossSplitter.Split(gloss.ToString()).SaysTheSameAs(gloss),
                raw
            );
        }
    }

    [SkippableFact]
    public void The_case_on_splitting_holds()
    {
        var result = Converter.Read(Needs.Shared("cases/gloss-splitting/dict")).AssertSuccess();
        var synsets = result.Resource.Lexicons[0].Synsets;
        Assert.Equal(
            [
                "a coarse sieve; used for soil",
                "a bar (also called a \"sneck\") that holds a gate shut",
                "a stone for sharpening",
                "a short wooden pin",
            ],
            synsets.Select(synset => Assert.Single(synset.Definitions).Text)
        );
        Assert.Equal(
            [
                "she shook the riddle|one riddle for grit; one for compost",
                "",
                "no whetstone, no harvest",
                "the peg snapped",
            ],
            synsets.Select(synset => string.Join('|', synset.Examples.Select(example => example.Text)))
        );
        Assert.Equal("An Old Almanac", synsets[2].Examples[0].Metadata[MetadataField.Source]);
        var warning = Assert.Single(result.Warnings());
        Assert.Equal(("WNDB008", 5), (warning.Code, warning.Position.Line));
    }
}
