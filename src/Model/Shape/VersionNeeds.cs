using WnConvert.Model.Vocabulary;

namespace WnConvert.Model.Shape;

/// <summary>A use of something that WN-LMF did not have from the start.</summary>
/// <param name="Feature">The element or attribute, such as <c>Sense@n</c> or <c>SenseRelation@relType</c>.</param>
/// <param name="Name">The name of that element or attribute alone, or the value where only the value is new.</param>
/// <param name="Since">The version that brought it.</param>
/// <param name="Element">Where it is used.</param>
internal sealed record VersionNeed(string Feature, string Name, LmfVersion Since, Element Element);

/// <summary>Finds what ties a wordnet to a later version of WN-LMF.</summary>
internal static class VersionNeeds
{
    /// <summary>Each stated element, attribute and value that came after the version, in document order.</summary>
    public static List<VersionNeed> After(LmfVersion version, LexicalResource resource)
    {
        List<VersionNeed> needs = [];
        ModelShape.Resource.Walk(resource, (kind, element) =>
        {
            if (!version.IsAtLeast(kind.Since))
            {
                needs.Add(new(kind.Name, kind.Name, kind.Since, element));
            }

            foreach (var property in kind.Properties)
            {
                if (!version.IsAtLeast(property.Since) && property.Get(element) is not null)
                {
                    needs.Add(new(FeatureSet.NameOf(kind, property.Name), property.Name, property.Since, element));
                }
            }

            if (element is Relation relation)
            {
                var since = FirstVersionOf(relation, onSense: kind == ModelShape.SenseRelation);
                if (since is not null && !version.IsAtLeast(since))
                {
                    needs.Add(new(FeatureSet.NameOf(kind, "relType"), relation.Type.Name, since, element));
                }
            }

            var partOfSpeech = (element as Lemma)?.PartOfSpeech ?? (element as Synset)?.PartOfSpeech;
            if (partOfSpeech is { IsProposed: true } proposed && !version.IsAtLeast(LmfVersion.V15))
            {
                needs.Add(new(FeatureSet.NameOf(kind, "partOfSpeech"), proposed.Code, LmfVersion.V15, element));
            }
        });
        return needs;
    }

    /// <summary>
    /// Whether the wordnet says something that only 1.5 can. Every writer of the model asks, so it is quick.
    /// </summary>
    public static bool NeedsDraft(LexicalResource resource) =>
        resource.Lexicons.Any(lexicon => Any(lexicon.Entries, IsOfDraft) || Any(lexicon.Synsets, IsOfDraft));

    public static bool HasProposedPartOfSpeech(LexicalResource resource) =>
        resource.Lexicons.Any(lexicon =>
            Any(lexicon.Entries, entry => entry.Lemma?.PartOfSpeech.IsProposed == true)
            || Any(lexicon.Synsets, IsOfDraft)
        );

    /// <summary>
    /// The version whose values the wordnet may use. One that declares a published version may not use the draft's.
    /// </summary>
    public static LmfVersion VocabularyOf(LexicalResource resource) =>
        resource.LmfVersion is { IsDraft: false } ? LmfVersion.Latest : LmfVersion.Newest;

    // The answer is nearly always no, and then all must be looked at, so every core helps.
    private static bool Any<T>(ImmutableArray<T> items, Func<T, bool> matches)
    {
        bool isFound = false;
        Concurrently.ForEachIndex(items.Length, i =>
        {
            if (!isFound && matches(items[i]))
            {
                isFound = true;
            }
        });
        return isFound;
    }

    private static bool IsOfDraft(LexicalEntry entry) =>
        entry.Lemma is { PartOfSpeech.IsProposed: true } or { Reconstructed: true }
        || entry.Senses.Any(sense => sense.Relations.Any(IsOfDraft));

    private static bool IsOfDraft(Synset synset) => synset.PartOfSpeech?.IsProposed == true;

    private static bool IsOfDraft(Relation relation) => FirstVersionOf(relation, onSense: true)?.IsDraft == true;

    private static LmfVersion? FirstVersionOf(Relation relation, bool onSense)
    {
        var info = RelationTable.Find(relation.Type.Name);
        return onSense ? info?.ForSensesSince : info?.ForSynsetsSince;
    }
}
