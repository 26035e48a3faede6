using System.Text;

namespace WnConvert.Converters.Syntax.Rdf;

/// <summary>
/// A streaming parser for Turtle 1.1 and N-Triples 1.1. It reports a faulty statement and goes on with the next.
/// Past a limit, it throws <see cref="WordnetException"/>.
/// </summary>
internal sealed class TurtleParser
{
    private const int MostFaults = 100;

    private readonly ByteWindow _input;
    private readonly TurtleLexer _lexer;
    private readonly InputSettings _settings;
    private readonly TripleQueue _triples;
    private readonly bool _isNTriples;

    private readonly RecentSpellings<Mention?> _recentNodes = new();
    private readonly RecentSpellings<Word> _recentWords = new();
    private readonly Dictionary<string, Word> _words = [];
    private readonly Word _emptyPrefix = new("");
    private readonly Dictionary<string, Mention> _datatypes = [];
    private string _baseIri;
    private int _depth;

    private TurtleParser(ByteWindow input, InputSettings settings, TripleQueue triples, string baseIri, bool isNTriples)
    {
        _input = input;
        _lexer = new TurtleLexer(input, settings);
        _settings = settings;
        _triples = triples;
        _baseIri = baseIri;
        _isNTriples = isNTriples;
    }

    /// <summary>Calls back with each triple of a Turtle or N-Triples file, in order.</summary>
    /// <param name="file">The file.</param>
    /// <param name="settings">How it is decoded, and where its faults go.</param>
    /// <param name="terms">The table that will spell the terms of the triples.</param>
    /// <param name="onTriple">The reader of the triples.</param>
    /// <param name="baseIri">What relative IRIs are resolved against, until <c>@base</c> changes it.</param>
    /// <param name="isNTriples">Whether to allow only what N-Triples does.</param>
    public static void Parse(
        InputFile file,
        InputSettings settings,
        TermTable terms,
        Action<Triple> onTriple,
        string baseIri = Iris.UnknownDocument,
        bool isNTriples = false
    )
    {
        using var stream = settings.OpenUtf8(file);
        var input = new ByteWindow(stream, file.Path, settings.Cancellation);
        void ParseInto(TripleQueue triples) =>
            new TurtleParser(input, settings, triples, baseIri, isNTriples).ReadDocument();

        TripleQueue.Run(ParseInto, terms, onTriple);
    }

    private void ReadDocument()
    {
        int faults = 0;
        while (_lexer.SkipSpace() != ByteWindow.End)
        {
            try
            {
                _depth = 0;
                ReadStatement();
            }
            catch (WordnetException fault) when (fault.Diagnostic.Code == Codes.RdfSyntax.Id && faults + 1 < MostFaults)
            {
                faults++;
                var finding = fault.Diagnostic;
                _settings.Fault(Codes.RdfSyntax, finding.Position, finding.Message, "faulty statements cut short");
                SkipRestOfStatement();
            }
        }
    }

    // In Turtle, the statement is taken to end with the next line that ends in a full stop.
    private void SkipRestOfStatement()
    {
        while (_lexer.SkipLine() != '.' && !_isNTriples && _input[0] != ByteWindow.End)
        {
            _input.Step();
        }
    }

    private void ReadStatement()
    {
        if (_isNTriples)
        {
            ReadPlainTriple();
        }
        else if (_input[0] == '@')
        {
            ReadAtDirective();
        }
        else if (AcceptKeyword("prefix", ignoreCase: true))
        {
            ReadPrefix();
        }
        else if (AcceptKeyword("base", ignoreCase: true))
        {
            _baseIri = ReadDirectiveIri();
        }
        else
        {
            ReadTriples();
        }
    }

    private void ReadPlainTriple()
    {
        int line = _input.Line;
        var subject = ReadNode("a subject");
        if (_lexer.SkipSpace() != '<')
        {
            throw _lexer.Unexpected("a predicate's IRI in angle brackets");
        }

        var predicate = ReadIriOrName("a predicate");
        bool isLiteral = _lexer.SkipSpace() == '"';
        var position = new SourcePosition(_input.Position.File, line, _input.Column);
        var value = isLiteral ? ReadLiteral() : ReadNode("an object");
        int next = _lexer.SkipSpace();
        if (_input.Line != line)
        {
            const string Message = "the triple does not end on its line. Put a full stop after it.";
            throw new WordnetException(Codes.RdfSyntax, position, Message);
        }

        if (next != '.')
        {
            throw _lexer.Unexpected("a full stop");
        }

        _input.Advance(1);
        _triples.Add(subject, predicate, value, line, position.Column);
        if (_lexer.SkipSpace() != ByteWindow.End && _input.Line == line)
        {
            throw _lexer.Unexpected("the end of the line");
        }
    }

