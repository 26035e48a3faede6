using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace WnConvert.Converters.Formats.Lmf;

/// <summary>Edits the text of an XML file in the manner in which it is laid out.</summary>
internal sealed partial class XmlSource(InputFile file, FormatContext context)
{
    private const string Blanks = " \t";

    private readonly List<(int Start, int End)> _removals = [];

    public SourceText Source { get; } =
        new(file, context, XmlText.DeclaredEncoding(file) ?? Encoding.UTF8, everyReturnEndsLine: true);

    private string Text => Source.Text;

    /// <summary>The element that was read at a position, or null if the text has none there.</summary>
    public XmlSpan? ElementAt(SourcePosition position) =>
        position.Line > 0 ? XmlSpan.At(Text, Source.OffsetOf(position)) : null;

    /// <summary>The white space before an offset, or null if anything else stands before it on its line.</summary>
    public string? MarginAt(int offset)
    {
        var before = Text.AsSpan(0, offset).TrimEnd(Blanks);
        return before.IsEmpty || before[^1] is '\r' or '\n' ? Text[before.Length..offset] : null;
    }

    /// <summary>The end of the line, if only comments and white space stand between the offset and it.</summary>
    public int? FreeLineEnd(int offset)
    {
        var rest = RestOfLine().Match(Text, offset);
        return rest.Success ? offset + rest.Length : null;
    }

    /// <summary>The offset of the first character from this one on that is not white space.</summary>
    public int SkipWhiteSpace(int offset) => Text.Length - Text.AsSpan(offset).TrimStart(" \t\r\n").Length;

    public void SetValue(AttributeSpan attribute, string value) =>
        Source.Replace(attribute.ValueStart, attribute.ValueEnd, Escape(value, Text[attribute.ValueEnd]));

    /// <summary>Adds an attribute after the others, with the quotes and the spacing of the last one.</summary>
    public void AddAttribute(XmlSpan element, string name, string value)
    {
        char quote = element.Quote ?? '"';
        string space = element.Attributes.Count > 0 ? element.Attributes[^1].Space : " ";
        string withLineFeeds = space.ReplaceLineEndings("\n");
        Source.Insert(element.AttributesEnd, $"{withLineFeeds}{name}={quote}{Escape(value, quote)}{quote}");
    }

    public void RemoveAttribute(AttributeSpan attribute) =>
        Source.Remove(attribute.Start - attribute.Space.Length, attribute.ValueEnd + 1);

    /// <summary>Replaces the text of an element. Comments within it stay, behind the new text.</summary>
    public void SetText(XmlSpan element, string text)
    {
        if (element.IsOneTag)
        {
            Open(element, Escape(text, quote: null));
        }
        else
        {
            Source.Replace(element.StartTagEnd, element.EndTagStart, Escape(text, quote: null) + element.Remarks());
        }
    }

    /// <summary>Gives content and an end tag to an element that is one tag.</summary>
    public void Open(XmlSpan element, string markup)
    {
        int slash = Text.AsSpan(0, element.StartTagEnd - 2).TrimEnd(Blanks).Length;
        Source.Replace(slash, element.StartTagEnd, $">{Encodable(markup)}</{element.Name}>");
    }

    public void Insert(int offset, string markup) => Source.Insert(offset, Encodable(markup));

    /// <summary>Removes markup, and its lines too if nothing else stands on them.</summary>
    public void Remove(int start, int end) => _removals.Add((start, end));

    public EditedFile? Finish()
    {
        // Neighbours on one line go as one, so that the line goes when all that stood on it does.
        _removals.Sort();
        for (int i = 0; i < _removals.Count; i++)
        {
            var (start, end) = _removals[i];
            while (i + 1 < _removals.Count && SkipBlanks(end) == _removals[i + 1].Start)
            {
                i++;
                end = _removals[i].End;
            }

            RemoveWithSpace(start, end);
        }

        return Source.Finish();
    }

    [GeneratedRegex(@"\G(?>[ \t]+|<!--(?:(?!-->)[^\r\n])*-->)*(?=[\r\n])")]
    private static partial Regex RestOfLine();

    private int SkipBlanks(int offset) => Text.Length - Text.AsSpan(offset).TrimStart(Blanks).Length;

    private void RemoveWithSpace(int start, int end)
    {
        string? margin = MarginAt(start);
        int next = SkipBlanks(end);
        if (margin is null)
        {
            Source.Remove(Text.AsSpan(0, start).TrimEnd(Blanks).Length, end);
        }
        else if (next < Text.Length && Text[next] is '\r' or '\n')
        {
            Source.Remove(start - margin.Length, Source.StartOfLine(Source.LineAt(next) + 1));
        }
        else
        {
            Source.Remove(start, next);
        }
    }

    private string Escape(string value, char? quote)
    {
        var buffer = new Utf8Buffer(value.Length);
        if (quote is null)
        {
            XmlText.AddContent(buffer, value);
        }
        else
        {
            XmlText.AddAttributeValue(buffer, value, quote.Value);
        }

        return Encodable(Encoding.UTF8.GetString(buffer.Written));
    }

    /// <summary>The markup, with a reference for each character that the file's encoding lacks.</summary>
    private string Encodable(string markup)
    {
        if (Source.CanEncode(markup))
        {
            return markup;
        }

        var encodable = new StringBuilder();
        foreach (var character in markup.EnumerateRunes())
        {
            if (Source.CanEncode(character.ToString()))
            {
                encodable.Append(character.ToString());
            }
            else
            {
                encodable.Append(CultureInfo.InvariantCulture, $"&#x{character.Value:X};");
            }
        }

        return encodable.ToString();
    }
}
