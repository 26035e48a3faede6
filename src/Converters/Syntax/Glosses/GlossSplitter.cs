namespace WnConvert.Converters.Syntax.Glosses;

/// <summary>
/// Splits a gloss into its definition and examples. It drops punctuation between them, and never a word.
/// </summary>
internal static class GlossSplitter
{
    private const string Separators = ";:, ";
    private const string Dashes = "-\u2013\u2014";

    public static GlossParts Split(string raw)
    {
        int start = StartOfExamples(raw);
        if (start < 0)
        {
            return new(raw is [' ', ..] or [.., ' ' or ';'] ? raw.TrimEnd(' ', ';').TrimStart(' ') : raw, []);
        }

        string definition = raw.AsSpan(0, start).TrimEnd(Separators).TrimStart(' ').ToString();
        List<string>? remarks = null;
        List<Quotation> examples = new(raw.AsSpan(start).Count('"') / 2);
        bool hasUnclosedQuote = false;
        var rest = raw.AsSpan(start);
        while (!rest.IsEmpty)
        {
            int length = LengthOfExample(rest, out bool isClosed);
            var text = rest[..length].TrimEnd("; ");
            rest = rest[length..];
            hasUnclosedQuote |= !isClosed;

            // In "one"; two" the second example lacks its opening mark.
            int firstEnd = isClosed || text[^1] != '"' ? -1 : text[1..].IndexOf("\"; ");
            if (firstEnd > 0)
            {
                examples.Add(new(text.Slice(1, firstEnd).Trim(' ').ToString()));
                text = string.Concat("\"", text[(firstEnd + 4)..]);
            }

            var example = Unquote(text, isClosed, out var remark);
            if (example.Text.Length > 0)
            {
                examples.Add(example);
            }
            else if (example.Source is not null)
            {
                examples.Add(new(example.Source));
            }

            if (!remark.IsEmpty)
            {
                remarks ??= definition.Length == 0 ? [] : [definition];
                remarks.Add(remark.ToString());
            }
        }

        return new(remarks is null ? definition : string.Join("; ", remarks), [.. examples], hasUnclosedQuote);
    }

    private static int StartOfExamples(ReadOnlySpan<char> gloss)
    {
        if (!gloss.Contains('"'))
        {
            return -1;
        }

        // A parenthesis that is never closed does not count.
        int lastClose = gloss.LastIndexOf(')');
        int depth = 0;
        bool inQuotes = false;
        for (int i = 0; i < gloss.Length; i++)
        {
            switch (gloss[i])
            {
                case '(' or ')' when i >= lastClose:
                    depth = 0;
                    break;
                case '(':
                    depth++;
                    break;
                case ')':
                    depth = Math.Max(0, depth - 1);
                    break;
                case '"' when depth == 0 && OpensExample(gloss[..i], gloss[(i + 1)..], inQuotes):
                    return i;
                case '"':
                    inQuotes = !inQuotes;
                    break;
            }
        }

        return -1;
    }

    private static bool OpensExample(ReadOnlySpan<char> before, ReadOnlySpan<char> after, bool inQuotes)
    {
        if (inQuotes && !before.EndsWith("; "))
        {
            return false;
        }

        int close = after.IndexOf('"');
        var following = close < 0 ? [] : after[(close + 1)..].TrimStart(' ');
        bool standsAlone = following is [] or [';' or '-' or '"', ..];
        return before.TrimEnd(' ') switch
        {
            [.., ';'] => true,
            [.., ':' or ','] => standsAlone,
            [] => standsAlone && close >= 0,
            _ => close >= 0 && HeadsList(before, after[..close], following),
        };
    }

    // With no mark before it, a quotation is a word that the definition cites, unless it is a phrase that more follow.
    private static bool HeadsList(ReadOnlySpan<char> before, ReadOnlySpan<char> quoted, ReadOnlySpan<char> following)
    {
        bool isFollowedByExample = following is [';', ..] && following[1..].TrimStart(' ') is ['"', ..];
        bool isCited = before.EndsWith("as in ") || before.EndsWith("phrase ") || before.EndsWith("expression ");
        return before[^1] == ' ' && isFollowedByExample && quoted.Count(' ') > 1 && !isCited;
    }

    // An example runs up to the quotation mark that opens the next.
    private static int LengthOfExample(ReadOnlySpan<char> text, out bool isClosed)
    {
        isClosed = false;
        for (int i = 1; i < text.Length; i++)
        {
            if (text[i] != '"')
            {
                continue;
            }

            if (OpensNext(text[..i], text[(i + 1)..], isClosed))
            {
                return i;
            }

            isClosed = !isClosed;
        }

        return text.Length;
    }

    private static bool OpensNext(ReadOnlySpan<char> before, ReadOnlySpan<char> after, bool isClosed)
    {
        char mark = before.TrimEnd(' ')[^1];
        bool followsSpace = before[^1] == ' ';
        if (!isClosed)
        {
            return mark == ';' && followsSpace && after is [not (';' or '-' or ' '), ..];
        }

        return mark == ';' || (followsSpace && (mark == ')' || before.TrimEnd(";:,. ")[^1] == '"'));
    }

    // A remark is text after the example that belongs to the definition.
    private static Quotation Unquote(ReadOnlySpan<char> text, bool isClosed, out ReadOnlySpan<char> remark)
    {
        remark = [];
        text = text.TrimEnd(isClosed ? Separators : "; ");
        int close = text.LastIndexOf('"');
        if (close == 0 || (!isClosed && close < text.Length - 1))
        {
            return new(text[1..].Trim(' ').ToString());
        }

        string body = text[1..close].Trim(' ').ToString();
        var tail = text[(close + 1)..].TrimStart(' ');
        int remarkStart = StartOfRemark(tail);
        if (remarkStart >= 0)
        {
            remark = tail[remarkStart..].TrimStart(Separators);
            tail = tail[..remarkStart].TrimEnd(' ');
        }

        var credit = tail.TrimStart(Separators);
        var source = credit.TrimStart(Dashes + ". ");
        var extra = tail.TrimStart(";:,. ");
        if (
            !source.IsEmpty
            && !extra.IsEmpty
            && (Dashes.AsSpan().Contains(extra[0]) || char.IsAsciiLetterUpper(extra[0]))
        )
        {
            return new(body, source.ToString());
        }

        if ((isClosed && JoinsSeveral(body)) || extra is [not '(', ..])
        {
            return new(text[..^remark.Length].TrimEnd(Separators).ToString());
        }

        return new(extra.IsEmpty ? body : $"{body} {credit}".TrimStart(' '));
    }

    private static int StartOfRemark(ReadOnlySpan<char> tail)
    {
        int semicolon = tail.IndexOf(';');
        if (semicolon < 0 || tail[0] is not (';' or '(') || tail.TrimStart(Separators) is ['-', ..])
        {
            return -1;
        }

        return tail[..semicolon].Count('(') == tail[..semicolon].Count(')') ? semicolon : -1;
    }

    // In "this" or "that", the outer marks are not a pair.
    private static bool JoinsSeveral(string body)
    {
        int inner = body.IndexOf('"', StringComparison.Ordinal);
        return inner > 0 && body[inner - 1] != ' ' && body.AsSpan(inner + 1).StartsWith(' ');
    }
}
