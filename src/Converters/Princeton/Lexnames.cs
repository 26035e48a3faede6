using System.Globalization;

namespace WnConvert.Converters.Princeton;

/// <summary>The numbered list of lexicographer files. It starts as Princeton's.</summary>
internal sealed class Lexnames
{
    /// <summary>One more than the highest number that a two-digit field holds.</summary>
    public const int Capacity = 100;

    private const int HighestNumber = 9999;

    private readonly List<(string Name, string Line)> _files = [];
    private readonly Dictionary<string, int> _numbers = [];

    public Lexnames()
    {
        foreach (string name in LexicographerFiles.Names)
        {
            Add(name, Category.Of(LexicographerFiles.PartOfSpeechOf(name)) ?? Category.Noun);
        }
    }

    public int Count => _files.Count;

    /// <summary>The lines of the file <c>lexnames</c>.</summary>
    public IEnumerable<string> Lines => _files.Select(file => file.Line);

    /// <summary>The name of a file, or null if the list has no such number.</summary>
    public string? this[int number] => number >= 0 && number < _files.Count ? _files[number].Name : null;

    /// <summary>The file's number, or -1.</summary>
    public int NumberOf(string name) => _numbers.TryGetValue(name, out int number) && this[number] == name ? number : -1;

    /// <summary>The file's number, which is the next free one if the name is new.</summary>
    public int Add(string name, Category category)
    {
        if (NumberOf(name) < 0)
        {
            Set(Count, name, LineOf(Count, name, category));
        }

        return NumberOf(name);
    }

    /// <summary>Takes in a line of <c>lexnames</c>, and gives its number, or -1 if it is not such a line.</summary>
    public int TryTake(string line)
    {
        if (line.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries) is not [var digits, var name, ..] || line.Any(c => char.IsControl(c) && c != '\t')
            || !int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out int number) || number > HighestNumber)
        {
            return -1;
        }

        Set(number, name, line);
        return number;
    }

    /// <summary>Makes sure that the list has the number, under a made-up name if need be.</summary>
    public void Reach(int number)
    {
        while (Count <= Math.Min(number, HighestNumber))
        {
            string name = string.Create(CultureInfo.InvariantCulture, $"noun.file{Count}");
            _numbers.TryAdd(name, Count);
            _files.Add((name, LineOf(Count, name, Category.Noun)));
        }
    }

    /// <summary>Drops the files from that number on.</summary>
    public void Truncate(int count) => _files.RemoveRange(Math.Min(count, Count), Count - Math.Min(count, Count));

    private static string LineOf(int number, string name, Category category) => string.Create(CultureInfo.InvariantCulture, $"{number:00}\t{name}\t{category.Index + 1}");

    private void Set(int number, string name, string line)
    {
        Reach(number - 1);
        _numbers[name] = number;
        if (number == Count)
        {
            _files.Add((name, line));
        }
        else
        {
            _files[number] = (name, line);
        }
    }
}
