namespace WnConvert.Model;

/// <summary>Collects diagnostics. Several threads may use it at once, and its order does not depend on them.</summary>
public sealed class DiagnosticLog
{
    private readonly Lock _gate = new();
    private readonly List<Diagnostic> _reported = [];
    private readonly Dictionary<(DiagnosticCode Code, string Kind), Counter> _counters = [];

    // The same counters again, so that a loss that befalls every sense is worded only once.
    private readonly Dictionary<(string Code, Loss Loss), Counter> _countersOfLosses = [];
    private bool _hasErrors;

    /// <summary>Whether any error was reported.</summary>
    public bool HasErrors => Volatile.Read(ref _hasErrors);

    /// <summary>Adds a finding at its code's default severity. The message says what is wrong and what to do.</summary>
    public void Report(
        DiagnosticCode code,
        SourcePosition position,
        string message,
        string? id = null,
        string? subject = null
    ) => Add(code.At(position, code.Severity, message, id, subject));

    /// <summary>Adds a finding.</summary>
    public void Add(Diagnostic diagnostic)
    {
        lock (_gate)
        {
            _reported.Add(diagnostic);
            _hasErrors |= diagnostic.Severity == Severity.Error;
        }
    }

    /// <summary>Counts cases of one kind. They become one finding, <c>kind: count, such as id</c>.</summary>
    /// <param name="code">The code.</param>
    /// <param name="kind">What happened, such as "relations of type agent left out".</param>
    /// <param name="position">Where this case is.</param>
    /// <param name="id">The id of the element, or another example.</param>
    /// <param name="count">How many cases to add.</param>
    /// <param name="remedy">What to do, in place of the code's general remedy.</param>
    public void Tally(
        DiagnosticCode code,
        string kind,
        SourcePosition position,
        string? id,
        int count = 1,
        string? remedy = null
    ) => Tally(code, kind, null, position, id, count, remedy);

    /// <summary>Counts a loss that depends on a value, as LOSS002. <see cref="Loss"/> words the message.</summary>
    /// <param name="feature">The element or attribute, such as <c>Synset/Example</c> or <c>Sense@n</c>.</param>
    /// <param name="effect">What became of it.</param>
    /// <param name="element">This case.</param>
    /// <param name="id">The id to give as an example. By default it is the element's own.</param>
    /// <param name="which">Which ones it befell, such as "with no sense".</param>
    /// <param name="how">What was done, in place of the effect's own words.</param>
    /// <param name="remedy">What would keep the data, if there is better advice than to keep the source.</param>
    public void Lose(
        string feature,
        LossEffect effect,
        Element element,
        string? id = null,
        string? which = null,
        string? how = null,
        string? remedy = null
    )
    {
        var loss = new Loss(feature, effect, which, how);
        TallyLoss(Codes.ValueLoss, loss, element.Position, id ?? ModelShape.IdOf(element), remedy: remedy);
    }

    /// <summary>Counts an id that reading the output will not give back, as the note LOSS020.</summary>
    /// <param name="element">The lexicon, entry, form, sense, synset or frame.</param>
    /// <param name="remedy">What to do, in place of the general remedy.</param>
    /// <param name="asWarning">Whether to report the warning LOSS002 instead.</param>
    public void LoseId(Element element, string? remedy = null, bool asWarning = false)
    {
        string feature = element switch
        {
            Lexicon => "Lexicon@id",
            LexicalEntry => "LexicalEntry@id",
            Form => "Form@id",
            Sense => "Sense@id",
            Synset => "Synset@id",
            _ => "*/SyntacticBehaviour@id",
        };
        var loss = new Loss(feature, LossEffect.Changed, How: "are not kept");
        var code = asWarning ? Codes.ValueLoss : Codes.IdLoss;
        TallyLoss(code, loss, element.Position, ModelShape.IdOf(element), remedy: remedy);
    }

    /// <summary>Counts each lexicon after the first, for a format that holds only one and so joins them.</summary>
    public void LoseFurtherLexicons(LexicalResource resource)
    {
        foreach (var lexicon in resource.Lexicons.Skip(1))
        {
            Lose("Lexicon", LossEffect.Joined, lexicon, how: "joined to the first", remedy: "Pick one with --lexicon.");
        }
    }

