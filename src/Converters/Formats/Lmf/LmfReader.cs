namespace WnConvert.Converters.Formats.Lmf;

/// <summary>Checks each element of a file against the grammar, and hands entries and synsets to the builder.</summary>
internal sealed class LmfReader
{
    private readonly XmlRecords _xml;
    private readonly FormatContext _context;
    private readonly LmfFaults _faults;
    private readonly LmfAttributeCheck _attributes;
    private readonly XmlRecord _root;
    private readonly LmfGrammar _grammar;
    private readonly LmfLexicons _lexicons;

    private LmfReader(XmlRecords xml, FormatContext context)
    {
        _xml = xml;
        _context = context;
        _faults = new(context) { Declared = DeclaredDialect() };
        _attributes = new(_faults);
        _root = ReadRoot();

        // With no DOCTYPE, the old namespace suggests 1.0, until something later turns up.
        var guess = _root["xmlns:dc"] == LmfDialect.OldDublinCore ? LmfVersion.V10 : LmfVersion.Latest;
        _grammar = new(_faults.Declared ?? new(guess, IsRelaxed: false));
        _lexicons = new(new LmfModelBuilder(_grammar.Dialect.Version, _faults), _faults);
    }

    public static LexicalResource Read(InputFile file, FormatContext context) =>
        XmlRecords.Read(file, context, xml => new LmfReader(xml, context).ReadResource());

    private static string LocalName(XmlRecord record) =>
        record.Name[(record.Name.IndexOf(':', StringComparison.Ordinal) + 1)..];

    private LmfDialect? DeclaredDialect()
    {
        if (_xml.Doctype is not { } doctype)
        {
            return null;
        }

        var dialect = LmfDialect.Of(doctype.Value);
        if (dialect is null && doctype.Value.Contains("WN-LMF", StringComparison.OrdinalIgnoreCase))
        {
            string message = $"{Wording.Quote(doctype.Value)} is no known DTD. {Codes.UnknownLmfVersion.Remedy}";
            _context.Log.Report(Codes.UnknownLmfVersion, doctype.Position, message, subject: doctype.Value);
        }

        return dialect;
    }

    private XmlRecord ReadRoot()
    {
        var root = _xml.NextChild(_xml.Document) ?? _xml.Document;
        if (LocalName(root) != "LexicalResource")
        {
            string fault = $"the root element is <{root.Name}>, and that of WN-LMF is <LexicalResource>.";
            throw new WordnetException(Codes.NoWordnet, root.Position, $"{fault} {Codes.NoWordnet.Remedy}");
        }

        root.Name = "LexicalResource";
        return root;
    }

    private LexicalResource ReadResource()
    {
        if (_faults.Declared is { } declared && _root["xmlns:dc"] is { } bound && bound != declared.DublinCore)
        {
            string fault = $"xmlns:dc is {Wording.Quote(bound)}, and {declared} demands {declared.DublinCore}.";
            _faults.Tolerate(Codes.IllegalValue, _root, bound, $"{fault} Use that.");
        }

        var rule = LmfGrammar.RuleOf(_root.Name);
        _attributes.Run(_root, rule, declared: null);
        ReadContent(_root, rule, _grammar[_root.Name]);
        _xml.ReadWhole(_xml.Document);

        var dialect = _grammar.Dialect;
        if (_faults.Declared is null && _faults.SawOtherVersion)
        {
            dialect = new(LmfVersion.Latest, IsRelaxed: false);
        }

        return new()
        {
            Position = _root.Position,
            Lexicons = _lexicons.Finish(),
            LmfVersion = dialect.Version,
            IsRelaxed = dialect.IsRelaxed,
            Hints = LmfHints.Read(AsidesOfRoot(), holdsText: false, _context.Log),
        };
    }

    private List<XmlAside> AsidesOfRoot()
    {
        List<XmlAside> asides = [.. _root.Asides];
        asides.AddRange(_xml.Document.Asides.Select(aside => aside with { Place = XmlPlace.After }));

        // The first two lines of the output are fixed, so a comment before the DOCTYPE has no place.
        var doctype = _xml.Doctype?.Position ?? default;
        int lost = asides.RemoveAll(aside =>
            aside.Kind == XmlAsideKind.Comment
            && (aside.Position.Line, aside.Position.Column).CompareTo((doctype.Line, doctype.Column)) < 0
        );
        for (int i = 0; i < lost && !_context.IsValidating; i++)
        {
            _faults.Lose("comments before the DOCTYPE left out", new(doctype.File, 1, 1), null);
        }

        return asides;
    }

    private void ReadContent(XmlRecord record, ElementRule newest, ElementRule? declared)
    {
        bool isContainer = record.Name is "LexicalResource" or "Lexicon" or "LexiconExtension";
        var placement = new LmfPlacement(record, newest, declared, _faults);
        while (_xml.NextChild(record) is { } child)
        {
            ReadChild(record, child, ref placement);
            if (isContainer)
            {
                // A whole lexicon is never held as records.
                _lexicons.Add(record.Children);
                foreach (var used in record.Children)
                {
                    _xml.Release(used);
                }

                record.Children.Clear();
            }
        }

        for (int i = 0; i < record.Asides.Count && !newest.HasText; i++)
        {
            if (record.Asides[i].Kind == XmlAsideKind.Text)
            {
                _faults.StrayText(record, record.Asides[i]);
            }
        }
    }

    private void ReadChild(XmlRecord parent, XmlRecord child, ref LmfPlacement placement)
    {
        string name = LocalName(child);
        bool hasOlderName = name is "SenseExample" or "SynsetExample";
        var newest = LmfGrammar.Newest[hasOlderName ? "Example" : name];
        if (newest is null || name == "LexicalResource")
        {
            _faults.UnknownElement(parent, child);
            _xml.Skip(child);
            return;
        }

        child.Name = newest.Name;
        var declared = _grammar[child.Name];
        _attributes.Run(child, newest, declared);
        if (hasOlderName)
        {
            _faults.OlderName(Codes.UnknownElement, child, name, child.Name);
        }

        placement.Place(child);
        ReadContent(child, newest, declared);
    }
}
