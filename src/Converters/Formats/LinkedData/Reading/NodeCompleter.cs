using WnConvert.Converters.Formats.LinkedData.Mapping;
using WnConvert.Converters.Syntax.Rdf;

namespace WnConvert.Converters.Formats.LinkedData.Reading;

/// <summary>Adds to a node's draft what the graph states outside the node's own properties, or only implies.</summary>
internal sealed class NodeCompleter(GraphReader shared)
{
    private readonly Graph _graph = shared.Graph;
    private readonly FormatContext _context = shared.Context;

    /// <summary>The language is the one that a text has unless it says otherwise.</summary>
    public void BeforeChildren(Draft draft, ChildLink link, string language)
    {
        SettleExternal(draft, link);
        InferLanguage(draft, language);
    }

    public void AfterChildren(OpenNode node)
    {
        if (node.DirectRelations.Count > 0)
        {
            AddDirectRelations(node);
        }

        if (node.Draft.Kind.Kind is Kind.Sense or Kind.Frame && shared.FrameLinks.Of(node.Term) is { } partners)
        {
            AddFrameLinks(node.Draft, partners);
        }

        if (!shared.IsOurs)
        {
            ForeignHabits.Undo(node.Draft);
        }
    }

    // Where an extension and its base share a graph, the base's element stands for both.
    private void SettleExternal(Draft draft, ChildLink link)
    {
        bool isListed = link.Property == Properties.ExternalEntries || link.Property == Properties.ExternalSynsets;
        if (isListed || draft.Has(Properties.External))
        {
            bool isOwnElement = _graph.Is(link.Node, Roles.Typed) && link.Property.IsOfficial;
            draft[Properties.External] = isOwnElement ? null : draft[Properties.External] ?? "true";
        }
    }

    // The tag of a definition or example is its stated language, if it is not the lexicon's.
    private void InferLanguage(Draft draft, string language)
    {
        if (draft.TextLanguage is not { } tag || !LanguageTags.Differs(tag, language))
        {
            return;
        }

        if (draft.Kind.Kind is Kind.Definition or Kind.Example)
        {
            draft[draft.Kind.Kind == Kind.Example ? Properties.ExampleLanguage : Properties.Language] ??= tag;
        }
        else if (draft.Kind.Kind != Kind.Frame || !shared.IsOurs)
        {
            // A frame of ours may be read through an entry of a lexicon in another language.
            LanguageTags.Lose(draft.Kind, tag, draft.Position, _context.Log);
        }
    }

    // A direct triple adds a relation only if no node states it.
    private void AddDirectRelations(OpenNode node)
    {
        var relations = new DirectRelations(node.Draft);
        foreach (int edge in node.DirectRelations)
        {
            var position = _graph.PositionOf(edge);
            var type = ElementBuilder.TypeOf(_graph.PredicateOf(edge).Relation!, position, _context);
            relations.Add(type, shared.Ids.Of(_graph.ValueOf(edge)), position);
            _graph.Use(edge);
        }
    }

    private void AddFrameLinks(Draft draft, List<Term> partners)
    {
        var listed = draft.List(draft.Kind.Kind == Kind.Sense ? Properties.Subcat : Properties.FrameSenses);
        var known = listed.ToHashSet();
        foreach (var partner in partners)
        {
            bool isListedByFrame =
                shared.ListedSenses.TryGetValue(partner, out var senses) && senses.Contains(draft.Id ?? "");
            string id = shared.Ids.Of(partner);
            if (!isListedByFrame && known.Add(id))
            {
                listed.Add(id);
            }
        }
    }
}
