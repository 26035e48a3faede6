namespace WnConvert.Converters.Formats.Princeton.Records;

/// <summary>A pointer from a synset. Words count from 1, and 0 stands for the whole synset.</summary>
internal readonly record struct Pointer(PointerKind Kind, SynsetRecord Target, int SourceWord = 0, int TargetWord = 0)
{
    /// <summary>Whether, on a satellite, this can be the link to its head.</summary>
    public bool LeadsToHead => Kind == PointerKind.Similar && SourceWord == 0 && Target.Type == 'a';

    /// <summary>
    /// The pointer that the target has if the relation is stated both ways. The kind must have an inverse.
    /// </summary>
    public Pointer Reversed(SynsetRecord source) =>
        new(Kind.Inverse!.For(Target.Category), source, TargetWord, SourceWord);
}
