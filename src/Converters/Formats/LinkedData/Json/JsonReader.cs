using System.Text.Json;
using WnConvert.Converters.Formats.LinkedData.Mapping;

namespace WnConvert.Converters.Formats.LinkedData.Json;

/// <summary>Reads the official layout, its dialects and our superset by their keys, in any order.</summary>
internal sealed class JsonReader(JsonDialect dialect, JsonFaults faults, FormatContext context)
{
    private readonly JsonScalars _scalars = new(dialect);
    private readonly JsonKeys _keys = new(new JsonScalars(dialect), faults);
    private readonly TextLanguages _languages = new(context.Log);
    private readonly EmbeddedNodes _embedded = new(context.Log);
    private readonly HashSet<SyntacticBehaviour> _frameMentions = [];

    // Only one object is open at each depth, so one of these for each depth and kind serves the whole file.
    private readonly OpenObject?[,] _open = new OpenObject?[Limits.NestingDepth + 1, NodeKind.All.Length];

    // What the target of a relation is taken for, if it is described in place.
    private Kind _relationOwner = Kind.Synset;
    private LexicalResource? _resource;
    private int _lexiconCount;

    public LexicalResource Read(InputFile file)
    {
        using var stream = file.OpenUtf8(context);
        var json = new JsonCursor(stream, file.Path, context.Cancellation);
        var document = new OpenObject(NodeKind.Of(Kind.Resource));
        json.Next();
        while (json.NextKey())
        {
            switch (json.Text())
            {
                case "@graph":
                    json.Next();
                    ReadValues(ref json, document, Properties.Lexicons);
                    break;
                case "@context":
                    json.SkipValue();
                    break;
                default:
                    faults.UnknownKey(ref json, "document", null);
                    break;
            }
        }

        // This finds any text after the document.
        json.Next();
        var resource = (_resource ?? new()) with
        {
            Position = new(file.Path, 1, 1),
            Lexicons = document.Draft.Children<Lexicon>(Properties.Lexicons),
        };
        resource = _languages.StateIn(_embedded.MergeInto(resource));
        resource = resource with { Lexicons = SharedFrames.Lift(resource.Lexicons, _frameMentions) };
        return BaseIri.Keep(resource, dialect.Context.Base, context);
    }

    private static bool IsReference(Property property) => property.Kind is ValueKind.Reference or ValueKind.References;

    // Reads one value of the property, or an array of them. JSON-LD lets either stand anywhere, and passes over null.
    private void ReadValues(ref JsonCursor json, OpenObject owner, Property property)
    {
        if (json.Token == JsonTokenType.StartArray)
        {
            while (json.NextItem())
            {
                ReadValues(ref json, owner, property);
            }
        }
        else if (json.Token == JsonTokenType.Null)
        {
            return;
        }
        else if (property.Kind == ValueKind.Child)
        {
            ReadChild(ref json, owner, property);
        }
        else if (json.Token != JsonTokenType.StartObject)
        {
            ReadScalar(ref json, owner, property);
        }
        else if (IsReference(property))
        {
            ReadReferenceObject(ref json, owner, property);
        }
        else
        {
            ReadValueObject(ref json, owner, property);
        }
    }

    private void ReadScalar(ref JsonCursor json, OpenObject owner, Property property)
    {
        string text = _scalars.Read(ref json, property);
        if (property.Kind == ValueKind.Boolean && text is not ("true" or "false"))
        {
            faults.Misfit(ref json, $"\"{property.Key}\" must be true or false");
        }
        else if (!Put(owner, property, text))
        {
            faults.Misfit(ref json, $"there can be only one \"{property.Key}\"");
        }
    }

    // Gives false for a second, different value of a property that can have only one.
    private static bool Put(OpenObject owner, Property property, string text)
    {
        var draft = owner.Draft;
        if (owner.IsRestatement(property))
        {
            owner.AddRestatement(property, text, draft.Position);
        }
        else if (property.Kind is ValueKind.References or ValueKind.Literals)
        {
            draft.List(property).Add(text);
        }
        else if (draft[property] is { } known)
        {
            return known == text;
        }
        else
        {
            draft[property] = text;
        }

        return true;
    }

