using WnConvert.Converters.Formats.LinkedData.Mapping;
using WnConvert.Converters.Syntax.Rdf;

namespace WnConvert.Converters.Formats.LinkedData.Reading;

/// <summary>Puts the objects of triples into a draft. What does not fit is left unused, and so is counted.</summary>
internal sealed class ValueReader(GraphReader shared)
{
    private readonly Graph _graph = shared.Graph;
    private readonly TermTable _terms = shared.Graph.Terms;
    private readonly ListReader _lists = new(shared);

    /// <summary>Tells whether the draft now holds the value: as its first, or as one equal to that.</summary>
    public bool Put(Draft draft, Property property, Term value) => Put(draft, property, TextOf(property, value));

    /// <summary>The same for a predicate that gives the property only in some of its uses.</summary>
    public bool PutSecondChoice(Draft draft, Property property, int edge)
    {
        var value = _graph.ValueOf(edge);
        string text = property.Kind is ValueKind.Concept or ValueKind.Word ? _terms.Text(value) : "";

        // A link such as owl:sameAs may lead anywhere, and gives an ILI only if it leads into the index.
        if (property == Properties.Ili && Words.IliIn(text) is null)
        {
            return false;
        }

        if (property != Properties.PartOfSpeech)
        {
            return Put(draft, property, value);
        }

        string name = Iris.LastPart(text);
        var (word, isExact) = LexInfo.PartOfSpeechOf(name);
        bool isHeld = Put(draft, property, word);
        if (isHeld && !isExact)
        {
            string kind = $"parts of speech lexinfo:{name} read as {word}";
            shared.Context.Log.LeaveUnread(kind, _graph.PositionOf(edge), draft.Id);
        }

        return isHeld;
    }

    /// <summary>Adds the items of a list, of a literal that spaces divide, or one item. Gives their number.</summary>
    public int PutList(Draft draft, Property property, int edge)
    {
        var items = draft.List(property);
        int before = items.Count;
        var value = _graph.ValueOf(edge);
        _graph.Use(edge);
        if (value.IsLiteral && property.Kind == ValueKind.References)
        {
            items.AddRange(_terms.Text(value).Split(' ', StringSplitOptions.RemoveEmptyEntries));
        }
        else if (_lists.IsList(value) || (!value.IsLiteral && shared.Ids.IsAnonymous(value)))
        {
            foreach (int item in _lists.ItemEdges(property, edge))
            {
                items.Add(shared.Ids.Of(_graph.ValueOf(item)));
                _graph.Use(item);
            }
        }
        else
        {
            items.Add(shared.Ids.Of(value));
        }

        // The same list may be stated twice, as when two copies of a graph are joined.
        int added = items.Count - before;
        if (before > 0 && added == before && items.Take(before).SequenceEqual(items.Skip(before)))
        {
            items.RemoveRange(before, added);
        }

        return added;
    }

    private static bool Put(Draft draft, Property property, string? text)
    {
        if (text is not null && !draft.Has(property))
        {
            draft[property] = text;
        }

        return text is not null && draft[property] == text;
    }

    private string? TextOf(Property property, Term value)
    {
        if (property.Kind == ValueKind.Reference)
        {
            return shared.Ids.Of(value);
        }

        if (!value.IsLiteral && !_terms.IsIri(value))
        {
            return null;
        }

        if (property.Kind == ValueKind.Word)
        {
            return shared.Words.TryGetValue(value, out string? word) ? word : WordOf(value);
        }

        string text = _terms.Text(value);
        return property.Kind switch
        {
            ValueKind.Concept => "ili:" + (Words.IliIn(text) ?? text),
            ValueKind.Boolean => TruthOf(text),
            _ when !value.IsLiteral && property == Properties.Language => null,
            _ when !value.IsLiteral && property == Properties.AdjPosition => Iris.LastPart(text),
            _ => text,
        };
    }

    private string WordOf(Term value)
    {
        string text = _terms.Text(value);
        if (value.IsLiteral)
        {
            return text;
        }

        string name = Namespaces.Shorten(text) ?? "";
        string word = name switch
        {
            Words.ProposedPhrase when shared.IsOurs => name,
            ['w', 'n', ':', .. var local] => local,
            _ => LexInfo.RelationOf(name) ?? Iris.LastPart(text),
        };
        return shared.Words.GetOrAdd(value, word);
    }

    private static string? TruthOf(string text) =>
        text switch
        {
            "true" or "1" => "true",
            "false" or "0" => "false",
            _ => null,
        };
}
