using System.Text;
using WnConvert.Converters.Syntax.Rdf;

namespace WnConvert.Validation.Ili.Index;

/// <summary>
/// Reads <c>ili.ttl</c>. Terms are known by their local names, since the index has moved its namespaces more than once.
/// </summary>
internal sealed class IndexTurtle(IliIndex index)
{
    private readonly TermTable _terms = new();
    private readonly Dictionary<Term, string> _predicates = [];
    private (Term Term, string? Id) _subject;

    public static void Read(InputFile file, InputSettings settings, IliIndex index)
    {
        var reader = new IndexTurtle(index);
        TurtleParser.Parse(file, settings, reader._terms, reader.Add);
    }

    private void Add(Triple triple)
    {
        if (triple.Subject != _subject.Term)
        {
            _subject = (triple.Subject, IdOf(triple.Subject));
        }

        if (_subject.Id is not { } id)
        {
            return;
        }

        if (!_predicates.TryGetValue(triple.Predicate, out string? predicate))
        {
            predicate = LocalName(triple.Predicate);
            _predicates[triple.Predicate] = predicate;
        }

        switch (predicate)
        {
            case "type":
                index.GetOrAdd(id);
                break;
            case "definition":
                var concept = index.GetOrAdd(id);
                if (concept.Definition == "" || _terms.Language(triple.Object) == "en")
                {
                    concept.Definition = _terms.Text(triple.Object);
                }

                break;
            case "source":
                index.Sources.Add((_terms.Text(triple.Object), index.GetOrAdd(id)));
                break;
            case "status":
                index.GetOrAdd(id).IsDeprecated |=
                    (triple.Object.IsLiteral ? _terms.Text(triple.Object) : LocalName(triple.Object)) == "deprecated";
                break;
            case "supersededBy" when IdOf(triple.Object) is { } successor:
                index.GetOrAdd(id).AddSuccessor(successor, new(index.Path, triple.Line, triple.Column));
                break;
        }
    }

    private string? IdOf(Term term)
    {
        string name = LocalName(term);
        return Concept.NumberOf(name) is null ? null : name;
    }

    private string LocalName(Term term)
    {
        var iri = _terms.IriBytes(term);
        return Encoding.UTF8.GetString(iri[(iri.LastIndexOfAny("/#"u8) + 1)..]);
    }
}
