using WnConvert.Converters.Formats.Princeton.FromModel;

namespace WnConvert.Converters.Formats.Princeton.Canonical;

/// <summary>
/// The hint for a gloss that is punctuated in its own way. It replaces one stretch of the canonical text, and reads
/// <c>start length [replacement]</c>.
/// </summary>
internal static class GlossHint
{
    private const string Name = "gloss";

    /// <summary>The hint that gives the raw text from its parts; null if the raw text is the canonical one.</summary>
    public static Hint? For(GlossParts gloss, string raw)
    {
        string canonical = UsualGloss.Spells(raw, gloss) ? raw : gloss.ToString();
        if (canonical == raw)
        {
            return null;
        }

        // The stretch must not begin or end inside a surrogate pair.
        int sameStart = canonical.AsSpan().CommonPrefixLength(raw);
        if (sameStart > 0 && char.IsHighSurrogate(raw[sameStart - 1]))
        {
            sameStart--;
        }

        int sameEnd = 0;
        int room = Math.Min(canonical.Length, raw.Length) - sameStart;
        while (sameEnd < room && canonical[^(sameEnd + 1)] == raw[^(sameEnd + 1)])
        {
            sameEnd++;
        }

        if (sameEnd > 0 && char.IsLowSurrogate(raw[^sameEnd]))
        {
            sameEnd--;
        }

        int length = canonical.Length - sameStart - sameEnd;
        string value = FormattableString.Invariant($"{sameStart} {length} [{raw[sameStart..^sameEnd]}]");
        return Hints.MakeFor(Fingerprint.Of(canonical), Name, value);
    }

    /// <summary>The raw text that the synset's hint gives; null if it has none for this content.</summary>
    public static string? Restore(GlossParts gloss, Synset synset)
    {
        if (Hints.Family.FindHint(synset, Name) is not { } hint)
        {
            return null;
        }

        // Version 1 put quotation marks round every example.
        string canonical = gloss.ToString(quotesAlways: hint.Version == 1);
        string[]? fields = Hints.IfFits(hint.Value, Fingerprint.Of(canonical))?.Split(' ', 3);
        if (
            fields is not [_, _, ['[', .. var replacement, ']']]
            || !Hints.TryNumber(fields[0], out int start)
            || !Hints.TryNumber(fields[1], out int length)
            || (long)start + length > canonical.Length
        )
        {
            return null;
        }

        string raw = canonical[..start] + replacement + canonical[(start + length)..];
        return !OneLine.NeedsChange(raw) && GlossParts.Parse(raw).SaysTheSameAs(gloss) ? raw : null;
    }
}
