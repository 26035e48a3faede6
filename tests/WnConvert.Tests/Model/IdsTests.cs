using CsCheck;
using WnConvert.Model.Vocabulary;

namespace WnConvert.Tests.Model;

public sealed class IdsTests
{
    [Theory]
    [InlineData("hot dog", "wn-hot_dog-n")]
    [InlineData("mill-race", "wn-mill-race-n")]
    [InlineData("miller's cap", "wn-miller-apos-s_cap-n")]
    [InlineData("a:b_c", "wn-a-colon-b-u5f-c-n")]
    [InlineData("x-apos-y", "wn-x-u2d-apos-y-n")]
    [InlineData("狗 ș 𠮷", "wn-狗_ș_𠮷-n")]
    [InlineData("02084071", "wn-0208407-u31--n")]
    public void An_entry_id_spells_its_lemma(string lemma, string id) =>
        Assert.Equal(id, Ids.Entry("wn", lemma, PartOfSpeech.Noun));

    [Fact]
    public void Different_lemmas_never_share_an_id_with_each_other_or_with_a_synset()
    {
        string[] pieces = ["-", "'", "apos", "u27", "u2d", "u5f", "_", " ", "a", "00000001", "n", ":", "\uD800", "’"];
        var lemmas = pieces
            .Append("")
            .SelectMany(a =>
                pieces.Append("").SelectMany(b => pieces.Append("").SelectMany(c => pieces.Select(d => a + b + c + d)))
            )
            .Distinct()
            .ToList();

        string[] ids =
        [
            "wn-00000001-n",
            .. lemmas.SelectMany(lemma =>
                new[] { Ids.Entry("wn", lemma, PartOfSpeech.Noun), Ids.Sense("wn", lemma, "wn-00000001-n") }
            ),
        ];

        Assert.Empty(ids.CountBy(id => id).Where(pair => pair.Value > 1).Take(3).ToList());
    }

    [Fact]
    public void Any_text_gives_a_name_with_no_colon()
    {
        var random = new PCG(1, 2026);
        for (int i = 0; i < 2000; i++)
        {
            string text = Gen.String[Gen.Char['\0', '\uFFFF'], 0, 12].Generate(random, null, out _);
            Assert.All([Ids.Entry("wn", text, PartOfSpeech.Verb), Ids.Legalize(text)], id =>
                Assert.True(Ids.IsXmlName(id) && !id.Contains(':', StringComparison.Ordinal), id)
            );
        }
    }

    [Theory]
    [InlineData("Hot Dog", "hot_dog")]
    [InlineData("İzmir", "i\u0307zmir")]
    [InlineData("ΟΔΟΣ ΣΟΦΙΑΣ", "οδος_σοφιας")]
    public void A_word_is_folded_as_python_folds_it(string word, string folded) =>
        Assert.Equal(folded, SenseKey.Fold(word));

    [Theory]
    [InlineData("50%%1:03:00::", "50%", 1, 3, "")]
    [InlineData("50%1:2%1:03:00::", "50%1:2", 1, 3, "")]
    [InlineData("%1:%2:40:00::", "%1:", 2, 40, "")]
    [InlineData("a%1:03:00:%4:02:00::", "a%1:03:00:", 4, 2, "")]
    [InlineData("50%1:2%5:00:00:10:30:01", "50%1:2", 5, 0, "10:30")]
    public void A_word_of_a_sense_key_may_look_like_its_numbers(
        string text,
        string lemma,
        int type,
        int file,
        string head
    )
    {
        Assert.True(SenseKey.TryParse(text, out var key));
        Assert.Equal((lemma, type, file, head), (key.Lemma, key.SynsetType, key.FileNumber, key.Head));
        Assert.Equal(text, key.ToString());
    }

    [Theory]
    [InlineData(":")]
    [InlineData("%1:03:00::")]
    [InlineData("dog%1:")]
    [InlineData("dog%1:05:00:")]
    [InlineData("dog%6:05:00::")]
    [InlineData("dog%1:05:00::01")]
    [InlineData("wet%5:00:00:damp:")]
    public void Text_that_lacks_a_part_is_no_sense_key(string text) => Assert.False(SenseKey.IsKey(text));

    [Theory]
    [InlineData("oewn-a--team__1.14.00..", "A-team", "a-team%1:14:00::")]
    [InlineData("oewn-a-team__1.14.00..", "A-team", "a-team%1:14:00::")]
    [InlineData("oewn--ap-hood__1.14.01..", "'hood", "'hood%1:14:01::")]
    [InlineData("oewn--apos-hood__1.14.01..", "'hood", "'hood%1:14:01::")]
    [InlineData("oewn-sodden__5.00.00.wet-sp-through.00", "sodden", "sodden%5:00:00:wet_through:00")]
    [InlineData("oewn-dog-02084071-n", "dog", null)]
    public void A_sense_key_is_found_in_an_escaped_id(string id, string lemma, string? key) =>
        Assert.Equal(key, StatedSenseKeys.FromId(id, lemma, "oewn"));
}
