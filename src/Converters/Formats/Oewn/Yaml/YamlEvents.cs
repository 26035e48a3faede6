using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace WnConvert.Converters.Formats.Oewn.Yaml;

/// <summary>YamlDotNet's events for a text from some place on, with their places in the whole text.</summary>
internal sealed class YamlEvents : IDisposable
{
    private readonly string _path;
    private readonly NodePlace _origin;
    private readonly MeteredReader _reader;
    private readonly Parser _parser;

    public YamlEvents(char[] text, NodePlace origin, string path)
    {
        _path = path;
        _origin = origin;
        _reader = new MeteredReader(text, origin.Start, () => Limits.TooLong(PositionOf(_parser?.Current)));
        _parser = new Parser(new Scanner(_reader, skipComments: true));
    }

    /// <summary>The next event.</summary>
    /// <exception cref="YamlException">The text is not well-formed.</exception>
    public ParsingEvent Next()
    {
        try
        {
            if (!_parser.MoveNext() || _parser.Current is not { } current)
            {
                throw SyntaxFault(new(_path), "the file ends too soon");
            }

            _reader.Unclaimed = 0;
            return current;
        }
        catch (Exception fault) when (IsSlipOfParser(fault))
        {
            throw SyntaxFault(PositionOf(_parser.Current), "what follows cannot be parsed");
        }
    }

    public NodePlace PlaceOf(Mark start, Mark end) =>
        new(
            _origin.Line + (int)start.Line - 1,
            (int)start.Column + (start.Line == 1 ? _origin.Column - 1 : 0),
            _origin.Start + (int)start.Index,
            _origin.Start + (int)end.Index
        );

    public SourcePosition PositionOf(ParsingEvent? at) => PositionOf(at?.Start ?? Mark.Empty);

    public SourcePosition PositionOf(Mark mark) => new(_path, PlaceOf(mark, mark).Line, PlaceOf(mark, mark).Column);

    public static WordnetException SyntaxFault(SourcePosition position, string what) =>
        new(Codes.YamlSyntax, position, $"this is not well-formed YAML: {what}. {Codes.YamlSyntax.Remedy}");

    public void Dispose() => _reader.Dispose();

    // YamlDotNet lets these through on some damaged text.
    public static bool IsSlipOfParser(Exception fault) =>
        fault
            is InvalidOperationException
                or ArgumentException
                or IndexOutOfRangeException
                or FormatException
                or OverflowException;

    /// <summary>Stops the parser before it has gathered a token that is past the limit.</summary>
    private sealed class MeteredReader(char[] text, int start, Func<WordnetException> tooLong) : TextReader
    {
        private int _at = start;

        /// <summary>The characters read since the last event.</summary>
        public int Unclaimed { get; set; }

        public override int Read(char[] buffer, int index, int count)
        {
            int length = Math.Min(count, text.Length - _at);
            text.AsSpan(_at, length).CopyTo(buffer.AsSpan(index));
            _at += length;
            Unclaimed += length;
            return Unclaimed <= Limits.TokenLength ? length : throw tooLong();
        }
    }
}
