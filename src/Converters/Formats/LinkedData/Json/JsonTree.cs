using System.Globalization;
using Newtonsoft.Json.Linq;
using WnConvert.Converters.Syntax.Rdf;
using JsonTokenType = System.Text.Json.JsonTokenType;

namespace WnConvert.Converters.Formats.LinkedData.Json;

/// <summary>A whole JSON file as the tree that dotNetRDF expands. Numbers keep their spelling, as strings.</summary>
internal sealed class JsonTree
{
    // The library follows a term that is defined by another by recursion, so a context cannot be left unbounded.
    private const int MostContextKeys = 2000;

    // Expansion forgets lines, so a node is placed where the last part of its IRI first stands as an id.
    private readonly Dictionary<string, SourcePosition> _places = [];

    private readonly Dictionary<string, SourcePosition> _placesOfKeys = [];
    private readonly DiagnosticLog _log;

    private readonly SourcePosition _start;

    // The keys so far of the context that is being read, or null outside one.
    private int? _contextKeys;

    public JsonTree(InputFile file, FormatContext context)
    {
        _log = context.Log;
        _start = new SourcePosition(file.Path, 1, 1);
        using var stream = file.OpenUtf8(context);
        var json = new JsonCursor(stream, file.Path, context.Cancellation);
        json.Next();
        Root = ReadValue(ref json) as JContainer ?? new JArray();
        CountLooseValues(Root, _start);

        // This finds any text after the document.
        json.Next();
    }

    public JContainer Root { get; }

    public SourcePosition? PlaceOf(string iri) =>
        iri.Length > 0 && _places.TryGetValue(Iris.LastPart(iri), out var place) ? place : null;

    /// <summary>Where a key first stands outside a context.</summary>
    public SourcePosition PlaceOfKey(string key) => _placesOfKeys.GetValueOrDefault(key, _start);

    private JToken ReadValue(ref JsonCursor json) =>
        json.Token switch
        {
            JsonTokenType.StartObject => ReadObject(ref json),
            JsonTokenType.StartArray => ReadArray(ref json),
            JsonTokenType.String or JsonTokenType.Number => new JValue(json.Text()),
            JsonTokenType.True or JsonTokenType.False => new JValue(json.Token == JsonTokenType.True),
            _ => JValue.CreateNull(),
        };

    private JArray ReadArray(ref JsonCursor json)
    {
        JArray items = [];
        while (json.NextItem())
        {
            items.Add(ReadValue(ref json));
        }

        return items;
    }

    private JObject ReadObject(ref JsonCursor json)
    {
        JObject members = [];
        string? id = null;
        var idPosition = json.Position;
        while (json.NextKey())
        {
            string key = json.Text();
            NoteKey(ref json, key, isRepeat: members.ContainsKey(key));
            if (json.Next() == JsonTokenType.String && key is "@id" or "id")
            {
                id = json.Text();
                idPosition = json.Position;
            }

            members[key] = ReadMember(ref json, key);
            if (key == "@graph" && _contextKeys is null)
            {
                CountLooseValues(members[key], idPosition);
            }
        }

        // An object that has nothing but an id is only a reference.
        if (id is not null && members.Count > 1)
        {
            _places.TryAdd(Iris.LastPart(id), idPosition);
        }

        return members;
    }

    private void NoteKey(ref JsonCursor json, string key, bool isRepeat)
    {
        if (_contextKeys is null)
        {
            _placesOfKeys.TryAdd(key, json.Position);
            if (isRepeat)
            {
                _log.LeaveUnread($"earlier values of repeated keys {Wording.Quote(key)} left out", json.Position);
            }
        }
        else if (++_contextKeys > MostContextKeys)
        {
            throw Limits.Exceeded(json.Position, $"a context has more than {Wording.Number(MostContextKeys)} keys");
        }
    }

    // Expansion drops, with no warning, a value that stands in a graph and belongs to no node.
    private void CountLooseValues(JToken? graph, SourcePosition position)
    {
        foreach (var item in graph as JArray ?? [])
        {
            if (
                item is JValue { Value: not null }
                || (item is JObject value && (value["@value"] ?? value["@list"]) is not null)
            )
            {
                _log.LeaveUnread("values that belong to no node left out", position);
            }
        }
    }

    private JToken ReadMember(ref JsonCursor json, string key)
    {
        if (key == "@version" && json.Token == JsonTokenType.Number)
        {
            return new JValue(double.Parse(json.Text(), CultureInfo.InvariantCulture));
        }

        if (key != "@context" || _contextKeys is not null)
        {
            return ReadValue(ref json);
        }

        _contextKeys = 0;
        var context = ReadValue(ref json);
        _contextKeys = null;
        return context;
    }
}
