using System.Text.RegularExpressions;

namespace WnConvert.Converters.Formats.Oewn;

/// <summary>The key <c>confidence</c>, which is WN-LMF's <c>confidenceScore</c>.</summary>
internal static partial class Scores
{
    public const string Key = "confidence";

    public static string? Of(AnnotatedElement? element) => element?.Metadata[MetadataField.ConfidenceScore];

    public static Metadata With(Metadata metadata, string? score) =>
        score is null ? metadata : metadata.With(MetadataField.ConfidenceScore, score);

    /// <summary>The element's score, or null. It keeps its spelling, so one that is no plain number is text.</summary>
    public static Node? NodeOf(AnnotatedElement element)
    {
        if (Of(element) is not { } score)
        {
            return null;
        }

        return PlainNumber().IsMatch(score) ? Node.Literal(score) : Node.Of(score);
    }

    /// <summary>What both YAML and JSON take for a number.</summary>
    [GeneratedRegex(@"\A-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][-+]?[0-9]+)?\z")]
    private static partial Regex PlainNumber();
}
