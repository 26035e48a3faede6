namespace WnConvert.Converters.Formats.Oewn.Reading;

/// <summary>Finds the entry that a lemma among a synset's members stands for. Threads may share it.</summary>
internal sealed class MemberTable
{
    private readonly Dictionary<(string SynsetId, string Lemma), Homograph> _entries;

    public MemberTable(LexicalEntry[] entries)
    {
        _entries = new(entries.Sum(entry => entry.Senses.Length));
        for (int i = entries.Length - 1; i >= 0; i--)
        {
            foreach (var sense in entries[i].Senses)
            {
                var key = (sense.SynsetId, entries[i].Lemma?.WrittenForm ?? "");
                if (!_entries.TryAdd(key, new Homograph(entries[i].Id, null)))
                {
                    _entries[key] = new Homograph(entries[i].Id, _entries[key]);
                }
            }
        }
    }

    /// <summary>
    /// The entry's id for each member, or null. A lemma that is listed again stands for its next homograph, if any.
    /// </summary>
    public string?[] IdsOf(SynsetDraft draft)
    {
        string?[] ids = new string?[draft.Members.Length];
        Dictionary<string, Homograph>? nextHomographs = null;
        for (int i = 0; i < ids.Length; i++)
        {
            string lemma = draft.Members[i].Lemma;
            var found = nextHomographs?.GetValueOrDefault(lemma)
                ?? _entries.GetValueOrDefault((draft.Synset.Id, lemma));
            ids[i] = found?.EntryId;
            if (found?.Next is { } next)
            {
                nextHomographs ??= [];
                nextHomographs[lemma] = next;
            }
        }

        return ids;
    }

    private sealed record Homograph(string EntryId, Homograph? Next);
}