    /// <summary>Counts a part of the input that the model has no place for, as LOSS004.</summary>
    /// <param name="kind">What happened, such as "columns after the third left out".</param>
    /// <param name="position">Where this case is.</param>
    /// <param name="id">An id or another example.</param>
    /// <param name="remedy">What to do, in place of the general remedy.</param>
    public void LeaveUnread(string kind, SourcePosition position, string? id = null, string? remedy = null) =>
        Tally(Codes.ReadLoss, kind, position, id, remedy: remedy);

    /// <summary>Counts cases of a loss under any code, where <see cref="Lose"/> does not fit.</summary>
    public void TallyLoss(
        DiagnosticCode code,
        Loss loss,
        SourcePosition position,
        string? id,
        int count = 1,
        string? remedy = null
    )
    {
        lock (_gate)
        {
            if (!_countersOfLosses.TryGetValue((code.Id, loss), out var counter))
            {
                counter = CounterFor(code, loss.ToString(), loss, remedy);
                _countersOfLosses.Add((code.Id, loss), counter);
            }

            counter.Add(position, id, count);
        }
    }

    /// <summary>Everything so far, ordered by place.</summary>
    public ImmutableArray<Diagnostic> ToImmutableArray()
    {
        lock (_gate)
        {
            List<Diagnostic> all = [.. _reported, .. _counters.Values.Select(counter => counter.ToDiagnostic())];
            all.Sort(Compare);

            // A step that reads and a step that writes may both find one fault.
            return [.. all.Where((each, i) => i == 0 || each != all[i - 1])];
        }
    }

    /// <summary>Whether such a finding was added. Counted ones are not looked at.</summary>
    internal bool Has(Predicate<Diagnostic> match)
    {
        lock (_gate)
        {
            return _reported.Exists(match);
        }
    }

    /// <summary>Takes back findings that were added. Counted ones stay.</summary>
    internal void RemoveAll(Predicate<Diagnostic> match)
    {
        lock (_gate)
        {
            _reported.RemoveAll(match);
            _hasErrors = ToImmutableArray().Any(finding => finding.Severity == Severity.Error);
        }
    }

    internal void Tally(
        DiagnosticCode code,
        string kind,
        Loss? loss,
        SourcePosition position,
        string? id,
        int count,
        string? remedy
    )
    {
        lock (_gate)
        {
            CounterFor(code, kind, loss, remedy).Add(position, id, count);
        }
    }

    private Counter CounterFor(DiagnosticCode code, string kind, Loss? loss, string? remedy)
    {
        _hasErrors |= code.Severity == Severity.Error;
        if (!_counters.TryGetValue((code, kind), out var counter))
        {
            counter = new Counter(code, kind, loss, remedy ?? code.Remedy);
            _counters.Add((code, kind), counter);
        }

        return counter;
    }

    private static int Compare(Diagnostic left, Diagnostic right)
    {
        int order = SourcePosition.Compare(left.Position, right.Position);
        order = order != 0 ? order : string.CompareOrdinal(left.Code, right.Code);
        order = order != 0 ? order : string.CompareOrdinal(left.Message, right.Message);
        return order != 0 ? order : string.CompareOrdinal(left.Id, right.Id);
    }

    private sealed class Counter(DiagnosticCode code, string kind, Loss? loss, string remedy)
    {
        private int _count;

        private SourcePosition Position { get; set; }

        private string? Id { get; set; }

        // The example is the earliest case in the input, whichever thread met it.
        public void Add(SourcePosition position, string? id, int count)
        {
            int order = _count == 0 ? -1 : SourcePosition.Compare(position, Position);
            _count += count;
            if (order < 0 || (order == 0 && string.CompareOrdinal(id, Id) < 0))
            {
                Position = position;
                Id = id;
            }
        }

        public Diagnostic ToDiagnostic()
        {
            string example = "";
            if (!string.IsNullOrEmpty(Id))
            {
                example = _count == 1 ? $", at {Id}" : $", such as {Id}";
            }

            return new Diagnostic
            {
                Code = code.Id,
                Severity = code.Severity,
                Position = Position,
                Id = Id,
                Subject = kind,
                Feature = loss?.Feature,
                Effect = loss?.Effect,
                Count = _count,
                Message = $"{kind}: {Wording.Number(_count)}{example}. {remedy}".TrimEnd(),
            };
        }
    }
}
