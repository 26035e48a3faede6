using WnConvert.Converters.Formats.LinkedData.Mapping;
using WnConvert.Converters.Syntax.Rdf;

namespace WnConvert.Converters.Formats.LinkedData.Reading;

/// <summary>
/// Reads a node and all below it as an element. Its kind follows from the link to it, so it needs no class. One
/// instance serves one thread.
/// </summary>
internal sealed class NodeReader(GraphReader shared)
{
    private const int ItemsPerBatch = 4096;
    private const int UsualLinks = 32;

    private readonly Graph _graph = shared.Graph;
    private readonly FormatContext _context = shared.Context;
    private readonly ValueReader _values = new(shared);
    private readonly ListReader _lists = new(shared);
    private readonly NodeCompleter _completer = new(shared);
    private readonly HashSet<(Kind, Term)> _seenLinks = [];

    // No node lies inside another of its kind, so one of these for each kind is enough.
    private readonly OpenNode[] _open = [.. NodeKind.All.Select(kind => new OpenNode(kind))];

    // The language that a text has unless it says otherwise.
    private string _language = "";
    private int _reads;

    public (Lexicon Lexicon, LexicalResource? Resource, int Rank) ReadLexicon(Term node)
    {
        var lexicon = Gather(Kind.Lexicon, node, _graph.FirstEdge(node), linkEdge: 0);
        var draft = lexicon.Draft;
        ElementBuilder.UseSecondChoices(draft);
        string language = draft[Properties.Language] ?? _graph.FormLanguage ?? "und";
        draft[Properties.Language] = language;

        ChildLink[][] batches = [.. lexicon.Links.Where(link => Accept(draft, link)).Chunk(ItemsPerBatch)];
        var parts = new Draft[batches.Length];
        Concurrently.For(batches.Length, i => parts[i] = new NodeReader(shared).ReadItems(batches[i], language));
        draft.AddChildrenOf(parts);

        var element = (Lexicon)ElementBuilder.Build(draft, _context);
        return (element, draft.Child<LexicalResource>(Properties.Resource), draft.Rank);
    }

    /// <summary>Reads nodes that nothing links to, as the children of a draft.</summary>
    public Draft ReadStrays(Property link, List<Term> nodes, string language) =>
        ReadItems(nodes.Select(node => new ChildLink(link, node, Edge: 0)), language);

    public HashSet<string> ListedSenses(Term frame) =>
        [.. Gather(Kind.Frame, frame, _graph.FirstEdge(frame), linkEdge: 0).Draft.List(Properties.FrameSenses)];

    private Draft ReadItems(IEnumerable<ChildLink> links, string language)
    {
        _language = language;
        var holder = new Draft(NodeKind.Of(Kind.Lexicon));
        foreach (var link in links)
        {
            ReadChild(holder, link);
        }

        return holder;
    }

    private void ReadChild(Draft parent, ChildLink link)
    {
        if (link.Property.ChildKind == Kind.Frame)
        {
            ReadFrame(parent, link);
        }
        else
        {
            ReadDescriptions(parent, link);
        }

        if (_reads > ItemsPerBatch)
        {
            shared.Spend(_reads);
            _reads = 0;
        }
    }

    // Thousands of entries may have one frame, which has a triple for each of their senses. So it is read only once.
    private void ReadFrame(Draft parent, ChildLink link)
    {
        if (!shared.Frames.TryGetValue(link.Node, out var frame))
        {
            var draft = Complete(link, _graph.FirstEdge(link.Node)).Draft;
            frame = shared.Frames.GetOrAdd(link.Node, (ElementBuilder.Build(draft, _context), draft.Rank));
        }

        parent.Add(link.Property, frame.Element, frame.Rank);
    }

