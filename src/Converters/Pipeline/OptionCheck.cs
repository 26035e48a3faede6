using WnConvert.Converters.Syntax.Languages;

namespace WnConvert.Converters.Pipeline;

/// <summary>Refuses options that cannot do what the user meant, and warns of values that are likely slips.</summary>
internal static class OptionCheck
{
    public static void CheckCodes(ConversionOptions options)
    {
        // A plugin's codes are not in the catalogue.
        bool hasPlugins = options.Registry != FormatRegistry.Default;
        if (!hasPlugins && options.Ignore.FirstOrDefault(code => DiagnosticCode.Find(code) is null) is { } unknown)
        {
            throw UsageException.Unknown("code", unknown, DiagnosticCode.All.Select(known => known.Id));
        }
    }

    /// <summary>
    /// Refuses a format's option that neither the formats to be read nor the one to be written can use.
    /// </summary>
    public static void CheckFormatOptions(
        ConversionOptions options,
        IEnumerable<WordnetFormat?> sources,
        WordnetFormat? target
    )
    {
        var forReading = sources.SelectMany(format => format?.Options ?? []).Where(option => option.ForReading);
        var forWriting = (target?.Options ?? []).Where(option => option.ForWriting);
        var usable = forReading.Concat(forWriting).ToList();
        foreach (var (name, value) in options.FormatOptions)
        {
            var option = usable.Find(option => option.Name == name);
            if (option is null && !options.OptionalFormatOptions.Contains(name))
            {
                throw new UsageException(WhyUnusable(name, options.Registry));
            }

            if (option is { Choices.IsEmpty: false } && !value.Split('\n').All(option.Choices.Contains))
            {
                string choices = string.Join(", ", option.Choices);
                throw new UsageException($"--{name} cannot be {Wording.Quote(value)}. Use {choices}.");
            }
        }
    }

    /// <summary>Warns of a <c>--language</c> that other programs will not know, such as a language's name.</summary>
    public static void WarnOfLanguage(string? tag, DiagnosticLog log)
    {
        if (tag is { Length: > 0 } && !(LanguageTags.IsWellFormed(tag) && LanguageTags.NamesLanguage(tag)))
        {
            string message =
                $"--language {Wording.Quote(tag)} is not a language's tag. {Codes.MalformedLanguage.Remedy}";
            log.Report(Codes.UnknownLanguage, default, message);
        }
    }

    private static string WhyUnusable(string name, FormatRegistry registry)
    {
        List<string> uses = [];
        foreach (var format in registry.Formats)
        {
            var options = format.Options.Where(option => option.Name == name);
            uses.AddRange(options.Select(option => $"{Direction(option)} {format}"));
        }

        var known = registry.Options.Select(option => option.Name);
        return uses.Count == 0
            ? $"No format has the option --{name}.{Wording.Suggest(name, known)}"
            : $"--{name} does not apply to this job. It is for {string.Join(", ", uses)}.";
    }

    private static string Direction(FormatOption option) =>
        (option.ForReading, option.ForWriting) switch
        {
            (true, true) => "reading or writing",
            (true, false) => "reading",
            _ => "writing",
        };
}
