using System.Runtime.InteropServices;
using WnConvert.Converters.Syntax.Glosses;

namespace WnConvert.Converters;

/// <summary>An example in a gloss, with the attribution that follows it.</summary>
public readonly record struct Quotation(string Text, string? Source = null)
{
    /// <summary>Whether the text has its own quotation marks, and after them at most an attribution.</summary>
    public bool IsQuoted
    {
        get
        {
            int close = Text.StartsWith('"') ? Text.IndexOf('"', 1) : -1;
            return close > 1
                && Text.AsSpan(close + 1).TrimStart(" .,;") is [] or ['-' or '\u2013' or '\u2014' or '(', ..];
        }
    }
}

/// <summary>A gloss as a definition and examples.</summary>
public readonly record struct GlossParts(string Definition, Quotation[] Examples, bool HasUnclosedQuote = false)
{
    /// <summary>Splits a gloss. It drops the punctuation between the parts, and never a word.</summary>
    public static GlossParts Parse(string text) => GlossSplitter.Split(text);

    /// <summary>Whether the other has the same definition and examples.</summary>
    public bool SaysTheSameAs(GlossParts other) =>
        Definition == other.Definition && Examples.SequenceEqual(other.Examples);

    /// <summary>The canonical text: <c>definition; "example"; "example"- source</c>.</summary>
    public override string ToString() => ToString(quotesAlways: false);

    /// <summary>The text in which, if asked, even an example that has quotation marks gets a pair.</summary>
    public string ToString(bool quotesAlways)
    {
        if (Examples.Length == 0)
        {
            return Definition;
        }

        List<string> pieces = new(1 + (4 * Examples.Length)) { Definition };
        foreach (var example in Examples)
        {
            bool isFirst = pieces is [""];
            string mark = example.IsQuoted && !quotesAlways ? "" : "\"";
            pieces.AddRange(isFirst ? "" : "; ", mark, example.Text, mark);
            if (example.Source is not null)
            {
                pieces.AddRange("- ", example.Source);
            }
        }

        return string.Concat(CollectionsMarshal.AsSpan(pieces));
    }
}
