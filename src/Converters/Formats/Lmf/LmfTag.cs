namespace WnConvert.Converters.Formats.Lmf;

/// <summary>
/// Writes the tags of one element, with its metadata, hints and comments, and only the attributes that the grammar
/// allows. What the version lacks was counted beforehand; what only this kind of element lacks is counted here.
/// </summary>
internal readonly struct LmfTag
{
    private readonly Utf8Buffer _buffer;
    private readonly LmfLayout _layout;
    private readonly DiagnosticLog _log;
    private readonly ElementRule _rule;
    private readonly Element _element;
    private readonly string? _ownerId;
    private readonly int _depth;

    /// <summary>Writes what comes before the element, and its name.</summary>
    public LmfTag(
        Utf8Buffer buffer,
        LmfLayout layout,
        DiagnosticLog log,
        ElementRule rule,
        Element element,
        string? ownerId,
        int depth
    )
    {
        _buffer = buffer;
        _layout = layout;
        _log = log;
        _rule = rule;
        _element = element;
        _ownerId = ownerId;
        _depth = depth;
        AddHintLines(XmlPlace.Before, depth);
        Indent(depth).Add(rule.StartTag);
    }

    public void Attribute(string name, string? value)
    {
        if (value is null)
        {
            return;
        }

        if (_rule.StartOf(name) is { } start)
        {
            _buffer.Add(start);
            AddValue(name, value);
        }
        else if (value.Length > 0 && !LmfGrammar.RuleOf(_rule.Name).Allows(name))
        {
            LoseAttribute(name);
        }
    }

    public void Attribute(string name, bool? flag, string yes = "true", string no = "false")
    {
        if (flag is not null)
        {
            Attribute(name, flag.Value ? yes : no);
        }
    }

    public void Attribute(string name, ImmutableArray<string> ids)
    {
        if (ids.IsEmpty)
        {
            return;
        }

        if (_rule.StartOf(name) is { } start)
        {
            _buffer.Add(start);
            AddValue(name, ids.AsSpan());
        }
        else
        {
            Attribute(name, string.Join(' ', ids.AsSpan()));
        }
    }

    /// <summary>Ends the start tag. Returns whether children and <see cref="Close"/> must follow.</summary>
    public bool Open(bool hasChildren)
    {
        AddMetadata();
        bool holdsComments = !_rule.Content.IsEmpty && _element.Hints.Any(StandsInside);
        if (!hasChildren && !holdsComments)
        {
            _buffer.Add("/>"u8);
            EndLeaf();
            return false;
        }

        _buffer.Add('>');
        AddInlineHints(XmlPlace.Start);
        _buffer.Add(_layout.LineEnd);
        return true;
    }

    public void Close()
    {
        AddHintLines(XmlPlace.End, _depth + 1);
        Indent(_depth).Add(_rule.EndTag);
        AddInlineHints(XmlPlace.After);
        _buffer.Add(_layout.LineEnd);
    }

    /// <summary>Ends the start tag, and writes the text and the end tag.</summary>
    public void Text(string text, bool? preserveSpace)
    {
        Attribute("xml:space", preserveSpace, "preserve", "default");
        AddMetadata();
        _buffer.Add('>');
        if (!XmlText.AddContent(_buffer, text))
        {
            XmlText.LoseCharacters(_log, "text", _element, _ownerId);
        }

        _buffer.Add(_rule.EndTag);
        EndLeaf();
    }

    private static bool StandsInside(Hint hint) => LmfHints.PlaceOf(hint) is XmlPlace.Start or XmlPlace.End;

    private void AddMetadata()
    {
        foreach (var (field, value) in (_element as AnnotatedElement)?.Metadata ?? Metadata.None)
        {
            if (_rule.HasMetadata)
            {
                _buffer.Add(' ').Add(field.QualifiedName).Add('=');
                AddValue(field.QualifiedName, value);
            }
            else
            {
                LoseAttribute(field.QualifiedName);
            }
        }
    }

    private void AddValue(string name, params ReadOnlySpan<string> words)
    {
        bool isWhole = true;
        for (int i = 0; i < words.Length; i++)
        {
            _buffer.Add(i == 0 ? _layout.Quote : ' ');
            isWhole &= XmlText.AddAttributeValue(_buffer, words[i], _layout.Quote);
        }

        _buffer.Add(_layout.Quote);
        if (!isWhole)
        {
            XmlText.LoseCharacters(_log, name, _element, _ownerId);
        }
    }

    private void LoseAttribute(string name) =>
        _log.Lose($"*@{name}", LossEffect.LeftOut, _element, _ownerId, how: $"has no place on <{_rule.Name}>");

    // An element with no children has no room inside it, so all its comments follow it.
    private void EndLeaf()
    {
        AddInlineHints(XmlPlace.Start);
        AddInlineHints(XmlPlace.End);
        AddInlineHints(XmlPlace.After);
        _buffer.Add(_layout.LineEnd);
    }

    private void AddInlineHints(XmlPlace place)
    {
        foreach (var hint in _element.Hints)
        {
            if (LmfHints.PlaceOf(hint) == place)
            {
                _buffer.Add(' ').Add(LmfHints.Markup(hint));
            }
        }
    }

    private void AddHintLines(XmlPlace place, int depth)
    {
        foreach (var hint in _element.Hints)
        {
            if (LmfHints.PlaceOf(hint) == place)
            {
                Indent(depth).Add(LmfHints.Markup(hint)).Add(_layout.LineEnd);
            }
        }
    }

    private Utf8Buffer Indent(int depth) => _buffer.Add(_layout.Indents[depth]);
}
