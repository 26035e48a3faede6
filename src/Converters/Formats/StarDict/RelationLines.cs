namespace WnConvert.Converters.Formats.StarDict;

/// <summary>
/// Words the main relations of a sense or synset for a reader who is no linguist, and counts the rest. One instance
/// serves one thread.
/// </summary>
/// <param name="wordFor">The word that stands for the sense or synset of an id; empty if there is none.</param>
/// <param name="log">Where the relations that are left out are counted.</param>
internal sealed class RelationLines(Func<string, string> wordFor, DiagnosticLog log)
{
    // A city has hundreds of instances, which would bury its other senses.
    private const int MostTargets = 12;

    private static readonly Loss NotShown = new(
        "*Relation",
        LossEffect.LeftOut,
        $"of minor types, to no word, or past the {MostTargets}th of a list"
    );

    // The lines of an article follow this order.
    private static readonly OrderedDictionary<string, string> Labels = new()
    {
        ["antonym"] = "Opposite",
        ["hypernym"] = "Broader",
        ["instance_hypernym"] = "Instance of",
        ["hyponym"] = "Narrower",
        ["instance_hyponym"] = "Instances",
        ["holo_part"] = "Part of",
        ["mero_part"] = "Parts",
        ["holo_member"] = "Member of",
        ["mero_member"] = "Members",
        ["holo_substance"] = "Substance of",
        ["mero_substance"] = "Made of",
        ["similar"] = "Similar",
        ["entails"] = "Entails",
        ["causes"] = "Causes",
        ["pertainym"] = "Pertains to",
        ["derivation"] = "Related words",
        ["domain_topic"] = "Topic",
        ["domain_region"] = "Region",
        ["exemplifies"] = "Usage",
        ["also"] = "See also",
    };

    private readonly List<(int Label, int Place, string Word)> _links = [];
    private readonly Utf8Buffer _text = new();
    private HashSet<string> _words = [];

    /// <summary>Lines such as "Parts: blade, handle", each after an <see cref="Articles.NewLine"/>.</summary>
    public byte[] Of(ImmutableArray<Relation> relations, string ownerId)
    {
        _links.Clear();
        foreach (var relation in relations)
        {
            int label = Labels.IndexOf(relation.Type.Name);
            if (label >= 0 && wordFor(relation.Target) is { Length: > 0 } word)
            {
                _links.Add((label, _links.Count, word));
            }
        }

        _links.Sort();
        _text.Length = 0;
        int leftOut = relations.Length - _links.Count;
        for (int next = 0; next < _links.Count; )
        {
            leftOut += AddLine(ref next);
        }

        if (leftOut > 0)
        {
            log.TallyLoss(Codes.ValueLoss, NotShown, relations[0].Position, ownerId, leftOut);
        }

        return _text.Written.ToArray();
    }

    /// <summary>Adds the line that starts at a link, moves past it, and tells how many words it omits.</summary>
    private int AddLine(ref int next)
    {
        int label = _links[next].Label;
        _text.Add(Articles.NewLine).Add(Labels.GetAt(label).Value).Add(": "u8);

        // Emptying a set takes as long as it once was large.
        _words = _words.Count > MostTargets ? [] : _words;
        _words.Clear();
        for (; next < _links.Count && _links[next].Label == label; next++)
        {
            if (_words.Add(_links[next].Word) && _words.Count <= MostTargets)
            {
                _text.Add(_words.Count > 1 ? ", "u8 : []).Add(_links[next].Word);
            }
        }

        int beyond = Math.Max(0, _words.Count - MostTargets);
        _text.Add(beyond > 0 ? $" and {Wording.Number(beyond)} more" : "");
        return beyond;
    }
}
