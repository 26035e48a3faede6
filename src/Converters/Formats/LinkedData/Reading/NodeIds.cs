using System.Text;
using WnConvert.Converters.Syntax.Rdf;

namespace WnConvert.Converters.Formats.LinkedData.Reading;

/// <summary>Gives each IRI an id: what follows the stated base, or else its last part, made legal and unique.</summary>
internal sealed class NodeIds
{
    // Every IRI is tried against every base, so their number needs a bound.
    private const int MostBases = 200;

    private readonly Graph _graph;
    private readonly TermTable _terms;
    private readonly byte[][] _bases;
    private readonly string?[] _ids;
    private readonly IdMinter _minter = new();
    private readonly HashSet<Term> _minted = [];
    private readonly string _prefix;

    public NodeIds(Graph graph, FormatContext context)
    {
        _graph = graph;
        _terms = graph.Terms;
        _ids = new string?[_terms.NodeLimit];
        var bases = graph.Bases.Distinct().ToList();
        if (bases.Count == 0 && RdfSettings.InputBaseOf(context) is { } given)
        {
            bases.Add(given);
        }

        _bases = [.. bases.OrderByDescending(iri => iri.Length).Take(MostBases).Select(Encoding.UTF8.GetBytes)];
        var foreign = graph.Subjects.FindAll(subject => _terms.IsIri(subject) && BaseLength(subject) < 0);
        var lexiconNames = foreign.Where(subject => graph.Is(subject, Roles.Lexicon)).Select(LastPart);
        _prefix = lexiconNames.Where(Ids.IsXmlName).Min(StringComparer.Ordinal) ?? context.LexiconId;
        Assign(foreign);
    }

    /// <summary>Whether the node has no IRI, or only one that stands in for a blank node.</summary>
    public bool IsAnonymous(Term node)
    {
        if (!_terms.IsIri(node))
        {
            return true;
        }

        int length = BaseLength(node);
        return length >= 0 && _terms.IriBytes(node)[length..].StartsWith("_/"u8);
    }

    public bool WasMinted(Term node) => _minted.Contains(node);

    /// <summary>The id of a node, or the text of a literal that stands for one.</summary>
    public string Of(Term node)
    {
        if (node.IsLiteral)
        {
            return _terms.Text(node);
        }

        return _ids[node.Code] ??= Derive(node);
    }

    /// <summary>The nodes that have been given an id so far.</summary>
    public IEnumerable<Term> Named() =>
        Enumerable.Range(0, _ids.Length).Where(code => _ids[code] is not null).Select(code => new Term(code));

    private string LastPart(Term node) => Iris.LastPart(_terms.Text(node));

    private string Derive(Term node)
    {
        if (!_terms.IsIri(node))
        {
            return $"{_prefix}-node.{_graph.FirstAsSubject(node)}";
        }

        int length = BaseLength(node);
        if (length >= 0)
        {
            return Iris.Unescape(Encoding.UTF8.GetString(_terms.IriBytes(node)[length..]));
        }

        // Nothing describes this IRI. It must not pass for an element whose IRI ends alike.
        string id = Legal(LastPart(node));
        return _minter.IsTaken(id) ? Ids.Legalize(_terms.Text(node)) : id;
    }

    // Gives -1 for an IRI that is in no base.
    private int BaseLength(Term node)
    {
        var iri = _terms.IriBytes(node);
        foreach (byte[] start in _bases)
        {
            if (!iri.StartsWith(start))
            {
                continue;
            }

            // A base that the user names may be only the address of the document.
            var rest = iri[start.Length..];
            if (_graph.Bases.Count > 0 || (!rest.IsEmpty && !rest.ContainsAny("#/%:"u8)))
            {
                return start.Length;
            }
        }

        return -1;
    }

    private string Legal(string name) =>
        Ids.IsXmlName(name) ? name : $"{_prefix}-{string.Join('_', name.Split('_').Select(Ids.Escape))}";

    // Which of two IRIs keeps a name that both end in depends on their spelling, and not on the order of the triples.
    private void Assign(List<Term> subjects)
    {
        HashSet<string> contested = [];
        foreach (var subject in subjects)
        {
            string name = LastPart(subject);
            string id = Legal(name);
            _ids[subject.Code] = id;
            if (id != name)
            {
                _minted.Add(subject);
            }

            if (!_minter.Reserve(id))
            {
                contested.Add(id);
            }
        }

        HashSet<string> awarded = [];
        var rivals = subjects.FindAll(subject => contested.Contains(Of(subject)));
        foreach (var rival in rivals.OrderBy(_terms.Text, StringComparer.Ordinal))
        {
            if (!awarded.Add(Of(rival)))
            {
                _ids[rival.Code] = _minter.Take(Of(rival));
                _minted.Add(rival);
            }
        }
    }
}
