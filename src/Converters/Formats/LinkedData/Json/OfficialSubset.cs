using System.Globalization;

namespace WnConvert.Converters.Formats.LinkedData.Json;

/// <summary>Recasts entries and synsets so that the official schema accepts them, and counts what changes.</summary>
internal sealed class OfficialSubset
{
    private const string LexiconFrame = "Lexicon/SyntacticBehaviour";

    private static readonly HashSet<RelationType> SenseTypes = TypesInSchema(onSense: true);
    private static readonly HashSet<RelationType> SynsetTypes = TypesInSchema(onSense: false);

    private readonly FormatContext _context;
    private readonly IdMinter _ids;
    private readonly Lazy<HashSet<string>> _idsInSubcat;

    // The schema has frames only in entries, and ties them to senses only by subcat.
    private readonly Dictionary<string, SyntacticBehaviour> _lexiconFrames = [];
    private readonly Dictionary<SyntacticBehaviour, string> _mintedIds = [];
    private readonly Dictionary<string, List<string>> _framesBySense = [];
    private int _lastFrameNumber;

    public OfficialSubset(LexicalResource resource, FormatContext context)
    {
        _context = context;
        _ids = IdMinter.Avoiding(resource);
        var senses = resource.Lexicons.SelectMany(lexicon => lexicon.Entries).SelectMany(entry => entry.Senses);
        _idsInSubcat = new(() => [.. senses.SelectMany(sense => sense.Subcat)]);
        foreach (var lexicon in resource.Lexicons)
        {
            foreach (var entry in lexicon.Entries)
            {
                foreach (var frame in entry.Frames)
                {
                    TieToSenses(frame, lexicon, entry.Id);
                }
            }

            foreach (var frame in lexicon.Frames)
            {
                TieToSenses(frame, lexicon, lexicon.Id);
                TakeFromLexicon(frame, lexicon);
            }
        }
    }

    /// <summary>Whether the official schema lists the type.</summary>
    public static bool Allows(RelationType type, bool onSense) => (onSense ? SenseTypes : SynsetTypes).Contains(type);

    /// <summary>The wordnet with published parts of speech, and with no extension beside other lexicons.</summary>
    public static LexicalResource Prepare(LexicalResource resource, FormatContext context)
    {
        var plain = resource.Lexicons.RemoveAll(lexicon => lexicon.Extends is not null);
        if (!plain.IsEmpty)
        {
            foreach (var extension in resource.Lexicons.Except(plain))
            {
                string which = $"that extend {extension.Extends?.Ref}";
                const string Remedy = $"{JsonFormat.Remedy} wnconvert merge puts it into its base.";
                context.Lose("Lexicon", LossEffect.LeftOut, extension, extension.Id, which, remedy: Remedy);
            }

            resource = resource with { Lexicons = plain };
        }

        return ProposedPartsOfSpeech.Replace(resource, context.Log, joinsEntries: false);
    }

    public LexicalEntry Recast(LexicalEntry entry)
    {
        if (entry.Frames.IsEmpty && entry.Senses.All(IsPlain))
        {
            return entry;
        }

        var senses = ImmutableArray.CreateRange(entry.Senses, Recast);
        var own = entry.Frames.Select(frame => frame with { Id = IdOf(frame) });
        var used = senses
            .SelectMany(sense => sense.Subcat)
            .Distinct()
            .Select(_lexiconFrames.GetValueOrDefault)
            .OfType<SyntacticBehaviour>();
        return entry with { Senses = senses, Frames = [.. own, .. used] };
    }

    public Synset Recast(Synset synset)
    {
        if (synset is { Ili: "in", IliDefinition: null })
        {
            var loss = new Loss("Synset@ili", LossEffect.LeftOut, "that are \"in\" with no ILI definition");
            Lose(loss, synset, synset.Id);
        }
        else if (synset is { Ili: "", IliDefinition: not null })
        {
            var loss = new Loss(
                "Synset@ili",
                LossEffect.Added,
                "that have only an ILI definition",
                "will read as \"in\""
            );
            Lose(loss, synset, synset.Id);
        }

        var relations = Recast(synset.Relations, synset.Id, onSense: false);
        return relations == synset.Relations ? synset : synset with { Relations = relations };
    }

