using WordListHeaders = WnConvert.Converters.Formats.Tables.WordLists.Headers;

namespace WnConvert.Converters;

/// <summary>
/// The start of a word list and the roles of its columns, so that a person can check them or assign others.
/// </summary>
public sealed class WordListPreview
{
    /// <summary>Every role that the option <c>column</c> takes.</summary>
    public static ImmutableArray<string> AllRoles { get; } = [.. WordListHeaders.AllRoles];

    /// <summary>The sheets of a workbook. A CSV file has none.</summary>
    public ImmutableArray<string> Sheets { get; init; } = [];

    /// <summary>The sheet that is read.</summary>
    public string Sheet { get; init; } = "";

    /// <summary>The header of each column.</summary>
    public ImmutableArray<string> Headers { get; init; } = [];

    /// <summary>The role of each column, or null if it has none.</summary>
    public ImmutableArray<string?> Roles { get; init; } = [];

    /// <summary>The first rows below the header.</summary>
    public ImmutableArray<TableRow> Rows { get; init; } = [];
}
