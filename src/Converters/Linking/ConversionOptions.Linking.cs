namespace WnConvert.Converters;

public sealed partial record ConversionOptions
{
    /// <summary>The path of a map from offsets to ILIs, as a table or in Turtle, or of a wordnet whose ILIs are carried over by sense key.</summary>
    public string? IliMap { get; init; }
}
