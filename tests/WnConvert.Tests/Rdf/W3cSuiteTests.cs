using System.Text.RegularExpressions;
using WnConvert.Converters.Syntax.Rdf;

namespace WnConvert.Tests.Rdf;

public partial class W3cSuiteTests
{
    private const string SuiteBase = "https://w3c.github.io/rdf-tests/rdf/rdf11/";

    [SkippableTheory]
    [InlineData("rdf-turtle", "TestTurtlePositiveSyntax", 74)]
    [InlineData("rdf-turtle", "TestTurtleNegativeSyntax", 94)]
    [InlineData("rdf-turtle", "TestTurtleEval", 145)]
    [InlineData("rdf-n-triples", "TestNTriplesPositiveSyntax", 41)]
    [InlineData("rdf-n-triples", "TestNTriplesNegativeSyntax", 29)]
    public void The_parser_passes_every_test_of_the_suite(string suite, string kind, int count)
    {
        string folder = Needs.Shared($"data/rdf/w3c/{suite}");
        var tests = ManifestEntry()
            .Matches(File.ReadAllText(Path.Combine(folder, "manifest.ttl")))
            .Where(test => test.Groups["kind"].Value == kind)
            .ToList();

        bool Passes(Match test)
        {
            var graph = Parse(folder, test.Groups["action"].Value);
            return kind.Contains("Negative", StringComparison.Ordinal)
                ? graph is null
                : graph is not null
                    && (
                        kind != "TestTurtleEval"
                        || Canonical(graph).SequenceEqual(Canonical(Parse(folder, test.Groups["result"].Value)!))
                    );
        }

        Assert.Equal(count, tests.Count);
        Assert.Empty(tests.Where(test => !Passes(test)).Select(test => test.Groups["action"].Value));
    }

    [GeneratedRegex(
        @"rdft:(?<kind>Test\w+)[\s\S]*?mf:action\s+<(?<action>[^>]+)>\s*;?\s*(mf:result\s+<(?<result>[^>]+)>)?"
    )]
    private static partial Regex ManifestEntry();

    // Null if the parser finds a fault.
    private static List<string[]>? Parse(string folder, string name)
    {
        var settings = new InputSettings();
        var terms = new TermTable();
        List<string[]> triples = [];
        string Spell(Term term) =>
            term.IsLiteral
                ? $"\"{terms.Text(term)}\"@{terms.Language(term)}^^{terms.Datatype(term)}"
                : terms.Text(term);

        TurtleParser.Parse(
            InputFile.FromBytes(name, File.ReadAllBytes(Path.Combine(folder, name))),
            settings,
            terms,
            triple => triples.Add([Spell(triple.Subject), Spell(triple.Predicate), Spell(triple.Object)]),
            baseIri: $"{SuiteBase}{Path.GetFileName(folder)}/{name}",
            isNTriples: name.EndsWith(".nt", StringComparison.Ordinal)
        );
        return settings.Log.HasErrors ? null : triples;
    }

    // Names each blank node after its surroundings, ever further out, so that equal graphs get equal names.
    private static List<string> Canonical(List<string[]> triples)
    {
        var names = triples
            .SelectMany(triple => triple)
            .Where(term => term.StartsWith("_:", StringComparison.Ordinal))
            .Distinct()
            .ToDictionary(node => node, _ => "_");
        IEnumerable<string> Lines(string? self) =>
            triples
                .Where(triple => self is null || triple.Contains(self))
                .Select(triple =>
                    string.Join(' ', triple.Select(term => term == self ? "self" : names.GetValueOrDefault(term, term)))
                )
                .Distinct()
                .Order(StringComparer.Ordinal);

        for (int round = 0; round < names.Count; round++)
        {
            names = names.Keys.ToDictionary(
                node => node,
                node => $"_{string.Join('\n', Lines(node)).GetHashCode(StringComparison.Ordinal)}"
            );
        }

        return [.. Lines(null)];
    }
}
