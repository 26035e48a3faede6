namespace WnConvert.Model;

/// <summary>A fault in the data after which reading or writing cannot go on.</summary>
public sealed class WordnetException : Exception
{
    /// <summary>Describes the fault. The message says what is wrong and what to do.</summary>
    public WordnetException(DiagnosticCode code, SourcePosition position, string message, string? id = null)
        : this(code.At(position, Severity.Error, message, id, subject: null)) { }

    /// <summary>Stops for a finding.</summary>
    public WordnetException(Diagnostic diagnostic)
        : base(diagnostic.ToString()) => Diagnostic = diagnostic;

    /// <summary>The fault.</summary>
    public Diagnostic Diagnostic { get; }
}
