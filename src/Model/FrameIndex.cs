using System.Runtime.InteropServices;

namespace WnConvert.Model;

/// <summary>Joins the three ways in which WN-LMF ties a frame to a sense: <c>subcat</c>, <c>senses</c>, and standing in its entry.</summary>
internal sealed class FrameIndex
{
    private readonly Dictionary<string, SyntacticBehaviour> _byId = [];
    private readonly Dictionary<string, List<SyntacticBehaviour>> _byListedSense = [];
    private readonly HashSet<string> _referredTo = [];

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

    public IReadOnlyList<SyntacticBehaviour> Of(LexicalEntry entry, Sense sense)
    {
        var listed = _byListedSense.Count == 0 ? null : _byListedSense.GetValueOrDefault(sense.Id);
        if (sense.Subcat.IsEmpty && entry.Frames.IsEmpty && listed is null)
        {
            return [];
        }

        return
        [
            .. sense.Subcat.Select(id => _byId.GetValueOrDefault(id)).OfType<SyntacticBehaviour>()
                .Concat(listed ?? [])
                .Concat(entry.Frames.Where(frame => frame.Senses.IsEmpty && (frame.Id is null || !_referredTo.Contains(frame.Id))))
                .DistinctBy(frame => frame.Frame),
        ];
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
                (CollectionsMarshal.GetValueRefOrAddDefault(_byListedSense, sense, out _) ??= []).Add(frame);
            }
        }
    }
}