    // In a validation, a subject that is described twice gives two elements. The second has what it leaves out from the
    // first, so that the repeated id is the only finding.
    private void ReadDescriptions(Draft parent, ChildLink link)
    {
        Element? first = null;
        int start = _graph.FirstEdge(link.Node);
        do
        {
            var node = Complete(link, start);
            var element = ElementBuilder.Build(node.Draft, _context);
            if (first is LexicalEntry entry && element is LexicalEntry { Lemma: null } sameEntry)
            {
                element = sameEntry with { Lemma = entry.Lemma };
            }
            else if (first is Sense sense && element is Sense { SynsetId: "" } sameSense)
            {
                element = sameSense with { SynsetId = sense.SynsetId };
            }

            parent.Add(link.Property, element, node.Draft.Rank);
            first ??= element;
            start = node.NextDescription;
        } while (start != 0);
    }

    // Reads the node's values, and then its children.
    private OpenNode Complete(ChildLink link, int start)
    {
        var kind = link.Property.ChildKind;
        var node = Gather(kind, link.Node, start, link.Edge);
        var draft = node.Draft;
        if (!link.Node.IsLiteral)
        {
            _graph.Take(link.Node, kind);
        }

        _completer.BeforeChildren(draft, link, _language);
        foreach (var child in node.Links)
        {
            if (Accept(draft, child))
            {
                ReadChild(draft, child);
            }
        }

        _completer.AfterChildren(node);
        return node;
    }

    // Reads the node's values and notes its links. In a validation it stops where the node's class is stated again.
    private OpenNode Gather(Kind kind, Term term, int start, int linkEdge)
    {
        int firstEdge = _graph.FirstAsSubject(term);
        var node = _open[(int)kind].Start(term, _graph.PositionOf(firstEdge == 0 ? linkEdge : firstEdge));
        var draft = node.Draft;
        if (draft.Kind.NeedsId || (draft.Kind.MayHaveId && !shared.Ids.IsAnonymous(term)))
        {
            draft.Id = shared.Ids.Of(term);
        }

        if (term.IsLiteral && draft.Kind.Content is { } content)
        {
            PutValue(node, content, term);
        }

        foreach (int edge in _graph.EdgesFrom(start))
        {
            _reads++;
            if (_graph.PredicateOf(edge) != Predicate.Type)
            {
                ReadEdge(node, edge);
            }
            else if (!ReadClass(node, edge))
            {
                node.NextDescription = edge;
                break;
            }
        }

        foreach (int edge in node.SecondChoices)
        {
            // A class can only give the part of speech.
            var property = _graph.PredicateOf(edge).On(kind) ?? Properties.PartOfSpeech;
            if (_values.PutSecondChoice(draft, property, edge))
            {
                _graph.Use(edge);
            }
        }

        DropRepeats(node.Links);
        if (draft.Id is not null && shared.Ids.WasMinted(term))
        {
            const string What = "ids made for IRIs that do not end in a legal and unique one";
            _context.Log.Tally(Codes.IdsMinted, What, draft.Position, draft.Id);
        }

        return node;
    }

    // In RDF a repeated triple says nothing new, but in a wordnet a repeated class is most often an id given twice.
    // The result is false if the triple starts another element.
    private bool ReadClass(OpenNode node, int edge)
    {
        var draft = node.Draft;
        var type = _graph.ClassOf(edge);
        bool isRepeat = node.ClassEdge != 0 && _graph.ValueOf(node.ClassEdge) == _graph.ValueOf(edge);
        if (isRepeat && draft.Kind.Kind != Kind.Lexicon)
        {
            if (_context.IsValidating)
            {
                return false;
            }

            const string What = "subjects described twice, and read as one";
            _context.Log.Tally(Codes.DescribedTwice, What, _graph.PositionOf(edge), draft.Id);
        }

        if (node.ClassEdge == 0 && type.Kind == draft.Kind.Kind && draft.Kind.NeedsId)
        {
            node.ClassEdge = edge;
            draft.Position = _graph.PositionOf(edge);
        }

        if (type.IsUsual)
        {
            _graph.Use(edge);
        }
        else if (draft.Kind.Kind == Kind.Entry && type.IsLexInfo)
        {
            node.SecondChoices.Add(edge);
        }

        return true;
    }

