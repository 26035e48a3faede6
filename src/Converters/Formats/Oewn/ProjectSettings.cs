using System.Globalization;
using System.Text;
using Tomlyn.Parsing;
using Tomlyn.Syntax;

namespace WnConvert.Converters.Formats.Oewn;

/// <summary>
/// The lexicon's metadata in <c>settings.toml</c>. The file's other keys serve the project's web site.
/// </summary>
internal static class ProjectSettings
{
    private static readonly ImmutableArray<Setting> All =
    [
        new("id_prefix", "Lexicon@id", lexicon => lexicon.Id, (lexicon, value) => lexicon with { Id = value }),
        new(
            "project_name",
            "Lexicon@label",
            lexicon => lexicon.Label,
            (lexicon, value) => lexicon with { Label = value }
        ),
        new(
            "language",
            "Lexicon@language",
            lexicon => lexicon.Language,
            (lexicon, value) => lexicon with { Language = value }
        ),
        new(
            "contact_email",
            "Lexicon@email",
            lexicon => lexicon.Email,
            (lexicon, value) => lexicon with { Email = value }
        ),
        new("source_url", "Lexicon@url", lexicon => lexicon.Url, (lexicon, value) => lexicon with { Url = value }),
    ];

    /// <summary>The lexicon of a source that has no settings.</summary>
    public static Lexicon Unstated { get; } = new() { Id = Ids.DefaultLexiconId, Language = "und" };

    public static IEnumerable<string> Features => All.Select(setting => setting.Feature);

    /// <summary>An empty lexicon with the metadata that the file states.</summary>
    public static Lexicon Read(InputFile file, InputSettings input)
    {
        var document = SyntaxParser.Parse(Encoding.UTF8.GetString(input.ReadUtf8(file).Span), file.Path);
        if (document.Diagnostics.FirstOrDefault(found => found.Kind == DiagnosticMessageKind.Error) is { } fault)
        {
            Report(file, fault.Span, $"this is not well-formed TOML: {fault.Message.TrimEnd('.')}", input);
            return Unstated;
        }

        var lexicon = Unstated;
        foreach (var pair in document.KeyValues)
        {
            if (All.FirstOrDefault(setting => setting.Key == NameOf(pair.Key)) is not { } setting)
            {
                continue;
            }

            if (pair.Value is StringValueSyntax { Value: { } value })
            {
                lexicon = setting.Set(lexicon, value) with { Hints = [SourceHints.Family.Make(SourceHints.Settings)] };
            }
            else
            {
                Report(file, pair.Span, $"{setting.Key} must be a text in quotation marks", input);
            }
        }

        return lexicon;
    }

    /// <summary>Writes the file, unless the user has one for this folder, which then stays as it is.</summary>
    public static void Write(Lexicon lexicon, bool keepsNamesApart, OutputSet output, FormatContext context)
    {
        if (SourceFiles.SettingsPaths.Select(output.Existing).FirstOrDefault(file => file is not null) is { } existing)
        {
            var stated = Read(existing, new InputSettings());
            foreach (var setting in All.Where(setting => setting.Get(lexicon) != setting.Get(stated)))
            {
                string remedy = $"Set {setting.Key} in {existing.Path}, which is never replaced.";
                context.Log.Lose(
                    setting.Feature,
                    LossEffect.Changed,
                    lexicon,
                    how: "left to settings.toml",
                    remedy: remedy
                );
            }

            return;
        }

        var text = new StringBuilder();
        foreach (var setting in All.Where(setting => setting.Get(lexicon) != setting.Get(Unstated)))
        {
            text.Append(setting.Key).Append(" = ").Append(Quote(setting.Get(lexicon) ?? "")).Append('\n');
        }

        text.Append(keepsNamesApart ? "names_layout = \"separate\"\n" : "");
        using var stream = output.Create(SourceFiles.Settings);
        stream.Write(Encoding.UTF8.GetBytes(text.ToString()));
    }

    private static string? NameOf(KeySyntax? key) =>
        key switch
        {
            { DotKeys.ChildrenCount: > 0 } => null,
            { Key: BareKeySyntax bare } => bare.Key?.Text,
            { Key: StringValueSyntax quoted } => quoted.Value,
            _ => null,
        };

    private static string Quote(string value)
    {
        static string Escape(char character) =>
            character switch
            {
                '"' or '\\' => $"\\{character}",
                < ' ' or '\u007F' => string.Create(CultureInfo.InvariantCulture, $"\\u{(int)character:X4}"),
                _ => character.ToString(),
            };

        return $"\"{string.Concat(value.Select(Escape))}\"";
    }

    private static void Report(InputFile file, SourceSpan place, string fault, InputSettings input) =>
        input.Fault(
            Codes.YamlSettings,
            new SourcePosition(file.Path, place.Start.Line + 1, place.Start.Column + 1),
            $"{fault}. {Codes.YamlSettings.Remedy}",
            "faulty settings passed over"
        );

    private sealed record Setting(
        string Key,
        string Feature,
        Func<Lexicon, string?> Get,
        Func<Lexicon, string, Lexicon> Set
    );
}
