namespace WnConvert.Converters.Formats.Tab;

/// <summary>Gathers lines into a lexicon. Entries, senses, synsets and members keep the order of their lines.</summary>
internal sealed class TabLexiconBuilder(Lexicon header, FormatContext context)
{
    private readonly LexiconBuilder _builder = new(header.Id);
    private readonly OrderedDictionary<SynsetOffset, SynsetDraft> _synsets = [];
    private readonly Dictionary<(string Lemma, SynsetOffset Offset), SenseLine> _senses = [];
    private readonly Dictionary<TextKey, SourcePosition> _textLines = [];
    private readonly List<(TabLine Line, SenseLine? Above)> _strayForms = [];
    private readonly List<TabLine> _linesThatNameALemma = [];
    private readonly List<string> _comments = [];
    private readonly TabEntryDetails _details = new();
    private SynsetDraft? _previous;

    public string Language => header.Language;

    public bool HasMetadataOf(Lexicon other) =>
        (header.Label, header.Url, header.License) == (other.Label, other.Url, other.License);

    public void AddComments(List<string> comments) => _comments.AddRange(comments);

    /// <summary>Adds a line, which is in that language.</summary>
    public void Add(TabLine line, string language)
    {
        switch (line.Label.Kind)
        {
            case TabLineKind.Lemma:
                AddLemma(line);
                break;
            case TabLineKind.Form:
                AddForm(line);
                break;
            case TabLineKind.Definition or TabLineKind.Example:
                AddText(line, language == Language ? null : language);
                break;
            default:
                _linesThatNameALemma.Add(line);
                break;
        }
    }

    public Lexicon Build()
    {
        _strayForms.ForEach(stray => PlaceStrayForm(stray.Line, stray.Above));
        _linesThatNameALemma.ForEach(AddDetail);
        foreach (var (offset, draft) in _synsets)
        {
            _builder.AddSynset(draft.ToSynset(offset));
        }

        return Princeton30Offsets.Mark(_builder.Build(WithComments(header), _details.AddTo));
    }

    private Lexicon WithComments(Lexicon lexicon)
    {
        var comments = _comments.ToLookup(line => line.StartsWith(TabSyntax.RightsComment, StringComparison.Ordinal));
        var rights = comments[true].Select(line => line[TabSyntax.RightsComment.Length..].Trim()).ToList();
        return lexicon with
        {
            Metadata = Metadata.None.With(MetadataField.Rights, rights.Count > 0 ? string.Join('\n', rights) : null),
            Hints = [.. comments[false].Select(comment => TabSyntax.Hints.Make(TabSyntax.CommentHint, comment))],
        };
    }

    private void AddLemma(TabLine line)
    {
        var (offset, position) = (line.Offset, line.Row.Position);
        var synset = SynsetAt(offset, position);
        _previous = synset;
        string lemma = TabSyntax.Word(line.Value);
        if (line.IsPlaceholder)
        {
            synset.Gap = line.Value == TabSyntax.NoWord ? synset.Gap : lemma;
            return;
        }

        if (_senses.TryGetValue((lemma, offset), out var sense))
        {
            ReportRepeat(line, $"the lemma {Wording.Quote(lemma)}", sense.Position);
        }
        else
        {
            string id = Ids.Sense(header.Id, lemma, synset.Id);
            _builder.AddSense(
                lemma,
                offset.PartOfSpeech,
                new Sense
                {
                    Id = id,
                    SynsetId = synset.Id,
                    Position = position,
                }
            );
            sense = new SenseLine(id, position);
            _senses.Add((lemma, offset), sense);
        }

        synset.First ??= sense;
        synset.Latest = sense;
        foreach (string variant in line.Variants)
        {
            _details.AddForm(sense.Id, TabSyntax.VariantKind, TabSyntax.Word(variant), position);
        }
    }

    /// <summary>A form belongs to the lemma above it.</summary>
    private void AddForm(TabLine line)
    {
        var synset = _synsets.GetValueOrDefault(line.Offset);
        if (synset is { Latest: { } sense } && synset == _previous)
        {
            _details.AddForm(sense.Id, line.Label.FormKind, TabSyntax.Word(line.Value), line.Row.Position);
        }
        else
        {
            _strayForms.Add((line, synset?.Latest));
        }
    }

