using System.Text;
using WnConvert.Converters.Syntax.Rdf;

namespace WnConvert.Tests.Rdf;

/// <summary>Small documents, and ways to read and compare them.</summary>
internal static class Snippets
{
    private const string Entry =
        """:e ontolex:canonicalForm [ ontolex:writtenRep "word"@en ] ; wn:partOfSpeech wn:noun .""";

    public static ConversionOptions Lossless { get; } = new() { Lossless = true };

    /// <summary>The usual prefixes, on one line.</summary>
    public static string Prefixes { get; } =
        string.Concat(Namespaces.All.Select(each => $"@prefix {each.Prefix}: <{each.Iri}> . "))
        + $"@prefix ili: <{Namespaces.Ili}> . @prefix : <http://example.org/x#> .";

    /// <summary>Turtle whose lexicon <c>ex</c> has the entry <c>e</c>, with this content from line 3 on.</summary>
    public static string Turtle(string content) =>
        $"""
            {Prefixes}
            :ex a lime:Lexicon ; dc:language "en" ; lime:entry :e . {Entry}
            {content}

            """;

    public static ConversionResult Read(string text, ConversionOptions? options = null) =>
        Converter.Read("-", (options ?? new()) with { StandardInput = new MemoryStream(Encoding.UTF8.GetBytes(text)) });

    /// <summary>The first lexicon of a text that must read with nothing lost.</summary>
    public static Lexicon ReadWhole(string text) => Read(text, Lossless).AssertSuccess().Resource.Lexicons[0];

    /// <summary>The wordnet as WN-LMF, with its hints.</summary>
    public static string AsLmf(LexicalResource resource)
    {
        using var output = new MemoryStream();
        Converter.Write(resource, "-", new() { To = "lmf", StandardOutput = output }).AssertSuccess();
        return Encoding.UTF8.GetString(output.ToArray());
    }

    /// <summary>Every element and attribute as a line of text, in order, without hints.</summary>
    public static List<string> Content(LexicalResource resource)
    {
        List<string> lines = [];
        ModelShape.Resource.Walk(resource, (kind, element) =>
        {
            var stated = kind.Properties.Where(each => each.Get(element) is not null);
            string attributes = string.Join(' ', stated.Select(each => $"{each.Name}={each.Get(element)}"));
            string metadata = string.Join(' ', (element as AnnotatedElement)?.Metadata ?? Metadata.None);
            lines.Add($"{kind.Name} {attributes} {metadata}");
        });
        return lines;
    }

    /// <summary>Runs a command of <c>peers.py</c>, which needs this module, and gives its output.</summary>
    public static string Python(string module, params string[] arguments) =>
        Peer.Run(Needs.Python(module), [Project.TestFile("Rdf/peers.py"), .. arguments]).AssertSuccess().Output;

    public static string Describe(IEnumerable<Relation> relations) =>
        string.Join(", ", relations.Select(relation => $"{relation.Type} {relation.Target}"));
}
