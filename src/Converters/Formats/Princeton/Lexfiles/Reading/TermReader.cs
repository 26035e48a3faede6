using WnConvert.Converters.Formats.Princeton.Lexfiles.Syntax;
using WnConvert.Converters.Formats.Princeton.Records;

namespace WnConvert.Converters.Formats.Princeton.Lexfiles.Reading;

/// <summary>Reads <c>[file:]word[^satellite][(marker)],[symbol]</c>.</summary>
internal sealed class TermReader(SourceFile file, Scanner scanner, Faults faults)
{
    private const string SymbolStarts = "!@~#%;*&><^\\=$+|?`";
    private const string DroppedPointers = "pointers with an unknown symbol dropped";

    private readonly WordReader _words = new(scanner, file.Category == 'a', faults);
    private readonly HashSet<string>.AlternateLookup<ReadOnlySpan<char>> _fileNames = new HashSet<string>(
        StringComparer.Ordinal
    ).GetAlternateLookup<ReadOnlySpan<char>>();

    public Term Read()
    {
        var position = scanner.Position;
        int start = scanner.At;
        string? fileName = TakeFileName();
        var word = _words.WithLateLexId(_words.Read());
        WordToken? satellite = null;
        if (scanner.SkipBlanks() == '^')
        {
            scanner.At++;
            scanner.SkipBlanks();
            satellite = _words.WithLateLexId(_words.Read());
        }

        string? marker = null;
        if (scanner.SkipBlanks() == '(')
        {
            marker = TakeMarker();
            word = _words.WithLateLexId(word);
        }

        var term = new Term(position, start, fileName, word, satellite, marker);
        if (word.Text.Length == 0 || satellite?.Text.Length == 0)
        {
            faults.Error(
                Codes.LexWord,
                position,
                $"a word is missing in {Written(term)}. Add it.",
                "empty words dropped"
            );
            scanner.Take(',');
            TakeSymbol(scanner.Rest);
            return term with { IsDamaged = true };
        }

        return TakeComma(term) ? WithSymbol(term) : term;
    }

    private string Written(in Term term) => Wording.Quote(scanner.Since(term.Start).TrimEnd().ToString());

    private string? TakeFileName()
    {
        var rest = scanner.Rest;
        int length = rest.IndexOfAnyExcept(Spelling.Plain);
        while (Spelling.IsLetter(rest[length]))
        {
            length++;
        }

        if (rest[length] != ':')
        {
            return null;
        }

        scanner.At += length + 1;
        scanner.SkipBlanks();
        if (!_fileNames.TryGetValue(rest[..length], out string? name))
        {
            name = rest[..length].ToString();
            _fileNames.Set.Add(name);
        }

        return name;
    }

    // Parentheses before the comma are a marker. With no comma after them they are the gloss, and the comma was
    // forgotten.
    private string? TakeMarker()
    {
        var position = scanner.Position;
        var rest = scanner.Rest;
        int close = rest[1..].IndexOfAnyExcept(Spelling.Plain) + 1;
        if (rest[close] != ')' || rest[(close + 1)..].TrimStart(" \t0123456789") is not [',' or '(', ..])
        {
            return null;
        }

        scanner.At += close + 1;
        string inside = rest[1..close].ToString();
        string? marker = WordRecord.IsMarker(inside) ? inside : null;
        if (inside != "m" && (marker is null || file.Category != 'a'))
        {
            string fault = marker is null
                ? "is no marker. Use (a), (p) or (ip) on an adjective"
                : "is a marker, which only an adjective has. Remove it";
            string message =
                $"{Wording.Quote(rest[..(close + 1)].ToString())} {fault}, "
                + "or write \\( and \\) for parentheses in a word.";
            faults.Error(Codes.LexWord, position, message, "wrong markers dropped");
            return null;
        }

        return marker;
    }

    private bool TakeComma(in Term term)
    {
        char next = scanner.SkipBlanks();
        if (scanner.Take(','))
        {
            return true;
        }

        string remedy = WordReader.StartsWord(next)
            ? "Add one, or join the words of a phrase with underscores."
            : "Add one.";
        faults.Error(
            Codes.LexSyntax,
            scanner.Position,
            $"no comma follows {Written(term)}. {remedy}",
            "missing commas added"
        );
        return false;
    }

    private Term WithSymbol(in Term term)
    {
        var rest = scanner.Rest;
        if (rest[0] == ' ' && rest[1] != ' ' && !Spelling.IsLetter(rest[1]) && StandsAlone(rest[1..]))
        {
            faults.Warn(
                Codes.LexPointer,
                scanner.Position,
                $"a space stands between {Written(term)} and its pointer symbol. Remove the space."
            );
            scanner.At++;
        }

        if (TakeSymbol(scanner.Rest) is { } rule)
        {
            return term with { Rule = rule };
        }

        return SymbolStarts.Contains(scanner.Next, StringComparison.Ordinal) ? WithUnknownSymbol(term) : term;
    }

    private Term WithUnknownSymbol(in Term term)
    {
        var position = scanner.Position;
        string symbol = scanner.Rest[..(scanner.Rest[1..].IndexOfAnyExcept(Spelling.Plain) + 1)].ToString();
        scanner.At += symbol.Length;
        var alike = PointerRule.All.Where(other => other.Symbol[0] == symbol[0]).ToList();
        var choices =
            alike.Count > 0
                ? alike
                : PointerRule.All.Where(other => "nvar".Any(to => other.MayJoin(file.Category, to)));
        faults.Error(
            Codes.LexPointer,
            position,
            $"{Wording.Quote(symbol)} is no pointer symbol. Use one of {string.Join(' ', choices)}",
            DroppedPointers,
            symbol
        );
        return term with { IsDamaged = true };
    }

    // A backslash may also start a word, as in \" for an inch.
    private static bool StandsAlone(ReadOnlySpan<char> text) =>
        (PointerRule.Find(text[..1]) is not null && EndsSymbol(text[1..], text[0] == '\\'))
        || (text.Length > 2 && PointerRule.Find(text[..2]) is not null && EndsSymbol(text[2..], false));

    private static bool EndsSymbol(ReadOnlySpan<char> after, bool mayBeEscape) =>
        after is [' ' or '\t', ..] || (!mayBeEscape && after is [']' or '}', ..]);

    // As in grind, the next word may follow a symbol with no space; but ~i, which grind lacks, must not take the i of
    // "ice".
    private PointerRule? TakeSymbol(ReadOnlySpan<char> rest)
    {
        if (rest[0] is ' ' or '\n')
        {
            return null;
        }

        bool mayBeLong =
            char.IsAsciiLetterLower(rest[1]) && (rest[0] != '~' || (!WordReader.StartsWord(rest[2]) && rest[2] != ','));
        var rule = (mayBeLong ? PointerRule.Find(rest[..2]) : null) ?? PointerRule.Find(rest[..1]);
        scanner.At += rule?.Symbol.Length ?? 0;
        return rule;
    }
}
