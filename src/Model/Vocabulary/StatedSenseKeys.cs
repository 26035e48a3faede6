using System.Net;
using System.Text.RegularExpressions;

namespace WnConvert.Model.Vocabulary;

/// <summary>
/// Finds the key that a sense states, in <c>dc:identifier</c> or escaped in its id as Open English WordNet does.
/// </summary>
internal static partial class StatedSenseKeys
{
    /// <summary>The key as text, or null. The lemma decides between the two ways of escaping.</summary>
    public static string? Of(Sense sense, string? lemma, string lexiconId) =>
        sense.Metadata[MetadataField.Identifier] is { } identifier && SenseKey.IsKey(identifier)
            ? identifier
            : FromId(sense.Id, lemma, lexiconId);

    public static string? FromId(string senseId, string? lemma, string lexiconId)
    {
        int split = senseId.LastIndexOf("__", StringComparison.Ordinal);
        int start = Ids.HasPrefix(senseId, lexiconId)
            ? lexiconId.Length + 1
            : senseId.IndexOf('-', StringComparison.Ordinal) + 1;
        if (split <= start || split + 3 >= senseId.Length || senseId[split + 3] != '.')
        {
            return null;
        }

        var word = Unescape(senseId.AsSpan(start..split), lemma);
        string numbers = senseId[(split + 2)..].Replace('.', ':').Replace("-sp-", "_", StringComparison.Ordinal);
        string key = string.Concat(word, "%", numbers);
        return SenseKey.IsKey(key) ? key : null;
    }

    private static ReadOnlySpan<char> Unescape(ReadOnlySpan<char> word, string? lemma)
    {
        if (!word.Contains('-'))
        {
            return word;
        }

        string escaped = word.ToString();
        string older = OlderEscape().Replace(escaped, DecodeOlder);
        return lemma is not null && older == SenseKey.Fold(lemma)
            ? older
            : EntityEscape().Replace(escaped, DecodeEntity);
    }

    private static string DecodeOlder(Match match) =>
        match.Value switch
        {
            "-ap-" => "'",
            "-ex-" => "!",
            "-cm-" => ",",
            "-cn-" => ":",
            "-pl-" => "+",
            _ => "/",
        };

    private static string DecodeEntity(Match match) =>
        match.Groups[1].Value switch
        {
            "" => "-",
            "sol" => "/",
            "colon" => ":",
            "plus" => "+",
            "excl" => "!",
            "comma" => ",",
            "num" => "#",
            "dollar" => "$",
            "percnt" => "%",
            "lpar" => "(",
            "rpar" => ")",
            "ast" => "*",
            "semi" => ";",
            "equals" => "=",
            "quest" => "?",
            "commat" => "@",
            "lsqb" => "[",
            "rsqb" => "]",
            "bsol" => "\\",
            var name => WebUtility.HtmlDecode($"&{name};") is { Length: <= 2 } character ? character : match.Value,
        };

    [GeneratedRegex("-(?:ap|ex|cm|cn|pl|sl)-")]
    private static partial Regex OlderEscape();

    [GeneratedRegex("-([A-Za-z0-9]*)-")]
    private static partial Regex EntityEscape();
}
