using WnConvert.Converters.Formats.Princeton.Lexfiles.Syntax;
using WnConvert.Converters.Formats.Princeton.Records;

namespace WnConvert.Converters.Formats.Princeton.Lexfiles.Reading;

/// <summary>Parses one synset after another, each from its opening brace.</summary>
internal sealed class SynsetParser(SourceFile file, Scanner scanner, Faults faults)
{
    private const string Repair = "malformed synsets mended";

    private readonly TermReader _terms = new(file, scanner, faults);
    private readonly List<SourceWord> _words = [];
    private readonly List<StatedPointer> _pointers = [];
    private SourceSynset _synset = new(file);
    private bool _isHead;
    private bool _hasSynsetPointers;
    private bool _hasFrames;

    // The open word/pointer set, and its word.
    private SourcePosition? _set;
    private SourceWord? _setWord;

    /// <summary>The synset, or null if it has no word.</summary>
    public SourceSynset? Parse(bool isHead)
    {
        _synset = new SourceSynset(file) { Line = scanner.Line, Column = scanner.Column };
        _isHead = isHead;
        _hasSynsetPointers = false;
        _hasFrames = false;
        _words.Clear();
        _pointers.Clear();
        scanner.At++;
        bool goesOn = true;
        while (goesOn)
        {
            goesOn = ParsePart();
        }

        CloseForgottenSet();
        if (_words.Count == 0)
        {
            faults.Drop(
                Codes.LexSyntax,
                _synset.Position,
                "this synset has no word, and was left out. Start it with a word and a comma."
            );
            return null;
        }

        if (file.Category == 'v' && !_hasFrames && _words.Exists(word => word.Frames == 0))
        {
            faults.Count(Codes.LexNoFrames, "verb synsets without a frame list", _synset.Position, _words[0].Text);
        }

        _synset.Words = [.. _words];
        _synset.Stated = StatedPointer.InDatabaseOrder(_pointers);
        return _synset;
    }

    /// <summary>Parses the next part, and tells whether the synset goes on.</summary>
    private bool ParsePart()
    {
        char next = scanner.SkipBlanks();
        switch (next)
        {
            case '}':
                scanner.At++;
                return false;
            case '\n' when GoesOnAfterLineEnd():
                return true;
            case '\n' or '{':
                faults.Error(
                    Codes.LexSyntax,
                    _synset.Position,
                    "this synset is never closed. End it with \"}\".",
                    Repair
                );
                return false;
            case '(':
                return scanner.Take("(m)") || ParseGloss();
            case '[':
                CloseForgottenSet();
                _set = scanner.Position;
                scanner.At++;
                return true;
            case ']' when _set is not null:
                (_set, _setWord) = (null, null);
                scanner.At++;
                return true;
            case 'f' when scanner.Rest.StartsWith(FrameListReader.Keyword, StringComparison.Ordinal):
                ParseFrames();
                return true;
            case char when WordReader.StartsWord(next):
                ParseTerm();
                return true;
            default:
                faults.Error(
                    Codes.LexSyntax,
                    scanner.Position,
                    $"\"{next}\" is out of place here. Remove it, or write \\{next} if it belongs to a word.",
                    Repair
                );
                scanner.At++;
                return true;
        }
    }

    // grind lets a synset run over several lines. A line that starts something else shows that the brace was forgotten.
    private bool GoesOnAfterLineEnd()
    {
        var ahead = scanner.Rest.TrimStart();
        bool startsOther =
            ahead is [] or ['{', ..] or ['-', '-' or '\n', ..]
            || (ahead[0] == ']' && _set is null)
            || (ahead[0] == '[' && ahead[1..].TrimStart() is [] or ['{', ..])
            || (_synset.Gloss is not null && ahead[0] != '}');
        while (!startsOther && scanner.SkipBlanks() == '\n' && !scanner.AtEnd)
        {
            scanner.NextLine();
        }

        return !startsOther;
    }

