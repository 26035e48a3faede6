namespace WnConvert.Cli.Arguments;

// The groups of options that say how a wordnet is read, changed and written.
internal sealed partial class ArgumentSet
{
    private const string ReadingHeading = "Reading";

    /// <summary>Adds <c>-o</c>.</summary>
    public Option<string?> Output(string description) =>
        Writes(Add(new Option<string?>("--output", "-o") { Description = description, HelpName = "PATH" }));

    /// <summary><c>--from</c>, and the options that say what to take of the input.</summary>
    public ArgumentSet Reading()
    {
        const string From = "The input's format. Default: detected from the content.";
        Text("--from", "FORMAT", From, (options, name) => options with { From = name }, "-f");
        return Under(ReadingHeading, () =>
        {
            const string Encoding = "The input's encoding, such as windows-1252. Default: detected.";
            const string Lexicon = "Take only this lexicon of the input.";
            const string Names = "Keep proper names, leave them out, keep only them, or make them nouns.";
            string editions = string.Join('|', EditionNames());
            Text("--encoding", "NAME", Encoding, (options, name) => options with { Encoding = name });
            Text("--lexicon", "ID", Lexicon, (options, id) => options with { Lexicon = id });
            Text("--names", editions, Names, (options, name) => options with { Names = ParseEdition(name) });
        });
    }

    /// <summary><c>--repair</c>, for a command that writes no wordnet.</summary>
    public ArgumentSet ReadingPastDamage()
    {
        Switch("--repair", "Read past damaged parts instead of stopping.", options => options with { Repair = true });
        return this;
    }

    /// <summary><c>--to</c>, and the switches that govern a conversion.</summary>
    public ArgumentSet Writing()
    {
        const string To = "The output's format. Default: from the output's name.";
        const string Repair = "Drop or mend faulty parts, and count them, instead of stopping.";
        const string Lossless = "Keep everything, or fail and write nothing. JSON then has keys beyond its schema.";
        const string NoHints = "Leave out XML comments, and the hints that record the source's layout.";
        const string Validate = "Check input and output against their schemas.";
        _writesWordnet = true;
        Text("--to", "FORMAT", To, (options, name) => options with { To = name }, "-t");
        Switch("--repair", Repair, options => options with { Repair = true });
        Switch("--lossless", Lossless, options => options with { Lossless = true });
        Switch("--no-hints", NoHints, options => options with { OmitHints = true });
        Switch("--validate", Validate, options => options with { Validate = true });
        return Under(ReadingHeading, () =>
        {
            const string Orders = "Rank each word's senses by a table with rows such as: bank,n,09236472 08437235";
            Text("--sense-orders", "FILE", Orders, (options, path) => options with { SenseOrders = path });
        });
    }

    /// <summary>The overrides of the lexicon's metadata.</summary>
    public ArgumentSet Metadata() => Under("The lexicon's metadata", () =>
        {
            Field("--id", "ID", "Its id, which also prefixes the ids in it.", (m, value) => m with { Id = value });
            Field("--label", "TEXT", "Its full name.", (m, value) => m with { Label = value });
            Field("--language", "TAG", "Its language's tag, such as es or pt-BR.", (m, value) =>
                m with
                {
                    Language = value,
                }
            );
            Field("--email", "ADDRESS", "The contact address.", (m, value) => m with { Email = value });
            Field("--license", "URL", "Its licence.", (m, value) => m with { License = value });
            Field("--lexicon-version", "VERSION", "Its version.", (m, value) => m with { Version = value });
            Field("--url", "URL", "Its home page.", (m, value) => m with { Url = value });
            Field("--citation", "TEXT", "The work to cite.", (m, value) => m with { Citation = value });
            Field("--confidence", "NUMBER", "Its confidence score, from 0 to 1.", (m, value) =>
                m with
                {
                    Confidence = value,
                }
            );
        });

    /// <summary><c>--ili-map</c>, <c>--base</c> and their relatives.</summary>
    public ArgumentSet Linking() => Under("Linking to other wordnets", () =>
        {
            const string Map = "Fill in Interlingual Index ids (ILIs) from a map, or from another wordnet.";
            const string Base = "Take missing relations and frames from this wordnet, or apply an extension to it.";
            const string Placeholders = "With --base: keep ancestors and heads that have no word, marked GAP!.";
            const string Glosses = "With --base: give synsets that have no definition the base's gloss.";
            const string Requires = "Name a lexicon that this one depends on. Repeat it for several.";
            Text("--ili-map", "FILE", Map, (options, path) => options with { IliMap = path }, "-a");
            Text("--base", "WORDNET", Base, (options, path) => options with { Base = path });
            Switch("--placeholders", Placeholders, options => options with { Placeholders = true });
            Switch("--borrow-glosses", Glosses, options => options with { BorrowGlosses = true });
            Repeated("--requires", "ID:VERSION", Requires, (options, all) => options with { Requires = [.. all] });
        });

    /// <summary>The options that formats declare, but for those that the command already has. Add these last.</summary>
    /// <param name="writing">Whether the command writes a wordnet.</param>
    /// <param name="takes">Which formats the command takes, if not all.</param>
    public ArgumentSet FormatOptions(bool writing, Func<WordnetFormat, bool>? takes = null)
    {
        var uses = FormatRegistry
            .Default.Formats.SelectMany(format => format.Options, (format, option) => (Format: format, Option: option))
            .Where(use => (writing || use.Option.ForReading) && takes?.Invoke(use.Format) != false)
            .GroupBy(use => use.Option.Name)
            .Where(same => command.Options.All(own => own.Name != "--" + same.Key));
        foreach (var same in uses.ToList())
        {
            string formats = string.Join(", ", same.Select(use => use.Format));
            Under($"For {formats}", () => AddFormatOption(same.First().Option));
        }

        return this;
    }

    private static ConversionOptions With(ConversionOptions options, FormatOption option, string value) =>
        options with
        {
            FormatOptions = new Dictionary<string, string>(options.FormatOptions) { [option.Name] = value },
        };

    private static string[] EditionNames() => [.. Enum.GetNames<NameEdition>().Select(name => name.ToLowerInvariant())];

    private static NameEdition ParseEdition(string name) =>
        EditionNames().Contains(name, StringComparer.OrdinalIgnoreCase)
            ? Enum.Parse<NameEdition>(name, ignoreCase: true)
            : throw new UsageException($"--names cannot be \"{name}\". Use {string.Join(", ", EditionNames())}.");

    private void Field(
        string name,
        string valueName,
        string description,
        Func<MetadataOptions, string, MetadataOptions> set
    ) =>
        Text(name, valueName, description, (options, value) =>
            options with
            {
                Metadata = set(options.Metadata, value),
            }
        );

    private void AddFormatOption(FormatOption option)
    {
        string name = "--" + option.Name;
        string[] aliases = [.. option.Aliases];
        string? valueName = option.Choices.IsEmpty ? option.ValueName : string.Join('|', option.Choices);
        if (valueName is null)
        {
            Switch(name, option.Description, options => With(options, option, "true"), aliases);
        }
        else if (option.IsRepeatable)
        {
            ConversionOptions Set(ConversionOptions options, string[] values) =>
                With(options, option, string.Join('\n', values));

            Repeated(name, valueName, option.Description, Set, aliases);
        }
        else
        {
            Text(name, valueName, option.Description, (options, value) => With(options, option, value), aliases);
        }

        if (option.File == FileUse.Written)
        {
            Writes(command.Options[^1]);
        }
    }
}
