using WnConvert.Converters.Formats.Princeton.Records;

namespace WnConvert.Converters.Formats.Princeton.Prolog;

/// <summary>Writes the file of one predicate. Give the arguments of a fact in their order, and then end it.</summary>
internal sealed class FactFile(OutputSet output, string predicate) : IDisposable
{
    private const int FlushLength = 1 << 16;

    private readonly Stream _stream = output.Create(Predicates.FileOf(predicate));
    private readonly Utf8Buffer _buffer = new();
    private bool _isInFact;

    public FactFile Number(int number)
    {
        StartArgument().AddNumber(number);
        return this;
    }

    public FactFile Synset(SynsetRecord synset) => Number(Predicates.NumberOf(synset));

    public FactFile Word(WordRecord word) => Synset(word.Synset).Number(word.Number);

    public FactFile Atom(ReadOnlySpan<char> name)
    {
        StartArgument().Add(name);
        return this;
    }

    public FactFile Quoted(string text)
    {
        string escaped = text.Replace(@"\", @"\\", StringComparison.Ordinal);
        escaped = escaped.Replace("'", "''", StringComparison.Ordinal);
        StartArgument().Add('\'').Add(escaped).Add('\'');
        return this;
    }

    public void EndFact()
    {
        _buffer.Add(").\n"u8);
        _isInFact = false;
        if (_buffer.Length > FlushLength)
        {
            _buffer.FlushTo(_stream);
        }
    }

    public void Dispose()
    {
        using (_stream)
        {
            _buffer.FlushTo(_stream);
        }
    }

    private Utf8Buffer StartArgument()
    {
        bool isFirst = !_isInFact;
        _isInFact = true;
        return isFirst ? _buffer.Add(predicate).Add('(') : _buffer.Add(',');
    }
}