    private void PlaceStrayForm(TabLine line, SenseLine? above)
    {
        var (offset, position) = (line.Offset, line.Row.Position);
        if ((above ?? _synsets.GetValueOrDefault(offset)?.First) is not { } sense)
        {
            const string Kind = "forms of a synset that has no lemma left out";
            context.Log.LeaveUnread(Kind, position, offset.ToString(), "Add the lemma above them.");
            return;
        }

        string form = TabSyntax.Word(line.Value);
        _details.AddForm(sense.Id, line.Label.FormKind, form, position);
        string message =
            $"the {line.Label.FormKind} {Wording.Quote(form)} does not follow a lemma of {offset}, "
            + $"and was given to the one on line {sense.Position.Line}. {Codes.TabStrayForm.Remedy}";
        context.Tolerate(Codes.TabStrayForm, position, message, sense.Id);
    }

    /// <summary>A count or a pronunciation names its lemma, and so may stand anywhere.</summary>
    private void AddDetail(TabLine line)
    {
        if (_senses.TryGetValue((TabSyntax.Word(line.Value), line.Offset), out var sense))
        {
            _details.AddCountOrPronunciation(sense.Id, line);
            return;
        }

        const string Kind = "counts and pronunciations of a word that is not in the synset left out";
        context.Log.LeaveUnread(Kind, line.Row.Position, line.Offset.ToString(), "Add its lemma line.");
    }

    private void AddText(TabLine line, string? language)
    {
        var position = line.Row.Position;
        var key = new TextKey(line.Offset, line.Label.Kind, language, line.Rank, line.Value);
        bool isDefinition = line.Label.Kind == TabLineKind.Definition;
        if (!_textLines.TryAdd(key, position))
        {
            ReportRepeat(line, isDefinition ? "this definition" : "this example", _textLines[key]);
            return;
        }

        TextElement text = isDefinition ? new Definition { Language = language } : new Example { Language = language };
        SynsetAt(line.Offset, position).Texts.Add((key.Rank, text with { Text = key.Text, Position = position }));
    }

    private SynsetDraft SynsetAt(SynsetOffset offset, SourcePosition position)
    {
        if (!_synsets.TryGetValue(offset, out var synset))
        {
            synset = new SynsetDraft($"{header.Id}-{offset}", position);
            _synsets.Add(offset, synset);
        }

        return synset;
    }

    private void ReportRepeat(TabLine line, string what, SourcePosition first)
    {
        string file = first.File == line.Row.Position.File ? "" : $" of {first.File}";
        string message = $"{what} of {line.Offset} repeats line {first.Line}{file}. {Codes.TabRepeat.Remedy}";
        context.Tolerate(Codes.TabRepeat, line.Row.Position, message, _synsets[line.Offset].Id);
    }

    private sealed record SenseLine(string Id, SourcePosition Position);

    private readonly record struct TextKey(
        SynsetOffset Offset,
        TabLineKind Kind,
        string? Language,
        int Rank,
        string Text
    );

    private sealed class SynsetDraft(string id, SourcePosition position)
    {
        public string Id => id;

        public SenseLine? First { get; set; }

        public SenseLine? Latest { get; set; }

        public string? Gap { get; set; }

        public List<(int Rank, TextElement Element)> Texts { get; } = [];

        public Synset ToSynset(SynsetOffset offset) =>
            new()
            {
                Position = position,
                Id = id,
                PartOfSpeech = offset.PartOfSpeech,
                Lexicalized = Gap is null ? null : false,
                Definitions = InOrder<Definition>(),
                Examples = InOrder<Example>(),
                Hints = Gap == TabSyntax.PseudoGap ? [TabSyntax.Hints.Make(TabSyntax.PseudoGapHint)] : [],
            };

        private ImmutableArray<T> InOrder<T>() =>
            Texts.Count == 0 ? [] : [.. Texts.OrderBy(text => text.Rank).Select(text => text.Element).OfType<T>()];
    }
}
