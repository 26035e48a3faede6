using WnConvert.Validation;
using WnConvert.Validation.Ili;

namespace WnConvert.Cli.Arguments;

/// <summary>The options that the <c>ili</c> commands share.</summary>
internal sealed class IliArguments
{
    private readonly ArgumentSet _arguments;
    private readonly Option<string?> _index;
    private readonly Option<string?> _baseIri;
    private Func<ParseResult, IliOptions, IliOptions> _bindCandidates = (_, options) => options;

    public IliArguments(ArgumentSet arguments)
    {
        _arguments = arguments;
        _index = Text("--ili-index", "FILE", "The Interlingual Index: ili.ttl or cili.tsv, packed or not.");
        _baseIri = Text("--base-iri", "IRI", "The web address that stands before your synsets' ids in the index.");
        arguments.Text("--ili-map", "FILE", "First fill in the ILIs that a CILI map or another wordnet knows.", "-a");
    }

    /// <summary>The route, and which synsets to put forward.</summary>
    public IliArguments Candidates()
    {
        var profile = Text(
            "--profile",
            "cili|omw|gwa",
            "How you submit: by pull request (cili, the default), by upload (omw), or as the specification says (gwa)."
        );
        var unmapped = Switch("--unmapped", "Take the synsets with no ILI id as candidates too.");
        var synsets = _arguments.Add(
            new Option<string[]>("--synset")
            {
                Description = "Take these synsets, not those with ili=\"in\". Repeat it, or separate ids with commas.",
                HelpName = "ID",
            }
        );
        var synsetsFile = Text("--synsets", "FILE", "Take the synsets whose ids are in this file, one on each line.");
        var useDefinition = Switch(
            "--use-definition",
            "Where the ILIDefinition is missing, use the first English definition."
        );
        var baseWordnet = Text("--base", "WORDNET", "The wordnet that the input extends.");
        _bindCandidates = BindCandidates;
        return this;

        IliOptions BindCandidates(ParseResult parsed, IliOptions options) =>
            options with
            {
                Validation = options.Validation with
                {
                    Profile = parsed.GetValue(profile),
                    Base = parsed.GetValue(baseWordnet),
                },
                IncludeUnmapped = parsed.GetValue(unmapped),
                Synsets = ArgumentSet.SplitList(parsed.GetValue(synsets)),
                SynsetsFile = parsed.GetValue(synsetsFile),
                UseDefinition = parsed.GetValue(useDefinition),
            };
    }

    public IliOptions Bind(ParseResult parsed, ValidationOptions validation)
    {
        var options = new IliOptions
        {
            Validation = validation with { IliIndex = parsed.GetValue(_index) },
            BaseIri = parsed.GetValue(_baseIri),
        };
        return _bindCandidates(parsed, options);
    }

    private Option<string?> Text(string name, string valueName, string description) =>
        _arguments.Add(ValidationArguments.Text(name, valueName, description));

    private Option<bool> Switch(string name, string description) =>
        _arguments.Add(ValidationArguments.Switch(name, description));
}
