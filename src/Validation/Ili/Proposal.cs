using System.Globalization;
using System.Text;
using WnConvert.Converters.Pipeline;
using WnConvert.Converters.Syntax.Rdf;
using WnConvert.Validation.Engine;
using WnConvert.Validation.Ili.Index;
using WnConvert.Validation.Ili.Output;

namespace WnConvert.Validation.Ili;

/// <summary>One run of <c>ili propose</c>.</summary>
internal sealed class Proposal(IliOptions options, ProposalTarget target)
{
    // About as many as CILI's maintainers review in one pull request.
    private const int UsualBatchSize = 100;

    private readonly string _route = Routes.Get(options.Validation.Profile);
    private readonly ConversionOptions _conversion = options.Validation.Reading;
    private readonly Dictionary<string, byte[]> _files = [];
    private ImmutableArray<IliCandidate> _candidates = [];
    private string? _summary;

    private WordnetFormat? NamedFormat => _route == Routes.Cili ? null : target.NamedFormat(_conversion.Registry);

    private List<IliCandidate> Accepted => [.. _candidates.Where(candidate => candidate.IsAccepted)];

    public IliResult Run(Source source)
    {
        CheckOptions();
        var format = _route == Routes.Cili ? null : ChooseFormat();
        var rules = RouteRules.Start(_route, options);
        var request = new Request(rules.Options.Reading, source)
        {
            OtherPaths = target.Path is { } path ? [new NamedPath("--output", path, FileUse.Written)] : [],
        };
        var run = Runner.Run(request, Propose);
        string errors = Wording.Count(run.Diagnostics.Count(finding => finding.Severity == Severity.Error), "error");
        return new(run, _summary ?? $"nothing was written: {errors}") { Candidates = _candidates };

        LexicalResource? Propose(IReadOnlyList<Loaded> loaded, FormatContext context)
        {
            Iris.WarnOfBase(options.BaseIri, context.Log);
            var picked = Candidates.Pick(loaded[0].Resource, options, Candidates.ListedIds(options));
            var wordnet = new CheckedWordnet(
                loaded[0] with
                {
                    Resource = picked,
                },
                Companions.NamedBy(rules.Options),
                context
            );
            Write(new Assessment(rules, wordnet, _route), wordnet, format);
            return null;
        }
    }

    private static string TitleOf(Lexicon lexicon) =>
        $"{(lexicon.Label == "" ? lexicon.Id : lexicon.Label)} {lexicon.Version}".TrimEnd();

    // A rejected candidate is left out, and does not stop the others. Nor does a fault of the rest of the wordnet.
    private static void Report(Assessment assessment, DiagnosticLog log)
    {
        var reasons = assessment.Verdicts.SelectMany(verdict => verdict.Reasons).ToHashSet();
        foreach (var reason in reasons)
        {
            log.Add(reason with { Severity = Severity.Warning, Message = "rejected: " + reason.Message });
        }

        var told = reasons.Concat(assessment.Obstacles).Select(finding => (finding.Code, finding.Position)).ToHashSet();
        var errors = assessment.Report.Findings.Where(finding => finding.Severity == Severity.Error);
        foreach (var error in errors.Where(error => !told.Contains((error.Code, error.Position))))
        {
            log.Add(error with { Severity = Severity.Warning, Message = "still in the source: " + error.Message });
        }

        var warnings = assessment.Verdicts.Where(verdict => verdict.IsAccepted).SelectMany(verdict => verdict.Warnings);
        foreach (var finding in warnings.Concat(assessment.Obstacles.Select(WithOption)))
        {
            log.Add(finding);
        }

        foreach (var skipped in assessment.Report.Skipped)
        {
            log.Report(Codes.CheckSkipped, default, skipped.ToString());
        }
    }

    private static Diagnostic WithOption(Diagnostic obstacle)
    {
        if (obstacle.Code != Codes.OmwVersion.Id && obstacle.Code != Codes.OmwLicence.Id)
        {
            return obstacle;
        }

        string option = obstacle.Code == Codes.OmwVersion.Id ? "--lexicon-version" : "--license";
        return obstacle with { Message = $"{obstacle.Message} ({option} sets it.)" };
    }

    private void CheckOptions()
    {
        bool isCili = _route == Routes.Cili;
        if (target.Path == "-")
        {
            throw new UsageException("A proposal is a folder of files. Name it with -o.");
        }

        if (isCili && options.Validation.IliIndex is null)
        {
            throw new UsageException($"{IliIndex.Needed} The new ids follow on from its last.");
        }

        if (isCili && _conversion.To is not null)
        {
            throw new UsageException("--to does not apply to the profile cili, whose fragments are Turtle.");
        }

        if (!isCili && options.BatchSize is not null)
        {
            throw new UsageException($"--batch-size does not apply to the profile {_route}, which has one file.");
        }

        if (options.BatchSize < 1)
        {
            throw new UsageException("--batch-size must be at least 1.");
        }

        if (isCili || options.BaseIri is not null)
        {
            SourceIri.CheckBase(options.BaseIri);
        }
    }