    private void ReadValueObject(ref JsonCursor json, OpenObject owner, Property property)
    {
        var position = json.Position;
        bool hasValue = false;
        string language = "";
        while (json.NextKey())
        {
            string key = json.Text();
            if (key is "@value" or "@id" or "@set" or "@list")
            {
                json.Next();
                ReadValues(ref json, owner, property);
                hasValue = true;
                if (key == "@value" && property == owner.Draft.Kind.Content)
                {
                    owner.Draft.TextLanguage ??= "";
                }
            }
            else if (key == "@language")
            {
                language = JsonKeys.ReadLanguage(ref json);
            }
            else if (key == "@type")
            {
                // The model keeps a value's spelling, and its property tells its type.
                json.SkipValue();
            }
            else
            {
                faults.UnknownKey(ref json, "value", owner.Draft.Id);
            }
        }

        if (!hasValue)
        {
            faults.Misfit(position, $"\"{property.Key}\" must be a string, not an object");
        }
        else if (language.Length > 0 && property == owner.Draft.Kind.Content)
        {
            owner.Draft.TextLanguage = language;
        }
        else if (language.Length > 0)
        {
            _languages.AddAttribute(property, language, position);
        }
    }

    private void ReadReferenceObject(ref JsonCursor json, OpenObject owner, Property property)
    {
        var node = ReadObject(ref json, NodeKind.Of(ReferentOf(owner, property)), owner, property);
        var draft = node.Draft;
        if (node.IsContainer)
        {
            return;
        }

        if (draft.Id is null)
        {
            faults.MissingKey(draft.Position, draft.Kind.Noun, "@id");
        }
        else if (!Put(owner, property, draft.Id))
        {
            faults.Misfit(draft.Position, $"there can be only one \"{property.Key}\"");
        }
        else if (node.HasContent)
        {
            _embedded.Add(Build(node), _lexiconCount);
        }
    }

    private Kind ReferentOf(OpenObject owner, Property property)
    {
        if (property.Relation is not null)
        {
            return owner.Draft.Kind.Kind;
        }

        return property == Properties.Target ? _relationOwner : property.ChildKind;
    }

    private void ReadChild(ref JsonCursor json, OpenObject parent, Property link)
    {
        var kind = link.Child;
        OpenObject node;
        bool isMention = kind.Kind == Kind.Frame && json.Token == JsonTokenType.String;
        if (json.Token == JsonTokenType.StartObject)
        {
            node = ReadObject(ref json, kind, parent, link);
        }
        else if (json.Token is JsonTokenType.String or JsonTokenType.Number && kind.Content is { } content)
        {
            node = Open(ref json, kind);
            node.Draft[content] = isMention ? _scalars.ReadFrameMention(ref json) : json.Text();
        }
        else
        {
            faults.Misfit(ref json, $"the {kind.Noun} must be an object");
            return;
        }

        if (!node.IsContainer && CanJoin(parent.Draft, link, node.Draft))
        {
            AddChild(parent.Draft, link, node, isMention);
        }
    }

    private bool CanJoin(Draft parent, Property link, Draft child)
    {
        var kind = child.Kind;
        if (kind.NeedsId && child.Id is null)
        {
            faults.MissingKey(child.Position, kind.Noun, "@id");
            return false;
        }

        if (kind.Content is { } content && child[content] is null && child.Flag(Properties.External) != true)
        {
            faults.MissingKey(child.Position, kind.Noun, content.Key);
            return false;
        }

        if (Properties.IsSingle(link) && parent.Child<Element>(link) is not null)
        {
            faults.Misfit(child.Position, $"there can be only one \"{link.Key}\"");
            return false;
        }

        return true;
    }

