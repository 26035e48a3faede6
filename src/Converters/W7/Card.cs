namespace WnConvert.Converters.W7;

/// <summary>One card: a line, or several that <c>#</c> joins.</summary>
internal sealed class Card
{
    public const int Width = 80;

    private readonly SourcePosition[] _starts;
    private readonly int[] _offsets;

    public Card(List<(string Text, SourcePosition Start)> lines)
    {
        Lines = [.. lines.Select(line => line.Text)];
        _starts = [.. lines.Select(line => line.Start)];
        _offsets = new int[Lines.Length];
        for (int i = 1; i < Lines.Length; i++)
        {
            _offsets[i] = _offsets[i - 1] + Lines[i - 1].Length;
        }

        Text = Lines is [var only] && !only.EndsWith('#') ? only : string.Concat(Lines.Select(line => line.EndsWith('#') ? line[..^1] + " " : line));
    }

    /// <summary>The lines as written, without the blanks around them.</summary>
    public string[] Lines { get; }

    /// <summary>The lines joined, with a blank for each <c>#</c>.</summary>
    public string Text { get; }

    /// <summary>The letter in column 1, or NUL if no semicolon follows it.</summary>
    public char Type => Text is [var letter, ';', ..] ? letter : '\0';

    public SourcePosition Position => _starts[0];

    public SourcePosition PositionAt(int offset)
    {
        int line = Array.BinarySearch(_offsets, offset) is var found && found < 0 ? ~found - 1 : found;
        return new(Position.File, _starts[line].Line, _starts[line].Column + offset - _offsets[line]);
    }

    /// <summary>At most so many fields after the type; the last keeps its semicolons.</summary>
    public List<Field> Split(int count)
    {
        List<Field> fields = new(count);
        for (int start = 2; start <= Text.Length;)
        {
            int end = fields.Count < count - 1 && Text.IndexOf(';', start) is var semicolon and >= 0 ? semicolon : Text.Length;
            var value = Text.AsSpan(start..end);
            fields.Add(new(this, value.Trim(" \t").ToString(), end - value.TrimStart(" \t").Length));
            start = end + 1;
        }

        return fields;
    }
}

/// <summary>A field of a card, with its markup.</summary>
internal readonly record struct Field(Card Card, string Text, int Offset)
{
    public SourcePosition Position => Card.PositionAt(Offset);

    public SourcePosition PositionAt(int index) => Card.PositionAt(Offset + index);
}
