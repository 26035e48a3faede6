using System.Diagnostics.CodeAnalysis;
using System.Globalization;

namespace WnConvert.Model;

/// <summary>
/// Something that a source format has and the model lacks, kept so that the format's writer can give it back.
/// It is opaque outside its family, and ignored once it no longer fits its element.
/// </summary>
public sealed record Hint
{
    /// <summary>The family of the hints that are the comments of an XML file.</summary>
    public const string CommentFamily = "comment";

    /// <summary>Makes a hint. The family and the name are lower-case words that may hold hyphens.</summary>
    public Hint(string family, int version, string name, string value)
    {
        Family = family;
        Version = version;
        Name = name;
        Value = value;
    }

    /// <summary>The formats that understand it, such as <c>princeton</c>.</summary>
    public string Family { get; }

    /// <summary>The version of the family's canonical rules, from which the hint records a departure.</summary>
    public int Version { get; }

    /// <summary>The kind of hint within its family.</summary>
    public string Name { get; }

    /// <summary>Any text.</summary>
    public string Value { get; }

    /// <summary>Reads what <see cref="ToString"/> gives.</summary>
    public static bool TryParse(string text, [NotNullWhen(true)] out Hint? hint)
    {
        int space = text.IndexOf(' ', StringComparison.Ordinal);
        string[] key = (space < 0 ? text : text[..space]).Split('.');
        hint =
            key.Length == 3
            && IsWord(key[0])
            && IsWord(key[2])
            && int.TryParse(key[1], NumberStyles.None, CultureInfo.InvariantCulture, out int version)
                ? new Hint(key[0], version, key[2], space < 0 ? "" : text[(space + 1)..])
                : null;
        return hint is not null;
    }

    /// <summary>The form in which other formats carry it: <c>family.version.name value</c>.</summary>
    public override string ToString() =>
        string.Create(
            CultureInfo.InvariantCulture,
            $"{Family}.{Version}.{Name}{(Value.Length == 0 ? "" : " ")}{Value}"
        );

    private static bool IsWord(string text) =>
        text.Length > 0 && text.All(c => char.IsAsciiLetterOrDigit(c) || c == '-');
}
