using WnConvert.Converters.Formats.LinkedData.Reading;
using WnConvert.Converters.Syntax.Rdf;

namespace WnConvert.Converters.Formats.LinkedData.Wn20;

/// <summary>
/// Finds the synsets, senses and relations of a graph in the W3C's vocabulary for WordNet 2.0. In its Full form, senses
/// and words are nodes. In its Basic form, a synset only lists the texts of its words.
/// </summary>
internal sealed class Wn20Reader(Graph graph, FormatContext context)
{
    private const string Label = "rdfs:label";

    private readonly Wn20Nodes _nodes = new(graph);
    private readonly IdMinter _ids = new();
    private readonly Dictionary<Term, Wn20Draft> _drafts = [];

    // The schema has an inverse for each link, and a graph may state either or both.
    private readonly Dictionary<Term, List<int>> _inverseLinks = [];
    private readonly Dictionary<int, Term> _subjectsOfInverseLinks = [];

    /// <summary>Whether a file that starts with this text looks like a part of such a graph.</summary>
    public static bool Recognizes(string head)
    {
        string[] namespaces = [Namespaces.Wn20, Namespaces.Wn20Additions, Namespaces.Wn30];
        return namespaces.Any(iri => head.Contains(iri, StringComparison.Ordinal));
    }

    /// <summary>Whether the graph uses the vocabulary, and is no OntoLex lexicon that borrows from it.</summary>
    public static bool Recognizes(Graph graph) =>
        graph.Predicates.Any(predicate => predicate.Name.StartsWith(Wn20Terms.Prefix, StringComparison.Ordinal))
        && !graph.Subjects.Exists(subject => graph.Is(subject, Roles.Lexicon | Roles.Entry | Roles.Synset));

    public LexicalResource Read()
    {
        bool isDamaged = context.Log.HasErrors;
        FindInverseLinks();
        var synsets = graph.Subjects.Select(ReadSynset).OfType<SynsetDraft>().ToList();
        if (synsets.Count == 0)
        {
            const string Message =
                "it uses the W3C's wn20 vocabulary, but describes no synset. "
                + "Name the folder that holds all the files of the wordnet.";
            return isDamaged
                ? new LexicalResource()
                : throw new WordnetException(Codes.NoWordnet, new(graph.Name), Message);
        }

        synsets.ForEach(ReadMembers);
        graph.Subjects.ForEach(ReadRelations);
        var lexicon = new Wn20Builder(_nodes, context).Build(synsets) with { Position = new(graph.Name, 1, 1) };
        if (!isDamaged)
        {
            const string What = "IRIs of wn20 synsets are not kept, since ids are made from offsets and words";
            context.Log.Tally(
                Codes.IdLoss,
                What,
                lexicon.Synsets[0].Position,
                synsets[0].Id,
                synsets.Count,
                remedy: ""
            );
            graph.Subjects.ForEach(PassOverSchema);
            graph.CountUnused(context.Log, node => graph.Terms.IsIri(node) ? NameOf(node) : null);
        }

        return new LexicalResource { Position = lexicon.Position, Lexicons = [lexicon] };
    }

    private string NameOf(Term node) => Iris.LastPart(graph.Terms.Text(node));

    private void FindInverseLinks()
    {
        foreach (var subject in graph.Subjects)
        {
            foreach (int edge in graph.EdgesOf(subject))
            {
                if (graph.PredicateOf(edge).Name is "wn20:inSynset" or "wn20:hasSynset" or "wn20:sense")
                {
                    _inverseLinks.TryAdd(graph.ValueOf(edge), []);
                    _inverseLinks[graph.ValueOf(edge)].Add(edge);
                    _subjectsOfInverseLinks[edge] = subject;
                }
            }
        }
    }

    // The senses of a synset, or the words of a sense, each with the edges that link them.
    private IEnumerable<IGrouping<Term, int>> Parts(Term node, string predicate, string otherName)
    {
        var edges = _nodes.Edges(node, predicate, otherName);
        edges.AddRange(_inverseLinks.GetValueOrDefault(node) ?? []);
        return edges.GroupBy(edge => _subjectsOfInverseLinks.GetValueOrDefault(edge, graph.ValueOf(edge)));
    }

    private SynsetDraft? ReadSynset(Term node)
    {
        string? classWord = _nodes.ClassBefore(node, "Synset");
        string? number = _nodes.Text(node, "wn20:synsetId", "wn20:hasId");
        if (classWord is null && number is null)
        {
            return null;
        }

        var partOfSpeech = Wn20Terms.PartOfSpeechOf(classWord ?? "")
            ?? _nodes.EndOfIri(node).PartOfSpeech
            ?? PartOfSpeech.Unknown;

        // The number is a digit for the part of speech, and then the offset.
        bool hasOffset = number is { Length: 9 } && number.All(char.IsAsciiDigit);
        string name = hasOffset ? number![1..] : Ids.Escape(number ?? NameOf(node));
        var synset = new SynsetDraft(node, _ids.Take($"{context.LexiconId}-{name}-{partOfSpeech}"), partOfSpeech);
        _drafts[node] = synset;
        return synset;
    }