    private WordnetFormat ChooseFormat()
    {
        var format = _conversion.To is { } name
            ? _conversion.Registry.Get(name)
            : NamedFormat ?? _conversion.Registry.Get("lmf");
        string[] allowed = _route == Routes.Omw ? ["lmf"] : ["lmf", "json", "turtle"];
        return allowed.Contains(format.Name)
            ? format
            : throw new UsageException($"The profile {_route} takes {string.Join(", ", allowed)}, not {format}.");
    }

    private void Write(Assessment assessment, CheckedWordnet wordnet, WordnetFormat? format)
    {
        var log = wordnet.Context.Log;
        var index = wordnet.Companions.Index;
        var place = new SourcePosition(wordnet.Resource.Position.File);
        string title = string.Join(", ", wordnet.Resource.Lexicons.Select(TitleOf));
        _candidates = assessment.Verdicts;
        Report(assessment, log);
        if (format is not null)
        {
            AddFile(assessment, format, title, index, log);
        }
        else if (index is not null)
        {
            AddFragments(title, index, log);
        }

        if (_candidates.IsEmpty)
        {
            log.Report(Codes.NothingToPropose, place, $"the wordnet has no candidate. {Codes.NothingToPropose.Remedy}");
            return;
        }

        var rejected = _candidates.Where(candidate => !candidate.IsAccepted).ToList();
        Add("rejected.md", MarkdownReport.Rejected(rejected, title, _route));
        if (!Findings.Fail(wordnet.Context))
        {
            target.Write(_files, isFolder: NamedFormat is null, wordnet.Context);
            string share = $"{Wording.Number(Accepted.Count)} of {Wording.Count(_candidates.Length, "candidate")}";
            string folder = target.Path is null ? "" : $" in {target.Path}";
            _summary = $"{share} proposed for {_route}{folder}, {Wording.Number(rejected.Count)} rejected";
        }

        if (rejected.Count == _candidates.Length)
        {
            bool lacksDefinition = !options.UseDefinition && rejected.Exists(each => each.Synset.IliDefinition is null);
            string advice = lacksDefinition ? " --use-definition stands in for a missing ILIDefinition." : "";
            log.Report(Codes.NothingToPropose, place, $"every candidate was rejected.{advice}");
        }
    }

    private void AddFragments(string title, IliIndex index, DiagnosticLog log)
    {
        long number = index.HighestNumber;
        if (number != index.Concepts.Count)
        {
            string message =
                $"the index has {Wording.Count(index.Concepts.Count, "concept")} but goes up to i{number}, "
                + $"and CILI allows no gap. {Codes.LimitedIliIndex.Remedy}";
            log.Report(Codes.LimitedIliIndex, new(index.Path), message);
        }

        var numbered = _candidates.ToBuilder();
        for (int i = 0; i < numbered.Count; i++)
        {
            if (numbered[i].IsAccepted)
            {
                number++;
                numbered[i] = numbered[i] with { ProposedId = $"i{number}" };
            }
        }

        _candidates = numbered.ToImmutable();
        var batches = Accepted.Chunk(options.BatchSize ?? UsualBatchSize).ToList();
        int width = Math.Max(3, batches.Count.ToString(CultureInfo.InvariantCulture).Length);
        foreach (var (i, batch) in batches.Index())
        {
            string name = "proposal-" + (i + 1).ToString(CultureInfo.InvariantCulture).PadLeft(width, '0');
            Add(name + ".ttl", TurtleFragment.Of(batch, SourceIri.CheckBase(options.BaseIri)));
            Add(name + ".md", MarkdownReport.Accepted(batch, title, Path.GetFileName(index.Path)));
        }
    }

    private void AddFile(Assessment assessment, WordnetFormat format, string title, IliIndex? index, DiagnosticLog log)
    {
        if (assessment.Files.Count > 1)
        {
            string ids = string.Join(", ", assessment.Files.Select(file => file.Lexicons[0].Id));
            throw new UsageException(
                $"A submission is one lexicon, and {ids} have candidates. Pick one with --lexicon."
            );
        }

        if (assessment.Files is not [var resource] || log.HasErrors)
        {
            return;
        }

        const string BaseIriOption = "base-iri";
        Dictionary<string, string> formatOptions = [];
        if (options.BaseIri is { } iri && format.Options.Any(option => option.Name == BaseIriOption))
        {
            formatOptions[BaseIriOption] = iri;
        }

        using var bytes = new MemoryStream();
        var writing = new ConversionOptions
        {
            To = format.Name,
            Registry = _conversion.Registry,
            StandardOutput = bytes,
            Cancellation = _conversion.Cancellation,
            FormatOptions = formatOptions,
        };
        foreach (var finding in Converter.Write(resource, null, writing).Diagnostics)
        {
            log.Add(finding);
        }

        _files["submission" + format.Extensions[0]] = bytes.ToArray();
        Add("submission.md", MarkdownReport.Accepted(Accepted, title, Path.GetFileName(index?.Path)));
    }

    private void Add(string name, string text) => _files[name] = Encoding.UTF8.GetBytes(text);
}
