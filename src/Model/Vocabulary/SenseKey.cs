using System.Globalization;
using WnConvert.Model.Vocabulary;

namespace WnConvert.Model;

/// <summary>
/// A Princeton sense key, <c>lemma%type:file:lexid:head:headid</c>. The lemma and head are in lower case with
/// underscores; the type is 1 to 5 for n, v, a, r, s; the head is empty except for a satellite.
/// </summary>
public readonly record struct SenseKey(
    string Lemma,
    int SynsetType,
    int FileNumber,
    int LexId,
    string Head = "",
    int HeadId = 0
)
{
    /// <summary>The part of speech that the type stands for.</summary>
    public PartOfSpeech PartOfSpeech =>
        SynsetType switch
        {
            1 => PartOfSpeech.Noun,
            2 => PartOfSpeech.Verb,
            3 => PartOfSpeech.Adjective,
            4 => PartOfSpeech.Adverb,
            _ => PartOfSpeech.Satellite,
        };

    /// <summary>The type digit of a part of speech, or 0 if keys have none for it. A name is a noun.</summary>
    public static int TypeOf(PartOfSpeech partOfSpeech) =>
        partOfSpeech.Code switch
        {
            "n" or "e" => 1,
            "v" => 2,
            "a" => 3,
            "r" => 4,
            "s" => 5,
            _ => 0,
        };

    /// <summary>The key that a sense states in <c>dc:identifier</c>, or escaped in its id, or else null.</summary>
    public static string? StatedBy(Sense sense, string? lemma, string lexiconId) =>
        StatedSenseKeys.Of(sense, lemma, lexiconId);

    /// <summary>The key that is escaped in a sense's id, as in Open English WordNet, or else null.</summary>
    public static string? InId(string senseId, string? lemma, string lexiconId) =>
        StatedSenseKeys.FromId(senseId, lemma, lexiconId);

    /// <summary>A written form as keys and index files spell it.</summary>
    public static string Fold(string writtenForm) =>
        (writtenForm.AsSpan().ContainsAny('İ', 'Σ') ? WithSpecialCasing(writtenForm) : writtenForm)
            .Replace(' ', '_')
            .ToLowerInvariant();

    /// <summary>Whether the text is a sense key.</summary>
    public static bool IsKey(string? text) => FindParts(text) is not null;

    /// <summary>Takes a sense key apart.</summary>
    public static bool TryParse(string? text, out SenseKey key)
    {
        if (text is null || FindParts(text) is not { } parts)
        {
            key = default;
            return false;
        }

        int type = text[parts.Percent + 1] - '0';
        key = new SenseKey(text[..parts.Percent], type, parts.FileNumber, parts.LexId, text[parts.Head], parts.HeadId);
        return true;
    }

    /// <summary>The key as text.</summary>
    public override string ToString() =>
        Head.Length == 0
            ? string.Create(CultureInfo.InvariantCulture, $"{Lemma}%{SynsetType}:{FileNumber:D2}:{LexId:D2}::")
            : string.Create(
                CultureInfo.InvariantCulture,
                $"{Lemma}%{SynsetType}:{FileNumber:D2}:{LexId:D2}:{Head}:{HeadId:D2}"
            );

    // Python and Java, whose programs look these up, lower-case a dotted I and a final sigma as .NET does not.
    private static string WithSpecialCasing(string text)
    {
        char[] letters = text.ToCharArray();
        for (int i = 1; i < text.Length; i++)
        {
            bool endsWord = char.IsLetter(text[i - 1]) && (i + 1 == text.Length || !char.IsLetter(text[i + 1]));
            if (text[i] == 'Σ' && endsWord)
            {
                letters[i] = 'ς';
            }
        }

        return new string(letters).Replace("İ", "i\u0307", StringComparison.Ordinal);
    }

    // The lemma may itself hold a percent sign, so each one is tried in turn.
    private static Parts? FindParts(string? text)
    {
        // The head may hold colons, so its id is taken from the end.
        int lastColon = text?.LastIndexOf(':') ?? -1;
        if (text is null || lastColon < 0)
        {
            return null;
        }

        int? headId = NumberIn(text.AsSpan(lastColon + 1));
        for (int percent = text.IndexOf('%', 1); percent >= 0; percent = text.IndexOf('%', percent + 1))
        {
            if (percent < lastColon && PartsAfter(text, percent, lastColon, headId) is { } parts)
            {
                return parts;
            }
        }

        return null;
    }

    private static Parts? PartsAfter(string text, int percent, int lastColon, int? headId)
    {
        var rest = text.AsSpan(percent..lastColon);
        if (rest is not ['%', >= '1' and <= '5', ':', ..])
        {
            return null;
        }

        rest = rest["%1:".Length..];
        if (TakeNumber(ref rest) is not { } fileNumber || TakeNumber(ref rest) is not { } lexId)
        {
            return null;
        }

        bool endsWell = rest.IsEmpty ? lastColon == text.Length - 1 : headId is not null;
        return endsWell ? new(percent, fileNumber, lexId, (lastColon - rest.Length)..lastColon, headId ?? 0) : null;
    }

    // Takes a number and the colon after it off the front.
    private static int? TakeNumber(ref ReadOnlySpan<char> rest)
    {
        int colon = rest.IndexOf(':');
        int? number = colon < 0 ? null : NumberIn(rest[..colon]);
        rest = rest[(colon + 1)..];
        return number;
    }

    private static int? NumberIn(ReadOnlySpan<char> text) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out int number) ? number : null;

    private readonly record struct Parts(int Percent, int FileNumber, int LexId, Range Head, int HeadId);
}
