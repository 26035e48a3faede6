using WnConvert.Converters.Pipeline;

namespace WnConvert.Converters;

/// <summary>What a run gave.</summary>
public sealed class ConversionResult
{
    internal ConversionResult(FormatContext context) => Context = context;

    /// <summary>Whether the job was done. If not, the data is at fault and no output file was touched.</summary>
    public bool Succeeded { get; internal init; }

    /// <summary>The wordnet. After a failure, it is as much as could be read.</summary>
    public LexicalResource Resource { get; internal init; } = new();

    /// <summary>The format that was read, if it came to that.</summary>
    public WordnetFormat? From { get; internal init; }

    /// <summary>The format that was to be written, if any.</summary>
    public WordnetFormat? To { get; internal init; }

    /// <summary>Every fault, loss and remark, ordered by place.</summary>
    public ImmutableArray<Diagnostic> Diagnostics { get; internal init; } = [];

    /// <summary>How the columns were taken, if the input is a word list. A run that failed has it too.</summary>
    public WordListPreview? WordList => Context.WordList;

    /// <summary>One line that says how the run ended.</summary>
    public string Summary
    {
        get
        {
            string warnings = Wording.Count(CountOf(Severity.Warning), "warning");
            if (!Succeeded)
            {
                string outcome = To is null ? "failed" : "nothing was written";
                return $"{outcome}: {Wording.Count(CountOf(Severity.Error), "error")}, {warnings}";
            }

            var lexicons = Resource.Lexicons;
            string route = string.Join(" to ", new[] { From, To }.OfType<WordnetFormat>());
            string synsets = Wording.Count(lexicons.Sum(lexicon => lexicon.Synsets.Length), "synset");
            string entries = Wording.Count(lexicons.Sum(lexicon => lexicon.Entries.Length), "entry", "entries");
            int senses = lexicons.Sum(lexicon => lexicon.Entries.Sum(entry => entry.Senses.Length));
            return $"{route}: {synsets}, {entries}, {Wording.Count(senses, "sense")}; {warnings}";
        }
    }

    /// <summary>The sources that were read to their end, with or without errors.</summary>
    internal IReadOnlyList<Loaded> Loaded { get; init; } = [];

    /// <summary>The fault at which the run stopped short, if it did. It is among the diagnostics.</summary>
    internal Diagnostic? Stop { get; init; }

    internal FormatContext Context { get; }

    private int CountOf(Severity severity) => Diagnostics.Count(finding => finding.Severity == severity);
}
