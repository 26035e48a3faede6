namespace WnConvert.Model;

/// <summary>A kind of diagnostic. Its id is stable from release to release.</summary>
public sealed class DiagnosticCode
{
    /// <summary>Declares a code.</summary>
    public DiagnosticCode(string id, Severity severity, string title, string remedy)
    {
        Id = id;
        Severity = severity;
        Title = title;
        Remedy = remedy;
    }

    /// <summary>The id, such as <c>E101</c> or <c>LOSS001</c>.</summary>
    public string Id { get; }

    /// <summary>The default severity.</summary>
    public Severity Severity { get; }

    /// <summary>What is wrong, in a few words.</summary>
    public string Title { get; }

    /// <summary>What to do about it, in general.</summary>
    public string Remedy { get; }

    /// <summary>The catalogue of built-in codes, by id.</summary>
    public static ImmutableArray<DiagnosticCode> All => Catalogue.Value;

    private static Lazy<ImmutableArray<DiagnosticCode>> Catalogue { get; } =
        new(() =>
            [
                .. typeof(Codes)
                    .GetFields()
                    .Select(member => member.GetValue(null))
                    .OfType<DiagnosticCode>()
                    .OrderBy(code => code.Id, StringComparer.Ordinal),
            ]
        );

    /// <summary>The built-in code with that id, in any case, or null.</summary>
    public static DiagnosticCode? Find(string id) =>
        All.FirstOrDefault(code => code.Id.Equals(id, StringComparison.OrdinalIgnoreCase));

    /// <inheritdoc/>
    public override string ToString() => Id;

    /// <summary>A finding of this kind.</summary>
    internal Diagnostic At(SourcePosition position, Severity severity, string message, string? id, string? subject) =>
        new()
        {
            Code = Id,
            Severity = severity,
            Position = position,
            Message = message,
            Id = id,
            Subject = subject,
        };
}
