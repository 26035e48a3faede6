namespace WnConvert.Converters.Formats.Tab;

/// <summary>The lines of one tab file, and the edits to make in them.</summary>
internal sealed class TabFileEdits
{
    private const int VariantsColumn = 3;

    private static readonly string[] HeaderFields = ["label", "language", "url", "license"];

    private readonly SourceText _source;
    private readonly char _separator;
    private readonly List<TabSection> _sections;
    private readonly Dictionary<int, (TabLine Line, TabSection Section)> _linesByNumber = [];
    private readonly ILookup<(TabSection, SynsetOffset), TabLine> _linesBySynset;
    private readonly HashSet<TabRow> _removed = [];
    private readonly Dictionary<TabRow, SortedDictionary<int, string>> _newCells = [];

    public TabFileEdits(InputFile file, FormatContext context)
    {
        _source = new SourceText(file, context);
        var rows = new TabRows(_source.Text, file.Path);
        _separator = rows.Separator;

        // The file's faults were reported when it was read.
        _sections = new TabParser(rows, context: null).Parse();
        foreach (var section in _sections)
        {
            section.Lines.ForEach(line => _linesByNumber.Add(line.Row.Position.Line, (line, section)));
        }

        _linesBySynset = _linesByNumber.Values.ToLookup(each => (each.Section, each.Line.Offset), each => each.Line);
    }

    public TabLine LineOf(Element element) => _linesByNumber[element.Position.Line].Line;

    /// <summary>The element's line, and the lines that repeat it and were read as one with it.</summary>
    public IEnumerable<TabLine> LineAndRepeats(Element element)
    {
        var own = LineOf(element);
        bool IsRepeat(TabLine line) =>
            own.Label.IsText && (line.Label, line.Rank, line.Value) == (own.Label, own.Rank, own.Value);

        return LinesOfSynset(element).Where(line => line == own || IsRepeat(line));
    }

    /// <summary>The lemma line with its repeats, the forms below them, and the lines that name the lemma.</summary>
    public IEnumerable<TabLine> LinesOfSense(Sense sense)
    {
        var own = LineOf(sense);
        bool followsLemma = false;
        foreach (
            var line in LinesOfSynset(sense)
                .Where(line => !line.Label.IsText && line.Label.Language == own.Label.Language)
        )
        {
            bool namesLemma = TabSyntax.Word(line.Value) == TabSyntax.Word(own.Value);
            followsLemma = line.Label.Kind == TabLineKind.Lemma ? namesLemma : followsLemma;
            if (line.Label.Kind == TabLineKind.Form ? followsLemma : namesLemma)
            {
                yield return line;
            }
        }
    }

    public IEnumerable<TabLine> PlaceholdersOf(Synset synset) =>
        LinesOfSynset(synset).Where(line => line.Label.Kind == TabLineKind.Lemma && line.IsPlaceholder);

    public void Remove(IEnumerable<TabLine> lines) => _removed.UnionWith(lines.Select(line => line.Row));

    public void SetValue(IEnumerable<TabLine> lines, string value)
    {
        foreach (var line in lines)
        {
            SetCell(line.Row, line.ValueColumn, value);
        }
    }

    public void SetCell(TabRow row, int column, string value)
    {
        _newCells.TryAdd(row, []);
        _newCells[row][column] = TabCells.OnOneLine(value);
    }

    /// <summary>Respells one of a lemma line's other spellings, or takes it out.</summary>
    public void SetVariant(TabLine line, string old, string? spelling)
    {
        if (line.Variants.Any(variant => TabSyntax.Word(variant) == old))
        {
            string cell = _newCells.GetValueOrDefault(line.Row)?.GetValueOrDefault(VariantsColumn)
                ?? line.Row[VariantsColumn];
            var variants = cell.Split(',', StringSplitOptions.TrimEntries)
                .Select(each => TabSyntax.Word(each) == old ? spelling : each);
            SetCell(line.Row, VariantsColumn, string.Join(", ", variants.OfType<string>()));
        }
    }

    public void SetInHeader(Lexicon lexicon, string attribute, string value)
    {
        var section = _sections.Find(each => each.Header?.Position.Line == lexicon.Position.Line);
        if (section?.HeaderRow is not var (row, first))
        {
            return;
        }

        // The lines of data state a language too, and theirs is the one that counts.
        if (attribute == "language" && section.Lines.Exists(line => line.Label.Language is not null))
        {
            return;
        }

        int column = first + Array.IndexOf(HeaderFields, attribute);
        string cell = attribute == "language" ? LanguageCodes.ToCode(value) : value;
        SetCell(row, column, column == 0 ? "# " + cell : cell);
    }

    public EditedFile? Finish()
    {
        foreach (var row in _removed)
        {
            int lastLine = _source.LineAt(row.Spans[^1].End.Value - 1);
            _source.Remove(_source.StartOfLine(row.Position.Line), _source.StartOfLine(lastLine + 1));
        }

        foreach (var (row, cells) in _newCells.Where(pair => !_removed.Contains(pair.Key)))
        {
            WriteCells(row, cells);
        }

        return _source.Finish();
    }

    private IEnumerable<TabLine> LinesOfSynset(Element element)
    {
        var (line, section) = _linesByNumber[element.Position.Line];
        return _linesBySynset[(section, line.Offset)];
    }

    private void WriteCells(TabRow row, SortedDictionary<int, string> cells)
    {
        // A header may keep its tabs in a file that has another separator.
        char separator = row.Spans.Length > 1 ? _source.Text[row.Spans[0].End] : _separator;
        int lastColumn = row.Cells.Length - 1;
        foreach (var (column, value) in cells)
        {
            string cell = separator == '\t' ? TabRows.Spell(value) : TableRows.Quote(value, separator);
            if (column < row.Cells.Length)
            {
                _source.Replace(row.Spans[column].Start.Value, EndOf(row.Spans[column]), cell);
            }
            else
            {
                _source.Insert(EndOf(row.Spans[^1]), new string(separator, column - lastColumn) + cell);
                lastColumn = column;
            }
        }
    }

    // The last cell of a line reaches over the CR of its line end.
    private int EndOf(Range cell) => cell.Start.Value + _source.Text.AsSpan(cell).TrimEnd('\r').Length;
}
