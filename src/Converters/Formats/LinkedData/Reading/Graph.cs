using WnConvert.Converters.Formats.LinkedData.Mapping;
using WnConvert.Converters.Syntax.Rdf;

namespace WnConvert.Converters.Formats.LinkedData.Reading;

/// <summary>
/// The triples of a wordnet. Each is an edge, filed under the node whose property it states, which for a reverse
/// predicate is its object. Edges are numbered from 1 in the order of the input, and 0 stands for none.
/// </summary>
internal sealed class Graph(string name)
{
    private readonly Chunks<Edge> _edges = new();
    private readonly Chunks<Node> _nodes = new();
    private readonly Dictionary<Term, int> _predicateNumbers = [];
    private readonly List<Predicate> _predicates = [];
    private readonly Dictionary<Term, NodeClass> _classes = [];
    private readonly List<int> _firstEdgesOfFiles = [];
    private readonly List<string> _files = [];

    /// <summary>The input as a whole, for a finding that has no line.</summary>
    public string Name => name;

    public TermTable Terms { get; } = new();

    public int Count { get; private set; }

    public IReadOnlyList<Predicate> Predicates => _predicates;

    /// <summary>Each subject, in the order in which it first stood as one.</summary>
    public List<Term> Subjects { get; } = [];

    /// <summary>The triples that link frames and senses, which producers write in either direction.</summary>
    public List<(Term Subject, int Edge)> FrameLinks { get; } = [];

    /// <summary>The bases that the document states for its ids, as ours do.</summary>
    public List<string> Bases { get; } = [];

    /// <summary>The language of the first written form that has one.</summary>
    public string? FormLanguage { get; private set; }

    /// <summary>Names the file that the next triples come from.</summary>
    public void StartFile(string path)
    {
        _firstEdgesOfFiles.Add(Count + 1);
        _files.Add(path);
    }

    public void Add(Triple triple)
    {
        int number = NumberOf(triple.Predicate);
        var predicate = _predicates[number];
        bool isReversed = predicate.IsReverse && !triple.Object.IsLiteral;
        var owner = isReversed ? triple.Object : triple.Subject;
        var value = isReversed ? triple.Subject : triple.Object;
        int edge = ++Count;
        _edges.Reach(edge);
        _nodes.Reach(Math.Max(owner.Code, value.Code));
        ushort column = triple.Column <= ushort.MaxValue ? (ushort)triple.Column : (ushort)0;
        _edges[edge] = new Edge(number, value, triple.Line, column);
        FileUnder(owner, edge);

        ref var subject = ref _nodes[triple.Subject.Code];
        if (subject.FirstAsSubject == 0)
        {
            subject.FirstAsSubject = edge;
            Subjects.Add(triple.Subject);
        }

        Note(owner, predicate, value, edge);
    }

    public EdgeWalk EdgesOf(Term node) => EdgesFrom(FirstEdge(node));

    /// <summary>This edge, and those that follow it under the same node.</summary>
    public EdgeWalk EdgesFrom(int edge) => new(this, edge);

    public int FirstEdge(Term node) => node.IsLiteral ? 0 : _nodes[node.Code].First;

    /// <summary>The first triple that has the node as its subject.</summary>
    public int FirstAsSubject(Term node) => node.IsLiteral ? 0 : _nodes[node.Code].FirstAsSubject;

    public Predicate PredicateOf(int edge) => _predicates[_edges[edge].Predicate];

    public Term ValueOf(int edge) => _edges[edge].Value;

    /// <summary>What the object of an <c>rdf:type</c> triple stands for.</summary>
    public NodeClass ClassOf(int edge) => _classes[ValueOf(edge)];

    public SourcePosition PositionOf(int edge)
    {
        if (edge == 0)
        {
            return new SourcePosition(name);
        }

        int file = _firstEdgesOfFiles.Count - 1;
        if (file > 0)
        {
            // The search gives the complement of the next file's place, or the place of one that starts here.
            file = _firstEdgesOfFiles.BinarySearch(edge);
            file = file < 0 ? ~file - 1 : _firstEdgesOfFiles.LastIndexOf(edge);
        }

        return new SourcePosition(_files[file], _edges[edge].Line, _edges[edge].Column);
    }

    /// <summary>Notes that the wordnet holds what the triple says. Threads may do so at once.</summary>
    public void Use(int edge) => _edges[edge].IsUsed = true;

    public bool Is(Term node, Roles anyOf) => !node.IsLiteral && (_nodes[node.Code].Roles & anyOf) != 0;

