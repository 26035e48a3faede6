using System.Collections.Concurrent;
using WnConvert.Converters.Formats.LinkedData.Mapping;
using WnConvert.Converters.Syntax.Rdf;

namespace WnConvert.Converters.Formats.LinkedData.Reading;

/// <summary>Finds the lexicons of a graph, in any order of its triples, and counts what they leave unused.</summary>
internal sealed class GraphReader
{
    // A node that many others link to is read once for each. Honest graphs hardly ever do that.
    private const int ReadsPerTriple = 8;
    private const int FreeReads = 1_000_000;

    private long _reads;

    public GraphReader(Graph graph, FormatContext context)
    {
        Graph = graph;
        Context = context;
        IsDamaged = context.Log.HasErrors;
        Ids = new(graph, context);
        FrameLinks = new(graph, Ids);
    }

    public Graph Graph { get; }

    public FormatContext Context { get; }

    public NodeIds Ids { get; }

    public FrameLinks FrameLinks { get; }

    /// <summary>Whether we wrote the graph, so that no other producer's habits need to be guessed at.</summary>
    public bool IsOurs => Graph.Bases.Count > 0;

    /// <summary>Whether the parser had to skip statements. What follows from that is not reported again.</summary>
    public bool IsDamaged { get; }

    /// <summary>The frames read so far. Many entries may have the same one.</summary>
    public ConcurrentDictionary<Term, (Element Element, int Rank)> Frames { get; } = [];

    /// <summary>The senses that each frame lists itself.</summary>
    public Dictionary<Term, HashSet<string>> ListedSenses { get; } = [];

    /// <summary>The parts of speech and relation types read so far.</summary>
    public ConcurrentDictionary<Term, string> Words { get; } = [];

    public LexicalResource Read()
    {
        var reader = new NodeReader(this);
        foreach (var frame in FrameLinks.FramesWithLists)
        {
            ListedSenses[frame] = reader.ListedSenses(frame);
        }

        var found = Graph
            .Subjects.Where(subject => Graph.Is(subject, Roles.Lexicon))
            .Select(reader.ReadLexicon)
            .OrderBy(each => each.Rank)
            .ToList();
        var lexicons = AdoptStrays([.. found.Select(each => each.Lexicon)], reader);
        if (lexicons.IsEmpty)
        {
            return IsDamaged ? new LexicalResource() : throw NoWordnet();
        }

        var resource = found.Select(each => each.Resource).FirstOrDefault(each => each is not null) ?? new();
        string? baseIri = null;
        Concurrently.Run(
            () => lexicons = SharedFrames.Lift(lexicons, ImmutableHashSet<SyntacticBehaviour>.Empty),
            () => baseIri = IsDamaged ? null : new BaseFinder(Graph, Ids, Context.Log).Find()
        );
        resource = resource with { Position = new(Graph.Name, 1, 1), Lexicons = lexicons };
        if (UsesLexInfo())
        {
            resource = LexInfo.PlaceRelations(resource);
        }

        if (!IsDamaged)
        {
            resource = BaseIri.Keep(resource, baseIri, Context);
            Graph.CountUnused(Context.Log, node => Ids.IsAnonymous(node) ? null : Ids.Of(node));
        }

        return resource;
    }

    /// <summary>Counts triples read, and stops a graph whose shared nodes would multiply without bound.</summary>
    public void Spend(int reads)
    {
        Context.Cancellation.ThrowIfCancellationRequested();
        if (Interlocked.Add(ref _reads, reads) > FreeReads + ((long)ReadsPerTriple * Graph.Count))
        {
            throw Limits.Exceeded(
                new(Graph.Name),
                "nodes are shared so widely that the wordnet would be "
                    + $"over {ReadsPerTriple} times the size of the graph"
            );
        }
    }

    private bool UsesLexInfo()
    {
        var categories = Words.Keys.Select(word => Namespaces.Shorten(Graph.Terms.Text(word)) ?? "");
        var names = Graph.Predicates.Select(predicate => predicate.Name).Concat(categories);
        return names.Any(name => LexInfo.RelationOf(name) is not null);
    }

    private WordnetException NoWordnet()
    {
        string message =
            $"its {Wording.Count(Graph.Count, "triple")} hold no wordnet: nothing is a lime:Lexicon, "
            + "ontolex:LexicalEntry or ontolex:LexicalConcept, or has lime:entry or ontolex:canonicalForm. "
            + Codes.NoWordnet.Remedy;
        return new WordnetException(Codes.NoWordnet, new(Graph.Name), message);
    }

    // Entries, synsets and frames that no lexicon lists go into the first.
    private ImmutableArray<Lexicon> AdoptStrays(ImmutableArray<Lexicon> lexicons, NodeReader reader)
    {
        var home = lexicons.FirstOrDefault()
            ?? new Lexicon
            {
                Position = new(Graph.Name, 1, 1),
                Id = Context.LexiconId,
                Language = Graph.FormLanguage ?? "und",
            };
        ImmutableArray<T> Strays<T>(Property link, Predicate<Term> isStray)
            where T : Element
        {
            var holder = reader.ReadStrays(link, Graph.Subjects.FindAll(isStray), home.Language);
            return holder.Children<T>(link);
        }

        var entries = Strays<LexicalEntry>(Properties.Entries, IsStrayEntry);
        var synsets = Strays<Synset>(Properties.Synsets, IsStraySynset);
        if (lexicons.IsEmpty && entries.IsEmpty && synsets.IsEmpty)
        {
            return [];
        }

        var frames = Strays<SyntacticBehaviour>(Properties.LexiconFrames, IsStrayFrame);
        CountStrays(entries, $"entries in no lexicon, put into {home.Id}");
        CountStrays(synsets, $"synsets in no lexicon, put into {home.Id}");
        var filled = home with
        {
            Entries = home.Entries.AddRange(entries),
            Synsets = home.Synsets.AddRange(synsets),
            Frames = home.Frames.AddRange(frames),
        };
        return [filled, .. lexicons.Skip(1)];
    }

    private bool IsStrayEntry(Term node) => Graph.Is(node, Roles.Entry) && !Graph.IsTaken(node, Kind.Entry);

    private bool IsStrayFrame(Term node) => Graph.Is(node, Roles.Frame) && !Graph.IsTaken(node);

    private bool IsStraySynset(Term node)
    {
        if (Graph.Is(node, Roles.Synset))
        {
            return !Graph.IsTaken(node, Kind.Synset);
        }

        return Graph.Is(node, Roles.Referent) && !Graph.Is(node, Roles.Typed) && !Graph.IsTaken(node);
    }

    private void CountStrays(IEnumerable<Element> strays, string kind)
    {
        foreach (var stray in IsDamaged ? [] : strays)
        {
            Context.Log.Tally(Codes.OutsideLexicon, kind, stray.Position, ModelShape.IdOf(stray));
        }
    }
}
