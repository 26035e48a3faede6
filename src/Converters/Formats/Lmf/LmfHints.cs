using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace WnConvert.Converters.Formats.Lmf;

/// <summary>
/// How hints and comments stand in WN-LMF. A hint is a processing instruction before its element. A comment is kept
/// as a hint whose name says where it stood.
/// </summary>
internal static partial class LmfHints
{
    /// <summary>What our own processing instructions start with.</summary>
    private const string Prefix = "wnconvert ";

    /// <summary>The name of the hint that keeps another program's processing instruction.</summary>
    private const string Instruction = "instruction";

    /// <summary>The hints that the comments and instructions of an element stand for.</summary>
    /// <param name="asides">What belongs to the element.</param>
    /// <param name="holdsText">Whether the element holds text. Comments within a text move before the element.</param>
    /// <param name="log">Where damaged hints are counted.</param>
    public static ImmutableArray<Hint> Read(IReadOnlyList<XmlAside> asides, bool holdsText, DiagnosticLog log)
    {
        ImmutableArray<Hint>.Builder? hints = null;
        for (int i = 0; i < asides.Count; i++)
        {
            var aside = asides[i];
            var place = holdsText && aside.Place != XmlPlace.After ? XmlPlace.Before : aside.Place;
            if (HintOf(aside, place, log) is { } hint)
            {
                hints ??= ImmutableArray.CreateBuilder<Hint>();
                hints.Add(hint);
            }
        }

        return hints?.DrainToImmutable() ?? [];
    }

    /// <summary>Where a hint is written.</summary>
    public static XmlPlace PlaceOf(Hint hint) => PlaceAsComment(hint) ?? XmlPlace.Before;

    /// <summary>The comment or processing instruction that stands for a hint.</summary>
    public static string Markup(Hint hint)
    {
        if (PlaceAsComment(hint) is not null)
        {
            return $"<!--{hint.Value}-->";
        }

        return IsInstruction(hint) ? $"<?{hint.Value}?>" : $"<?{Prefix}{Escape(hint.ToString())}?>";
    }

    /// <summary>Where our own instructions stand, among the comments and instructions that end at an offset.</summary>
    public static IEnumerable<(int Start, int End)> InstructionsBefore(string text, int offset)
    {
        for (var remark = LastRemark().Match(text, offset); remark.Success; remark = remark.NextMatch())
        {
            var hint = remark.Groups["hint"];
            if (hint.Success)
            {
                yield return (hint.Index, hint.Index + hint.Length);
            }
        }
    }

    private static Hint? HintOf(XmlAside aside, XmlPlace place, DiagnosticLog log)
    {
        if (aside.Kind == XmlAsideKind.Text)
        {
            return null;
        }

        if (aside.Kind == XmlAsideKind.Comment)
        {
            return new(Hint.CommentFamily, 1, NameOf(place), aside.Text);
        }

        if (!aside.Text.StartsWith(Prefix, StringComparison.Ordinal))
        {
            return new(Hint.CommentFamily, 1, Instruction, aside.Text);
        }

        string? text = Unescape(aside.Text[Prefix.Length..]);
        if (text is null || !Hint.TryParse(text, out var hint))
        {
            log.Tally(Codes.UnreadableHint, "hints that could not be read", aside.Position, null);
            return null;
        }

        // A hint with no element after it has lost its own to an edit. Only a comment stays with the parent.
        return place == XmlPlace.Before || hint.Family == Hint.CommentFamily ? hint : null;
    }

    private static string NameOf(XmlPlace place) =>
        place switch
        {
            XmlPlace.Before => "before",
            XmlPlace.Start => "start",
            XmlPlace.End => "end",
            _ => "after",
        };

    // A comment that came through another format may hold what would end it early. It then travels as any other hint.
    private static XmlPlace? PlaceAsComment(Hint hint)
    {
        bool fits =
            hint is { Family: Hint.CommentFamily, Version: 1 }
            && !hint.Value.Contains("--", StringComparison.Ordinal)
            && !hint.Value.EndsWith('-')
            && NeedsNoEscape(hint.Value);
        return (fits ? hint.Name : null) switch
        {
            "before" => XmlPlace.Before,
            "start" => XmlPlace.Start,
            "end" => XmlPlace.End,
            "after" => XmlPlace.After,
            _ => null,
        };
    }

    private static bool IsInstruction(Hint hint)
    {
        if (hint is not { Family: Hint.CommentFamily, Version: 1, Name: Instruction })
        {
            return false;
        }

        string target = hint.Value.Split(' ')[0];
        bool isName = Ids.IsXmlName(target) && Ascii.IsValid(target) && !target.Contains(':', StringComparison.Ordinal);
        bool isReserved = target + " " == Prefix || target.Equals("xml", StringComparison.OrdinalIgnoreCase);
        return isName
            && !isReserved
            && !hint.Value.Contains("?>", StringComparison.Ordinal)
            && NeedsNoEscape(hint.Value);
    }

    private static bool NeedsNoEscape(ReadOnlySpan<char> text)
    {
        while (!text.IsEmpty)
        {
            int length = XmlText.LegalLength(text);
            if (length == 0 || text[0] == '\r')
            {
                return false;
            }

            text = text[length..];
        }

        return true;
    }

    private static string Escape(string text)
    {
        var escaped = new StringBuilder(text.Length);
        for (int i = 0; i < text.Length; )
        {
            int length = XmlText.LegalLength(text.AsSpan(i));
            bool endsInstruction = text[i] == '>' && i > 0 && text[i - 1] == '?';
            if (text[i] is '\\' or '\n')
            {
                escaped.Append(text[i] == '\n' ? @"\n" : @"\\");
            }
            else if (length == 0 || text[i] is '\r' or '\t' || endsInstruction)
            {
                escaped.Append(CultureInfo.InvariantCulture, $@"\u{(int)text[i]:X4}");
            }
            else
            {
                escaped.Append(text, i, length);
            }

            i += Math.Max(length, 1);
        }

        return escaped.ToString();
    }

    /// <summary>Undoes <see cref="Escape"/>. Null if a backslash starts no escape.</summary>
    private static string? Unescape(string data)
    {
        bool isDamaged = false;
        string text = Backslash().Replace(data, Character);
        return isDamaged ? null : text;

        string Character(Match escape)
        {
            isDamaged |= escape.Length == 1;
            return escape.Value switch
            {
                @"\" or @"\\" => @"\",
                @"\n" => "\n",
                _ => ((char)Convert.ToUInt16(escape.Value[2..], 16)).ToString(),
            };
        }
    }

    [GeneratedRegex(@"\\(?:[\\n]|u[0-9A-Fa-f]{4})?")]
    private static partial Regex Backslash();

    [GeneratedRegex(
        @"(?:(?<hint><\?wnconvert\s(?:(?!\?>).)*?\?>)|<\?.*?\?>|<!--.*?-->)\s*\G",
        RegexOptions.RightToLeft | RegexOptions.Singleline
    )]
    private static partial Regex LastRemark();
}
