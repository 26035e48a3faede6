using WnConvert.Validation;

namespace WnConvert.Cli.Arguments;

/// <summary>The options that choose rules, and say what fails. A command adds the groups that apply to it.</summary>
internal sealed class ValidationArguments(ArgumentSet arguments)
{
    private const string DefaultSettings = ".wnconvert.json";

    private readonly Option<string[]> _select = arguments.Add(
        Codes("--select", "Report only these codes (W404) or groups (REL), even if they are off by default.")
    );
    private readonly Option<string[]> _ignore = arguments.Add(
        Codes("--ignore", "Do not report these codes or groups.")
    );
    private readonly Option<bool> _failOnWarning = arguments.Add(
        Switch("--fail-on-warning", "Fail if there is a warning.")
    );
    private readonly List<Func<ParseResult, ValidationOptions, ValidationOptions>> _binders = [];

    public static Option<bool> Switch(string name, string description) =>
        new(name) { Description = description, Arity = ArgumentArity.Zero };

    public static Option<string?> Text(string name, string valueName, string description) =>
        new(name) { Description = description, HelpName = valueName };

    public static Option<string[]> Codes(string name, string description) =>
        new(name) { Description = $"{description} Repeat it, or separate them with commas.", HelpName = "CODE" };

    /// <summary>The options that describe a project: its profile, base, index, settings and baseline.</summary>
    public ValidationArguments Project()
    {
        var profile = arguments.Add(
            Text(
                "--profile",
                "oewn|omw",
                "Turn on the house rules of Open English WordNet or the Open Multilingual Wordnet."
            )
        );
        var baseWordnet = arguments.Add(
            Text("--base", "WORDNET", "The wordnet that the input extends or is a part of.")
        );
        var index = arguments.Add(
            Text("--ili-index", "FILE", "The Interlingual Index, to find unknown and deprecated ILIs.")
        );
        var settings = arguments.Add(
            Text("--settings", "FILE", $"The settings file. Default: {DefaultSettings}, if the working folder has one.")
        );
        var baseline = arguments.Add(
            Text("--baseline", "FILE", "Report only findings that this file has not recorded.")
        );
        _binders.Add(BindProject);
        return this;

        ValidationOptions BindProject(ParseResult parsed, ValidationOptions options) =>
            options with
            {
                Profile = parsed.GetValue(profile),
                Base = parsed.GetValue(baseWordnet),
                IliIndex = parsed.GetValue(index),
                Settings = parsed.GetValue(settings) ?? (File.Exists(DefaultSettings) ? DefaultSettings : null),
                Baseline = parsed.GetValue(baseline),
            };
    }

    /// <summary>Adds <c>--write-baseline</c>.</summary>
    public ValidationArguments WritingBaseline()
    {
        var path = arguments.Writes(
            arguments.Add(Text("--write-baseline", "FILE", "Record today's findings in this file, for --baseline."))
        );
        _binders.Add((parsed, options) => options with { WriteBaseline = parsed.GetValue(path) });
        return this;
    }

    public ValidationOptions Bind(ParseResult parsed)
    {
        var options = new ValidationOptions
        {
            Reading = arguments.Bind(parsed),
            Select = ArgumentSet.SplitList(parsed.GetValue(_select)),
            Ignore = ArgumentSet.SplitList(parsed.GetValue(_ignore)),
            FailOnWarning = parsed.GetValue(_failOnWarning),
        };
        return _binders.Aggregate(options, (bound, bind) => bind(parsed, bound));
    }
}
