using System.Text.RegularExpressions;

namespace WnConvert.Converters.Formats.W7;

/// <summary>A sense's number, letter and subnumber, such as <c>3b1</c>. The last two may be empty.</summary>
internal readonly partial record struct SenseNumber(string Number, string Letter = "", string Subnumber = "")
{
    public static SenseNumber Zero => new("0");

    /// <summary>The number alone, with its letter, and whole: each names this sense too.</summary>
    public SenseNumber[] Scopes =>
        (Letter, Subnumber) switch
        {
            ("", "") => [this],
            ("", _) or (_, "") => [new(Number), this],
            _ => [new(Number), new(Number, Letter), this],
        };

    public static bool IsNumber(string value) =>
        value.Length is > 0 and <= 7 && !value.AsSpan().ContainsAnyExceptInRange('0', '9');

    public static bool IsLetter(string value) => value is [>= 'a' and <= 'z'];

    public static bool IsSubnumber(string value) => value.Length <= 2 && IsNumber(value);

    /// <summary>Reads what <see cref="ToString"/> gives.</summary>
    public static SenseNumber? Parse(string? text)
    {
        return text is not null && Pattern().Match(text) is { Success: true } match
            ? new(match.Groups["number"].Value, match.Groups["letter"].Value, match.Groups["sub"].Value)
            : null;
    }

    public override string ToString() => $"{Number}{(Letter == "" && Subnumber != "" ? "." : Letter)}{Subnumber}";

    [GeneratedRegex(@"^(?<number>[0-9]{1,7})((?<letter>[a-z])(?<sub>[0-9]{1,2})?|\.(?<sub>[0-9]{1,2}))?\z")]
    private static partial Regex Pattern();
}
