using System.Text;

namespace WnConvert.Converters.Formats.Solr;

/// <summary>
/// The <c>synonyms.txt</c> of Solr, Elasticsearch and OpenSearch: one line for the words of each synset.
/// </summary>
internal sealed class SolrFormat : WriteOnlyFileFormat
{
    public override string Name => "solr";

    public override string Description => "synonyms.txt for Solr, Elasticsearch and OpenSearch";

    public override FormatTraits Traits { get; } =
        new()
        {
            IsExtract = true,
            HoldsProposedPartsOfSpeech = true,
            Demands = Demands.UniqueIds | Demands.References | Demands.Structure,
        };

    public override FeatureSet Holds(LexicalResource resource, FormatContext context) =>
        FeatureSet.Only("Lexicon@label", "Lexicon@version", "Lexicon@license", "Lexicon@dc:rights", "Synset@members");

    protected override void Write(LexicalResource resource, Stream stream, FormatContext context)
    {
        using var writer = new StreamWriter(stream, new UTF8Encoding(false), leaveOpen: true) { NewLine = "\n" };
        foreach (string line in resource.Lexicons.SelectMany(NoticeOf))
        {
            writer.WriteLine($"# {line}");
        }

        context.Log.LoseFurtherLexicons(resource);

        var index = new WordnetIndex(resource);
        foreach (var synset in index.Synsets)
        {
            context.Cancellation.ThrowIfCancellationRequested();
            var terms = TermsOf(index.MembersOf(synset), context);
            if (terms.Count < 2)
            {
                context.Log.Tally(
                    Codes.NoSynonyms,
                    "synsets of fewer than two words left out",
                    synset.Position,
                    synset.Id
                );
                continue;
            }

            foreach (string term in terms.Where(term => !term.EnumerateRunes().Any(Rune.IsLetterOrDigit)))
            {
                context.Log.Tally(
                    Codes.TermWithoutLetters,
                    "words with no letter or digit",
                    synset.Position,
                    Wording.Quote(term)
                );
            }

            // A # starts a comment only in the first column.
            string line = string.Join(", ", terms.Select(Escape));
            writer.WriteLine(line.StartsWith('#') ? "\\" + line : line);
        }
    }

    // Most wordnets' licences ask that their notice go with every copy.
    private static IEnumerable<string> NoticeOf(Lexicon lexicon)
    {
        string version = lexicon.Version == Lexicon.UnknownVersion ? "" : lexicon.Version;
        string rights = lexicon.Metadata[MetadataField.Rights] ?? "";
        string[] lines = [$"{lexicon.Label} {version}", lexicon.License, .. rights.Split('\n')];
        return lines.Select(Wording.Flatten).Where(line => line.Length > 0);
    }

    // A blank term would fail the whole file, and a line break would start another set of synonyms.
    private static List<string> TermsOf(IReadOnlyList<Word> words, FormatContext context)
    {
        List<string> terms = new(words.Count);
        foreach (var word in words)
        {
            string term = Wording.Flatten(word.Lemma);
            if (term.Length == 0)
            {
                context.Lose("Lemma", LossEffect.LeftOut, word.Entry, which: "that are blank");
                continue;
            }

            if (term != word.Lemma)
            {
                context.Lose("Lemma@writtenForm", LossEffect.Changed, word.Entry, how: "whose white space was tidied");
            }

            terms.Add(term);
        }

        return [.. terms.Distinct()];
    }

    private static string Escape(string term) =>
        term.Replace("\\", "\\\\", StringComparison.Ordinal)
            .Replace(",", "\\,", StringComparison.Ordinal)
            .Replace("=>", "\\=>", StringComparison.Ordinal);
}