    private void ReadAtDirective()
    {
        var position = _input.Position;
        string directive = "@" + Encoding.ASCII.GetString(_lexer.ReadAtWord());
        if (directive == "@prefix")
        {
            ReadPrefix();
        }
        else if (directive == "@base")
        {
            _baseIri = ReadDirectiveIri();
        }
        else
        {
            string message = $"{Wording.Quote(directive)} is no directive. Use @prefix or @base.";
            throw new WordnetException(Codes.RdfSyntax, position, message);
        }

        Expect('.', "a full stop after the directive");
    }

    private void ReadPrefix()
    {
        _lexer.SkipSpace();
        int length = _lexer.MeasureWord();
        if (_input[length] != ':')
        {
            throw _lexer.Unexpected("a prefix and a colon");
        }

        var prefix = WordFor(_input.Slice(0, length));
        _input.Advance(length + 1);
        prefix.Namespace = Encoding.UTF8.GetBytes(ReadDirectiveIri());
    }

    private string ReadDirectiveIri()
    {
        if (_lexer.SkipSpace() != '<')
        {
            throw _lexer.Unexpected("an IRI in angle brackets");
        }

        // The names that follow may mean something else.
        _recentNodes.Clear();
        return Iris.Resolve(_baseIri, Encoding.UTF8.GetString(_lexer.ReadIri()));
    }

    private void ReadTriples()
    {
        if (_input[0] == '[')
        {
            var subject = _triples.NewBlank();
            bool hasProperties = ReadBlankNode(subject);
            if (!hasProperties || _lexer.SkipSpace() != '.')
            {
                ReadProperties(subject);
            }
        }
        else
        {
            ReadProperties(_input[0] == '(' ? ReadCollection() : ReadNode("a subject"));
        }

        Expect('.', "a comma, a semicolon or a full stop");
    }

    private void ReadProperties(Mention subject)
    {
        do
        {
            _lexer.SkipSpace();
            var predicate = AcceptKeyword("a") ? _triples.Type : ReadIriOrName("a predicate");
            do
            {
                ReadObject(subject, predicate);
            } while (Accept(','));

            if (!Accept(';'))
            {
                return;
            }

            while (Accept(';'))
            {
                // The grammar allows a run of semicolons.
            }
        } while (_input[0] is not ('.' or ']'));
    }

    private void ReadObject(Mention subject, Mention predicate)
    {
        int next = _lexer.SkipSpace();
        int line = _input.Line;
        int column = _input.Column;
        var value = next switch
        {
            '[' => _triples.NewBlank(),
            '(' => ReadCollection(),
            '"' or '\'' => ReadLiteral(),
            '+' or '-' or '.' or (>= '0' and <= '9') => ReadNumber(),
            't' or 'f' => ReadBooleanOrName(),
            _ => ReadNode("an object"),
        };
        _triples.Add(subject, predicate, value, line, column);
        if (next == '[')
        {
            ReadBlankNode(value);
        }
    }

    // Tells whether the brackets held any property.
    private bool ReadBlankNode(Mention node)
    {
        EnterBrackets();
        bool hasProperties = _lexer.SkipSpace() != ']';
        if (hasProperties)
        {
            ReadProperties(node);
        }

        Expect(']', "a comma, a semicolon or ]");
        _depth--;
        return hasProperties;
    }

    private Mention ReadCollection()
    {
        EnterBrackets();
        var head = Accept(')') ? _triples.Nil : _triples.NewBlank();
        var cell = head;
        while (cell != _triples.Nil)
        {
            ReadObject(cell, _triples.First);
            var rest = Accept(')') ? _triples.Nil : _triples.NewBlank();
            _triples.Add(cell, _triples.Rest, rest, _input.Line, _input.Column);
            cell = rest;
        }

        _depth--;
        return head;
    }

    private Mention ReadLiteral()
    {
        string text = _lexer.ReadString(mayBeLong: !_isNTriples);
        int next = _isNTriples ? _input[0] : _lexer.SkipSpace();
        if (next == '@')
        {
            return _triples.Literal(text, WordFor(_lexer.ReadAtWord()).Text);
        }

        if (next == '^' && _input[1] == '^')
        {
            _input.Advance(2);
            return _triples.Literal(text, null, ReadIriOrName("a datatype"));
        }

        return _triples.Literal(text);
    }

    private Mention ReadNumber()
    {
        var (text, type) = _lexer.ReadNumber();
        return TypedLiteral(text, type);
    }

    private Mention ReadBooleanOrName()
    {
        string word = _input[0] == 't' ? "true" : "false";
        return AcceptKeyword(word) ? TypedLiteral(word, "boolean") : ReadIriOrName("an object");
    }

