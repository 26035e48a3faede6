using System.Text;

namespace WnConvert.Converters.Formats.Oewn.Yaml;

/// <summary>
/// Writes nodes in the layout of PyYAML, which wrote the project's files: blocks, and lines folded past column 80.
/// YamlDotNet's emitter gives the same text, but takes longer than all the rest of a conversion.
/// </summary>
internal sealed class BlockWriter(TextWriter output)
{
    private const int Step = 2;
    private const int Width = 80;
    private const int LongestSimpleKey = 128;

    private int _column;

    public static void WriteFile(Stream stream, IEnumerable<(string Key, Node Value)> pairs)
    {
        using var output = new StreamWriter(stream, new UTF8Encoding(false), 1 << 16, leaveOpen: true);
        var writer = new BlockWriter(output);
        bool isEmpty = true;
        foreach (var (key, value) in pairs)
        {
            writer.WritePair(key, value, indent: 0);
            writer.StartLine(0);
            isEmpty = false;
        }

        output.Write(isEmpty ? "{}\n" : "");
    }

    /// <summary>The text of a pair whose key starts after that many columns. It has no line end after it.</summary>
    public static string PairText(string key, Node value, int indent) =>
        TextFrom(indent, writer => writer.WritePair(key, value, indent));

    /// <summary>The same for an item of a list, with its dash.</summary>
    public static string ItemText(Node item, int indent) => TextFrom(indent, writer => writer.WriteItem(item, indent));

    private static string TextFrom(int column, Action<BlockWriter> write)
    {
        using var text = new StringWriter();
        write(new BlockWriter(text) { _column = column });
        return text.ToString();
    }

    private void WritePair(string key, Node value, int indent)
    {
        if (key.Length > LongestSimpleKey || YamlScalars.HasLineBreak(key))
        {
            Write("? ");
            WriteText(key, indent + Step, canFold: true);
            StartLine(indent);
            Write(": ");
            WriteValue(value, indent + Step);
            return;
        }

        WriteText(key, indent, canFold: false);
        Write(":");
        if (value.Items is [_, ..])
        {
            StartLine(indent);
            WriteValue(value, indent);
        }
        else if (value.Pairs is [_, ..])
        {
            StartLine(indent + Step);
            WriteValue(value, indent + Step);
        }
        else
        {
            Write(" ");
            WriteValue(value, indent + Step);
        }
    }

    private void WriteItem(Node item, int indent)
    {
        Write("- ");
        WriteValue(item, indent + Step);
    }

    /// <summary>Writes a node from the current column on. Its further lines get the indent.</summary>
    private void WriteValue(Node node, int indent)
    {
        if (node.Items is { } items)
        {
            Write(items.Count == 0 ? "[]" : "");
            for (int i = 0; i < items.Count; i++)
            {
                StartLineUnlessFirst(i, indent);
                WriteItem(items[i], indent);
            }
        }
        else if (node.Pairs is { } pairs)
        {
            Write(pairs.Count == 0 ? "{}" : "");
            for (int i = 0; i < pairs.Count; i++)
            {
                StartLineUnlessFirst(i, indent);
                WritePair(pairs[i].Key.Text ?? "", pairs[i].Value, indent);
            }
        }
        else if (node.IsLiteral)
        {
            Write(node.Text);
        }
        else
        {
            WriteText(node.Text ?? "", indent, canFold: true);
        }
    }

    private void WriteText(string text, int indent, bool canFold)
    {
        string spelled = YamlScalars.Spell(Surrogates.Mend(text));
        int done = 0;
        while (canFold && NextFold(spelled, done) is { } space)
        {
            Write(spelled.AsSpan(done..space));
            StartLine(indent);
            done = space + 1;

            // A backslash keeps a space at the start of a line.
            Write(spelled[done] == ' ' ? "\\" : "");
        }

        Write(spelled.AsSpan(done));
    }

    /// <summary>The first space past the width at which the line can be folded, or null.</summary>
    private int? NextFold(string spelled, int start)
    {
        int quoteLength = spelled[0] is '\'' or '"' ? 1 : 0;
        int first = Math.Max(start + Math.Max(Width + 1 - _column, 0), quoteLength + 1);
        for (int i = first; i < spelled.Length - quoteLength - 1; i++)
        {
            if (spelled[i] == ' ' && spelled[i - 1] != ' ' && (spelled[i + 1] != ' ' || spelled[0] == '"'))
            {
                return i;
            }
        }

        return null;
    }

    private void StartLineUnlessFirst(int index, int indent)
    {
        if (index > 0)
        {
            StartLine(indent);
        }
    }

    private void StartLine(int indent)
    {
        output.Write('\n');
        for (_column = 0; _column < indent; _column++)
        {
            output.Write(' ');
        }
    }

    private void Write(ReadOnlySpan<char> text)
    {
        output.Write(text);
        _column += text.Length;
    }
}
