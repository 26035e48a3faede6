using System.Text.RegularExpressions;

namespace WnConvert.Converters.Syntax.Languages;

/// <summary>The shape of BCP 47 tags, and the codes of ISO 639-1 and ISO 15924.</summary>
internal static partial class LanguageTags
{
    private const string TwoLetterLanguages = """
        aa ab ae af ak am an ar as av ay az ba be bg bh bi bm bn bo br bs ca ce ch co cr cs cu cv cy da de dv dz ee el
        en eo es et eu fa ff fi fj fo fr fy ga gd gl gn gu gv ha he hi ho hr ht hu hy hz ia id ie ig ii ik in io is it
        iu iw ja ji jv jw ka kg ki kj kk kl km kn ko kr ks ku kv kw ky la lb lg li ln lo lt lu lv mg mh mi mk ml mn mo
        mr ms mt my na nb nd ne ng nl nn no nr nv ny oc oj om or os pa pi pl ps pt qu rm rn ro ru rw sa sc sd se sg sh
        si sk sl sm sn so sq sr ss st su sv sw ta te tg th ti tk tl tn to tr ts tt tw ty ug uk ur uz ve vi vo wa wo xh
        yi yo za zh zu
        """;

    private const string Scripts = """
        Adlm Afak Aghb Ahom Arab Aran Armi Armn Avst Bali Bamu Bass Batk Beng Berf Bhks Blis Bopo Brah Brai Bugi Buhd
        Cakm Cans Cari Cham Cher Chis Chrs Cirt Copt Cpmn Cprt Cyrl Cyrs Deva Diak Dogr Dsrt Dupl Egyd Egyh Egyp Elba
        Elym Ethi Gara Geok Geor Glag Gong Gonm Goth Gran Grek Gujr Gukh Guru Hanb Hang Hani Hano Hans Hant Hatr Hebr
        Hira Hluw Hmng Hmnp Hrkt Hung Inds Ital Jamo Java Jpan Jurc Kali Kana Kawi Khar Khmr Khoj Kitl Kits Knda Kore
        Kpel Krai Kthi Lana Laoo Latf Latg Latn Leke Lepc Limb Lina Linb Lisu Loma Lyci Lydi Mahj Maka Mand Mani Marc
        Maya Medf Mend Merc Mero Mlym Modi Mong Moon Mroo Mtei Mult Mymr Nagm Nand Narb Nbat Newa Nkdb Nkgb Nkoo Nshu
        Ogam Olck Onao Orkh Orya Osge Osma Ougr Palm Pauc Pcun Pelm Perm Phag Phli Phlp Phlv Phnx Piqd Plrd Prti Psin
        Ranj Rjng Rohg Roro Runr Samr Sara Sarb Saur Sgnw Shaw Shrd Shui Sidd Sidt Sind Sinh Sogd Sogo Sora Soyo Sund
        Sunu Sylo Syrc Syre Syrj Syrn Tagb Takr Tale Talu Taml Tang Tavt Tayo Telu Teng Tfng Tglg Thaa Thai Tibt Tirh
        Tnsa Todr Tols Toto Tutg Ugar Vaii Visp Vith Wara Wcho Wole Xpeo Xsux Yezi Yiii Zanb Zinh Zmth Zsye Zsym Zxxx
        Zyyy Zzzz
        """;

    public static bool IsWellFormed(string tag) => tag.Length < 256 && Shape().IsMatch(tag);

    /// <summary>Whether a well-formed tag starts with a language's code, or is private.</summary>
    public static bool NamesLanguage(string tag)
    {
        string code = FirstPart(tag);
        return code.Length is 1 or 3 || (code.Length == 2 && IsListed(code, TwoLetterLanguages));
    }

    /// <summary>Codes that start with Qa are for private use.</summary>
    public static bool IsScript(string text) =>
        FirstPart(text) is { Length: 4 } code
        && code.All(char.IsAsciiLetter)
        && (code.StartsWith("Qa", StringComparison.OrdinalIgnoreCase) || IsListed(code, Scripts));

    private static string FirstPart(string tag) => tag.Split('-', 2)[0];

    // The codes of a list have one length, so letters of that length can match only a whole code.
    private static bool IsListed(string code, string list) => list.Contains(code, StringComparison.OrdinalIgnoreCase);

    // Language, script, region, variants, extensions and a private part; or a private or old irregular tag.
    [GeneratedRegex(
        @"\A(([a-z]{2,3}(-[a-z]{3}){0,3}|[a-z]{4,8})(-[a-z]{4})?(-([a-z]{2}|[0-9]{3}))?"
            + @"(-([a-z0-9]{5,8}|[0-9][a-z0-9]{3}))*(-[a-wyz0-9](-[a-z0-9]{2,8})+)*(-x(-[a-z0-9]{1,8})+)?"
            + @"|[xi](-[a-z0-9]{1,8})+|en-gb-oed|sgn-(be|ch)-[a-z]{2})\z",
        RegexOptions.IgnoreCase | RegexOptions.ExplicitCapture
    )]
    private static partial Regex Shape();
}
