using System.Buffers;
using System.Globalization;
using System.Text;

namespace WnConvert.Converters.Syntax.Rdf;

/// <summary>Works on IRIs as text. <see cref="Uri"/> would change their case and escapes.</summary>
internal static class Iris
{
    /// <summary>The base of a document that states none and was given none.</summary>
    public const string UnknownDocument = "file:///wordnet";

    private const string Alphanumeric = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789";
    private static readonly SearchValues<char> Unreserved = SearchValues.Create(Alphanumeric + "-._~");
    private static readonly SearchValues<char> Reserved = SearchValues.Create(":/?#@!$&'()*+,;=%");
    private static readonly SearchValues<char> SchemeCharacters = SearchValues.Create(Alphanumeric + "+-.");
    private static readonly SearchValues<char> LanguageCharacters = SearchValues.Create(Alphanumeric + "-");

    public static bool HasScheme(ReadOnlySpan<char> iri)
    {
        int end = iri.IndexOfAnyExcept(SchemeCharacters);
        return end > 0 && iri[end] == ':' && char.IsAsciiLetter(iri[0]);
    }

    /// <summary>Whether the text is an absolute IRI that every RDF syntax can carry as it is.</summary>
    public static bool IsAbsolute(string text)
    {
        static bool IsAllowed(Rune rune) => IsUnreserved(rune) || (rune.IsAscii && Reserved.Contains((char)rune.Value));

        static bool StartsWithHexPair(string rest) =>
            rest.Length >= 2 && char.IsAsciiHexDigit(rest[0]) && char.IsAsciiHexDigit(rest[1]);

        return HasScheme(text)
            && text.AsSpan().Count('#') <= 1
            && text.EnumerateRunes().All(IsAllowed)
            && text.Split('%').Skip(1).All(StartsWithHexPair);
    }

    /// <summary>Whether a value such as a licence can be written as an IRI that no parser would respell.</summary>
    public static bool IsLink(string text) =>
        IsAbsolute(text)
        && text.Contains("://", StringComparison.Ordinal)
        && !text.Contains("/.", StringComparison.Ordinal);

    /// <summary>Whether RDF allows the text as the language of a literal.</summary>
    public static bool IsLanguageTag(string text)
    {
        string[] parts = text.Split('-');
        return !text.AsSpan().ContainsAnyExcept(LanguageCharacters)
            && parts[0].Length > 1
            && parts[0].All(char.IsAsciiLetter)
            && parts.All(part => part.Length is > 0 and <= 8);
    }

    /// <summary>What follows the last <c>#</c>, or else the last <c>/</c> or <c>:</c>, with no escapes.</summary>
    public static string LastPart(string iri)
    {
        string whole = iri.TrimEnd('#', '/');
        return Unescape(whole[StartOfLastPart(whole)..]);
    }

    public static int StartOfLastPart(string iri)
    {
        foreach (char delimiter in "#/:")
        {
            int at = iri.LastIndexOf(delimiter);
            if (at >= 0)
            {
                return at + 1;
            }
        }

        return 0;
    }

    /// <summary>Spells an id as one segment of an IRI. Letters of every script stay as they are.</summary>
    public static string Escape(string id)
    {
        if (!id.AsSpan().ContainsAnyExcept(Unreserved))
        {
            return id is "." or ".." ? id.Replace(".", "%2E", StringComparison.Ordinal) : id;
        }

        var escaped = new StringBuilder(id.Length + 8);
        Span<byte> bytes = stackalloc byte[4];
        foreach (var rune in id.EnumerateRunes())
        {
            if (IsUnreserved(rune))
            {
                escaped.Append(rune.ToString());
                continue;
            }

            foreach (byte each in bytes[..rune.EncodeToUtf8(bytes)])
            {
                escaped.Append(CultureInfo.InvariantCulture, $"%{each:X2}");
            }
        }

        return escaped.ToString();
    }

    public static string Unescape(string segment) =>
        segment.Contains('%', StringComparison.Ordinal) ? Uri.UnescapeDataString(segment) : segment;

    /// <summary>Resolves a reference by section 5.2 of RFC 3986. One that has a scheme stays as it is.</summary>
    public static string Resolve(string baseIri, string reference)
    {
        if (HasScheme(reference))
        {
            return reference;
        }

        var (scheme, authority, path, query, _) = Split(baseIri);
        var relative = Split(reference);
        if (relative.Authority.Length > 0)
        {
            authority = relative.Authority;
            path = WithoutDots(relative.Path);
            query = relative.Query;
        }
        else if (relative.Path.Length > 0)
        {
            string folder = authority.Length > 0 && path.Length == 0 ? "/" : path[..(path.LastIndexOf('/') + 1)];
            path = WithoutDots(relative.Path.StartsWith('/') ? relative.Path : folder + relative.Path);
            query = relative.Query;
        }
        else if (relative.Query.Length > 0)
        {
            query = relative.Query;
        }

        return scheme + authority + path + query + relative.Fragment;
    }

    /// <summary>Warns of a <c>--base-iri</c> that lacks its final slash.</summary>
    public static void WarnOfBase(string? iri, DiagnosticLog log)
    {
        if (iri is [.., var last] && char.IsLetterOrDigit(last))
        {
            string message = $"each id follows the base IRI directly, as in {iri}wn-1-n. {Codes.BaseRunsOn.Remedy}";
            log.Report(Codes.BaseRunsOn, default, message);
        }
    }

    private static bool IsUnreserved(Rune rune)
    {
        if (rune.IsAscii)
        {
            return Unreserved.Contains((char)rune.Value);
        }

        // These are the ranges of RFC 3987. The last two code points of each plane are no characters.
        bool isInRange =
            rune.Value
            is (> 0xA0 and < 0xD800)
                or (>= 0xF900 and < 0xFDD0)
                or (>= 0xFDF0 and < 0xFFF0)
                or (>= 0x10000 and < 0xE0000);
        return isInRange && (rune.Value & 0xFFFF) < 0xFFFE && !Rune.IsWhiteSpace(rune);
    }

    // Each part keeps its delimiter, so that an empty part differs from a missing one.
    private static (string Scheme, string Authority, string Path, string Query, string Fragment) Split(string iri)
    {
        int Until(char delimiter, int start, int end)
        {
            int at = iri.IndexOf(delimiter, start, end - start);
            return at >= 0 ? at : end;
        }

        int scheme = HasScheme(iri) ? Until(':', 0, iri.Length) + 1 : 0;
        int fragment = Until('#', scheme, iri.Length);
        int query = Until('?', scheme, fragment);
        int path = iri.AsSpan(scheme).StartsWith("//") ? Until('/', scheme + 2, query) : scheme;
        return (iri[..scheme], iri[scheme..path], iri[path..query], iri[query..fragment], iri[fragment..]);
    }

    private static string WithoutDots(string path)
    {
        List<string> kept = [];
        string[] segments = path.Split('/');
        foreach (string segment in segments)
        {
            if (segment is not ("." or ".."))
            {
                kept.Add(segment);
            }
            else if (segment == ".." && kept.Count > (path.StartsWith('/') ? 1 : 0))
            {
                kept.RemoveAt(kept.Count - 1);
            }
        }

        return string.Join('/', segments[^1] is "." or ".." ? [.. kept, ""] : kept);
    }
}
