namespace WnConvert.Model.Comparison;

/// <summary>An element in its place in one of the two wordnets, with its partner in the other.</summary>
internal sealed class Node
{
    public Node(Side side, Lexicon lexicon)
    {
        Side = side;
        Element = lexicon;
        Id = lexicon.Id;
        Lexicon = this;
    }

    public Node(Node parent, Element element)
    {
        Side = parent.Side;
        Element = element;
        Id = ModelShape.IdOf(element) ?? "";
        Lexicon = parent.Lexicon;
        Parent = parent;
        IsExternal = ModelShape.IsExternal(element);
        Lemma = (element as LexicalEntry ?? parent.Element as LexicalEntry)?.Lemma;
    }

    public Side Side { get; }

    public Element Element { get; }

    public string Id { get; }

    public Node Lexicon { get; }

    public Node? Parent { get; }

    public Node? Partner { get; set; }

    /// <summary>The senses of an entry or the members of a synset, in their effective order.</summary>
    public Node[] Senses { get; set; } = [];

    /// <summary>For a sense, its synset if that exists.</summary>
    public Node? Synset { get; set; }

    /// <summary>For a sense, its stated key.</summary>
    public string? SenseKey { get; set; }

    /// <summary>A sense's place in the sense order of the whole wordnet, or a part's place in its list.</summary>
    public int Rank { get; set; }

    /// <summary>For a sense, its place among the members of its synset.</summary>
    public int MemberRank { get; set; }

    /// <summary>For a sense, whether <c>members</c> states that place.</summary>
    public bool IsListed { get; set; }

    /// <summary>
    /// The partner in the first wordnet, or else this node: one object that stands for both partners.
    /// </summary>
    public Node Pair => Side.IsFirst ? this : Partner ?? this;

    public bool IsExternal { get; }

    /// <summary>The lemma of an entry, or of a sense's entry.</summary>
    public Lemma? Lemma { get; }

    public string WrittenForm => Lemma?.WrittenForm ?? "";

    /// <summary>The lemma's part of speech, with a satellite as an adjective and a name as a noun.</summary>
    public string? Category => Lemma?.PartOfSpeech.Category.Code;

    public ElementKind Kind =>
        Element switch
        {
            Sense => ModelShape.Sense,
            LexicalEntry => ModelShape.Entry,
            Model.Synset => ModelShape.Synset,
            _ => ModelShape.Lexicon,
        };
}
