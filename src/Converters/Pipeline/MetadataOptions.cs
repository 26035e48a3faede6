using System.Globalization;
using WnConvert.Model.Transforms;

namespace WnConvert.Converters;

/// <summary>Values that override what the input states of its lexicon. Null leaves a value as it is.</summary>
public sealed record MetadataOptions
{
    /// <summary>The lexicon's id. The ids that start with the old one get this prefix.</summary>
    public string? Id { get; init; }

    /// <summary>The full name.</summary>
    public string? Label { get; init; }

    /// <summary>A BCP 47 language tag.</summary>
    public string? Language { get; init; }

    /// <summary>The contact address.</summary>
    public string? Email { get; init; }

    /// <summary>The licence.</summary>
    public string? License { get; init; }

    /// <summary>The wordnet's version.</summary>
    public string? Version { get; init; }

    /// <summary>The home page.</summary>
    public string? Url { get; init; }

    /// <summary>The work to cite.</summary>
    public string? Citation { get; init; }

    /// <summary>
    /// How sure the makers are of the lexicon as a whole: a number from 0 to 1, written as it is given.
    /// </summary>
    public string? Confidence { get; init; }

    /// <summary>Refuses a value that no lexicon can have.</summary>
    internal void Check()
    {
        bool isScore =
            double.TryParse(Confidence, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out double score)
            && score is >= 0 and <= 1;
        if (Confidence is not null && !isScore)
        {
            throw new UsageException(
                $"--confidence cannot be {Wording.Quote(Confidence)}. Give a number from 0 to 1, such as 0.9."
            );
        }
    }

    /// <summary>The wordnet with these values. The pipeline applies them to what a reader gives.</summary>
    public LexicalResource ApplyTo(LexicalResource resource)
    {
        if (this == new MetadataOptions() || resource.Lexicons.IsEmpty)
        {
            return resource;
        }

        if (resource.Lexicons.Length > 1 && (Id ?? Label ?? Language) is not null)
        {
            string ids = string.Join(", ", resource.Lexicons.Select(lexicon => lexicon.Id));
            throw new UsageException(
                $"--id, --label and --language describe one lexicon, and the input has {ids}. Pick one with --lexicon."
            );
        }

        if (Id is not null && Id != resource.Lexicons[0].Id)
        {
            resource = IdRenamer.RenameLexicon(resource, resource.Lexicons[0], Id);
        }

        return resource with
        {
            Lexicons = [.. resource.Lexicons.Select(ApplyTo)],
        };
    }

    /// <summary>
    /// Names, in one warning for each lexicon, the options for what nobody stated and the target holds.
    /// </summary>
    internal static void WarnOfGaps(LexicalResource resource, FeatureSet held, DiagnosticLog log)
    {
        if (!held.Holds("Lexicon@email"))
        {
            return;
        }

        foreach (var lexicon in resource.Lexicons)
        {
            (string Option, bool IsUnknown)[] fields =
            [
                ("--id", lexicon.Id == Ids.DefaultLexiconId),
                ("--label", lexicon.Label.Length == 0),
                ("--language", lexicon.Language is "" or "und"),
                ("--email", lexicon.Email.Length == 0),
                ("--license", lexicon.License.Length == 0),
                ("--lexicon-version", lexicon.Version is "" or "0"),
            ];
            string options = string.Join(", ", fields.Where(field => field.IsUnknown).Select(field => field.Option));
            if (options.Length > 0)
            {
                string message = $"the input does not state all of the lexicon's metadata. Set {options}.";
                log.Report(Codes.UnknownMetadata, lexicon.Position, message, lexicon.Id);
            }
        }
    }

    private Lexicon ApplyTo(Lexicon lexicon) =>
        lexicon with
        {
            Label = Label ?? lexicon.Label,
            Language = Language ?? lexicon.Language,
            Email = Email ?? lexicon.Email,
            License = License ?? lexicon.License,
            Version = Version ?? lexicon.Version,
            Url = Url ?? lexicon.Url,
            Citation = Citation ?? lexicon.Citation,
            Metadata = Confidence is null
                ? lexicon.Metadata
                : lexicon.Metadata.With(MetadataField.ConfidenceScore, Confidence),
        };
}
