namespace WnConvert.Converters.Formats.Tables.WordLists;

/// <summary>The header of a word list, and the meaning of each of its columns.</summary>
internal sealed class ColumnPlan
{
    /// <summary>How many rows with text may stand above the header, as a title does.</summary>
    public const int MostTitleRows = 30;

    private static readonly Role[] RolesOfOneColumn =
    [
        Role.Synset,
        Role.Offset,
        Role.Ili,
        Role.PartOfSpeech,
        Role.Lexfile,
        Role.Confidence,
        Role.SenseKey,
        Role.SenseNumber,
    ];

    private readonly SortedDictionary<int, Meaning> _meanings = [];
    private ILookup<Role, int>? _columns;

    private ColumnPlan(TableRow header, IReadOnlyList<ColumnChoice> choices)
    {
        Header = header;
        foreach (var choice in choices)
        {
            foreach (int column in choice.ColumnsIn(header))
            {
                _meanings[column] = choice.Meaning;
                ChosenCount++;
            }
        }

        // The user's choice for a role stands alone, and a bare "id" yields to a header that says more.
        var chosen = choices.Select(choice => choice.Meaning).ToHashSet();
        var byPrecedence = Enumerable.Range(0, header.Cells.Length).OrderBy(column => Headers.IsBareId(header[column]));
        foreach (int column in byPrecedence.Where(column => !_meanings.ContainsKey(column)))
        {
            if (Headers.Find(header[column]) is { Role: not Role.Skip } meaning && !chosen.Contains(meaning))
            {
                bool isSecond = RolesOfOneColumn.Contains(meaning.Role) && _meanings.ContainsValue(meaning);
                if (!isSecond)
                {
                    _meanings[column] = meaning;
                }
            }
        }
    }

    public TableRow Header { get; }

    /// <summary>Whether the columns give words, and say which of them belong together.</summary>
    public bool IsEnough => HasWords && (NamesSynsets || IsWholeWithoutNames);

    private int ChosenCount { get; }

    private bool HasWords => Has(Role.Lemma) || Has(Role.Words);

    private bool NamesSynsets => Has(Role.Synset) || Has(Role.Offset) || Has(Role.Ili);

    // A column that we do not know might be the one that names the synsets, so then we do not guess.
    private bool IsWholeWithoutNames =>
        Has(Role.Words)
        || (Has(Role.Definition) && Header.Cells.Count(cell => cell.Trim().Length > 0) == _meanings.Count);

    /// <summary>The columns that have a role, from left to right.</summary>
    public IEnumerable<int> this[Role role] =>
        (_columns ??= _meanings.ToLookup(pair => pair.Value.Role, pair => pair.Key))[role];

    /// <summary>The plan for the row near the top that looks most like a header, or null if there is no row.</summary>
    public static ColumnPlan? Find(IEnumerable<TableRow> rows, IReadOnlyList<ColumnChoice> choices)
    {
        var plans = rows.Where(row => !row.IsBlank)
            .Take(MostTitleRows)
            .Select(row => new ColumnPlan(row, choices))
            .ToList();
        var best = plans.MaxBy(plan => (plan.IsEnough, plan.ChosenCount, plan._meanings.Count));
        if (best is { IsEnough: false, ChosenCount: 0, _meanings.Count: < 2 })
        {
            // One known word proves nothing, so take the first row that is as wide as the table.
            return plans.MaxBy(plan => plan.Header.Cells.Count(cell => cell.Trim().Length > 0));
        }

        return best;
    }

    public bool Has(Role role) => this[role].Any();

    public bool Uses(int column) => _meanings.ContainsKey(column);

    /// <summary>The first column that has a role, or -1.</summary>
    public int First(Role role) => this[role].FirstOrDefault(-1);

    public string? RoleNameOf(int column) =>
        _meanings.TryGetValue(column, out var meaning) ? Headers.NameOf(meaning) : null;

    public RelationType RelationOf(int column) => _meanings[column].Relation;

    public void Ignore(int column)
    {
        _meanings.Remove(column);
        _columns = null;
    }

    /// <summary>
    /// Stops with a list of the headers if a column that is needed, or that the user named, is not there.
    /// </summary>
    public void ThrowIfLacking(IReadOnlyList<ColumnChoice> choices)
    {
        var headers = Header.Cells.Select(cell => cell.Trim()).Where(cell => cell.Length > 0).ToList();
        string listed =
            $"The headers are {string.Join(", ", headers.Take(40).Select(header => Wording.Quote(header)))}.";
        if (choices.FirstOrDefault(choice => !choice.ColumnsIn(Header).Any()) is { } unmatched)
        {
            string fault = $"--column names the header {Wording.Quote(unmatched.Header)}, which the table lacks.";
            throw new WordnetException(Codes.MissingColumns, Header.Position, $"{fault} {listed}");
        }

        if (IsEnough)
        {
            return;
        }

        var unknown = new Queue<string>(headers.Where(header => Headers.Find(header) is null));
        string Example(string role) =>
            $"--column \"{role}={(unknown.TryDequeue(out string? header) ? header : "HEADER")}\"";
        string lacking = (HasWords, NamesSynsets) switch
        {
            (false, false) =>
                $"for the synsets or for the words. {listed} Name them, as in {Example("synset")} {Example("lemma")}",
            (false, true) => $"for the words. {listed} Name it, as in {Example("lemma")}",
            _ => $"for the synsets. {listed} Name it, as in {Example("synset")}",
        };

        // With no known header at all, the first row may well be data, which --column would drop.
        string orAddHeader = _meanings.Count == 0 ? "If the table has no header row, add one. " : "";
        throw new WordnetException(
            Codes.MissingColumns,
            Header.Position,
            $"no column is known to be the one {lacking}. {orAddHeader}"
                + $"The roles are {Headers.RoleNames}, and the name of any relation."
        );
    }
}
