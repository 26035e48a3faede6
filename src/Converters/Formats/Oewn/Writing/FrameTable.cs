using System.Globalization;

namespace WnConvert.Converters.Formats.Oewn.Writing;

/// <summary>The content of <c>frames.yaml</c>, where every frame has an id and serves the whole wordnet.</summary>
internal sealed class FrameTable
{
    /// <summary>The project's ids for <see cref="VerbFrames.Texts"/>, in that order.</summary>
    private static readonly string[] ProjectNames =
    [
        "vii",
        "via",
        "nonreferential",
        "vii-pp",
        "vtii-adj",
        "vii-adj",
        "via-adj",
        "vtai",
        "vtaa",
        "vtia",
        "vtii",
        "vii-to",
        "via-on-inanim",
        "ditransitive",
        "vtai-to",
        "vtai-from",
        "vtaa-with",
        "vtaa-of",
        "vtai-on",
        "vtaa-pp",
        "vtai-pp",
        "via-pp",
        "vibody",
        "vtaa-to-inf",
        "vtaa-inf",
        "via-that",
        "via-to",
        "via-to-inf",
        "via-whether-inf",
        "vtaa-into-ger",
        "vtai-with",
        "via-inf",
        "via-ger",
        "nonreferential-sent",
        "vii-inf",
        "via-at",
        "via-for",
        "via-on-anim",
        "via-out-of",
    ];

    private readonly WordnetIndex _index;
    private readonly Dictionary<string, string> _idsByText = [];
    private readonly HashSet<string> _keptIds = [];

    public FrameTable(WordnetIndex index, KeyTable keys, DiagnosticLog log)
    {
        _index = index;
        List<string> nameless = [];
        foreach (var (frame, isInEntry) in index.Resource.Lexicons.SelectMany(FramesOf))
        {
            if (frame.Id is not null && keys.TryReserve(frame.Id))
            {
                _keptIds.Add(frame.Id);
                Add(frame.Id, frame.Frame);
            }
            else
            {
                nameless.Add(frame.Frame);
            }

            if (isInEntry || !frame.Senses.IsEmpty || !_keptIds.Contains(frame.Id ?? ""))
            {
                const string How = "restated in the file of frames, with an id that their senses name in subcat";
                log.Lose("*/SyntacticBehaviour", LossEffect.Changed, frame, frame.Id ?? frame.Frame, how: How);
            }
        }

        AddNameless(nameless, keys);
    }

    public Dictionary<string, string> TextsById { get; } = [];

    /// <summary>The ids that the sense states, then those of the frames that it takes in other ways.</summary>
    public ImmutableArray<string> SubcatOf(LexicalEntry entry, Sense sense)
    {
        var frames = _index.FramesOf(entry, sense);
        return frames.Count == 0 ? [] : IdsOf(sense, frames);
    }

    private ImmutableArray<string> IdsOf(Sense sense, IReadOnlyList<SyntacticBehaviour> frames)
    {
        var stated = sense.Subcat.Where(_keptIds.Contains).ToList();
        var otherTexts = frames.Select(frame => frame.Frame).Except(stated.Select(id => TextsById[id]));
        return [.. stated, .. otherTexts.Select(text => _idsByText[text])];
    }

    private static IEnumerable<(SyntacticBehaviour Frame, bool IsInEntry)> FramesOf(Lexicon lexicon)
    {
        var ofEntries = lexicon.Entries.SelectMany(entry => entry.Frames);
        return lexicon.Frames.Select(frame => (frame, false)).Concat(ofEntries.Select(frame => (frame, true)));
    }

    private void AddNameless(List<string> texts, KeyTable keys)
    {
        int made = 0;
        foreach (string text in texts.Where(text => !_idsByText.ContainsKey(text)))
        {
            int number = VerbFrames.NumberOf(text);
            string? id = number > 0 ? ProjectNames[number - 1] : null;
            while (id is null || !keys.TryReserve(id))
            {
                made++;
                id = string.Create(CultureInfo.InvariantCulture, $"frame-{made}");
            }

            Add(id, text);
        }
    }

    private void Add(string id, string text)
    {
        TextsById[id] = text;
        _idsByText.TryAdd(text, id);
    }
}
