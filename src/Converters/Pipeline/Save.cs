using WnConvert.Model.Integrity;
using WnConvert.Model.Transforms;

namespace WnConvert.Converters.Pipeline;

/// <summary>
/// The last stage: checks a wordnet against its target, counts losses, and writes it whole or not at all.
/// </summary>
internal static class Save
{
    /// <summary>Under <c>--repair</c>, mends all that the format demands or merely tolerates.</summary>
    public static LexicalResource Repair(LexicalResource resource, WordnetFormat format, FormatContext context) =>
        context.Options.Repair
            ? Repairer.Repair(resource, format.Traits.Demands | format.Traits.Tolerates, context.Log)
            : resource;

    public static void Write(
        LexicalResource resource,
        Assurance assurance,
        WordnetFormat format,
        Destination destination,
        FormatContext context
    )
    {
        context.Progress("checking");
        var wanted = context.Options.OmitHints ? Losses.WithoutHints(resource, context) : resource;
        var published = format.Traits.HoldsProposedPartsOfSpeech
            ? wanted
            : ProposedPartsOfSpeech.Replace(wanted, context.Log, joinsEntries: true);
        var prepared = format.Prepare(published, context);

        // A relaxed wordnet that has been made strict has more to repair.
        if (prepared.IsRelaxed != published.IsRelaxed)
        {
            prepared = Repair(prepared, format, context);
        }

        var held = format.Holds(prepared, context);
        RefuseLoneExtension(prepared, held, format, context);
        MetadataOptions.WarnOfGaps(wanted, held, context.Log);
        Concurrently.Run(
            () => IntegrityCheck.Run(prepared, assurance.StillOpen(format.Traits.Demands, prepared), context.Log),
            () => Losses.Count(prepared, held, format, context)
        );
        if (Findings.Fail(context))
        {
            return;
        }

        context.Progress($"writing {format}");
        using var staged = destination.Stage(format, context);
        Concurrently.Run(
            () => format.Write(prepared, staged, context),
            () => WarnOfToleratedFaults(prepared, format.Traits, context.Log)
        );
        ReadBack.Check(staged, wanted, format, context);
        if (!Findings.Fail(context))
        {
            context.Cancellation.ThrowIfCancellationRequested();
            staged.Commit();
        }
    }

    /// <summary>
    /// Lets one run show every fault. References are left out, since a part that could not be read leaves them
    /// dangling.
    /// </summary>
    public static void CheckAfterFailedRead(LexicalResource resource, WordnetFormat? format, DiagnosticLog log)
    {
        if (format is not null)
        {
            const Demands Local = Demands.UniqueIds | Demands.LegalIds | Demands.Vocabulary;
            IntegrityCheck.Run(resource, format.Traits.Demands & Local, log);
        }
    }

    private static void RefuseLoneExtension(
        LexicalResource resource,
        FeatureSet held,
        WordnetFormat format,
        FormatContext context
    )
    {
        var extension = resource.Lexicons.FirstOrDefault(lexicon => lexicon.Extends is not null);
        if (held.Holds("Extends") || extension?.Extends is not { } extended)
        {
            return;
        }

        string message =
            $"{extension.Id} is an extension, which {format.TargetName(resource, context)} cannot hold: "
            + $"its base lexicon {extended.Ref}, version {extended.Version}, is needed. "
            + $"{Codes.NeedsBase.Remedy} {format.Traits.LossRemedy}";
        throw new WordnetException(Codes.NeedsBase, extended.Position, message.TrimEnd(), extension.Id);
    }

    private static void WarnOfToleratedFaults(LexicalResource resource, FormatTraits traits, DiagnosticLog log)
    {
        if (!traits.WarnsOfTolerated)
        {
            return;
        }

        var found = new DiagnosticLog();
        IntegrityCheck.Run(resource, traits.Tolerates, found);
        foreach (var kind in found.ToImmutableArray().GroupBy(finding => finding.Code))
        {
            var first = kind.First();
            int count = kind.Count();
            string others = count == 1 ? "" : $" There are {Wording.Number(count)} like it.";
            string message = $"{first.Message}{others} It was written as it is.";
            log.Add(first with { Severity = Severity.Warning, Count = count, Message = message });
        }
    }
}