    private bool ParseGloss()
    {
        CloseForgottenSet();
        var position = scanner.Position;
        int start = scanner.At;
        if (!scanner.SkipParentheses(acrossLines: false))
        {
            faults.Drop(
                Codes.LexUnclosed,
                position,
                $"the gloss is not closed on its line, so it was left out. {Codes.LexUnclosed.Remedy}"
            );
            return false;
        }

        _synset.Gloss = scanner.Since(start)[1..^1].ToString();
        if (scanner.SkipBlanks() is not ('}' or '{' or '\n'))
        {
            var stray = scanner.Rest[..scanner.Rest.IndexOfAny('}', '\n')];
            string message =
                $"{Wording.Quote(stray.TrimEnd().ToString())} follows the gloss, which must come last. Move it, "
                + "or balance the gloss's parentheses.";
            faults.Error(Codes.LexSyntax, scanner.Position, message, "text after a gloss dropped");
            scanner.At += stray.Length;
        }

        return true;
    }

    private void ParseFrames()
    {
        var position = scanner.Position;
        scanner.At += FrameListReader.Keyword.Length;
        long frames = FrameListReader.Read(scanner, faults);
        if (file.Category != 'v')
        {
            faults.Error(
                Codes.LexFrame,
                position,
                $"only verbs have frames, and this is a file of {file.CategoryName}s. Remove the list.",
                "frames outside verb files dropped"
            );
        }
        else if (_setWord is not null)
        {
            _setWord.Frames |= frames;
        }
        else
        {
            _synset.Frames |= frames;
            _hasFrames = true;
        }
    }

    private void ParseTerm()
    {
        var term = _terms.Read();
        if (term.IsDamaged)
        {
            return;
        }

        if (term.Rule is { } rule)
        {
            AddPointer(term, rule);
        }
        else if (
            term.FileName is not null
            || term.Satellite is not null
            || _setWord is not null
            || (_hasSynsetPointers && _set is null)
        )
        {
            ReportMissingSymbol(term);
        }
        else
        {
            AddWord(term);
        }
    }

    private void AddPointer(in Term term, PointerRule rule)
    {
        if (_set is not null && _setWord is null)
        {
            faults.Error(
                Codes.LexSyntax,
                term.Position,
                "a set in brackets must start with its word. Put the word and a comma before this pointer.",
                "pointers without a word dropped"
            );
            return;
        }

        _hasSynsetPointers |= _set is null;
        _pointers.Add(
            new StatedPointer(rule)
            {
                From = _setWord?.Number ?? 0,
                FileName = term.FileName,
                Word = term.Word.Name,
                Satellite = term.Satellite?.Name ?? default,
                IsToHead = term is { Word.AsHead: not null, FileName: null, Satellite: null },
                Line = term.Position.Line,
                Column = term.Position.Column,
            }
        );
    }

    private void AddWord(in Term term)
    {
        bool startsHead = _isHead && _words.Count == 0;
        string? asHead = startsHead || file.LowersCapitals ? term.Word.AsHead : null;
        if (startsHead && asHead is null)
        {
            string upper = Spelling.OfHead(term.Word.Text.ToLowerInvariant(), term.Word.LexId);
            faults.Warn(
                Codes.LexCluster,
                term.Position,
                $"the first word of a head synset must be in upper case. Write {Wording.Quote(upper)}."
            );
        }

        _words.Add(
            new SourceWord(_synset, _words.Count + 1, asHead ?? term.Word.Text, term.Word.LexId)
            {
                Marker = term.Marker,
                Tags = term.Word.Tags,
                IsHeadWord = startsHead || asHead is not null,
                Line = term.Position.Line,
                Column = term.Position.Column,
            }
        );
        _setWord = _set is null ? null : _words[^1];
    }

    private void ReportMissingSymbol(in Term term)
    {
        string symbol = file.Category switch
        {
            'r' => "\\",
            'a' => term.FileName is null ? "!" : "\\",
            _ => _set is null ? "@" : "+",
        };
        bool mayBeWord = term.FileName is null && term.Satellite is null;
        string mend = _set is null ? "move it before the pointers" : "close the set with \"]\" before it";
        string otherwise = mayBeWord ? $" If it is a word of the synset, {mend}." : "";
        string written = Wording.Quote(scanner.Since(term.Start).ToString());
        faults.Error(
            Codes.LexPointer,
            term.Position,
            $"the pointer {written} has no symbol. Add one after the comma, such as {symbol}.{otherwise}",
            "pointers without a symbol dropped"
        );
    }

    private void CloseForgottenSet()
    {
        if (_set is { } start)
        {
            faults.Error(
                Codes.LexSyntax,
                start,
                "this set is never closed. Put \"]\" after the word's pointers.",
                Repair
            );
        }

        (_set, _setWord) = (null, null);
    }
}
