namespace WnConvert.Converters.Formats.Tab;

/// <summary>
/// Sorts the rows of one tab file into headers, comments and sound lines of data, and reports the rest.
/// </summary>
/// <param name="rows">The rows.</param>
/// <param name="context">The run, or null if nothing is to be reported.</param>
internal sealed class TabParser(TabRows rows, FormatContext? context)
{
    private const int HeaderFields = 4;

    private readonly List<TabSection> _sections = [new()];
    private readonly Dictionary<string, TabLabel> _labels = [];
    private readonly List<TabRow> _titles = [];
    private bool _hasData;

    private TabSection Current => _sections[^1];

    private bool IsAtStart => Current.Header is null && Current.Lines.Count == 0;

    public List<TabSection> Parse()
    {
        foreach (var row in rows.Read())
        {
            context?.Cancellation.ThrowIfCancellationRequested();
            ReadRow(row);
        }

        // With no data at all, the lines were no titles above it.
        foreach (var title in _titles)
        {
            Damaged(title, $"{Wording.Quote(title[0])} is not an offset");
        }

        return IsAtStart ? [] : _sections;
    }

    private void ReadRow(TabRow row)
    {
        if (row[0].StartsWith('#'))
        {
            ReadComment(row);
        }
        else if (SynsetOffset.Parse(row[0]) is { } offset)
        {
            foreach (var title in _titles)
            {
                Skip(title, $"{Wording.Quote(title[0])} stands above the data and is no header");
            }

            _titles.Clear();
            ReadData(offset, row);
        }
        else if (!_hasData && !char.IsAsciiDigit(row[0][0]) && !row.Cells.Any(IsLemmaLabel))
        {
            _titles.Add(row);
        }
        else
        {
            Damaged(row, $"{Wording.Quote(row[0])} is not an offset");
        }
    }

    private static bool IsLemmaLabel(string cell) => cell.Contains(":lemma", StringComparison.Ordinal);

    private void ReadComment(TabRow row)
    {
        int first = row.Cells is ["#", _, _, _, _] ? 1 : 0;
        string name = first == 1 ? row[1] : row[0].TrimStart('#').Trim();
        string code = row[first + 1];

        // Further down, a remark such as "# check<TAB>see" has the shape of a short header, but no data to match.
        bool isHeader =
            SynsetOffset.Parse(name) is null
            && LanguageCodes.IsCode(code)
            && (IsAtStart || row.Cells.Length >= HeaderFields || rows.NextDataMentions(code + ":"));
        if (!isHeader)
        {
            Current.Comments.Add(string.Join('\t', row.Cells));
            return;
        }

        if (!IsAtStart)
        {
            _sections.Add(new TabSection());
        }

        Current.HeaderRow = (row, first);
        Current.Header = new Lexicon
        {
            Position = row.Position,
            Label = name,
            Language = LanguageCodes.ToTag(code),
            Url = row[first + 2].Length > 0 ? row[first + 2] : null,
            License = row[first + 3],
        };
        CountFurtherCells(row, first + HeaderFields);
    }

    private void ReadData(SynsetOffset offset, TabRow row)
    {
        if (row[1].Length == 0)
        {
            Damaged(row, $"the line for {offset} has no kind in its second column");
            return;
        }

        if (!_labels.TryGetValue(row[1], out var label))
        {
            label = TabLabel.Parse(row[1]);
            _labels.Add(row[1], label);
        }

        var line = new TabLine(offset, label, row);
        if (!IsSound(line))
        {
            return;
        }

        if (IsAtStart)
        {
            string message = $"no header comes before the data. {Codes.TabNoHeader.Remedy}";
            context?.Tolerate(Codes.TabNoHeader, row.Position, message);
        }

        _hasData = true;
        Current.Lines.Add(line);
        CountFurtherCells(row, CellsUsedBy(line));
    }

    private bool IsSound(TabLine line)
    {
        var (offset, label, row) = line;
        if (line.Value.Length == 0)
        {
            Skip(row, $"the line for {offset} has no value in column {line.ValueColumn + 1}");
        }
        else if (TabSyntax.IsFormulaError(line.Value))
        {
            string message =
                $"{line.Value} for {offset} is a spreadsheet's error, not a word. {Codes.TabFormulaError.Remedy}";
            context?.Fault(Codes.TabFormulaError, row.Position, message, "lines with a spreadsheet's error dropped");
        }
        else if (label.Kind == TabLineKind.Count && TabSyntax.Number(row[3]) is null)
        {
            Damaged(row, $"the count line for {offset} needs a lemma, and then a whole number");
        }
        else if (label.Kind == TabLineKind.Pronunciation && row.Cells.Length <= 3)
        {
            Damaged(row, $"the pron line for {offset} needs a lemma, and then the pronunciation");
        }
        else if (label.Kind == TabLineKind.Unknown)
        {
            const string Remedy = "The kinds are lemma, lemma:root and the like, def, exe, count and pron.";
            context?.Log.LeaveUnread("lines of an unknown kind left out", row.Position, Wording.Quote(row[1]), Remedy);
        }
        else
        {
            return true;
        }

        return false;
    }

    private static int CellsUsedBy(TabLine line) =>
        line.Label.Kind switch
        {
            TabLineKind.Lemma when line.Variants.Length > 0 => 4,
            TabLineKind.Count => 4,
            TabLineKind.Pronunciation => 7,
            _ => line.ValueColumn + 1,
        };

    private void CountFurtherCells(TabRow row, int used)
    {
        if (row.Cells.Length > used)
        {
            string example = Wording.Quote(row.Cells[^1]);
            context?.Log.LeaveUnread("lines whose further columns were left out", row.Position, example);
        }
    }

    private void Skip(TabRow row, string fault)
    {
        string message = $"{fault}, so it was skipped. {Codes.TabSkippedLine.Remedy}";
        context?.Tolerate(Codes.TabSkippedLine, row.Position, message);
    }

    private void Damaged(TabRow row, string fault)
    {
        string message = $"{fault}. {Codes.TabDamagedLine.Remedy}";
        context?.Fault(Codes.TabDamagedLine, row.Position, message, "damaged lines dropped");
    }
}
