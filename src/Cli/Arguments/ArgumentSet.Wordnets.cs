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
        Text("--from", "FORMAT", From, "-f");
        return Under(ReadingHeading, () =>
        {
            const string Encoding = "The input's encoding, such as windows-1252. Default: detected.";
            const string Lexicon = "Take only this lexicon of the input.";
            const string Names = "Keep proper names, leave them out, keep only them, or make them nouns.";
            string editions = string.Join('|', Enum.GetNames<NameEdition>()).ToLowerInvariant();
            Text("--encoding", "NAME", Encoding);
            Text("--lexicon", "ID", Lexicon);
            Text("--names", editions, Names);
        });
    }

    /// <summary><c>--repair</c>, for a command that writes no wordnet.</summary>
    public ArgumentSet ReadingPastDamage()
    {
        Switch("--repair", "Read past damaged parts instead of stopping.");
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
        Text("--to", "FORMAT", To, "-t");
        Switch("--repair", Repair);
        Switch("--lossless", Lossless);
        Switch("--no-hints", NoHints);
        Switch("--validate", Validate);
        return Under(ReadingHeading, () =>
        {
            const string Orders = "Rank each word's senses by a table with rows such as: bank,n,09236472 08437235";
            Text("--sense-orders", "FILE", Orders);
        });
    }

    /// <summary>The overrides of the lexicon's metadata.</summary>
    public ArgumentSet Metadata() => Under("The lexicon's metadata", () =>
        {
            Text("--id", "ID", "Its id, which also prefixes the ids in it.");
            Text("--label", "TEXT", "Its full name.");
            Text("--language", "TAG", "Its language's tag, such as es or pt-BR.");
            Text("--email", "ADDRESS", "The contact address.");
            Text("--license", "URL", "Its licence.");
            Text("--lexicon-version", "VERSION", "Its version.");
            Text("--url", "URL", "Its home page.");
            Text("--citation", "TEXT", "The work to cite.");
            Text("--confidence", "NUMBER", "Its confidence score, from 0 to 1.");
        });

    /// <summary><c>--ili-map</c>, <c>--base</c> and their relatives.</summary>
    public ArgumentSet Linking() => Under("Linking to other wordnets", () =>
        {
            const string Map = "Fill in Interlingual Index ids (ILIs) from a map, or from another wordnet.";
            const string Base = "Take missing relations and frames from this wordnet, or apply an extension to it.";
            const string Placeholders = "With --base: keep ancestors and heads that have no word, marked GAP!.";
            const string Glosses = "With --base: give synsets that have no definition the base's gloss.";
            const string Requires = "Name a lexicon that this one depends on. Repeat it for several.";
            Text("--ili-map", "FILE", Map, "-a");
            Text("--base", "WORDNET", Base);
            Switch("--placeholders", Placeholders);
            Switch("--borrow-glosses", Glosses);
            Repeated("--requires", "ID:VERSION", Requires);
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

    private void AddFormatOption(FormatOption option)
    {
        string name = "--" + option.Name;
        string[] aliases = [.. option.Aliases];
        string? valueName = option.Choices.IsEmpty ? option.ValueName : string.Join('|', option.Choices);
        if (valueName is null)
        {
            Switch(name, option.Description, aliases);
        }
        else if (option.IsRepeatable)
        {
            Repeated(name, valueName, option.Description, aliases);
        }
        else
        {
            Text(name, valueName, option.Description, aliases);
        }

        if (option.File == FileUse.Written)
        {
            Writes(command.Options[^1]);
        }
    }
}
