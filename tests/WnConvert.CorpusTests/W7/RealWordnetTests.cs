using WnConvert.Tests.W7;

namespace WnConvert.CorpusTests.W7;

public sealed class RealWordnetTests
{
    [SkippableFact]
    public void A_real_wordnet_gives_cards_that_pass_their_own_checks()
    {
        var source = Wordnets.Shared("data/lmf/ckbwn.xml").Lexicons[0];
        string cards = Cards.Write(source).Cards;
        Assert.All(cards.Split('\n'), line => Assert.True(line.Length <= 80, line));
        Assert.Equal(
            source.Entries.Select(entry => entry.Lemma!.WrittenForm).Where(word => word != ""),
            Cards.ReadSound(cards).Entries.Select(entry => entry.Lemma!.WrittenForm)
        );
    }
}
