using System.Text.RegularExpressions;

namespace WnConvert.Converters.Formats.Lmf;

/// <summary>Where an attribute stands in a text. Its value lies between the quotes.</summary>
/// <param name="Name">Its name as it is spelled.</param>
/// <param name="Space">The white space before the name.</param>
/// <param name="Start">The offset of the name.</param>
/// <param name="ValueStart">The offset after the opening quote.</param>
/// <param name="ValueEnd">The offset of the closing quote.</param>
internal sealed record AttributeSpan(string Name, string Space, int Start, int ValueStart, int ValueEnd);

/// <summary>Where the parts of an element stand in a text that is known to be well-formed XML.</summary>
internal sealed partial class XmlSpan
{
    private const string Literal = "\"[^\"]*\"|'[^']*'";

    private readonly string _text;
    private readonly Lazy<(int Start, int End)> _endTag;

    private XmlSpan(string text, Match tag)
    {
        _text = text;
        _endTag = new(FindEndTag);
        Name = tag.Groups["name"].Value;
        Start = tag.Index;
        StartTagEnd = tag.Index + tag.Length;
        var spaces = tag.Groups["space"].Captures;
        var values = tag.Groups["value"].Captures;
        foreach (var (i, name) in tag.Groups["attribute"].Captures.Index())
        {
            int valueEnd = values[i].Index + values[i].Length - 1;
            Attributes.Add(new(name.Value, spaces[i].Value, name.Index, values[i].Index + 1, valueEnd));
        }
    }

    public string Name { get; }

    public List<AttributeSpan> Attributes { get; } = [];

    public int Start { get; }

    /// <summary>The offset after the last attribute, or after the name if there is none.</summary>
    public int AttributesEnd => Attributes.Count > 0 ? Attributes[^1].ValueEnd + 1 : Start + 1 + Name.Length;

    public int StartTagEnd { get; }

    /// <summary>Whether the element is one tag, as in <c>&lt;a/&gt;</c>.</summary>
    public bool IsOneTag => _text[StartTagEnd - 2] == '/';

    public int EndTagStart => _endTag.Value.Start;

    public int End => _endTag.Value.End;

    /// <summary>The quote around the last attribute's value, if it has one.</summary>
    public char? Quote => Attributes.Count > 0 ? _text[Attributes[^1].ValueEnd] : null;

    /// <summary>The element that starts at the offset, or null if none does.</summary>
    public static XmlSpan? At(string text, int offset)
    {
        var tag = StartTag().Match(text, Math.Min(offset, text.Length));
        return tag.Success ? new(text, tag) : null;
    }

    /// <summary>The comments and processing instructions in an element that holds text.</summary>
    public string Remarks()
    {
        var markup = Markup().Matches(_text[StartTagEnd..EndTagStart]);
        return string.Concat(markup.Where(match => match.Groups["remark"].Success).Select(match => match.Value));
    }

    [GeneratedRegex(
        $@"\G<(?<name>[^\s/>!?]+)(?:(?<space>\s+)(?<attribute>[^\s=/>]+)\s*=\s*(?<value>{Literal}))*\s*/?>"
    )]
    private static partial Regex StartTag();

    [GeneratedRegex(
        $"""(?<remark><!--.*?-->|<\?.*?\?>)|<!\[CDATA\[.*?\]\]>|(?<tag><(?>[^>"']+|{Literal})*>)""",
        RegexOptions.Singleline
    )]
    private static partial Regex Markup();

    private (int Start, int End) FindEndTag()
    {
        if (IsOneTag)
        {
            return (StartTagEnd, StartTagEnd);
        }

        int depth = 1;
        for (var markup = Markup().Match(_text, StartTagEnd); markup.Success; markup = markup.NextMatch())
        {
            if (markup.Groups["tag"].Success && markup.ValueSpan[^2] != '/')
            {
                depth += markup.ValueSpan[1] == '/' ? -1 : 1;
            }

            if (depth == 0)
            {
                return (markup.Index, markup.Index + markup.Length);
            }
        }

        return (_text.Length, _text.Length);
    }
}
