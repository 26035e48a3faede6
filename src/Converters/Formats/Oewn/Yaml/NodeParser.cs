using System.Runtime.CompilerServices;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace WnConvert.Converters.Formats.Oewn.Yaml;

/// <summary>Parses any YAML into nodes, one outermost pair at a time, within the limits.</summary>
internal sealed class NodeParser : IDisposable
{
    // A node weighs as much as a short word besides its text, so that aliases of empty lists count too.
    private const int NodeWeight = 8;

    private readonly char[] _text;
    private readonly string _path;
    private readonly FormatContext _context;
    private readonly StrongBox<long> _aliasWeight;
    private readonly Dictionary<string, (Node Node, long Weight)> _anchors = [];

    /// <summary>By their offset, the nodes whose text <see cref="Hide"/> has taken from the parser.</summary>
    private readonly Dictionary<int, (Node Node, long Weight)> _hidden = [];

    private readonly CommentCounter _comments;
    private YamlEvents _events;
    private long _weight;

    /// <summary>The outermost bracket that is open, and the depth of its node.</summary>
    private (NodePlace Place, int Depth)? _bracket;

    /// <summary>
    /// Where to parse again from: the latest outermost key at the margin, and how many pairs precede it.
    /// </summary>
    private (NodePlace Place, int PairsBefore) _restart = (new NodePlace(1, 1, 0, 0), 0);

    /// <summary>The box sums what aliases expand to, over all files of the input.</summary>
    public NodeParser(string text, string path, FormatContext context, StrongBox<long> aliasWeight)
    {
        _text = text.ToCharArray();
        _path = path;
        _context = context;
        _aliasWeight = aliasWeight;
        _comments = new CommentCounter(text, path, context.Log);
        _events = new YamlEvents(_text, _restart.Place, path);
    }

    /// <summary>Hands over each pair of each document's mapping, but for the first few.</summary>
    public void ReadPairs(int skipped, Action<Node, Node> take)
    {
        while (true)
        {
            try
            {
                ReadFromRestart(ref skipped, take);
                return;
            }
            catch (YamlException fault)
            {
                // The end is where the parser gave up. The start may be that of a mapping many lines above.
                var position = _events.PositionOf(fault.End);
                if (!TryHideQuotation(fault) && !TryHideBrackets())
                {
                    throw UnseenSpaces.FindInRecord(_text, _restart.Place, _path)
                        ?? YamlEvents.SyntaxFault(position, fault.Message.TrimEnd('.'));
                }
            }
            catch (WordnetException fault) when (IsOfSyntax(fault))
            {
                if (!TryHideBrackets())
                {
                    throw;
                }
            }

            _bracket = null;
            StartAt(_restart.Place);
        }
    }

    public void Dispose() => _events.Dispose();

    private static bool IsOfSyntax(Exception fault) =>
        fault is YamlException || (fault as WordnetException)?.Diagnostic.Code == Codes.YamlSyntax.Id;

    private void StartAt(NodePlace place)
    {
        _events.Dispose();
        _events = new YamlEvents(_text, place, _path);
    }

    private void ReadFromRestart(ref int handedOver, Action<Node, Node> take)
    {
        int count = _restart.PairsBefore;
        for (var next = Next(); next is not StreamEnd; next = Next())
        {
            if (next is MappingStart start)
            {
                for (next = Next(); next is not MappingEnd; next = Next())
                {
                    _context.Cancellation.ThrowIfCancellationRequested();
                    var key = Build(next, 1);
                    if (start.Style == MappingStyle.Block && key.Place.Column == 1)
                    {
                        _restart = (key.Place, count);
                    }

                    var value = Build(Next(), 1);
                    count++;
                    if (count > handedOver)
                    {
                        take(key, value);
                        handedOver = count;
                    }
                }
            }
            else if (next is NodeEvent or AnchorAlias && !Build(next, 0).IsBlank)
            {
                const string Message =
                    "the file is not a mapping. Start each word, synset or frame at the margin, with a colon after it.";
                throw new WordnetException(Codes.YamlShape, _events.PositionOf(next), Message);
            }
        }
    }

    /// <summary>
    /// PyYAML lets a text in double quotes go on at any column, and YamlDotNet only one in single quotes. So such a
    /// text is parsed by itself, and then hidden.
    /// </summary>
    private bool TryHideQuotation(YamlException fault)
    {
        var place = _events.PlaceOf(fault.Start, fault.Start);
        int start = place.Start;
        if (!fault.Message.Contains("double-quoted scalar, found wrong indentation", StringComparison.Ordinal))
        {
            return false;
        }

        int end = start + 1;
        while (end < _text.Length && _text[end] != '"')
        {
            end += _text[end] == '\\' ? 2 : 1;
        }

        if (end >= _text.Length || ParseQuotation(new string(_text, start, end + 1 - start)) is not { } text)
        {
            return false;
        }

        Hide(new Node { Text = text, Place = place with { End = end + 1 } }, weight: 0);
        return true;
    }

