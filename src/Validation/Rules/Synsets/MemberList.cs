namespace WnConvert.Validation;

internal static class MemberList
{
    private const int Short = 32;

    /// <summary>
    /// Whether the synset has no <c>members</c>, or one for each of its senses. This settles nearly every synset without
    /// a table; for a long list it says no, and leaves the answer to the rules.
    /// </summary>
    public static bool IsExact(SynsetNode synset)
    {
        var members = synset.Synset.Members;
        if (members.Length != synset.Senses.Count || members.Length > Short)
        {
            return members.IsEmpty;
        }

        uint matched = 0;
        foreach (var sense in synset.Senses)
        {
            int place = 0;
            while (place < members.Length && ((matched & (1u << place)) != 0 || (members[place] != sense.Entry.Id && members[place] != sense.Id)))
            {
                place++;
            }

            if (place == members.Length)
            {
                return false;
            }

            matched |= 1u << place;
        }

        return true;
    }
}