    private Mention TypedLiteral(string text, string type)
    {
        if (!_datatypes.TryGetValue(type, out var datatype))
        {
            datatype = _triples.Node(Namespaces.Xsd + type);
            _datatypes[type] = datatype;
        }

        return _triples.Literal(text, null, datatype);
    }

    private Mention ReadIriOrName(string role) =>
        _lexer.SkipSpace() == '_' ? throw _lexer.Unexpected(role) : ReadNode(role);

    private Mention ReadNode(string role)
    {
        _lexer.SkipSpace();
        var spelling = _input.UpToSpace(RecentSpellings<Mention?>.LongestSpelling);
        int length = spelling.Length;
        ref var recent = ref _recentNodes.MeaningOf(spelling);
        if (recent is { } known)
        {
            _input.Advance(length);
            return known;
        }

        // Only a name in ASCII that reaches up to the space takes a column for each of those bytes.
        int column = _input.Column;
        var node = ReadNewNode(role);
        recent = _input.Column - column == length ? node : null;
        return node;
    }

    private Mention ReadNewNode(string role)
    {
        if (_input[0] == '_')
        {
            return _triples.Node(_lexer.ReadBlankLabel());
        }

        if (_input[0] == '<')
        {
            return ReadIri();
        }

        int length = _lexer.MeasureWord();
        if (_isNTriples || _input[length] != ':')
        {
            throw _lexer.Unexpected(role);
        }

        var prefix = WordFor(_input.Slice(0, length));
        prefix.Namespace ??= SupplyNamespace(prefix.Text);
        return _triples.Node(_lexer.ReadLocalName(length + 1, prefix.Namespace));
    }

    private Mention ReadIri()
    {
        var position = _input.Position;
        var bytes = _lexer.ReadIri();
        if (bytes.StartsWith("http://"u8) || bytes.StartsWith("https://"u8))
        {
            return _triples.Node(bytes);
        }

        string iri = Encoding.UTF8.GetString(bytes);
        if (_isNTriples && !Iris.HasScheme(iri))
        {
            string message =
                $"the IRI {Wording.Quote(iri)} is relative, which N-Triples does not allow. Write it in full.";
            throw new WordnetException(Codes.RdfSyntax, position, message);
        }

        return _triples.Node(Iris.Resolve(_baseIri, iri));
    }

    // Going on with the usual namespace gives one finding for an undeclared prefix, and not one for each use.
    private byte[] SupplyNamespace(string prefix)
    {
        string? usual = Namespaces.Find(prefix);
        string remedy = usual is null
            ? Codes.UndeclaredPrefix.Remedy
            : $"Put @prefix {prefix}: <{usual}> . at the top.";
        string message = $"the prefix {Wording.Quote(prefix + ":")} is not declared. {remedy}";
        _settings.Fault(Codes.UndeclaredPrefix, _input.Position, message, "missing prefixes supplied", subject: prefix);
        return Encoding.UTF8.GetBytes(usual ?? $"{Iris.UnknownDocument}/{prefix}#");
    }

    private Word WordFor(ReadOnlySpan<byte> spelling) =>
        spelling.IsEmpty
            ? _emptyPrefix
            : _recentWords.MeaningOf(spelling) ??= WordFor(Encoding.UTF8.GetString(spelling));

    private Word WordFor(string text)
    {
        _words.TryAdd(text, new Word(text));
        return _words[text];
    }

    private void EnterBrackets()
    {
        _depth++;
        if (_depth > Limits.NestingDepth)
        {
            throw Limits.TooDeep(_input.Position);
        }

        _input.Advance(1);
    }

    // A keyword that a colon follows is a prefix.
    private bool AcceptKeyword(string keyword, bool ignoreCase = false)
    {
        bool startsAlike = char.ToLowerInvariant((char)_input[0]) == keyword[0];
        if (!startsAlike || _lexer.MeasureWord() != keyword.Length || _input[keyword.Length] == ':')
        {
            return false;
        }

        var word = _input.Slice(0, keyword.Length);
        bool isThere = ignoreCase ? Ascii.EqualsIgnoreCase(word, keyword) : Ascii.Equals(word, keyword);
        if (isThere)
        {
            _input.Advance(keyword.Length);
        }

        return isThere;
    }

    private bool Accept(char mark)
    {
        bool isThere = _lexer.SkipSpace() == mark;
        if (isThere)
        {
            _input.Advance(1);
        }

        return isThere;
    }

    private void Expect(char mark, string expected)
    {
        if (!Accept(mark))
        {
            throw _lexer.Unexpected(expected);
        }
    }

    /// <summary>A language tag, or a prefix with the namespace that it stands for.</summary>
    private sealed class Word(string text)
    {
        public string Text => text;

        public byte[]? Namespace { get; set; }
    }
}
