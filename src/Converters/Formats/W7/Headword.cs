namespace WnConvert.Converters.Formats.W7;

/// <summary>
/// The word of an F, V or R card with the fields beside it, which the model holds as tags. A field that the card lacks
/// is empty.
/// </summary>
internal sealed record Headword(string Word)
{
    public const string LabelTag = "label",
        RelatedToTag = "related-to";

    private const string HomographTag = "homograph",
        AffixTag = "affix",
        HyphenationTag = "hyphenation",
        CodeTag = "part-of-speech",
        LevelTag = "variant-level";
    private const string EqualCodeTag = "equal-part-of-speech",
        SecondaryCodeTag = "secondary-part-of-speech";

    public string Homograph { get; init; } = "";

    public string Affix { get; init; } = "";

    public string HyphenationCode { get; init; } = "";

    public string Code { get; init; } = "";

    public string Joiner { get; init; } = "";

    public string SecondCode { get; init; } = "";

    public string Level { get; init; } = "";

    public SourcePosition Position { get; init; }

    public PartOfSpeech PartOfSpeech => SpeechCodes.ToModel(Code);

    public static bool IsHomograph(string value) => value is [>= '1' and <= '9'];

    public static bool IsAffix(string value) => AffixName(value) is not null;

    public static bool IsJoiner(string value) => value is "1" or "2";

    public static bool IsLevel(string value) => value is [(>= '0' and <= '9') or (>= 'A' and <= 'Z'), '1' or '2'];

    /// <summary>
    /// The fields that a form's tags give. Tags that give no field of this card type are passed over.
    /// </summary>
    public static Headword From(WordForm form, char cardType)
    {
        var word = new Headword(form.WrittenForm)
        {
            Code = form is Lemma lemma ? SpeechCodes.FromModel(lemma.PartOfSpeech) : "",
        };
        for (int i = form.Tags.Length - 1; i >= 0; i--)
        {
            var tag = form.Tags[i];
            string text = tag.Text;
            word = (tag.Category, cardType) switch
            {
                (HomographTag, 'F') when IsHomograph(text) => word with { Homograph = text },
                (AffixTag, 'F') when text.Length > 0 && AffixName(text[..1]) == text => word with { Affix = text[..1] },
                (HyphenationTag, _) => word with { HyphenationCode = Hyphenation.Encode(word.Word, text) },
                (CodeTag, not 'V')
                    when SpeechCodes.IsKnown(text) && SpeechCodes.ToModel(text) == (form as Lemma)?.PartOfSpeech =>
                    word with
                    {
                        Code = text,
                    },
                (EqualCodeTag, not 'V') when SpeechCodes.IsKnown(text) => word with { Joiner = "1", SecondCode = text },
                (SecondaryCodeTag, not 'V') when SpeechCodes.IsKnown(text) => word with
                {
                    Joiner = "2",
                    SecondCode = text,
                },
                (LevelTag, 'V') when IsLevel(text) => word with { Level = text },
                _ => word,
            };
        }

        return word;
    }

    public IEnumerable<(string Category, string Text)> Tags()
    {
        (string Category, string Text)[] all =
        [
            (HomographTag, Homograph),
            (AffixTag, AffixName(Affix) ?? ""),
            (HyphenationTag, Hyphenation.Decode(Word, HyphenationCode) ?? ""),
            (CodeTag, Code == SpeechCodes.FromModel(PartOfSpeech) ? "" : Code),
            (Joiner == "1" ? EqualCodeTag : SecondaryCodeTag, SecondCode),
            (LevelTag, Level),
        ];
        return all.Where(tag => tag.Text.Length > 0);
    }

    private static string? AffixName(string letter) =>
        letter switch
        {
            "p" => "prefix",
            "s" => "suffix",
            "i" => "infix",
            _ => null,
        };
}
