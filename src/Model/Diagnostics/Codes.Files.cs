namespace WnConvert.Model.Diagnostics;

internal static partial class Codes
{
    public static readonly DiagnosticCode LeftoverRemoved = new(
        "IO010",
        Severity.Note,
        "Files of an earlier output were removed from the output folder",
        "They were in the format that was written, and would have been read as part of the new wordnet."
    );
    public static readonly DiagnosticCode TrailingBytes = new(
        "IO011",
        Severity.Error,
        "A compressed file goes on after its compressed data",
        "Unpack the file, join the parts, and pack it again."
    );
    public static readonly DiagnosticCode OtherWordnet = new(
        "IO012",
        Severity.Note,
        "The input also holds a wordnet in another format",
        "Name the one that you mean by itself, or join them with wnconvert merge."
    );
    public static readonly DiagnosticCode ReadsBackChanged = new(
        "LOSS010",
        Severity.Warning,
        "The output does not read back as the wordnet that was written",
        "Convert without --lossless, and run wnconvert diff on input and output to see every difference."
    );
    public static readonly DiagnosticCode ContentHintsOmitted = new(
        "LOSS011",
        Severity.Warning,
        "Content that only hints can carry was left out",
        "Keep the source, or keep the hints."
    );
}
