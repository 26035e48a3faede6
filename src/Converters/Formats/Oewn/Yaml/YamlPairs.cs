using System.Buffers;
using System.Runtime.CompilerServices;
using System.Text;

namespace WnConvert.Converters.Formats.Oewn.Yaml;

/// <summary>Parses the YAML files of one input, with the quick scanner for as long as that can go.</summary>
internal sealed class YamlPairs(FormatContext context)
{
    /// <summary>What YAML allows only as an escape.</summary>
    private static readonly RareCharacters Unprintable = new([
        .. Enumerable.Range(0, 0xA0).Select(code => (char)code).Where(char.IsControl).Except("\t\n\r\u0085"),
        .. "\uFFFE\uFFFF",
    ]);

    private readonly StrongBox<long> _aliasWeight = new();

    /// <inheritdoc cref="PairReader"/>
    public void Read(InputFile file, Action<Node, Node> take)
    {
        var bytes = file.ReadUtf8(context).Span;
        char[] buffer = ArrayPool<char>.Shared.Rent(bytes.Length);
        var text = buffer.AsMemory(0, Encoding.UTF8.GetChars(bytes, buffer));
        WarnOfUnprintable(text.Span, file.Path);
        var nodes = new NodeStock();
        Read(text, file.Path, nodes, (key, value) =>
        {
            take(key, value);
            nodes.TakeBack();
        });
        ArrayPool<char>.Shared.Return(buffer);
    }

    /// <summary>The pairs of a text, for the caller to keep.</summary>
    public List<(Node Key, Node Value)> ReadAll(string text, string path)
    {
        List<(Node Key, Node Value)> pairs = [];
        Read(text.AsMemory(), path, new NodeStock(), (key, value) => pairs.Add((key, value)));
        return pairs;
    }

    private void Read(ReadOnlyMemory<char> text, string path, NodeStock nodes, Action<Node, Node> take)
    {
        if (!BlockScanner.TryReadPairs(text.Span, nodes, take, out int taken))
        {
            using var parser = new NodeParser(text.ToString(), path, context, _aliasWeight);
            parser.ReadPairs(taken, take);
        }
    }

    private void WarnOfUnprintable(ReadOnlySpan<char> text, string path)
    {
        int line = 1;
        var rest = text;
        for (int at = Unprintable.IndexIn(rest); at >= 0; at = Unprintable.IndexIn(rest))
        {
            line += rest[..at].Count('\n');
            var position = new SourcePosition(path, line, at - rest[..at].LastIndexOf('\n'));
            var code = Codes.YamlControlCharacter;
            string message = $"the line has the character U+{(int)rest[at]:X4}, which PyYAML refuses. {code.Remedy}";
            context.Log.Report(code, position, message);

            // One warning is enough for a line.
            int lineLength = rest[at..].IndexOf('\n');
            rest = lineLength < 0 ? [] : rest[(at + lineLength)..];
        }
    }
}
