using System.Text.RegularExpressions;

namespace WnConvert.Web;

/// <summary>
/// What the user chose on the page, under the names that the options have on the command line. A switch has the value
/// <c>true</c>, and so has an option whose file was uploaded: the page never sends a path.
/// </summary>
internal sealed partial class PageOptions
{
    public const string IliIndex = "ili-index";

    private const string On = "true";

    private static readonly string[] Switches = ["repair", "lossless", "no-hints", "placeholders", "borrow-glosses"];

    // A request can set only these, and the options of formats.
    private static readonly string[] Offered =
    [
        .. Switches,
        .. "from to encoding ili-map base".Split(' '),
        .. "id label language email license lexicon-version url citation".Split(' '),
    ];

    private readonly OrderedDictionary<string, string> _values = [];

    public PageOptions(JsonNode? json)
    {
        foreach (var (name, value) in json as JsonObject ?? [])
        {
            if (value?.ToString() is { Length: > 0 } text)
            {
                _values[name] = text;
            }
        }
    }

    /// <summary>The options that name a file to read.</summary>
    public static ImmutableArray<string> FileOptions { get; } =
    [
        "ili-map",
        "base",
        IliIndex,
        .. FormatRegistry.Default.Options.Where(option => option.File == FileUse.Read).Select(option => option.Name),
    ];

    public string? this[string name] => _values.GetValueOrDefault(name);

    public bool IsOn(string name) => this[name] == On;

    public JsonObject ToJson() => new(_values.Select(pair => KeyValuePair.Create(pair.Key, (JsonNode?)pair.Value)));

    /// <summary>The name of the file that was uploaded for an option, if the option is on.</summary>
    public string? FileName(string option, Uploads uploads) =>
        this[option] is null ? null : uploads.NamesIn(option).FirstOrDefault();

    /// <summary>The library's options. They open nothing but uploads.</summary>
    public ConversionOptions ToLibrary(Uploads uploads)
    {
        var ofFormats = FormatRegistry.Default.Options.Where(option => option.File != FileUse.Written);
        var options = new ConversionOptions { FileResolver = name => OpenUpload(name, uploads) };
        foreach (string name in Offered.Concat(ofFormats.Select(option => option.Name)))
        {
            if ((FileOptions.Contains(name) ? FileName(name, uploads) : this[name]) is { } value)
            {
                options = options.With(name, value);
            }
        }

        return options;
    }

    /// <summary>The command that converts the same files with the same options.</summary>
    public string ToCommand(IEnumerable<string> inputs, string output, Uploads uploads)
    {
        List<string> words = ["wnconvert", .. inputs.Select(AsPath)];
        foreach (var (name, value) in _values)
        {
            var ofFormat = FormatRegistry.Default.Options.FirstOrDefault(option => option.Name == name);
            if (FileOptions.Contains(name))
            {
                words.AddRange(FileName(name, uploads) is { } file ? [$"--{name}", AsPath(file)] : []);
            }
            else if (Switches.Contains(name) || ofFormat is { ValueName: null })
            {
                words.Add($"--{name}");
            }
            else
            {
                string[] values = ofFormat is { IsRepeatable: true } ? value.Split('\n') : [value];
                words.AddRange(values.SelectMany(each => (string[])[$"--{name}", each]));
            }
        }

        words.AddRange(["-o", AsPath(output)]);
        return string.Join(' ', words.Select(QuoteForShell));
    }

    private static string AsPath(string name) => name.StartsWith('-') ? "./" + name : name;

    // Double quotes serve every shell, but they do not stop a dollar sign or a backtick.
    private static string QuoteForShell(string word)
    {
        if (PlainWord().IsMatch(word))
        {
            return word;
        }

        bool needsSingleQuotes = word.AsSpan().ContainsAny("$`\"\\!");
        return needsSingleQuotes ? $"'{word.Replace("'", "'\\''", StringComparison.Ordinal)}'" : $"\"{word}\"";
    }

    private InputSet OpenUpload(string name, Uploads uploads)
    {
        var slots = FileOptions.Where(option => FileName(option, uploads) == name).ToList();
        return slots.Count == 1
            ? uploads.Open(slots[0])!
            : throw new UsageException(
                $"Choose one file named {Wording.Quote(name)}. If two have that name, rename one."
            );
    }

    [GeneratedRegex(@"\A[\w./:=+-]+\z")]
    private static partial Regex PlainWord();
}
