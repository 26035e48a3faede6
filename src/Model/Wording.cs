using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace WnConvert.Model.Diagnostics;

/// <summary>
/// Small pieces of message text, and the escapes that keep a user's text from acting as anything else.
/// </summary>
public static partial class Wording
{
    private const int LongestQuotation = 120;
    private const int LongestMistypedWord = 200;

    /// <summary>"error", "warning" or "note".</summary>
    public static string Of(Severity severity) =>
        severity switch
        {
            Severity.Error => "error",
            Severity.Warning => "warning",
            _ => "note",
        };

    /// <summary>A number such as "2,000", in every locale.</summary>
    public static string Number(long count) => count.ToString("N0", CultureInfo.InvariantCulture);

    /// <summary>"1 synset", "2,000 synsets".</summary>
    public static string Count(long count, string singular, string? plural = null) =>
        $"{Number(count)} {(count == 1 ? singular : plural ?? singular + "s")}";

    /// <summary>A value from the input in quotation marks, cut short if it is long.</summary>
    public static string Quote(string value)
    {
        if (value.Length <= LongestQuotation)
        {
            return $"\"{value}\"";
        }

        int length = char.IsHighSurrogate(value[LongestQuotation - 1]) ? LongestQuotation - 1 : LongestQuotation;
        return $"\"{value[..length]}...\"";
    }

    /// <summary>
    /// Escapes line breaks, control characters and the marks that turn the direction of writing, so that a user's text
    /// cannot forge a line, steer a terminal or reverse a message.
    /// </summary>
    public static string OneLine(string text)
    {
        if (!text.AsSpan().ContainsAnyExceptInRange(' ', '~') || !text.Any(IsControl))
        {
            return text;
        }

        var line = new StringBuilder(text.Length + 8);
        foreach (char c in text)
        {
            if (IsControl(c))
            {
                line.Append(EscapeOf(c));
            }
            else
            {
                line.Append(c);
            }
        }

        return line.ToString();
    }

    /// <summary>
    /// Text for one line or table cell of Markdown, in which nothing is markup. An <c>@name</c> or <c>#12</c> stands in
    /// a code span, since GitHub would notify that account or issue even after a backslash.
    /// </summary>
    public static string Markdown(string text) =>
        MarkdownSyntax()
            .Replace(OneLine(text), match => match.Value switch
                {
                    "&" => "&amp;",
                    "<" => "&lt;",
                    ">" => "&gt;",
                    { Length: 1 } => "\\" + match.Value,
                    _ => $"`{match.Value}`",
                });

    /// <summary>The text, trimmed, with one space for each run of spaces, line breaks and ASCII controls.</summary>
    public static string Flatten(string text)
    {
        bool isFlat =
            !text.AsSpan().ContainsAnyExceptInRange(' ', '~') && !text.Contains("  ", StringComparison.Ordinal);
        return (isFlat ? text : Gaps().Replace(text, " ")).Trim();
    }

    /// <summary>" Did you mean x?" for the candidate nearest to a mistyped word, or nothing if none is near.</summary>
    public static string Suggest(string typed, IEnumerable<string> candidates) =>
        Nearest(typed, candidates) is { } nearest ? $" Did you mean {nearest}?" : "";

    /// <summary>The candidate nearest to a mistyped word, or null if none is near.</summary>
    public static string? Nearest(string typed, IEnumerable<string> candidates)
    {
        if (typed.Length >= LongestMistypedWord)
        {
            return null;
        }

        string? nearest = null;
        int best = Math.Clamp(typed.Length / 3, 1, 3) + 1;
        foreach (string candidate in candidates)
        {
            if (Math.Abs(candidate.Length - typed.Length) >= best)
            {
                continue;
            }

            int distance = Distance(typed.ToUpperInvariant(), candidate.ToUpperInvariant());
            if (distance < best)
            {
                nearest = candidate;
                best = distance;
            }
        }

        return nearest;
    }

    // U+2028 and U+2029 break a line. U+202A to U+202E and U+2066 to U+2069 set the direction of writing.
    private static bool IsControl(char c) =>
        char.IsControl(c) || c is (>= '\u2028' and <= '\u202E') or (>= '\u2066' and <= '\u2069');

    private static string EscapeOf(char c) =>
        c switch
        {
            '\n' => "\\n",
            '\r' => "\\r",
            '\t' => "\\t",
            _ => "\\u" + ((int)c).ToString("X4", CultureInfo.InvariantCulture),
        };

    // This is the edit distance, in which a swap of two neighbours counts as one edit.
    private static int Distance(string left, string right)
    {
        int[,] cost = new int[left.Length + 1, right.Length + 1];
        for (int i = 0; i <= left.Length; i++)
        {
            for (int j = 0; j <= right.Length; j++)
            {
                if (i == 0 || j == 0)
                {
                    cost[i, j] = i + j;
                    continue;
                }

                int byAddingOrDropping = Math.Min(cost[i - 1, j], cost[i, j - 1]) + 1;
                int byReplacing = cost[i - 1, j - 1] + (left[i - 1] == right[j - 1] ? 0 : 1);
                cost[i, j] = Math.Min(byAddingOrDropping, byReplacing);
                if (i > 1 && j > 1 && left[i - 1] == right[j - 2] && left[i - 2] == right[j - 1])
                {
                    cost[i, j] = Math.Min(cost[i, j], cost[i - 2, j - 2] + 1);
                }
            }
        }

        return cost[left.Length, right.Length];
    }

    [GeneratedRegex(@"[\x00-\x20\x7F\u2028\u2029]{2,}|[\x00-\x1F\x7F\u2028\u2029]")]
    private static partial Regex Gaps();

    // A match is a run of mentions and issue numbers, or else one character of markup.
    [GeneratedRegex(@"(?:@[\w/-]+|#[0-9]+)+|[&<>\\`*_\[\]|~$#]")]
    private static partial Regex MarkdownSyntax();
}
