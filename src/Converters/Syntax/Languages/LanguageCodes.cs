using System.Text.RegularExpressions;

namespace WnConvert.Converters;

/// <summary>
/// Translates between the three-letter codes of ISO 639 and BCP 47, which demands the two-letter code where there is
/// one.
/// </summary>
public static partial class LanguageCodes
{
    /// <summary>The code, and the tag, of a language that is not known.</summary>
    public const string Undetermined = "und";

    // Each pair is ISO 639-2 and 639-1. The Open Multilingual Wordnet's private code follows them, and then the
    // bibliographic codes, which are only read.
    private const string Pairs = """
        aar:aa abk:ab afr:af aka:ak amh:am ara:ar arg:an asm:as ava:av ave:ae aym:ay aze:az bak:ba bam:bm bel:be ben:bn
        bih:bh bis:bi bod:bo bos:bs bre:br bul:bg cat:ca ces:cs cha:ch che:ce chu:cu chv:cv cor:kw cos:co cre:cr cym:cy
        dan:da deu:de div:dv dzo:dz ell:el eng:en epo:eo est:et eus:eu ewe:ee fao:fo fas:fa fij:fj fin:fi fra:fr fry:fy
        ful:ff gla:gd gle:ga glg:gl glv:gv grn:gn guj:gu hat:ht hau:ha heb:he her:hz hin:hi hmo:ho hrv:hr hun:hu hye:hy
        ibo:ig ido:io iii:ii iku:iu ile:ie ina:ia ind:id ipk:ik isl:is ita:it jav:jv jpn:ja kal:kl kan:kn kas:ks kat:ka
        kau:kr kaz:kk khm:km kik:ki kin:rw kir:ky kom:kv kon:kg kor:ko kua:kj kur:ku lao:lo lat:la lav:lv lim:li lin:ln
        lit:lt ltz:lb lub:lu lug:lg mah:mh mal:ml mar:mr mkd:mk mlg:mg mlt:mt mon:mn mri:mi msa:ms mya:my nau:na nav:nv
        nbl:nr nde:nd ndo:ng nep:ne nld:nl nno:nn nob:nb nor:no nya:ny oci:oc oji:oj ori:or orm:om oss:os pan:pa pli:pi
        pol:pl por:pt pus:ps que:qu roh:rm ron:ro run:rn rus:ru sag:sg san:sa sin:si slk:sk slv:sl sme:se smo:sm sna:sn
        snd:sd som:so sot:st spa:es sqi:sq srd:sc srp:sr ssw:ss sun:su swa:sw swe:sv tah:ty tam:ta tat:tt tel:te tgk:tg
        tgl:tl tha:th tir:ti ton:to tsn:tn tso:ts tuk:tk tur:tr twi:tw uig:ug ukr:uk urd:ur uzb:uz ven:ve vie:vi vol:vo
        wln:wa wol:wo xho:xh yid:yi yor:yo zha:za zho:zh zul:zu qcn:cmn-Hant tib:bo cze:cs wel:cy ger:de gre:el baq:eu
        per:fa fre:fr arm:hy ice:is geo:ka mac:mk mao:mi may:ms bur:my dut:nl rum:ro slo:sk alb:sq chi:zh
        """;

    private static readonly string[][] Table =
    [
        .. Pairs.Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries).Select(pair => pair.Split(':')),
    ];
    private static readonly Dictionary<string, string> Tags = Table.ToDictionary(pair => pair[0], pair => pair[1]);
    private static readonly Dictionary<string, string> Codes = Table
        .DistinctBy(pair => pair[1])
        .ToDictionary(pair => pair[1], pair => pair[0], StringComparer.OrdinalIgnoreCase);

    /// <summary>The tag for a code, such as <c>fr</c> for <c>fra</c>. A tag stays a tag.</summary>
    public static string ToTag(string code)
    {
        // The files made from Wiktionary put a star before a code that is Wiktionary's own.
        if (code.StartsWith('*'))
        {
            string unstarred = ToTag(code.TrimStart('*'));
            return WellFormedTag().IsMatch(unstarred) ? unstarred : Undetermined;
        }

        string tag = code.Length <= 3 ? code.ToLowerInvariant() : code.Replace('_', '-');
        return Tags.GetValueOrDefault(tag, tag);
    }

    /// <summary>The code of the tag's language. It has no room for a region or script.</summary>
    public static string ToCode(string tag)
    {
        string language = tag.Split('-')[0].ToLowerInvariant().TrimStart('*');
        return Codes.GetValueOrDefault(tag)
            ?? Codes.GetValueOrDefault(language)
            ?? (IsCode(language) ? language : Undetermined);
    }

    /// <summary>Whether the text starts like a code or a tag, or with a star.</summary>
    public static bool IsCode(string text)
    {
        string language = text.Split('-', '_')[0];
        bool isPlainCode = language.Length is 2 or 3 && language.All(char.IsAsciiLetter);
        return text is ['*', _, ..] || (isPlainCode && !text.Any(char.IsWhiteSpace));
    }

    /// <summary>A language, with extended language codes, a script, a region and variants.</summary>
    [GeneratedRegex(
        @"\A[a-z]{2,3}(-[a-z]{3}){0,3}(-[a-z]{4})?(-([a-z]{2}|[0-9]{3}))?(-[a-z0-9]{5,8})*\z",
        RegexOptions.IgnoreCase | RegexOptions.ExplicitCapture
    )]
    private static partial Regex WellFormedTag();
}
