namespace WnConvert.Model;

/// <summary>A place in an input file. Lines and columns count from 1; 0 means unknown.</summary>
public readonly record struct SourcePosition
{
    /// <summary>Names a place.</summary>
    public SourcePosition(string? file, int line = 0, int column = 0)
    {
        File = file;
        Line = line;
        Column = column;
    }

    /// <summary>The file as the user named it, if known.</summary>
    public string? File { get; }

    /// <summary>The line.</summary>
    public int Line { get; }

    /// <summary>The column.</summary>
    public int Column { get; }

    /// <summary>Gives <c>file:line:column</c>, without the parts that are unknown.</summary>
    public override string ToString() =>
        (Line, Column) switch
        {
            (0, _) => File ?? "",
            (_, 0) => $"{File}:{Line}",
            _ => $"{File}:{Line}:{Column}",
        };

    /// <summary>Orders two places by file, line and column.</summary>
    public static int Compare(SourcePosition left, SourcePosition right)
    {
        int byFile = string.CompareOrdinal(left.File, right.File);
        return byFile != 0 ? byFile : (left.Line, left.Column).CompareTo((right.Line, right.Column));
    }
}
