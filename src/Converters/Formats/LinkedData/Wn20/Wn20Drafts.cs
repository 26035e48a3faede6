using WnConvert.Converters.Syntax.Rdf;

namespace WnConvert.Converters.Formats.LinkedData.Wn20;

/// <summary>A synset or sense whose relations are still being gathered.</summary>
internal abstract record Wn20Draft(string Id)
{
    public List<Relation> Relations { get; } = [];
}

internal sealed record SynsetDraft(Term Node, string Id, PartOfSpeech PartOfSpeech) : Wn20Draft(Id)
{
    public List<SenseDraft> Members { get; } = [];
}

/// <summary>A word in a synset. In the Basic form it has no node of its own, and no known number.</summary>
internal sealed record SenseDraft(string Id, string Lemma, SynsetDraft Synset, Term? Node, int? Number) : Wn20Draft(Id);
