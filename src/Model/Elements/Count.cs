namespace WnConvert.Model;

/// <summary>How often a sense occurs in a corpus. The text is the number, as it was spelled.</summary>
public sealed record Count : TextElement;
