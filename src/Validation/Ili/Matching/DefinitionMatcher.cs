namespace WnConvert.Validation.Ili.Matching;

/// <summary>
/// Finds the definitions of a list that a text repeats or nearly repeats: they share four fifths of their words, or all
/// but articles, and show no <see cref="Contrast"/>. Once built, it can be asked from several threads.
/// </summary>
internal sealed class DefinitionMatcher
{
    private const int MostMatches = 5;

    // Bounds on the work for one text, so that a list of definitions all made from one pattern takes linear time.
    private const int MostComparisons = 200;
    private const int MostContrasts = 20;

    private const int ArticleCount = 3;
    private const int UsualWordCount = 16;

    private readonly IReadOnlyList<string> _texts;
    private readonly Dictionary<string, int> _firstByText = [];
    private readonly Dictionary<string, int> _numbers = new(StringComparer.OrdinalIgnoreCase)
    {
        ["a"] = 0,
        ["an"] = 1,
        ["the"] = 2,
    };
    private readonly List<int> _frequencies = [0, 0, 0];
    private readonly int[][] _wordSets;
    private readonly List<int>?[] _textsByRareWord;

    public DefinitionMatcher(IReadOnlyList<string> texts)
    {
        _texts = texts;
        _wordSets = new int[texts.Count][];

        for (int i = 0; i < texts.Count; i++)
        {
            _firstByText.TryAdd(DefinitionText.Collapse(texts[i]), i);
            _wordSets[i] = WordSet(texts[i], learns: true);
            foreach (int word in _wordSets[i])
            {
                _frequencies[word]++;
            }
        }

        _textsByRareWord = new List<int>?[_numbers.Count];
        for (int i = 0; i < texts.Count; i++)
        {
            foreach (int word in Rarest(_wordSets[i]))
            {
                (_textsByRareWord[word] ??= new(2)).Add(i);
            }
        }
    }

    /// <summary>The place of the first definition that is the same but for white space.</summary>
    public int? FindSame(string text) =>
        DefinitionText.Collapse(text) is { Length: > 0 } line && _firstByText.TryGetValue(line, out int first)
            ? first
            : null;

    /// <summary>The places of the nearest definitions before a place in the list, the nearest first.</summary>
    public List<int> FindNear(string text, int before = int.MaxValue)
    {
        int[] words = WordSet(text, learns: false);
        Dictionary<int, double> near = [];
        foreach (int word in Rarest(words))
        {
            var others = word < _textsByRareWord.Length ? _textsByRareWord[word] : null;
            foreach (int other in others?.Take(MostComparisons) ?? [])
            {
                if (other < before && AreNear(words, _wordSets[other]))
                {
                    near[other] = Similarity(words, _wordSets[other]);
                }
            }
        }

        var nearestFirst = near.OrderByDescending(pair => pair.Value).ThenBy(pair => pair.Key).Select(pair => pair.Key);
        var alike = nearestFirst.Take(MostContrasts).Where(other => !Contrast.Separates(text, _texts[other]));
        return [.. alike.Take(MostMatches)];
    }

    private static bool AreNear(int[] left, int[] right)
    {
        int shared = 0;
        int sharedOthers = 0;
        foreach (int word in left)
        {
            if (Array.BinarySearch(right, word) >= 0)
            {
                shared++;
                sharedOthers += IsArticle(word) ? 0 : 1;
            }
        }

        int all = left.Length + right.Length - shared;
        bool differInArticlesOnly =
            sharedOthers > 1 && sharedOthers == CountOthers(left) && sharedOthers == CountOthers(right);
        return 5 * shared >= 4 * all || differInArticlesOnly;
    }

    private static bool IsArticle(int word) => word < ArticleCount;

    private static int CountOthers(int[] words) => words.Count(word => !IsArticle(word));

    /// <summary>The share of their words that two sets have in common, in which a rare word weighs more.</summary>
    private double Similarity(int[] left, int[] right) =>
        left.Intersect(right).Sum(WeightOf) / left.Union(right).Order().Sum(WeightOf);

    private double WeightOf(int word) => Math.Log(1 + (_texts.Count / (1.0 + FrequencyOf(word))));

    private int FrequencyOf(int word) => word < _frequencies.Count ? _frequencies[word] : 0;

    /// <summary>
    /// The numbers of a text's words, each once and in order. A word that the list lacks gets one past those that it
    /// has.
    /// </summary>
    private int[] WordSet(string text, bool learns)
    {
        List<int> words = new(UsualWordCount);
        HashSet<string>? unknown = null;
        var numbers = _numbers.GetAlternateLookup<ReadOnlySpan<char>>();
        for (int place = 0; DefinitionText.NextWord(text, ref place) is { IsEmpty: false } word; )
        {
            if (numbers.TryGetValue(word, out int number))
            {
                words.Add(number);
            }
            else if (learns)
            {
                numbers[word] = _frequencies.Count;
                words.Add(_frequencies.Count);
                _frequencies.Add(0);
            }
            else
            {
                unknown ??= new(StringComparer.OrdinalIgnoreCase);
                unknown.Add(word.ToString());
                words.Add(_frequencies.Count + unknown.Count);
            }
        }

        words.Sort();
        return [.. words.Where((word, place) => place == 0 || word != words[place - 1])];
    }

    /// <summary>
    /// One more than a fifth of the words, the rarest. Two near sets must have one of these in common.
    /// </summary>
    private IEnumerable<int> Rarest(int[] words) =>
        words.OrderBy(word => IsArticle(word) ? int.MaxValue : FrequencyOf(word)).Take((words.Length / 5) + 1);
}
