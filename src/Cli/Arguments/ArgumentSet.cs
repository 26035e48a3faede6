using WnConvert.Cli.Commands;

namespace WnConvert.Cli.Arguments;

/// <summary>
/// The options of one command. The command adds the groups that apply to it, and <see cref="Bind"/> turns what the user
/// typed into the library's options.
/// </summary>
internal sealed partial class ArgumentSet(Command command, Terminal terminal)
{
    private readonly List<(string Name, Func<ParseResult, string?> ValueIn)> _named = [];
    private readonly HashSet<Option> _written = [];

    // The heading in the help for the options that are being added; null for the common ones.
    private string? _heading;

    // Whether -o names a wordnet, and not a report, a table or a mended copy.
    private bool _writesWordnet;

    /// <summary>Whether an option's value is a path, which shows in what the help calls it.</summary>
    public static bool NamesPath(Option option) =>
        option.HelpName is "FILE" or "FOLDER" or "PATH" or "TABLE" or "WORDNET";

    /// <summary>The paths of one wordnet, or of several.</summary>
    public static Argument<string[]> Inputs(bool mayBeNone = false) =>
        new("INPUT")
        {
            Description = "A file, folder or archive; - is standard input.",
            Arity = mayBeNone ? ArgumentArity.ZeroOrMore : ArgumentArity.OneOrMore,
        };

    /// <summary>The values of an option that may be repeated and may list several with commas.</summary>
    public static ImmutableArray<string> SplitList(string[]? values)
    {
        const StringSplitOptions Tidy = StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries;
        return [.. (values ?? []).SelectMany(value => value.Split(',', Tidy))];
    }

    public T Add<T>(T option)
        where T : Option
    {
        command.Add(option);
        if (_heading is not null && command is ExampleCommand documented)
        {
            documented.Headings[option] = _heading;
        }

        return option;
    }

    /// <summary>Declares that the file which an option names is written. Any other is taken to be read.</summary>
    public T Writes<T>(T option)
        where T : Option
    {
        _written.Add(option);
        return option;
    }

    /// <summary>Adds options that the help lists under a heading of their own, after the common ones.</summary>
    public ArgumentSet Under(string heading, Action addOptions)
    {
        _heading = heading;
        addOptions();
        _heading = null;
        return this;
    }

    /// <summary>Adds an option with a value, which <see cref="Bind"/> sets by its name if it was given.</summary>
    public void Text(string name, string valueName, string description, params string[] aliases)
    {
        var option = Add(new Option<string?>(name, aliases) { Description = description, HelpName = valueName });
        _named.Add((name, parsed => parsed.GetValue(option)));
    }

    /// <summary>Adds an option that may be repeated, which <see cref="Bind"/> sets likewise.</summary>
    public void Repeated(string name, string valueName, string description, params string[] aliases)
    {
        var option = Add(new Option<string[]>(name, aliases) { Description = description, HelpName = valueName });
        _named.Add((name, parsed => parsed.GetValue(option) is [_, ..] values ? string.Join('\n', values) : null));
    }

    /// <summary>Adds a switch, which <see cref="Bind"/> sets likewise.</summary>
    public void Switch(string name, string description, params string[] aliases)
    {
        var option = Add(new Option<bool>(name, aliases) { Description = description, Arity = ArgumentArity.Zero });
        _named.Add((name, parsed => parsed.GetValue(option) ? "true" : null));
    }

    /// <summary>
    /// The library's options. Every path that the command line names is among them, so that it is guarded.
    /// </summary>
    public ConversionOptions Bind(ParseResult parsed)
    {
        var options = new ConversionOptions
        {
            StandardInput = terminal.Input,
            StandardOutput = terminal.Output,
            Progress = IsQuiet(parsed) ? null : terminal.Progress,
            Cancellation = terminal.Cancellation,
            OtherPaths = [.. PathsIn(parsed)],
        };
        foreach (var (name, valueIn) in _named)
        {
            if (valueIn(parsed) is { } value)
            {
                options = options.With(name.TrimStart('-'), value);
            }
        }

        return options;
    }

    private IEnumerable<NamedPath> PathsIn(ParseResult parsed)
    {
        foreach (var option in command.Options.Where(NamesPath))
        {
            var use = _written.Contains(option) ? FileUse.Written : FileUse.Read;
            foreach (var token in parsed.GetResult(option)?.Tokens ?? [])
            {
                if (token.Value.Length == 0)
                {
                    throw new UsageException($"{option.Name} needs a path, and was given an empty one.");
                }

                RefuseWorkbook(option, token.Value);
                yield return new NamedPath(option.Name, token.Value, use);
            }
        }
    }

    // Only a wordnet can be a workbook. A report or a table is text, which a spreadsheet refuses under such a name.
    private void RefuseWorkbook(Option option, string path)
    {
        bool namesWordnet =
            option.HelpName == "WORDNET" || option.Name == "--ili-map" || (option.Name == "--output" && _writesWordnet);
        if (!namesWordnet && Path.GetExtension(path).ToLowerInvariant() is ".xlsx" or ".xls" or ".ods")
        {
            string remedy = _written.Contains(option) ? "Choose another ending for its name" : "Save it as CSV";
            throw new UsageException($"{option.Name} takes a text file, and {path} would be a workbook. {remedy}.");
        }
    }
}
