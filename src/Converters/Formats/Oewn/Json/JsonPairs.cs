using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace WnConvert.Converters.Formats.Oewn.Json;

/// <summary>Reads and writes a file's pairs as one JSON object.</summary>
internal sealed class JsonPairs
{
    private const int BytesBetweenFlushes = 1 << 16;

    private readonly ReadOnlyMemory<byte> _bytes;
    private readonly string _path;
    private readonly NodeStock _nodes = new();

    // The line and column at the latest token, and the bytes before it.
    private int _line = 1;
    private int _column = 1;
    private int _bytesCounted;

    private JsonPairs(ReadOnlyMemory<byte> bytes, string path)
    {
        _bytes = bytes;
        _path = path;
    }

    public static void Read(InputFile file, FormatContext context, Action<Node, Node> take)
    {
        var pairs = new JsonPairs(file.ReadUtf8(context), file.Path);
        try
        {
            pairs.ReadObject(take, context.Cancellation);
        }
        catch (JsonException fault)
        {
            int line = (int)(fault.LineNumber ?? 0) + 1;
            throw pairs.SyntaxFault(line, (int)(fault.BytePositionInLine ?? 0) + 1, fault.Message.Split(". ")[0]);
        }
    }

    public static void Write(Stream stream, IEnumerable<(string Key, Node Value)> pairs)
    {
        // The release spells letters outside ASCII as they are.
        var options = new JsonWriterOptions { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };
        using var writer = new Utf8JsonWriter(stream, options);
        writer.WriteStartObject();
        foreach (var (key, value) in pairs)
        {
            writer.WritePropertyName(Surrogates.Mend(key));
            WriteNode(writer, value);
            if (writer.BytesPending > BytesBetweenFlushes)
            {
                writer.Flush();
            }
        }

        writer.WriteEndObject();
    }

    private static void WriteNode(Utf8JsonWriter writer, Node node)
    {
        if (node.Items is { } items)
        {
            writer.WriteStartArray();
            foreach (var item in items)
            {
                WriteNode(writer, item);
            }

            writer.WriteEndArray();
        }
        else if (node.Pairs is { } pairs)
        {
            writer.WriteStartObject();
            foreach (var (key, value) in pairs)
            {
                writer.WritePropertyName(key.Text ?? "");
                WriteNode(writer, value);
            }

            writer.WriteEndObject();
        }
        else if (node.IsLiteral)
        {
            writer.WriteRawValue(node.Text ?? "");
        }
        else
        {
            writer.WriteStringValue(Surrogates.Mend(node.Text ?? ""));
        }
    }

    private void ReadObject(Action<Node, Node> take, CancellationToken cancellation)
    {
        var reader = new Utf8JsonReader(_bytes.Span, new JsonReaderOptions { MaxDepth = Limits.NestingDepth + 2 });
        if (!reader.Read() || reader.TokenType != JsonTokenType.StartObject)
        {
            const string Message = "the file is not a JSON object. Put its words, synsets or frames between { and }.";
            throw new WordnetException(Codes.YamlShape, new(_path, 1, 1), Message);
        }

        while (reader.Read() && reader.TokenType != JsonTokenType.EndObject)
        {
            cancellation.ThrowIfCancellationRequested();
            var (key, value) = ReadPair(ref reader);
            take(key, value);
            _nodes.TakeBack();
        }

        // This throws if anything follows the object.
        reader.Read();
    }

    private (Node Key, Node Value) ReadPair(ref Utf8JsonReader reader)
    {
        var key = ReadNode(ref reader);
        reader.Read();
        return (key, ReadNode(ref reader));
    }

    private Node ReadNode(ref Utf8JsonReader reader)
    {
        var place = PlaceAt((int)reader.TokenStartIndex);
        if (reader.CurrentDepth > Limits.NestingDepth)
        {
            throw Limits.TooDeep(new(_path, _line, _column));
        }

        switch (reader.TokenType)
        {
            case JsonTokenType.StartArray:
                var list = _nodes.List(place);
                while (reader.Read() && reader.TokenType != JsonTokenType.EndArray)
                {
                    list.Items!.Add(ReadNode(ref reader));
                }

                return list;
            case JsonTokenType.StartObject:
                var mapping = _nodes.Mapping(place);
                while (reader.Read() && reader.TokenType != JsonTokenType.EndObject)
                {
                    mapping.Pairs!.Add(ReadPair(ref reader));
                }

                return mapping;
            default:
                return _nodes.Text(ReadText(ref reader), place);
        }
    }

    private string? ReadText(ref Utf8JsonReader reader)
    {
        if (reader.ValueSpan.Length > Limits.TokenLength)
        {
            throw Limits.TooLong(new(_path, _line, _column));
        }

        try
        {
            return reader.TokenType switch
            {
                JsonTokenType.String or JsonTokenType.PropertyName => reader.GetString(),
                JsonTokenType.Null => "",
                _ => Encoding.UTF8.GetString(reader.ValueSpan),
            };
        }
        catch (InvalidOperationException)
        {
            throw SyntaxFault(_line, _column, "the text has half of a surrogate pair");
        }
    }

    private NodePlace PlaceAt(int offset)
    {
        var passed = _bytes.Span[_bytesCounted..offset];
        int lastBreak = passed.LastIndexOf((byte)'\n');
        if (lastBreak >= 0)
        {
            _line += passed.Count((byte)'\n');
            _column = 1;
        }

        _column += Encoding.UTF8.GetCharCount(passed[(lastBreak + 1)..]);
        _bytesCounted = offset;
        return new NodePlace { Line = _line, Column = _column };
    }

    private WordnetException SyntaxFault(int line, int column, string what)
    {
        var code = Codes.OewnJsonSyntax;
        return new(code, new(_path, line, column), $"this is not well-formed JSON: {what.TrimEnd('.')}. {code.Remedy}");
    }
}
