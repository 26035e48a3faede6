namespace WnConvert.Model;

/// <summary>
/// Joins the three ways in which WN-LMF ties a frame to a sense: <c>subcat</c>, <c>senses</c>, and standing in its
/// entry.
/// </summary>
public sealed class FrameIndex
{
    private readonly Dictionary<string, SyntacticBehaviour> _byId = [];
    private readonly Dictionary<string, List<SyntacticBehaviour>> _byListedSense = [];
    private readonly HashSet<string> _referredTo = [];

    /// <summary>Indexes the frames of a wordnet, and nothing else of it.</summary>
    public FrameIndex(LexicalResource resource)
    {
        foreach (var lexicon in resource.Lexicons)
        {
            foreach (var entry in lexicon.Entries)
            {
                if (!entry.Frames.IsEmpty)
                {
                    Add(entry.Frames);
                    _referredTo.UnionWith(entry.Senses.SelectMany(sense => sense.Subcat));
                }
            }

            Add(lexicon.Frames);
        }
    }

    /// <summary>The frames that a sense of this entry takes, each text once.</summary>
    public IReadOnlyList<SyntacticBehaviour> Of(LexicalEntry entry, Sense sense)
    {
        var listed = _byListedSense.GetValueOrDefault(sense.Id);
        if (sense.Subcat.IsEmpty && entry.Frames.IsEmpty && listed is null)
        {
            return [];
        }

        List<SyntacticBehaviour> frames = new(sense.Subcat.Length);
        foreach (string id in sense.Subcat)
        {
            if (_byId.TryGetValue(id, out var frame))
            {
                frames.Add(frame);
            }
        }

        frames.AddRange(listed ?? []);
        foreach (var frame in entry.Frames)
        {
            if (frame.Senses.IsEmpty && (frame.Id is null || !_referredTo.Contains(frame.Id)))
            {
                frames.Add(frame);
            }
        }

        return frames.Count < 2 ? frames : [.. frames.DistinctBy(frame => frame.Frame)];
    }

    private void Add(ImmutableArray<SyntacticBehaviour> frames)
    {
        foreach (var frame in frames)
        {
            if (frame.Id is not null)
            {
                _byId.TryAdd(frame.Id, frame);
            }

            foreach (string sense in frame.Senses)
            {
                _byListedSense.TryAdd(sense, []);
                _byListedSense[sense].Add(frame);
            }
        }
    }
}
