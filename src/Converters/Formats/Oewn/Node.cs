namespace WnConvert.Converters.Formats.Oewn;

/// <summary>
/// A text, a list or a mapping of a source file. Every scalar is read as text, so that words such as <c>no</c> and
/// <c>null</c> stay words.
/// </summary>
internal sealed class Node
{
    public string? Text { get; set; }

    public List<Node>? Items { get; init; }

    public List<(Node Key, Node Value)>? Pairs { get; init; }

    /// <summary>Whether the text is a number or a truth value, and so is written without quotes.</summary>
    public bool IsLiteral { get; init; }

    public NodePlace Place { get; set; }

    /// <summary>Whether it has a YAML anchor, so that aliases may stand for it elsewhere.</summary>
    public bool IsShared { get; set; }

    /// <summary>Whether nothing was written, which stands for an empty text, list or mapping alike.</summary>
    public bool IsBlank => Text is { Length: 0 };

    /// <summary>The value of a mapping's key, or null.</summary>
    public Node? this[string key]
    {
        get
        {
            for (int i = (Pairs?.Count ?? 0) - 1; i >= 0; i--)
            {
                if (Pairs![i].Key.Text == key)
                {
                    return Pairs[i].Value;
                }
            }

            return null;
        }
    }

    public static Node Of(string text) => new() { Text = text };

    public static Node Literal(string text) => new() { Text = text, IsLiteral = true };

    /// <summary>Whether the other node holds the same data, wherever it stands.</summary>
    public bool HasSameData(Node other)
    {
        if (Items is not null)
        {
            return Items.Count == other.Items?.Count
                && Items.Zip(other.Items).All(both => both.First.HasSameData(both.Second));
        }

        if (Pairs is not null)
        {
            return Pairs.Count == other.Pairs?.Count
                && Pairs.Zip(other.Pairs).All(both => AreSame(both.First, both.Second));
        }

        return Text == other.Text;
    }

    private static bool AreSame((Node Key, Node Value) left, (Node Key, Node Value) right) =>
        left.Key.Text == right.Key.Text && left.Value.HasSameData(right.Value);
}

/// <summary>Where a node was read: its line and column, and the offsets of its text in the file's text.</summary>
internal readonly record struct NodePlace(int Line, int Column, int Start, int End);

/// <summary>Hands over each pair of a file's outermost mapping. The nodes hold only during that call.</summary>
internal delegate void PairReader(InputFile file, Action<Node, Node> take);
