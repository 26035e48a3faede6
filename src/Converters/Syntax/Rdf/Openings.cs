namespace WnConvert.Converters.Syntax.Rdf;

/// <summary>Tells the syntaxes of RDF by the start of a file.</summary>
internal static class Openings
{
    private static readonly string[] TurtleStarts =
    [
        "@prefix",
        "@base",
        "prefix ",
        "base <",
        "<#",
        "<http://",
        "<https://",
        "<urn:",
        "<file:",
        "_:",
        "[] ",
    ];

    /// <summary>N-Triples is Turtle too.</summary>
    public static bool IsTurtle(string head)
    {
        var text = SkipComments(head);
        string start = text[..Math.Min(text.Length, 200)].ToString();
        return TurtleStarts.Any(opening => start.StartsWith(opening, StringComparison.OrdinalIgnoreCase))
            && start.Contains(':', StringComparison.Ordinal)
            && (!char.IsAsciiLetter(start[0]) || start.Contains('<', StringComparison.Ordinal));
    }

    /// <summary>Every line must look like a whole triple, but for the last, which the head may cut short.</summary>
    public static bool IsNTriples(string head)
    {
        bool hasTriple = false;
        var text = SkipComments(head);
        while (!text.IsEmpty)
        {
            int end = text.IndexOfAny('\n', '\r');
            if (end < 0)
            {
                return hasTriple || IsTriple(text);
            }

            if (!IsTriple(text[..end]))
            {
                return false;
            }

            hasTriple = true;
            text = SkipComments(text[end..]);
        }

        return hasTriple;
    }

    /// <summary>It starts with XML that declares RDF's namespace, and not with an IRI in brackets.</summary>
    public static bool IsRdfXml(string head)
    {
        var start = head.AsSpan().TrimStart();
        int endOfName = start.IndexOfAny(" \t\r\n>");
        if (start is not ['<', not ('#' or '>'), ..] || endOfName <= 0)
        {
            return false;
        }

        bool isMarkup = start[1] is '?' or '!' || start[endOfName] != '>';
        return isMarkup
            && head.Contains("xmlns", StringComparison.Ordinal)
            && head.Contains(Namespaces.Rdf, StringComparison.Ordinal);
    }

    // Gives the text from its first statement on, past blank lines and comments.
    private static ReadOnlySpan<char> SkipComments(ReadOnlySpan<char> text)
    {
        text = text.TrimStart();
        while (text.StartsWith('#'))
        {
            int end = text.IndexOfAny('\n', '\r');
            text = end < 0 ? [] : text[end..].TrimStart();
        }

        return text;
    }

    private static bool IsTriple(ReadOnlySpan<char> line)
    {
        const StringSplitOptions Words = StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries;
        if (line.ToString().Split([' ', '\t'], 3, Words) is not [var subject, var predicate, var rest])
        {
            return false;
        }

        bool hasSubject = IsIri(subject) || subject.StartsWith("_:", StringComparison.Ordinal);
        return hasSubject && IsIri(predicate) && rest is ['<' or '_' or '"', .., '.'];
    }

    private static bool IsIri(string token) => token is ['<', .. var iri, '>'] && Iris.HasScheme(iri);
}
