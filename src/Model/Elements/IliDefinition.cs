namespace WnConvert.Model;

/// <summary>The English definition with which a concept is proposed to the Interlingual Index.</summary>
public sealed record IliDefinition : TextElement;