    // Members have no order, but the synset's label is its first word.
    private void ReadMembers(SynsetDraft synset)
    {
        foreach (var links in Parts(synset.Node, "wn20:containsWordSense", "wn20:hasSense"))
        {
            if (!_drafts.ContainsKey(links.Key))
            {
                ReadSense(links.Key, synset, links);
            }
        }

        string? first = _nodes.Text(synset.Node, Label);
        var words = _nodes.Texts(synset.Node, "wn20:senseLabel").Prepend(first).OfType<string>();
        foreach (string word in words.Except([.. synset.Members.Select(member => member.Lemma)]))
        {
            AddSense(synset, word, node: null);
        }

        int place = synset.Members.FindIndex(member => member.Lemma == first);
        if (place > 0)
        {
            synset.Members.Insert(0, synset.Members[place]);
            synset.Members.RemoveAt(place + 1);
        }
    }

    private void ReadSense(Term node, SynsetDraft synset, IEnumerable<int> links)
    {
        UseAll(links);
        if (LemmaOf(node) is { } lemma)
        {
            _nodes.ClassBefore(node, "WordSense");
            _drafts[node] = AddSense(synset, lemma, node);
            return;
        }

        // An IRI will not do for the word, since it has lost its punctuation.
        const string Remedy = "Add the file that describes the senses and words.";
        context.Log.LeaveUnread(
            "senses whose word is not stated left out",
            graph.PositionOf(links.First()),
            NameOf(node),
            Remedy
        );
    }

    private string? LemmaOf(Term sense)
    {
        var word = Parts(sense, "wn20:word", "wn20:hasWord").FirstOrDefault();
        string? form = word is null ? null : _nodes.Text(word.Key, "wn20:lexicalForm");
        string? lemma = form ?? _nodes.Text(sense, Label);
        if (word is not null && lemma is not null)
        {
            UseAll(word);
            _nodes.ClassBefore(word.Key, "Word");
            _nodes.ClassBefore(word.Key, "Collocation");
        }

        UseAll(_nodes.Edges(sense, Label).Where(edge => graph.Terms.Text(graph.ValueOf(edge)) == lemma));
        return lemma;
    }

    private void UseAll(IEnumerable<int> edges)
    {
        foreach (int edge in edges)
        {
            graph.Use(edge);
        }
    }

    private SenseDraft AddSense(SynsetDraft synset, string lemma, Term? node)
    {
        string id = _ids.Take(Ids.Sense(context.LexiconId, lemma, synset.Id));
        var sense = new SenseDraft(id, lemma, synset, node, node is { } iri ? _nodes.EndOfIri(iri).Number : null);
        synset.Members.Add(sense);
        return sense;
    }

    // A relation that leads to nothing that is described is left unused, and so is counted.
    private void ReadRelations(Term node)
    {
        if (!_drafts.TryGetValue(node, out var subject))
        {
            return;
        }

        foreach (int edge in graph.EdgesOf(node))
        {
            if (Wn20Terms.RelationOf(graph.PredicateOf(edge).Name) is not var (type, isBackward))
            {
                continue;
            }

            if (_drafts.TryGetValue(graph.ValueOf(edge), out var other) && other.GetType() == subject.GetType())
            {
                var (source, target) = isBackward ? (other, subject) : (subject, other);
                var relation = new Relation
                {
                    Position = graph.PositionOf(edge),
                    Type = type,
                    Target = target.Id,
                };
                bool isAllowed = type.IsAllowed(onSense: source is SenseDraft, LmfVersion.Latest);
                source.Relations.Add(isAllowed ? relation : relation.AsOther());
                graph.Use(edge);
            }
        }
    }

    // The published folders hold the schema beside the data. It says nothing of the wordnet, so it is no loss.
    private void PassOverSchema(Term node)
    {
        if (_drafts.ContainsKey(node))
        {
            return;
        }

        var classes = _nodes.Edges(node, Predicate.Type.Name).Select(edge => graph.ClassOf(edge).Name?.Split(':')[0]);
        if (graph.Is(node, Roles.Cell) || classes.Any(prefix => prefix is "owl" or "rdfs" or "rdf"))
        {
            foreach (int edge in graph.EdgesOf(node))
            {
                graph.Use(edge);
            }
        }
    }
}
