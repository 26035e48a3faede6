using System.Text.Json;
using System.Text.Json.Nodes;
using WnConvert.Converters.Formats.LinkedData.Json;
using WnConvert.Converters.Formats.LinkedData.Mapping;
using WnConvert.Converters.IO;
using WnConvert.Converters.Syntax.Rdf;
using WnConvert.Model.Vocabulary;

namespace WnConvert.Tests.Json;

public class SchemaTests
{
    private static readonly JsonObject Context = JsonNode.Parse(JsonContext.Document)!["@context"]!.AsObject();

    [SkippableFact]
    public void Our_schema_declares_what_the_official_one_does_but_for_the_listed_differences()
    {
        var ours = Facts(EmbeddedSchemas.Read("wn-json-schema.json"));
        var official = Facts(File.ReadAllText(Needs.Shared("official/wn-json-schema-1.4.json")));

        Assert.InRange(official.Count, 400, 1000);
        Assert.Empty(official.Except(ours));
        Assert.Equal(
            ["/@graph[]/language type string"],
            ours.Except(official).Where(fact => !fact.StartsWith("/@context enum http", StringComparison.Ordinal))
        );
    }

    [SkippableTheory]
    [InlineData("1.0")]
    [InlineData("1.1")]
    [InlineData("1.2")]
    [InlineData("1.3")]
    public void Our_schema_declares_all_that_the_older_ones_do(string version) =>
        Assert.Empty(
            Facts(File.ReadAllText(Needs.Shared($"official/wn-json-schema-{version}.json")))
                .Except(Facts(EmbeddedSchemas.Read("wn-json-schema.json")))
        );

    [Theory]
    [InlineData("wn-json-schema.json", "senseRelation")]
    [InlineData("wn-json-schema.json", "synsetRelation")]
    [InlineData("wn-json-lossless-schema.json", "senseRelation")]
    [InlineData("wn-json-lossless-schema.json", "synsetRelation")]
    public void The_schemas_list_the_relation_types_that_the_writer_uses(string schema, string kind)
    {
        bool onSense = kind == "senseRelation",
            isLossless = schema.Contains("lossless", StringComparison.Ordinal);
        var written = RelationTable.All.Where(info =>
            isLossless ? info.IsAllowed(onSense, LmfVersion.Newest) : OfficialSubset.Allows(info.Type, onSense)
        );

        var listed = JsonNode.Parse(EmbeddedSchemas.Read(schema))!["definitions"]![kind]!["properties"]!["relType"]![
            "enum"
        ]!.AsArray();

        Assert.Equal(written.Select(info => info.Type.Name).Order(), listed.Select(name => name!.ToString()).Order());
    }

    [Fact]
    public void The_context_gives_each_key_the_predicate_of_our_Turtle()
    {
        Assert.All(Namespaces.All, each => Assert.Equal(each.Iri, Context[each.Prefix]!.ToString()));
        Assert.All(NodeKind.All.SelectMany(kind => kind.Allowed), property =>
            Assert.Equal(
                (property.IsReverse ? "^" : "") + property.Name.Prefixed,
                PredicateOf(
                    property == Properties.Frames ? Context["entry"]!["@context"]![property.Key] : Context[property.Key]
                )
            )
        );
    }

    [SkippableFact]
    public void The_context_maps_what_the_official_one_does_but_for_the_listed_differences()
    {
        using var official = JsonDocument.Parse(
            File.ReadAllText(Needs.Shared("official/wn-json-context-1.4.json")),
            new() { AllowTrailingCommas = true }
        );
        var words = RelationTable
            .All.Select(info => info.Type.Name)
            .Concat(PartOfSpeech.All.Select(each => Words.Of(each, inJson: true)))
            .ToHashSet();

        // Relation types and parts of speech are values, which "@vocab" puts into the wn: namespace.
        var differing = official
            .RootElement.GetProperty("@context")
            .EnumerateObject()
            .GroupBy(term => term.Name)
            .Select(same => same.Last())
            .Where(term =>
                PredicateOf(JsonNode.Parse(term.Value.GetRawText()))
                != (words.Contains(term.Name) ? "wn:" + term.Name : PredicateOf(Context[term.Name]))
            );

        Assert.Equal(
            [
                "definition",
                "examplifies",
                "iliDef",
                "iliDefintion",
                "near_antonym",
                "near_synonym",
                "seeAlso",
                "senses",
                "subcat",
                "synBehaviour",
                "synset",
                "wn",
                "wordnetlicense",
            ],
            differing.Select(term => term.Name).Order(StringComparer.Ordinal)
        );
    }

    private static string? PredicateOf(JsonNode? term) =>
        term is JsonObject definition
            ? definition["@id"]?.ToString() ?? $"^{definition["@reverse"]}"
            : term?.ToString();

    // Each rule as a line of text, with references followed and alternatives merged.
    private static HashSet<string> Facts(string schema)
    {
        var root = JsonNode.Parse(schema)!;
        IEnumerable<string> Of(JsonNode node, string path) =>
            node.AsObject()
                .SelectMany(rule =>
                    rule.Key switch
                    {
                        "$ref" => Of(root["definitions"]![rule.Value!.ToString().Split('/')[^1]]!, path),
                        "properties" => rule.Value!.AsObject()
                            .SelectMany(member =>
                                Of(member.Value!, $"{path}/{member.Key}").Append($"{path}/{member.Key}")
                            ),
                        "items" => Of(rule.Value!, path + "[]"),
                        "anyOf" => rule.Value!.AsArray().SelectMany(choice => Of(choice!, path)),
                        "minimum" or "maximum" => [$"{path} {rule.Key} {(double)rule.Value!}"],
                        "$schema" or "definitions" or "title" or "language" or "@type" => [],
                        _ => (rule.Value as JsonArray ?? (IEnumerable<JsonNode?>)[rule.Value]).Select(value =>
                            $"{path} {rule.Key} {value}"
                        ),
                    }
                );

        return [.. Of(root, "")];
    }
}
