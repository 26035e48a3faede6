namespace WnConvert.Converters.Formats.W7;

/// <summary>The cards' codes for parts of speech.</summary>
internal static class SpeechCodes
{
    // A word gets the first code of its row if nothing says more. Affixes and combining forms are "other".
    private static readonly (PartOfSpeech PartOfSpeech, string[] Codes)[] Rows =
    [
        (PartOfSpeech.Noun, ["n", "tm"]),
        (PartOfSpeech.Verb, ["vb", "vt", "vi", "va", "vp", "vm"]),
        (PartOfSpeech.Adjective, ["aj"]),
        (PartOfSpeech.Adverb, ["av"]),
        (PartOfSpeech.Adposition, ["pp"]),
        (PartOfSpeech.Conjunction, ["cj"]),
        (
            PartOfSpeech.Other,
            ["", "pn", "ij", "ia", "da", "cf", "nc", "vc", "ac", "pf", "sf", "ns", "np", "js", "as", "vs", "is"]
        ),
    ];

    private static readonly Dictionary<string, PartOfSpeech> ByCode = Rows.SelectMany(
            row => row.Codes.Where(code => code.Length > 0),
            (row, code) => (code, row.PartOfSpeech)
        )
        .ToDictionary();

    private static readonly Dictionary<string, string> FirstCodes = Rows.ToDictionary(
        row => row.PartOfSpeech.Code,
        row => row.Codes[0]
    );

    public static IEnumerable<string> All => ByCode.Keys;

    public static bool IsKnown(string code) => ByCode.ContainsKey(code);

    public static PartOfSpeech ToModel(string code) => ByCode.GetValueOrDefault(code, PartOfSpeech.Unknown);

    /// <summary>Empty where no one code stands for the part of speech.</summary>
    public static string FromModel(PartOfSpeech partOfSpeech) =>
        FirstCodes.GetValueOrDefault(partOfSpeech.Category.Code, "");
}