    public void Give(Term node, Roles roles)
    {
        if (roles != Roles.None && !node.IsLiteral)
        {
            _nodes[node.Code].Roles |= roles;
        }
    }

    /// <summary>Notes that the node became an element of this kind. Threads may do so at once.</summary>
    public void Take(Term node, Kind kind) => Interlocked.Or(ref _nodes[node.Code].TakenAs, 1 << (int)kind);

    public bool IsTaken(Term node) => _nodes[node.Code].TakenAs != 0;

    public bool IsTaken(Term node, Kind kind) => (_nodes[node.Code].TakenAs & (1 << (int)kind)) != 0;

    /// <summary>Counts the triples that nothing has used, by predicate. The first is the example.</summary>
    public void CountUnused(DiagnosticLog log, Func<Term, string?> idOf)
    {
        Dictionary<string, (int FirstEdge, int Count)> unused = [];
        for (int edge = 1; edge <= Count; edge++)
        {
            if (!_edges[edge].IsUsed)
            {
                string predicate = PredicateOf(edge).Name;
                var (first, count) = unused.GetValueOrDefault(predicate, (edge, 0));
                unused[predicate] = (first, count + 1);
            }
        }

        var owners = OwnersOf([.. unused.Values.Select(each => each.FirstEdge)]);
        foreach (var (predicate, (edge, count)) in unused)
        {
            string kind = $"triples with the predicate {predicate} were not used";
            log.Tally(Codes.ReadLoss, kind, PositionOf(edge), idOf(owners[edge]), count);
        }
    }

    // An edge does not know its node, since only this rare search needs it.
    private Dictionary<int, Term> OwnersOf(HashSet<int> edges)
    {
        Dictionary<int, Term> owners = [];
        _nodes.Reach(Terms.NodeLimit);
        for (int code = 0; code < Terms.NodeLimit && owners.Count < edges.Count; code++)
        {
            foreach (int edge in EdgesOf(new Term(code)))
            {
                if (!_edges[edge].IsUsed && edges.Contains(edge))
                {
                    owners[edge] = new Term(code);
                }
            }
        }

        return owners;
    }

    private int NumberOf(Term predicate)
    {
        if (!_predicateNumbers.TryGetValue(predicate, out int number))
        {
            number = _predicates.Count;
            _predicates.Add(Predicate.Of(Terms.Text(predicate)));
            _predicateNumbers[predicate] = number;
        }

        return number;
    }

    private void FileUnder(Term owner, int edge)
    {
        ref var node = ref _nodes[owner.Code];
        if (node.First == 0)
        {
            node.First = edge;
        }
        else
        {
            _edges[node.Last].Next = edge;
        }

        node.Last = edge;
    }

    // Keeps what must be known of the whole graph before any node is read.
    private void Note(Term owner, Predicate predicate, Term value, int edge)
    {
        Give(owner, predicate.OwnerRole);
        Give(value, predicate.ValueRole);
        if (predicate == Predicate.Type)
        {
            if (!_classes.TryGetValue(value, out var type))
            {
                type = NodeClass.Of(Terms.IsIri(value) ? Terms.Text(value) : "");
                _classes[value] = type;
            }

            Give(owner, type.Roles);
        }
        else if (predicate == Predicate.SenseSubcat && !value.IsLiteral)
        {
            FrameLinks.Add((owner, edge));
        }
        else if (predicate.On(Kind.Resource) == Properties.Base && value.IsLiteral)
        {
            Bases.Add(Terms.Text(value));
        }
        else if (FormLanguage is null && predicate.On(Kind.Lemma) == Properties.WrittenForm)
        {
            FormLanguage = Terms.Language(value);
        }
    }

    /// <summary>Lets <c>foreach</c> follow the edges of a node, with no object for each of millions.</summary>
    public struct EdgeWalk(Graph graph, int first)
    {
        private int _next = first;

        public int Current { get; private set; }

        public readonly EdgeWalk GetEnumerator() => this;

        public bool MoveNext()
        {
            Current = _next;
            _next = graph._edges[Current].Next;
            return Current != 0;
        }
    }

    private record struct Edge(int Predicate, Term Value, int Line, ushort Column)
    {
        public bool IsUsed { get; set; }

        /// <summary>The next edge of the same node.</summary>
        public int Next { get; set; }
    }

    private struct Node
    {
        public int First;
        public int Last;
        public int FirstAsSubject;

        /// <summary>One bit for each <see cref="Kind"/>.</summary>
        public int TakenAs;
        public Roles Roles;
    }
}
