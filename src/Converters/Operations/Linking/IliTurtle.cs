using WnConvert.Converters.Syntax.Rdf;

namespace WnConvert.Converters.Operations.Linking;

/// <summary>
/// Reads a map in Turtle: the <c>owl:sameAs</c> of CILI's maps, or the <c>dc:source</c> of its index.
/// </summary>
internal static class IliTurtle
{
    private static readonly string[] Predicates =
    [
        "http://www.w3.org/2002/07/owl#sameAs",
        "http://purl.org/dc/elements/1.1/source",
        "http://purl.org/dc/terms/source",
    ];

    /// <summary>A statement starts with an ILI, and the file does not use OntoLex-Lemon, as a wordnet does.</summary>
    public static bool Recognizes(string head) =>
        !head.Contains("/lemon/", StringComparison.Ordinal)
        && head.Split('\n', '\r')
            .Any(line =>
                line.Split([' ', '\t'], 2, StringSplitOptions.RemoveEmptyEntries) is [var subject, _]
                && subject.AsSpan().ContainsAny('<', ':')
                && Ids.IsIli(LocalName(subject.TrimEnd('>')))
            );

    public static IliMap Read(InputFile file, InputSettings settings)
    {
        var terms = new TermTable();
        var predicates = Array.ConvertAll(Predicates, iri => terms.Node(iri));
        List<(string Ili, SynsetOffset Offset, string Namespace)> rows = [];
        void Take(Triple triple)
        {
            if (!predicates.Contains(triple.Predicate))
            {
                return;
            }

            string ili = LocalName(terms.Text(triple.Subject));
            string target = terms.Text(triple.Object);
            if (Ids.IsIli(ili) && SynsetOffset.AtEndOf(target) is { } offset)
            {
                rows.Add((ili, offset, target[..^LocalName(target).Length]));
            }
        }

        TurtleParser.Parse(file, settings, terms, Take);

        // The index takes a few concepts from other wordnets, whose offsets must not pass for those of the main one.
        string main = rows.CountBy(row => row.Namespace).DefaultIfEmpty().MaxBy(pair => pair.Value).Key;
        var map = new IliMap(file.Path);
        foreach (var (ili, offset, _) in rows.Where(row => row.Namespace == main))
        {
            map.Add(ili, offset);
        }

        return map;
    }

    private static string LocalName(string name) => name[(name.AsSpan().LastIndexOfAny("/#:<") + 1)..];
}