    private void AddChild(Draft parent, Property link, OpenObject node, bool isMention)
    {
        if (link == Properties.ExternalEntries || link == Properties.ExternalSynsets)
        {
            node.Draft[Properties.External] = "true";
        }

        var child = link == Properties.Lexicons ? BuildLexicon(node) : Build(node);
        parent.Add(link, child, node.Draft.Rank);
        if (isMention)
        {
            _frameMentions.Add((SyntacticBehaviour)child);
        }
    }

    private Element Build(OpenObject node)
    {
        node.ApplyRestatements(faults);
        var element = ElementBuilder.Build(node.Draft, context);
        _languages.Add(node.Draft.Kind, element, node.Draft.TextLanguage);
        if (node.ContextLanguage is { } tag)
        {
            _languages.Enclose(node.FirstText, tag);
        }

        return element;
    }

    private Element BuildLexicon(OpenObject node)
    {
        var draft = node.Draft;
        string? tag = node.ContextLanguage ?? dialect.Context.Language;
        draft[Properties.Language] ??= tag;
        ElementBuilder.UseSecondChoices(draft);
        _resource ??= draft.Child<LexicalResource>(Properties.Resource);
        _languages.EndLexicon(draft[Properties.Language] ?? "", tag);
        _lexiconCount++;
        return ElementBuilder.Build(draft, context);
    }

    private OpenObject Open(ref JsonCursor json, NodeKind kind)
    {
        var node = _open[json.Depth, (int)kind.Kind] ??= new OpenObject(kind);
        return node.Start(json.Position, _languages.Count);
    }

    // Reads an object that is a value of the owner's property.
    private OpenObject ReadObject(ref JsonCursor json, NodeKind kind, OpenObject owner, Property property)
    {
        var node = Open(ref json, kind);
        while (json.NextKey())
        {
            var key = json.Bytes;
            if (kind.MayHaveId && (key.SequenceEqual("@id"u8) || key.SequenceEqual("id"u8)))
            {
                _keys.ReadId(ref json, node.Draft);
            }
            else if (key.StartsWith("@"u8))
            {
                ReadKeyword(ref json, node, owner, property);
            }
            else if (_keys.Find(ref json, kind) is { } own)
            {
                ReadProperty(ref json, node, own);
            }
            else
            {
                faults.UnknownKey(ref json, kind.Noun, node.Draft.Id);
            }
        }

        if (node.IsContainer && (node.HasContent || node.Draft.Id is not null))
        {
            faults.Misfit(node.Draft.Position, "an object with \"@set\" or \"@list\" can have no other key");
        }

        return node;
    }

    private void ReadKeyword(ref JsonCursor json, OpenObject node, OpenObject owner, Property property)
    {
        var draft = node.Draft;
        switch (_scalars.ReadName(ref json))
        {
            case "@type":
                json.Next();
                _keys.ReadClasses(ref json, draft);
                break;
            case "@context":
                _keys.ReadContext(ref json, node);
                break;
            case "@set" or "@list":
                node.IsContainer = true;
                json.Next();
                ReadValues(ref json, owner, property);
                break;
            case "@value" when IsReference(property):
                _keys.ReadId(ref json, draft);
                break;
            case "@value" when draft.Kind.Content is { } content:
                draft.TextLanguage ??= "";
                ReadProperty(ref json, node, content);
                break;
            case "@language" when draft.Kind.Content is not null:
                draft.TextLanguage = JsonKeys.ReadLanguage(ref json);
                break;
            default:
                faults.UnknownKey(ref json, draft.Kind.Noun, draft.Id);
                break;
        }
    }

    private void ReadProperty(ref JsonCursor json, OpenObject node, Property property)
    {
        if (node.Draft.Has(property))
        {
            faults.RepeatedKey(ref json);
            return;
        }

        if (json.Next() == JsonTokenType.Null)
        {
            return;
        }

        var outerOwner = _relationOwner;
        if (property == Properties.Relations)
        {
            _relationOwner = node.Draft.Kind.Kind;
        }

        node.HasContent = true;
        node.Draft.Mark(property);
        ReadValues(ref json, node, property);
        _relationOwner = outerOwner;
    }
}
