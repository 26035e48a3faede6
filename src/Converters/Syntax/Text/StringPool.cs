namespace WnConvert.Converters;

/// <summary>Gives one string for equal texts, so that an id and its references share their memory.</summary>
public sealed class StringPool
{
    private readonly HashSet<string> _strings = [];
    private readonly HashSet<string>.AlternateLookup<ReadOnlySpan<char>> _bySpan;

    /// <summary>Starts an empty pool.</summary>
    public StringPool() => _bySpan = _strings.GetAlternateLookup<ReadOnlySpan<char>>();

    /// <summary>The string that was first given with this text.</summary>
    public string Get(string text)
    {
        if (_strings.TryGetValue(text, out string? known))
        {
            return known;
        }

        _strings.Add(text);
        return text;
    }

    /// <summary>The same, with no new string for a text that is known.</summary>
    public string Get(ReadOnlySpan<char> text) =>
        _bySpan.TryGetValue(text, out string? known) ? known : Get(text.ToString());

    /// <summary>The words of a list that spaces separate.</summary>
    public ImmutableArray<string> Split(ReadOnlySpan<char> list, bool share = true)
    {
        var words = ImmutableArray.CreateBuilder<string>(list.Count(' ') + 1);
        foreach (var range in list.Split(' '))
        {
            var word = list[range];
            if (!word.IsEmpty)
            {
                words.Add(share ? Get(word) : word.ToString());
            }
        }

        return words.DrainToImmutable();
    }
}
