using System.Text;

namespace WnConvert.Converters.Formats.Oewn;

/// <summary>Which <c>entries-*</c> file a word belongs in. The names have no extension.</summary>
internal static class EntriesFiles
{
    public const string Prefix = "entries-";

    private const string NoLetter = "0";
    private const string Cjk = "cjk";
    private const string ArabicArticle = "ال";
    private const int FirstHangulSyllable = 0xAC00;
    private const int LastHangulSyllable = 0xD7A3;
    private const int FirstHangulConsonant = 0x1100;
    private const int SyllablesPerConsonant = 588;

    // Each group is a letter and its accented forms. The runtime cannot decompose them without the ICU library.
    private const string AccentGroups = """
        aàáâãäåāăąǎǟǡǻȁȃȧḁạảấầẩẫậắằẳẵặ bḃḅḇ cçćĉċčḉ dďḋḍḏḑḓ eèéêëēĕėęěȅȇȩḕḗḙḛḝẹẻẽếềểễệ fḟ gĝğġģǧǵḡ hĥȟḣḥḧḩḫẖ
        iìíîïĩīĭįǐȉȋḭḯỉịİ jĵǰ kķǩḱḳḵ lĺļľḷḹḻḽ mḿṁṃ nñńņňǹṅṇṉṋ oòóôõöōŏőơǒǫǭȍȏȫȭȯȱṍṏṑṓọỏốồổỗộớờởỡợ pṕṗ
        rŕŗřȑȓṙṛṝṟ sśŝşšșṡṣṥṧṩ tţťțṫṭṯṱẗ uùúûüũūŭůűųưǔǖǘǚǜȕȗṳṵṷṹṻụủứừửữự vṽṿ wŵẁẃẅẇẉẘ xẋẍ yýÿŷȳẏẙỳỵỷỹ
        zźżžẑẓẕ æǣǽ øǿ ʒǯ αά εέ ηή ιΐίϊ οό σς υΰϋύ ωώ аӑӓ гѓ еѐёӗ жӂӝ зӟ ийѝӣӥ кќ оӧ уўӯӱӳ чӵ ыӹ эӭ ії әӛ өӫ
        اآأإ وؤ يئ
        """;

    private static readonly Dictionary<int, char> PlainLetters = ReadAccentGroups();
    private static readonly string[] OfAsciiLetters =
    [
        .. Enumerable.Range('a', 26).Select(code => Prefix + (char)code),
    ];

    /// <summary>The file of a common word: that of its first letter from a to z, or else <c>entries-0</c>.</summary>
    public static string ByAsciiLetter(string lemma) =>
        lemma.Length > 0 && char.IsAsciiLetter(lemma[0])
            ? OfAsciiLetters[char.ToLowerInvariant(lemma[0]) - 'a']
            : Prefix + NoLetter;

    /// <summary>The file of a common word in a source that has a file for every letter of every script.</summary>
    public static string ByAnyLetter(string lemma) => Prefix + SectionOf(lemma);

    /// <summary>The file of a proper name, such as <c>entries-A-name</c>.</summary>
    public static string OfName(string lemma)
    {
        string section = SectionOf(lemma);
        return $"{Prefix}{(section == Cjk ? Cjk : section.ToUpperInvariant())}-name";
    }

    private static string SectionOf(string lemma)
    {
        bool hasArticle = lemma.Length > 2 && lemma.StartsWith(ArabicArticle, StringComparison.Ordinal);
        Rune.DecodeFromUtf16(lemma.AsSpan(hasArticle ? 2 : 0), out var first, out _);
        if (IsHanOrKana(first.Value))
        {
            return Cjk;
        }

        if (first.Value is >= FirstHangulSyllable and <= LastHangulSyllable)
        {
            int consonant = (first.Value - FirstHangulSyllable) / SyllablesPerConsonant;
            return char.ConvertFromUtf32(FirstHangulConsonant + consonant);
        }

        if (!Rune.IsLetter(first))
        {
            return NoLetter;
        }

        var letter = Rune.ToLowerInvariant(first);
        return PlainLetters.TryGetValue(letter.Value, out char plain) ? plain.ToString() : letter.ToString();
    }

    private static bool IsHanOrKana(int code) =>
        code
            is (>= 0x3040 and <= 0x30FF)
                or (>= 0x31F0 and <= 0x31FF)
                or (>= 0x3400 and <= 0x9FFF)
                or (>= 0xF900 and <= 0xFAFF)
                or (>= 0xFF66 and <= 0xFF9F)
                or (>= 0x20000 and <= 0x3FFFF);

    private static Dictionary<int, char> ReadAccentGroups()
    {
        Dictionary<int, char> plainLetters = [];
        foreach (string group in AccentGroups.Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries))
        {
            foreach (char accented in group[1..])
            {
                plainLetters[accented] = group[0];
            }
        }

        return plainLetters;
    }
}
