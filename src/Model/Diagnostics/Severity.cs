namespace WnConvert.Model;

/// <summary>How much a diagnostic matters.</summary>
public enum Severity
{
    /// <summary>Worth knowing; never fails a run.</summary>
    Note,

    /// <summary>Something was lost or looks wrong, and the run went on.</summary>
    Warning,

    /// <summary>The data is at fault.</summary>
    Error,
}
