using WnConvert.Converters.Formats.Princeton.Records;

namespace WnConvert.Converters.Formats.Princeton.Lexfiles.Syntax;

/// <summary>A pointer as a lexicographer wrote it: <c>file:word^satellite,symbol</c>.</summary>
internal sealed class StatedPointer(PointerRule rule) : SourcePointer(rule)
{
    /// <summary>The file that it names, or null for its own.</summary>
    public string? FileName { get; init; }

    /// <summary>The target, or the target's head if there is a satellite.</summary>
    public required WordName Word { get; init; }

    /// <summary>The name after the caret; the default if there is none.</summary>
    public WordName Satellite { get; init; }

    public bool HasSatellite => Satellite.Folded is not null;

    /// <summary>Whether it is in upper case within an adjective file, and so means the head of a cluster.</summary>
    public bool IsToHead { get; init; }

    public int Line { get; init; }

    public int Column { get; init; }

    /// <summary>The file that the name stands for, once all files are known.</summary>
    public SourceFile? File { get; set; }

    /// <summary>The word that it names, if there is exactly one.</summary>
    public SourceWord? Found { get; set; }

    /// <summary>
    /// The order of a database: those of the whole synset, then those of each word from the last to the first.
    /// </summary>
    public static StatedPointer[] InDatabaseOrder(List<StatedPointer> pointers) =>
        pointers.TrueForAll(pointer => pointer.From == 0)
            ? [.. pointers]
            : [.. pointers.OrderBy(pointer => pointer.From == 0 ? int.MinValue : -pointer.From)];

    /// <summary>Undoes the linker's work.</summary>
    public void Unlink() => (Target, To, State) = (null, 0, PointerState.Waiting);

    public SourcePosition PositionIn(SourceSynset synset) => new(synset.File.Path, Line, Column);

    /// <summary>
    /// The target as a source spells it, without its file. Case does not matter outside adjective files, so there it
    /// may follow the target's.
    /// </summary>
    public string SpellTarget(bool keepsCase)
    {
        string text = keepsCase && !HasSatellite && Found is not null ? Found.Text : Word.Folded;
        string word = IsToHead ? Spelling.OfHead(Word.Folded, Word.LexId) : Spelling.Of(text, Word.LexId);
        return HasSatellite ? $"{word}^{Satellite}" : word;
    }

    public override string ToString()
    {
        string pointer = $"{SpellTarget(keepsCase: false)},{Rule.Symbol}";
        return FileName is null ? pointer : $"{FileName}:{pointer}";
    }
}
