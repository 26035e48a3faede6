namespace WnConvert.Converters;

// The one place that ties the names of the command line's options to the properties.
public sealed partial record ConversionOptions
{
    /// <summary>Sets an option by the name that it has on the command line, without the hyphens in front.</summary>
    /// <param name="name">An option that commands share, such as <c>ili-map</c>, or that of a format.</param>
    /// <param name="value">Its value. A switch has <c>true</c>, and line feeds separate repeated values.</param>
    /// <exception cref="UsageException">There is no such option, or no such value of it.</exception>
    public ConversionOptions With(string name, string value)
    {
        const StringSplitOptions Tidy = StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries;
        bool isOn = value == "true";
        return name switch
        {
            "from" => this with { From = value },
            "to" => this with { To = value },
            "encoding" => this with { Encoding = value },
            "lexicon" => this with { Lexicon = value },
            "names" => this with { Names = EditionNamed(value) },
            "sense-orders" => this with { SenseOrders = value },
            "repair" => this with { Repair = isOn },
            "lossless" => this with { Lossless = isOn },
            "no-hints" => this with { OmitHints = isOn },
            "validate" => this with { Validate = isOn },
            "fail-on-warning" => this with { FailOnWarning = isOn },
            "ignore" => this with { Ignore = [.. value.Split([',', '\n'], Tidy)] },
            "ili-map" => this with { IliMap = value },
            "base" => this with { Base = value },
            "placeholders" => this with { Placeholders = isOn },
            "borrow-glosses" => this with { BorrowGlosses = isOn },
            "requires" => this with { Requires = [.. value.Split('\n')] },
            "id" => this with { Metadata = Metadata with { Id = value } },
            "label" => this with { Metadata = Metadata with { Label = value } },
            "language" => this with { Metadata = Metadata with { Language = value } },
            "email" => this with { Metadata = Metadata with { Email = value } },
            "license" => this with { Metadata = Metadata with { License = value } },
            "lexicon-version" => this with { Metadata = Metadata with { Version = value } },
            "url" => this with { Metadata = Metadata with { Url = value } },
            "citation" => this with { Metadata = Metadata with { Citation = value } },
            "confidence" => this with { Metadata = Metadata with { Confidence = value } },
            _ => WithFormatOption(name, value),
        };
    }

    private static NameEdition EditionNamed(string name)
    {
        string[] names = [.. Enum.GetNames<NameEdition>().Select(each => each.ToLowerInvariant())];
        return names.Contains(name, StringComparer.OrdinalIgnoreCase)
            ? Enum.Parse<NameEdition>(name, ignoreCase: true)
            : throw new UsageException($"--names cannot be \"{name}\". Use {string.Join(", ", names)}.");
    }

    private ConversionOptions WithFormatOption(string name, string value)
    {
        if (!Registry.Options.Any(option => option.Name == name))
        {
            throw new UsageException($"There is no option {Wording.Quote(name)}.");
        }

        var values = new Dictionary<string, string>(FormatOptions) { [name] = value };
        return this with { FormatOptions = values };
    }
}
