using System.Text.Json;

namespace WnConvert.Validation.Settings;

/// <summary>Reads a project's settings into the options that the caller left unset.</summary>
internal static class SettingsFile
{
    private static readonly string[] Names =
    [
        "version",
        "profile",
        "select",
        "ignore",
        "severity",
        "failOnWarning",
        "baseline",
        "base",
        "iliIndex",
    ];

    public static ValidationOptions Apply(string path, ValidationOptions given)
    {
        using var file = new VersionedJson(path, given.Reading);
        var options = given;
        foreach (var setting in file.Root.EnumerateObject())
        {
            string Text() => file.Text(setting.Value, setting.Name);
            string Beside() => Path.Combine(Path.GetDirectoryName(path) ?? "", Text());
            ImmutableArray<string> List() =>
                [
                    .. file.Expect(setting.Value, JsonValueKind.Array, setting.Name, "a list of codes")
                        .EnumerateArray()
                        .Select(code => file.Text(code, setting.Name)),
                ];

            // Whoever selects codes for one run wants to see them, whatever the project ignores.
            options = setting.Name switch
            {
                "version" => options,
                "profile" => options with { Profile = given.Profile ?? Text() },
                "select" => given.Select.IsEmpty ? options with { Select = List() } : options,
                "ignore" => given.Select.IsEmpty ? options with { Ignore = [.. given.Ignore, .. List()] } : options,
                "severity" => options with { Severities = ReadSeverities(file, setting.Value, given.Severities) },
                "failOnWarning" => options with { FailOnWarning = given.FailOnWarning || ReadSwitch(file, setting) },
                "baseline" => options with { Baseline = given.Baseline ?? Beside() },
                "base" => options with { Base = given.Base ?? Beside() },
                "iliIndex" => options with { IliIndex = given.IliIndex ?? Beside() },
                _ => throw file.Fault(
                    $"there is no setting {Wording.Quote(setting.Name)}.{Wording.Suggest(setting.Name, Names)} "
                        + $"The settings are {string.Join(", ", Names)}."
                ),
            };
        }

        return options;
    }

    private static bool ReadSwitch(VersionedJson file, JsonProperty setting) =>
        setting.Value.ValueKind is JsonValueKind.True or JsonValueKind.False
            ? setting.Value.GetBoolean()
            : throw file.Fault($"\"{setting.Name}\" must be true or false.");

    private static Dictionary<string, Severity> ReadSeverities(
        VersionedJson file,
        JsonElement table,
        IReadOnlyDictionary<string, Severity> given
    )
    {
        var severities = new Dictionary<string, Severity>(given, StringComparer.OrdinalIgnoreCase);
        file.Expect(table, JsonValueKind.Object, "severity", "an object that gives codes a severity");
        foreach (var entry in table.EnumerateObject())
        {
            string name = file.Text(entry.Value, entry.Name);
            var severity = name switch
            {
                "error" => Severity.Error,
                "warning" => Severity.Warning,
                "note" => Severity.Note,
                _ => throw file.Fault(
                    $"{Wording.Quote(name)} is not a severity. "
                        + $"Use error, warning or note, or list {entry.Name} under \"ignore\"."
                ),
            };
            severities.TryAdd(entry.Name, severity);
        }

        return severities;
    }
}
