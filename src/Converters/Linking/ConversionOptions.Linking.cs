namespace WnConvert.Converters;

public sealed partial record ConversionOptions
{
    /// <summary>The path of a map from offsets to ILIs, as a table or in Turtle, or of a wordnet whose ILIs are carried over by sense key.</summary>
    public string? IliMap { get; init; }

    /// <summary>The path of a wordnet that supplies the relations, lexicographer files and frames that the input lacks. An extension is applied to it.</summary>
    public string? Base { get; init; }

    /// <summary>Whether ancestors and heads in the <see cref="Base"/> that have no word in the input are kept, as marked synsets.</summary>
    public bool Placeholders { get; init; }

    /// <summary>Whether synsets with no definition take the <see cref="Base"/>'s definitions and examples.</summary>
    public bool BorrowGlosses { get; init; }

    /// <summary>Lexicons to name as dependencies, each as <c>ID:VERSION</c>.</summary>
    public ImmutableArray<string> Requires { get; init; } = [];
}
