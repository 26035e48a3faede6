using WnConvert.Validation.Engine;
using WnConvert.Validation.Graph;

namespace WnConvert.Validation.Rules.Synsets;

/// <summary>Picks out the few synsets whose <c>members</c> may not match their senses.</summary>
internal static class MemberLists
{
    // Comparing two lists item by item is quick only while they are short.
    private const int ShortList = 32;

    public static List<SynsetNode> Doubtful(RuleContext context) => context.Wordnet.Tables.DoubtfulMembers.Value;

    public static List<SynsetNode> FindDoubtful(WordnetGraph graph)
    {
        List<string> unmatched = [];
        return graph.Synsets.FindAll(synset =>
            !synset.IsUncertain && !synset.Synset.Members.IsEmpty && !IsExact(synset, unmatched)
        );
    }

    // The list is only room to work in, which all synsets share.
    private static bool IsExact(SynsetNode synset, List<string> unmatched)
    {
        var members = synset.Synset.Members;
        if (members.Length != synset.Senses.Count || members.Length > ShortList)
        {
            return false;
        }

        unmatched.Clear();
        unmatched.AddRange(members.AsSpan());
        foreach (var sense in synset.Senses)
        {
            if (!unmatched.Remove(sense.Entry.Id) && !unmatched.Remove(sense.Id))
            {
                return false;
            }
        }

        return true;
    }
}
