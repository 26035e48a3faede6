namespace WnConvert.Converters;

/// <summary>For a format that lists a synset's members by their words, and so cannot list any other id.</summary>
public static class StrayMembers
{
    /// <summary>
    /// Counts a loss if the synset lists an id that is neither one of its senses nor the entry of one.
    /// </summary>
    public static void Count(Synset synset, IReadOnlyList<Word> words, DiagnosticLog log)
    {
        var listed = synset.Members;
        bool isInStep = listed.Length <= words.Count;
        for (int i = 0; isInStep && i < listed.Length; i++)
        {
            isInStep = listed[i] == words[i].Entry.Id || listed[i] == words[i].Sense.Id;
        }

        if (!isInStep && listed.Except(words.SelectMany(word => new[] { word.Sense.Id, word.Entry.Id })).Any())
        {
            log.Lose("Synset@members", LossEffect.LeftOut, synset, which: "that have no sense in them");
        }
    }
}