    /// <summary>PyYAML lets a list or mapping in brackets go on at any column too.</summary>
    private bool TryHideBrackets()
    {
        if (_bracket is not var (place, depth))
        {
            return false;
        }

        try
        {
            StartAt(place);
            var start = Next();
            while (start is StreamStart or DocumentStart)
            {
                start = Next();
            }

            long before = _weight;
            var node = Build(start, depth);
            Hide(node, _weight - before);
            return true;
        }
        catch (Exception fault) when (IsOfSyntax(fault))
        {
            return false;
        }
    }

    /// <summary>Fills a node's place with a text in single quotes, which has the same lines and length.</summary>
    private void Hide(Node node, long weight)
    {
        _hidden[node.Place.Start] = (node, weight);
        var spelling = _text.AsSpan(node.Place.Start..node.Place.End);
        spelling.Replace('\'', '"');
        spelling[0] = '\'';
        spelling[^1] = '\'';
    }

    private static string? ParseQuotation(string quotation)
    {
        try
        {
            var scanner = new Scanner(new StringReader(quotation));
            while (scanner.MoveNext() && scanner.Current is not YamlDotNet.Core.Tokens.Scalar) { }

            return (scanner.Current as YamlDotNet.Core.Tokens.Scalar)?.Value;
        }
        catch (Exception fault) when (fault is YamlException || YamlEvents.IsSlipOfParser(fault))
        {
            return null;
        }
    }

    private Node Build(ParsingEvent start, int depth)
    {
        if (depth > Limits.NestingDepth)
        {
            throw Limits.TooDeep(_events.PositionOf(start));
        }

        long before = _weight;
        var place = _events.PlaceOf(start.Start, start.End);
        bool isFlow = start is SequenceStart { Style: SequenceStyle.Flow } or MappingStart { Style: MappingStyle.Flow };
        bool opensBrackets = isFlow && _bracket is null && _text[place.Start] is '[' or '{';
        _bracket = opensBrackets ? (place, depth) : _bracket;
        var node = start switch
        {
            Scalar scalar => BuildText(scalar, place),
            SequenceStart => BuildList(place, isFlow, depth + 1),
            MappingStart => BuildMapping(place, isFlow, depth + 1),
            AnchorAlias alias => Resolve(alias),
            _ => throw YamlEvents.SyntaxFault(_events.PositionOf(start), "a value is missing"),
        };
        _bracket = opensBrackets ? null : _bracket;
        _weight += NodeWeight + (node.Text?.Length ?? 0);
        if (start is NodeEvent { Anchor.IsEmpty: false } anchored)
        {
            node.IsShared = true;
            _anchors[anchored.Anchor.Value] = (node, _weight - before);
        }

        return node;
    }

    private Node BuildText(Scalar scalar, NodePlace place)
    {
        if (scalar.Style != ScalarStyle.SingleQuoted || !_hidden.TryGetValue(place.Start, out var hidden))
        {
            return new Node { Text = scalar.Value, Place = place };
        }

        _weight += hidden.Weight;
        return hidden.Node;
    }

    private Node BuildList(NodePlace place, bool isFlow, int depth)
    {
        List<Node> items = [];
        var next = Next();
        for (; next is not SequenceEnd; next = Next())
        {
            items.Add(Build(next, depth));
        }

        int end = isFlow ? EndOfBracket(next) : items[^1].Place.End;
        return new Node { Items = items, Place = place with { End = end } };
    }

    private Node BuildMapping(NodePlace place, bool isFlow, int depth)
    {
        List<(Node Key, Node Value)> pairs = [];
        var next = Next();
        for (; next is not MappingEnd; next = Next())
        {
            pairs.Add((Build(next, depth), Build(Next(), depth)));
        }

        int end = isFlow ? EndOfBracket(next) : pairs[^1].Value.Place.End;
        return new Node { Pairs = pairs, Place = place with { End = end } };
    }

    private int EndOfBracket(ParsingEvent closing) => _events.PlaceOf(closing.Start, closing.End).Start + 1;

    private Node Resolve(AnchorAlias alias)
    {
        var position = _events.PositionOf(alias);
        if (!_anchors.TryGetValue(alias.Value.Value, out var anchor))
        {
            string name = Wording.Quote("*" + alias.Value.Value);
            throw YamlEvents.SyntaxFault(position, $"the alias {name} names no finished anchor");
        }

        _weight += anchor.Weight;
        if (Interlocked.Add(ref _aliasWeight.Value, anchor.Weight) > Limits.EntityExpansion)
        {
            string limit = Wording.Number(Limits.EntityExpansion);
            throw Limits.Exceeded(position, $"aliases expand to more than {limit} characters");
        }

        return anchor.Node;
    }

    // YamlDotNet fails on a comment after a closing bracket unless it skips comments, so they are sought between texts.
    private ParsingEvent Next()
    {
        var next = _events.Next();
        if (next is Scalar or StreamEnd)
        {
            var place = _events.PlaceOf(next.Start, next.End);
            bool isBlockText = next is Scalar { Style: ScalarStyle.Literal or ScalarStyle.Folded };
            int header = isBlockText ? Math.Max(_text.AsSpan(place.Start).IndexOf('\n'), 0) : 0;
            _comments.CountUpTo(Math.Min(place.Start + header, _text.Length));
            _comments.SkipTo(Math.Min(place.End, _text.Length));
        }

        return next;
    }
}