    // The schema is that of WN-LMF 1.4, but lacks all the types that came with 1.1.
    private static HashSet<RelationType> TypesInSchema(bool onSense)
    {
        IEnumerable<RelationType> AllowedIn(LmfVersion version) =>
            RelationType.All.Where(type => type.IsAllowed(onSense, version));

        var cameWith11 = AllowedIn(LmfVersion.V11).Except(AllowedIn(LmfVersion.V10));
        return [.. AllowedIn(LmfVersion.Latest).Except(cameWith11)];
    }

    private static bool AreAllowed(ImmutableArray<Relation> relations, bool onSense)
    {
        foreach (var relation in relations)
        {
            if (!Allows(relation.Type, onSense))
            {
                return false;
            }
        }

        return true;
    }

    private string? IdOf(SyntacticBehaviour frame) => frame.Id ?? _mintedIds.GetValueOrDefault(frame);

    private void TieToSenses(SyntacticBehaviour frame, Lexicon lexicon, string holderId)
    {
        if (frame.Senses.IsEmpty)
        {
            return;
        }

        string id = frame.Id ?? MintId(frame, lexicon);
        foreach (string sense in frame.Senses)
        {
            _framesBySense.TryAdd(sense, []);
            _framesBySense[sense].Add(id);
        }

        var loss = new Loss(
            "*/SyntacticBehaviour",
            LossEffect.Changed,
            "that list their senses",
            "tied to them by id and subcat"
        );
        Lose(loss, frame, frame.Id ?? holderId);
    }

    private string MintId(SyntacticBehaviour frame, Lexicon lexicon)
    {
        string id;
        do
        {
            id = string.Create(CultureInfo.InvariantCulture, $"{lexicon.Id}-frame-{++_lastFrameNumber}");
        } while (!_ids.Reserve(id));

        _mintedIds[frame] = id;
        return id;
    }

    private void TakeFromLexicon(SyntacticBehaviour frame, Lexicon lexicon)
    {
        string? id = IdOf(frame);
        if (id is not null)
        {
            _lexiconFrames[id] = frame with { Id = id, Senses = [] };
        }

        bool isUsed = !frame.Senses.IsEmpty || (id is not null && _idsInSubcat.Value.Contains(id));
        var loss = isUsed
            ? new Loss(LexiconFrame, LossEffect.Changed, "of the lexicon", "copied into the entries that use them")
            : new Loss(LexiconFrame, LossEffect.LeftOut, "of the lexicon that nothing uses");
        Lose(loss, frame, frame.Id ?? lexicon.Id);
    }

    private bool IsPlain(Sense sense) =>
        sense.Subcat.IsEmpty
        && sense.Counts.Length <= 1
        && AreAllowed(sense.Relations, onSense: true)
        && !_framesBySense.ContainsKey(sense.Id);

    private Sense Recast(Sense sense)
    {
        foreach (var count in sense.Counts.Skip(1))
        {
            Lose(new Loss("Count", LossEffect.LeftOut, "after a sense's first"), count, sense.Id);
        }

        var listingFrames = _framesBySense.GetValueOrDefault(sense.Id);
        return sense with
        {
            Counts = sense.Counts.Length > 1 ? [sense.Counts[0]] : sense.Counts,
            Relations = Recast(sense.Relations, sense.Id, onSense: true),
            Subcat = listingFrames is null ? sense.Subcat : [.. sense.Subcat.Union(listingFrames)],
        };
    }

    private ImmutableArray<Relation> Recast(ImmutableArray<Relation> relations, string ownerId, bool onSense) =>
        AreAllowed(relations, onSense) ? relations : [.. relations.Select(each => Recast(each, ownerId, onSense))];

    private Relation Recast(Relation relation, string ownerId, bool onSense)
    {
        if (Allows(relation.Type, onSense))
        {
            return relation;
        }

        string which = $"of type {relation.Type}, which the official schema lacks,";
        var loss = new Loss(
            onSense ? "SenseRelation" : "SynsetRelation",
            LossEffect.Changed,
            which,
            "written as \"other\""
        );
        Lose(loss, relation, ownerId);
        return relation.AsOther();
    }

    private void Lose(Loss loss, Element element, string id) =>
        _context.Lose(loss.Feature, loss.Effect, element, id, loss.Which, loss.How, JsonFormat.Remedy);
}
