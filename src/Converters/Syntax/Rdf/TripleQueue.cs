using System.Runtime.InteropServices;

namespace WnConvert.Converters.Syntax.Rdf;

/// <summary>One place where a parser met a term. Equal IRIs are still different mentions.</summary>
internal readonly record struct Mention(int Number);

/// <summary>
/// Carries triples from a parser to their reader. Looking IRIs up takes as long as parsing them, so a second thread
/// does that for one batch while the parser fills the next. The reader gets the triples one at a time, in order.
/// </summary>
internal sealed class TripleQueue
{
    private const int TermsPerBatch = 1 << 14;
    private const int BytesPerBatch = 1 << 20;

    private readonly TermTable _terms;
    private readonly Action<Triple> _onTriple;
    private readonly Chunks<Term> _termsByMention = new();
    private Batch _filling = new();
    private Batch _delivering = new();
    private Task _delivery = Task.CompletedTask;

    private TripleQueue(TermTable terms, Action<Triple> onTriple)
    {
        _terms = terms;
        _onTriple = onTriple;
        Type = Node(Namespaces.Rdf + "type");
        First = Node(Namespaces.Rdf + "first");
        Rest = Node(Namespaces.Rdf + "rest");
        Nil = Node(Namespaces.Rdf + "nil");
    }

    public Mention Type { get; }

    public Mention First { get; }

    public Mention Rest { get; }

    public Mention Nil { get; }

    /// <summary>Runs a parser, and returns when the reader has had all of its triples.</summary>
    public static void Run(Action<TripleQueue> parse, TermTable terms, Action<Triple> onTriple)
    {
        var queue = new TripleQueue(terms, onTriple);
        try
        {
            parse(queue);
        }
        finally
        {
            queue._delivery.GetAwaiter().GetResult();
        }

        queue.Deliver(queue._filling);
    }

    /// <summary>An absolute IRI, or the label of a blank node with <c>_:</c> in front.</summary>
    public Mention Node(ReadOnlySpan<byte> name)
    {
        _filling.Names.Add(name);
        return Add(new Spelling(name.Length));
    }

    public Mention Node(string name)
    {
        int start = _filling.Names.Length;
        _filling.Names.Add(name);
        return Add(new Spelling(_filling.Names.Length - start));
    }

    public Mention NewBlank() => Add(new Spelling(NameLength: 0));

    public Mention Literal(string text, string? language = null, Mention? datatype = null)
    {
        _filling.Literals.Add((text, language, datatype));
        return Add(new Spelling(NameLength: 0, IsLiteral: true));
    }

    public void Add(Mention subject, Mention predicate, Mention value, int line, int column) =>
        _filling.Statements.Add(new Statement(subject, predicate, value, line, column));

    private Mention Add(Spelling spelling)
    {
        var mention = new Mention(_filling.End);
        _filling.Spellings.Add(spelling);
        if (_filling.Spellings.Count >= TermsPerBatch || _filling.Names.Length >= BytesPerBatch)
        {
            HandOver();
        }

        return mention;
    }

    private void HandOver()
    {
        _delivery.GetAwaiter().GetResult();
        (_delivering, _filling) = (_filling, _delivering);
        _filling.Start = _delivering.End;
        _delivery = Task.Run(() => Deliver(_delivering));
    }

    private void Deliver(Batch batch)
    {
        LookUpTerms(batch);
        foreach (var (subject, predicate, value, line, column) in CollectionsMarshal.AsSpan(batch.Statements))
        {
            _onTriple(new Triple(TermOf(subject), TermOf(predicate), TermOf(value), line, column));
        }

        batch.Clear();
    }

    private void LookUpTerms(Batch batch)
    {
        ReadOnlySpan<byte> names = batch.Names.Written;
        int literals = 0;
        int number = batch.Start;
        _termsByMention.Reach(batch.End);
        foreach (var spelling in CollectionsMarshal.AsSpan(batch.Spellings))
        {
            Term term;
            if (spelling.IsLiteral)
            {
                var (text, language, datatype) = batch.Literals[literals++];
                term = _terms.Literal(text, language, datatype is { } type ? TermOf(type) : default);
            }
            else if (spelling.NameLength == 0)
            {
                term = _terms.NewBlank();
            }
            else
            {
                term = _terms.Node(names[..spelling.NameLength]);
                names = names[spelling.NameLength..];
            }

            _termsByMention[number++] = term;
        }
    }

    private Term TermOf(Mention mention) => _termsByMention[mention.Number];

    /// <summary>It takes the batch's next name or next literal. If it takes neither, it is a blank node.</summary>
    private readonly record struct Spelling(int NameLength, bool IsLiteral = false);

    private readonly record struct Statement(Mention Subject, Mention Predicate, Mention Value, int Line, int Column);

    private sealed class Batch
    {
        /// <summary>The number of its first mention. A counter in the queue would slow the other core down.</summary>
        public int Start { get; set; }

        public int End => Start + Spellings.Count;

        public List<Spelling> Spellings { get; } = [];

        public Utf8Buffer Names { get; } = new();

        public List<(string Text, string? Language, Mention? Datatype)> Literals { get; } = [];

        public List<Statement> Statements { get; } = [];

        public void Clear()
        {
            Spellings.Clear();
            Names.Length = 0;
            Literals.Clear();
            Statements.Clear();
        }
    }
}
