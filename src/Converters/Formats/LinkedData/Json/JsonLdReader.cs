using Newtonsoft.Json;
using Newtonsoft.Json.Linq;
using VDS.RDF.JsonLd;
using WnConvert.Converters.Formats.LinkedData.Reading;
using WnConvert.Converters.Syntax.Rdf;

namespace WnConvert.Converters.Formats.LinkedData.Json;

/// <summary>
/// Reads JSON-LD of any shape. dotNetRDF expands it; the triples are taken from the result here, since its own way to
/// them takes quadratic time, sorts the nodes and respells IRIs.
/// </summary>
internal sealed class JsonLdReader(Graph graph, JsonTree tree, DiagnosticLog log)
{
    private static readonly string[] KeywordsWithNoPlace = ["@index", "@direction"];

    private readonly TermTable _terms = graph.Terms;

    public static LexicalResource Read(InputFile file, FormatContext context)
    {
        var graph = new Graph(file.Path);
        graph.StartFile(file.Path);
        var tree = new JsonTree(file, context);
        var reader = new JsonLdReader(graph, tree, context.Log);
        foreach (var node in Expand(tree, file, context))
        {
            reader.AddValue(node, new SourcePosition(file.Path, 1, 1));
        }

        return new GraphReader(graph, context).Read();
    }

    private static JArray Expand(JsonTree tree, InputFile file, FormatContext context)
    {
        RemoteDocument Load(Uri address)
        {
            if (!JsonContext.IsOfficial(address.OriginalString))
            {
                string message =
                    $"the context {Wording.Quote(address.OriginalString)} lies elsewhere, and nothing is fetched. "
                    + "Put it inline.";
                throw new WordnetException(Codes.JsonLd, new(file.Path), message);
            }

            return new RemoteDocument { DocumentUrl = address, Document = JToken.Parse(JsonContext.Document) };
        }

        Uri.TryCreate(RdfSettings.InputBaseOf(context), UriKind.Absolute, out var givenBase);
        var options = new JsonLdProcessorOptions
        {
            Base = givenBase ?? new Uri(Iris.UnknownDocument),
            DocumentLoader = (address, _) => Load(address),
            SafeMode = true,
        };
        context.Progress($"expanding {file.Path}");
        try
        {
            List<JsonLdProcessorWarning> warnings = [];
            var expanded = JsonLdProcessor.Expand(tree.Root, options, warnings);
            warnings.ForEach(warning => CountDroppedKey(warning, tree, context.Log));
            return expanded;
        }
        catch (Exception fault) when (fault is not (OperationCanceledException or OutOfMemoryException))
        {
            // The library answers a faulty document with exceptions of many types.
            string message = $"the JSON-LD cannot be expanded: {fault.Message} {Codes.JsonLd.Remedy}";
            throw fault.GetBaseException() as WordnetException ?? new(Codes.JsonLd, new(file.Path), message);
        }
    }

    // The warning names the key only in its message, between grave accents.
    private static void CountDroppedKey(JsonLdProcessorWarning warning, JsonTree tree, DiagnosticLog log)
    {
        if (warning.ErrorCode == JsonLdErrorCode.InvalidIriMapping)
        {
            string key = warning.Message.Split('`') is [_, var quoted, _] ? quoted : warning.Message;
            log.LeaveUnread(
                $"keys {Wording.Quote(key)} that the context does not define left out",
                tree.PlaceOfKey(key)
            );
        }
    }

    private static JToken[] Items(JToken? value) =>
        value switch
        {
            JArray items => [.. items],
            null => [],
            _ => [value],
        };

    private static string? TextOf(JToken? value) => (value as JValue)?.Value as string;

    private Term AddValue(JToken value, SourcePosition at)
    {
        if (value is not JObject node)
        {
            return _terms.Literal(value.ToString());
        }

        foreach (string key in KeywordsWithNoPlace.Where(node.ContainsKey))
        {
            log.LeaveUnread($"keys {Wording.Quote(key)} left out", tree.PlaceOfKey(key));
        }

        if (node["@value"] is { } literal)
        {
            return _terms.Literal(TextOf(literal) ?? literal.ToString(Formatting.None), TextOf(node["@language"]));
        }

        return node["@list"] is { } list ? AddList(list, at) : AddNode(node, at);
    }

    private Term AddNode(JObject node, SourcePosition outer)
    {
        string id = TextOf(node["@id"]) ?? "";
        var subject = id.Length == 0 ? _terms.NewBlank() : _terms.Node(id);
        var at = tree.PlaceOf(id) ?? outer;
        foreach (var type in Items(node["@type"]))
        {
            Add(subject, _terms.Type, _terms.Node(type.ToString()), at);
        }

        foreach (var (key, values) in node)
        {
            bool isPredicate = !key.StartsWith('@');
            foreach (var item in isPredicate || key is "@graph" or "@included" ? Items(values) : [])
            {
                var value = AddValue(item, at);
                if (isPredicate)
                {
                    Add(subject, _terms.Node(key), value, at);
                }
            }
        }

        foreach (var (key, values) in node["@reverse"] as JObject ?? [])
        {
            foreach (var other in Items(values).Select(item => AddValue(item, at)).Where(other => !other.IsLiteral))
            {
                Add(other, _terms.Node(key), subject, at);
            }
        }

        return subject;
    }

    private Term AddList(JToken list, SourcePosition at)
    {
        var rest = _terms.Nil;
        foreach (var item in Enumerable.Reverse(Items(list)))
        {
            var cell = _terms.NewBlank();
            Add(cell, _terms.First, AddValue(item, at), at);
            Add(cell, _terms.Rest, rest, at);
            rest = cell;
        }

        return rest;
    }

    private void Add(Term subject, Term predicate, Term value, SourcePosition at) =>
        graph.Add(new Triple(subject, predicate, value, at.Line, at.Column));
}
