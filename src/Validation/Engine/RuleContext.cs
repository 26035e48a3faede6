using WnConvert.Validation.Fixes;
using WnConvert.Validation.Graph;

namespace WnConvert.Validation.Engine;

/// <summary>What one rule sees of a run, and where its findings go.</summary>
internal sealed class RuleContext(Rule rule, CheckedWordnet wordnet, RuleSelection selection)
{
    public CheckedWordnet Wordnet => wordnet;

    public string? Profile => selection.Profile;

    public ImmutableArray<Lexicon> Lexicons => wordnet.Resource.Lexicons;

    /// <summary>Every entry of the input, external ones too.</summary>
    public IEnumerable<LexicalEntry> Entries => Lexicons.SelectMany(lexicon => lexicon.Entries);

    /// <summary>Every synset of the input, external ones too.</summary>
    public IEnumerable<Synset> Synsets => Lexicons.SelectMany(lexicon => lexicon.Synsets);

    /// <summary>Every lemma and other form of the input.</summary>
    public IEnumerable<(LexicalEntry Entry, WordForm Form)> Forms
    {
        get
        {
            foreach (var entry in Entries)
            {
                if (entry.Lemma is { } lemma)
                {
                    yield return (entry, lemma);
                }

                foreach (var form in entry.Forms)
                {
                    yield return (entry, form);
                }
            }
        }
    }

    public WordnetGraph Graph { get; } = wordnet.Graph;

    public List<Finding> Findings { get; } = [];

    public List<string> ReasonsSkipped { get; } = [];

    /// <summary>" at file:line:column", to name the other place of a clash.</summary>
    public static string At(Element element) => element.Position.File is null ? "" : $" at {element.Position}";

    /// <summary>Whether another rule runs, and so reports a fault from which this one's would only follow.</summary>
    public bool IsOn(DiagnosticCode code) => selection.IsOn(code.Id);

    /// <inheritdoc cref="SourceNames.Of(Node)"/>
    public string Name(Node node) => wordnet.Names.Of(node);

    public string Name(LexicalEntry entry) => wordnet.Names.Of(entry);

    public string Name(string id) => wordnet.Names.Of(id);

    /// <summary>The mend that changes an id, or null if the new one is taken or no XML name.</summary>
    public Mend? Rename(string oldId, string newId) =>
        Ids.IsXmlName(newId) && wordnet.Tables.Ids.Value.Find(newId) is null ? Mend.Rename(oldId, newId) : null;

    /// <summary>Adds a finding.</summary>
    /// <param name="element">Where it is.</param>
    /// <param name="id">The id of the element concerned.</param>
    /// <param name="subject">
    /// The offending value. Baselines record it with the code and the id, so it holds no wording and no place, and
    /// must stay the same from release to release.
    /// </param>
    /// <param name="fault">What is wrong, with no full stop.</param>
    /// <param name="mend">The change that mends it, if no person is needed.</param>
    /// <param name="remedy">What to do, in place of the code's general remedy.</param>
    /// <param name="severity">The severity of this case, in place of the code's or the profile's.</param>
    public void Report(
        Element element,
        string? id,
        string? subject,
        string fault,
        Mend? mend = null,
        string? remedy = null,
        Severity? severity = null
    )
    {
        string message = $"{fault}. {remedy ?? rule.Code.Remedy}";
        var diagnostic = rule.Code.At(element.Position, severity ?? selection.SeverityOf(rule), message, id, subject);
        Add(diagnostic, element, mend);
    }

    /// <summary>Adds a finding about a sense or synset.</summary>
    public void Report(Node node, string? subject, string fault, Mend? mend = null, string? remedy = null) =>
        Report(node.Element, node.Id, subject, fault, mend, remedy);

    /// <summary>Adds a finding about a relation.</summary>
    public void Report(Node source, Link link, string fault, Mend? mend = null, string? remedy = null) =>
        Report(link.Relation, source.Id, link.Subject, fault, mend, remedy);

    /// <summary>Adds a finding that is worded already.</summary>
    public void Add(Diagnostic diagnostic, Element? element, Mend? mend)
    {
        var fix = FixKind.None;
        if (mend is not null && rule.Mending is { } mending)
        {
            fix = mend.IsUnsafe ? FixKind.Unsafe : mending.Kind;
        }

        Findings.Add(
            new(diagnostic)
            {
                Element = element,
                Mend = mend,
                Fix = fix,
            }
        );
    }

    /// <summary>
    /// Names the check as not made, wholly or in part. Rules that give the same reason share a line of the report.
    /// </summary>
    public void Skip(string reason) => ReasonsSkipped.Add(reason);
}
