namespace WnConvert.Converters;

/// <summary>The options or paths do not make a job that can run. The message says why.</summary>
public sealed class UsageException(string message) : Exception(Wording.OneLine(message))
{
    /// <summary>For a name that is none of the known ones: says so, and suggests the nearest.</summary>
    public static UsageException Unknown(string kind, string name, IEnumerable<string> known) =>
        new($"There is no {kind} {Wording.Quote(name)}.{Wording.Suggest(name, known)}");
}
