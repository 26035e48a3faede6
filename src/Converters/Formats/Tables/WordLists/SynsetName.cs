using System.Globalization;
using System.Text.RegularExpressions;

namespace WnConvert.Converters.Formats.Tables.WordLists;

/// <summary>What a cell calls a synset: an offset, an ILI, or an id of the user's own.</summary>
/// <param name="Key">The one spelling that all spellings of the name share.</param>
internal sealed partial record SynsetName(string Key)
{
    /// <summary>The offset, if the name is one.</summary>
    public SynsetOffset? Offset { get; private init; }

    public bool IsIli { get; private init; }

    /// <summary>The part of speech that the name shows, as the end of an id or the number of an ILI may.</summary>
    public PartOfSpeech? PartOfSpeech { get; private init; }

    /// <param name="text">The cell, or one value of it.</param>
    /// <param name="ofNumber">The part of speech with which a bare number is an offset; null if it is an id.</param>
    public static SynsetName Parse(string text, PartOfSpeech? ofNumber)
    {
        if (AsIli(text) is { } ili)
        {
            return ili;
        }

        var spelled = OffsetSpelling().Match(text);
        string letter = spelled.Groups["letter"].Success
            ? spelled.Groups["letter"].Value
            : ofNumber?.Category.Code ?? "";
        if (spelled.Success && SynsetOffset.Parse($"{spelled.Groups["number"]}-{letter}") is { } offset)
        {
            return new(offset.ToString()) { Offset = offset, PartOfSpeech = CellText.PartOfSpeechNamed(letter) };
        }

        return new(text)
        {
            PartOfSpeech = text is [_, .., '-', char last] ? CellText.PartOfSpeechNamed($"{last}") : null,
        };
    }

    /// <summary>The name if it is an ILI, with or without the prefix or address of the index.</summary>
    public static SynsetName? AsIli(string text)
    {
        var match = IliSpelling().Match(text);
        if (!match.Success)
        {
            return null;
        }

        int number = int.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture);
        return new($"i{match.Groups[1]}") { IsIli = true, PartOfSpeech = PartOfSpeechOfIli(number) };
    }

    // The index began as Princeton 3.0, one part of speech after another. Later concepts follow in no order.
    private static PartOfSpeech? PartOfSpeechOfIli(int number) =>
        number switch
        {
            < 18_157 => Model.PartOfSpeech.Adjective,
            < 21_778 => Model.PartOfSpeech.Adverb,
            < 35_545 => Model.PartOfSpeech.Verb,
            < 117_660 => Model.PartOfSpeech.Noun,
            _ => null,
        };

    [GeneratedRegex(@"^(?:ili:|https?://\S+/)?i([1-9][0-9]{0,7})$", RegexOptions.IgnoreCase)]
    private static partial Regex IliSpelling();

    // SynsetOffset.ParseAny would take ids of the user's own, such as 12-n and nl-00000012-n, for Princeton's offsets.
    // Those have four digits at least, and a bare number is one only if the rest of the table says so.
    [GeneratedRegex(
        @"^(?:(?:[a-z]{2,3}-?30-)?(?<number>[0-9]{4,8})[-_.]?(?<letter>[nvasrb])"
            + @"|(?<letter>[nvasr])[#-]?(?<number>[0-9]{8})|(?<number>[0-9]{1,8})(?:[.,]0)?)$",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex OffsetSpelling();
}