    private void ReadEdge(OpenNode node, int edge)
    {
        var kind = node.Draft.Kind.Kind;
        var predicate = _graph.PredicateOf(edge);
        var value = _graph.ValueOf(edge);
        if (predicate.On(kind) is not { } property)
        {
            if (predicate.Relation is not null && kind is Kind.Sense or Kind.Synset)
            {
                node.DirectRelations.Add(edge);
            }
            else if (kind == Kind.Entry && predicate.On(Kind.Frame) == Properties.Label && IsLemmaOf(node.Term, value))
            {
                _graph.Use(edge);
            }
        }
        else if (predicate.IsSecondChoice)
        {
            node.SecondChoices.Add(edge);
        }
        else if (property.Kind == ValueKind.Child)
        {
            AddLinks(node, property, edge);
        }
        else if (property.Kind is ValueKind.References or ValueKind.Literals)
        {
            _reads += _values.PutList(node.Draft, property, edge);
        }
        else if (PutValue(node, property, value))
        {
            _graph.Use(edge);
        }
    }

    // Children that must keep their order may be given as a list.
    private void AddLinks(OpenNode node, Property property, int edge)
    {
        var value = _graph.ValueOf(edge);
        if (!_lists.IsList(value))
        {
            node.Links.Add(new ChildLink(property, value, edge));
            return;
        }

        foreach (int item in _lists.ItemEdges(property, edge))
        {
            _reads++;
            node.Links.Add(new ChildLink(property, _graph.ValueOf(item), item));
        }
    }

    private bool PutValue(OpenNode node, Property property, Term value)
    {
        bool isHeld = _values.Put(node.Draft, property, value);
        if (isHeld && property == node.Draft.Kind.Content)
        {
            node.Draft.TextLanguage = _graph.Terms.Language(value);
        }

        return isHeld;
    }

    // Some producers label an entry with its lemma.
    private bool IsLemmaOf(Term entry, Term label)
    {
        var lemma = FindValue(entry, Kind.Entry, Properties.Lemma);
        var written = lemma.IsLiteral ? lemma : FindValue(lemma, Kind.Lemma, Properties.WrittenForm);
        return _graph.Terms.Text(written) == _graph.Terms.Text(label);
    }

    private Term FindValue(Term node, Kind kind, Property property)
    {
        foreach (int edge in _graph.EdgesOf(node))
        {
            _reads++;
            if (_graph.PredicateOf(edge).On(kind) == property)
            {
                return _graph.ValueOf(edge);
            }
        }

        return default;
    }

    private void DropRepeats(List<ChildLink> links)
    {
        if (links.Count < 2)
        {
            return;
        }

        // Emptying a set takes as long as it is large, so a long list gets one of its own.
        var seen = links.Count > UsualLinks ? new(links.Count) : _seenLinks;
        seen.Clear();
        int kept = 0;
        for (int i = 0; i < links.Count; i++)
        {
            if (seen.Add((links[i].Property.ChildKind, links[i].Node)))
            {
                links[kept++] = links[i];
            }
            else
            {
                _graph.Use(links[i].Edge);
            }
        }

        links.RemoveRange(kept, links.Count - kept);
    }

    // Tells whether the parent can have this child, and if so, marks the link as used.
    private bool Accept(Draft parent, ChildLink link)
    {
        var (property, node, edge) = link;
        bool isMisplacedText = node.IsLiteral && property.Child.Content is null;
        bool isOneTooMany = parent.Has(property) && Properties.IsSingle(property);
        bool isNoSynset =
            property == Properties.Synsets
            && !_graph.Is(node, Roles.Synset)
            && _graph.Is(node, Roles.Entry | Roles.Sense | Roles.Lexicon);
        if (isMisplacedText || isOneTooMany || isNoSynset)
        {
            return false;
        }

        _graph.Use(edge);
        parent.Mark(property);
        return true;
    }
}
