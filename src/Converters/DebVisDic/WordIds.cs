using System.Globalization;

namespace WnConvert.Converters.DebVisDic;

/// <summary>The ids that reading gives to entries and senses, which have none in the format. The writer asks too, to see which ids it loses.</summary>
internal sealed class WordIds(string lexiconId, IEnumerable<string> synsetIds)
{
    private readonly HashSet<string> _taken = [.. synsetIds];
    private readonly Dictionary<string, int> _repeats = [];
    private readonly Dictionary<(string Lemma, PartOfSpeech PartOfSpeech), string> _entries = [];

    /// <summary>The part of speech of a synset's literals. Where none is stated, an id such as <c>ENG30-02084071-n</c> tells.</summary>
    public static PartOfSpeech PartOfSpeechIn(Synset synset) => synset.PartOfSpeech?.Category ?? SynsetOffset.AtEndOf(synset.Id)?.PartOfSpeech ?? PartOfSpeech.Unknown;

    /// <summary>The id of the one entry that all equal literals of a part of speech share.</summary>
    public string Entry(string lemma, PartOfSpeech partOfSpeech) =>
        _entries.TryGetValue((lemma, partOfSpeech), out string? id) ? id : _entries[(lemma, partOfSpeech)] = Claim(Ids.Entry(lexiconId, lemma, partOfSpeech));

    /// <summary>A new id at each call, since a synset may list a literal twice.</summary>
    public string NextSense(string lemma, string synsetId) => Claim(Ids.Sense(lexiconId, lemma, synsetId));

    /// <summary>The wanted id, with a number after it if it is taken.</summary>
    public string Claim(string wanted)
    {
        string id = wanted;
        while (!_taken.Add(id))
        {
            id = string.Create(CultureInfo.InvariantCulture, $"{wanted}-{_repeats[wanted] = _repeats.GetValueOrDefault(wanted, 1) + 1}");
        }

        return id;
    }
}
