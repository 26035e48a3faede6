using WnConvert.Validation.Engine;
using WnConvert.Validation.Ili.Matching;

namespace WnConvert.Validation.Ili.Index;

/// <summary>The Interlingual Index, from <c>ili.ttl</c> or either layout of <c>cili.tsv</c>.</summary>
internal sealed class IliIndex(string path)
{
    public const string Needed = "Name the Interlingual Index, ili.ttl or cili.tsv, with --ili-index.";

    private readonly Dictionary<string, Concept> _byId = [];
    private readonly Dictionary<Concept, Concept> _survivors = [];

    public string Path => path;

    public List<Concept> Concepts { get; } = [];

    /// <summary>Each <c>dc:source</c> with its concept. A table has none.</summary>
    public List<(string Source, Concept Concept)> Sources { get; } = [];

    public long HighestNumber => Concepts.Max(concept => Concept.NumberOf(concept.Id)) ?? 0;

    /// <exception cref="WordnetException">The file is no index, or is damaged.</exception>
    public static IliIndex Load(string path, ConversionOptions options)
    {
        // The options for the wordnet, such as its encoding or --repair, say nothing of the index.
        var settings = InputSettings.For(options) with { Repair = false };
        var file = settings.OpenFile(path);
        var index = new IliIndex(file.Path);
        if (IndexTable.Recognizes(file.Head))
        {
            IndexTable.Read(file, settings, index);
        }
        else
        {
            IndexTurtle.Read(file, settings, index);
        }

        if (index.Concepts.Count == 0)
        {
            string message = $"the file holds no concept of the Interlingual Index. {Codes.BadIliIndex.Remedy}";
            throw new WordnetException(Codes.BadIliIndex, new(file.Path), message);
        }

        var fault = settings.Log.ToImmutableArray().FirstOrDefault(finding => finding.Severity == Severity.Error);
        return fault is null ? index : throw new WordnetException(fault);
    }

    /// <summary>The index that the run's options name, if any.</summary>
    public static IliIndex? NamedBy(ValidationOptions options) =>
        options.IliIndex is { } path ? Load(path, options.Reading) : null;

    /// <summary>
    /// The index of a run. Without one, the rule is named as skipped, unless this is a plain validation.
    /// </summary>
    public static IliIndex? For(RuleContext context)
    {
        var index = context.Wordnet.Companions.Index;
        if (index is null && Routes.All.Contains(context.Profile ?? ""))
        {
            context.Skip($"ILI ids and definitions against the index. {Needed}");
        }

        return index;
    }

    public Concept? Find(string id) => _byId.GetValueOrDefault(id);

    public Concept GetOrAdd(string id)
    {
        if (!_byId.TryGetValue(id, out var concept))
        {
            concept = new Concept(id);
            _byId[id] = concept;
            Concepts.Add(concept);
        }

        return concept;
    }

    /// <summary>The concepts that were proposed from under a base IRI, by their whole source.</summary>
    public ILookup<string, Concept> BySource(string baseIri) =>
        Sources
            .Where(pair => pair.Source.StartsWith(baseIri, StringComparison.Ordinal))
            .Distinct()
            .ToLookup(pair => pair.Source, pair => pair.Concept);

    /// <summary>
    /// Where a chain of single successors ends. That concept is itself deprecated if it has none or several, or the
    /// chain is a loop.
    /// </summary>
    public Concept Survivor(Concept concept)
    {
        lock (_survivors)
        {
            HashSet<Concept> chain = [];
            while (
                !_survivors.ContainsKey(concept)
                && concept is { IsDeprecated: true, Successors: [var only] }
                && Find(only) is { } next
                && chain.Add(concept)
            )
            {
                concept = next;
            }

            var survivor = _survivors.GetValueOrDefault(concept, concept);
            foreach (var passed in chain)
            {
                _survivors[passed] = survivor;
            }

            return survivor;
        }
    }

    /// <summary>A concept as a message shows it.</summary>
    public string Describe(Concept concept)
    {
        string text = $"{concept.Id}, {Wording.Quote(DefinitionText.Collapse(concept.Definition))}";
        return concept.IsDeprecated ? $"{text}, which is deprecated and {FateOf(concept)}" : text;
    }

    /// <summary>What became of a deprecated concept, such as "superseded by i7".</summary>
    public string FateOf(Concept concept) =>
        concept.Successors switch
        {
            [] => "has no successor",
            [var only] when Survivor(concept) is { IsDeprecated: false } survivor && survivor.Id != only =>
                $"was superseded by {only}, and in the end by {survivor.Id}",
            var successors => $"was superseded by {string.Join(" and ", successors)}",
        };
}
