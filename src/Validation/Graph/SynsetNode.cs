namespace WnConvert.Validation;

internal sealed class SynsetNode(Synset synset, Lexicon lexicon, int number) : Node(synset.Id, lexicon, number)
{
    public Synset Synset => synset;

    public override Element Element => synset;

    /// <summary>The senses that name it as their synset, in document order.</summary>
    public List<SenseNode> Senses { get; } = new(1);

    /// <summary>The stated part of speech, or else that of its first word; null if there is neither.</summary>
    public PartOfSpeech? PartOfSpeech => synset.PartOfSpeech ?? (Senses.Count == 0 ? null : Senses[0].Lemma?.PartOfSpeech);

    /// <summary>The code of <see cref="PartOfSpeech"/>, if it is one that WN-LMF allows and that says something.</summary>
    public string? KnownPartOfSpeech => PartOfSpeech is { IsKnown: true, Code: not "u" and var code } ? code : null;
}
