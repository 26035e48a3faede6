using System.Text.Json;
using WnConvert.Converters.Formats.LinkedData.Mapping;
using WnConvert.Converters.Syntax.Rdf;

namespace WnConvert.Converters.Formats.LinkedData.Json;

/// <summary>Tells which property a key names, and reads the keywords of JSON-LD that hold no further node.</summary>
internal sealed class JsonKeys(JsonScalars scalars, JsonFaults faults)
{
    private static readonly Dictionary<string, Property> DirectLinks = Properties.DirectLinks.Values.ToDictionary(
        link => link.Key
    );

    public static string ReadLanguage(ref JsonCursor json)
    {
        string language = json.Next() == JsonTokenType.String ? json.Text() : "";
        json.Skip();
        return language;
    }

    public Property? Find(ref JsonCursor json, NodeKind kind)
    {
        var key = json.Bytes;
        foreach (var property in kind.Allowed)
        {
            if (key.Length == property.KeyBytes.Length && key.SequenceEqual(property.KeyBytes))
            {
                return property;
            }
        }

        return FindRare(scalars.ReadName(ref json), kind);
    }

    public void ReadId(ref JsonCursor json, Draft draft)
    {
        if (draft.Id is not null)
        {
            faults.RepeatedKey(ref json);
        }
        else if (json.Next() is JsonTokenType.String or JsonTokenType.Number)
        {
            draft.Id = scalars.ReadId(ref json);
        }
        else
        {
            faults.Misfit(ref json, "\"@id\" must be a string");
        }
    }

    /// <summary>A node's place tells its kind. A class of an unusual vocabulary says more, and is counted.</summary>
    public void ReadClasses(ref JsonCursor json, Draft draft)
    {
        if (json.Token == JsonTokenType.StartArray)
        {
            while (json.NextItem())
            {
                ReadClasses(ref json, draft);
            }

            return;
        }

        string name = json.Token == JsonTokenType.String ? scalars.ReadName(ref json) : "";
        if (name != draft.Kind.Class?.Prefixed && !Namespaces.IsUsual(Namespaces.Shorten(name) ?? name))
        {
            faults.Unread($"classes {Wording.Quote(name)} left out", json.Position, draft.Id);
        }

        json.Skip();
    }

    public void ReadContext(ref JsonCursor json, OpenObject node)
    {
        var position = json.Position;
        var stated = StatedContext.Read(ref json);
        node.ContextLanguage = stated.Language;
        if (stated.OtherContent is { } other)
        {
            faults.Unread($"inner contexts that state {Wording.Quote(other)} not followed", position, node.Draft.Id);
        }
    }

    private static Property? FindRare(string key, NodeKind kind)
    {
        if (kind.Kind is Kind.Sense or Kind.Synset && DirectLinks.TryGetValue(key, out var link))
        {
            return link;
        }

        return kind.Restating.FirstOrDefault(property => property.Key == key)
            ?? kind.Allowed.FirstOrDefault(property => property.OtherKeys.Contains(key));
    }
}
