using WnConvert.Validation.Engine;
using WnConvert.Validation.Graph;

namespace WnConvert.Validation.Rules.SenseKeys;

internal sealed class KeyOfOtherSynsetRule : Rule
{
    public override DiagnosticCode Code => Codes.KeyOfOtherSynset;

    public override ImmutableArray<string> ErrorIn => [Profiles.Oewn];

    public override string Explanation =>
        """
            The first number of a key is the synset's part of speech and the second its lexicographer file, and a
            satellite's key ends with a word of its head. A key that says otherwise is not the one that other programs
            compute for the sense. The file is compared only if it is one of Princeton's.
            """;

    public override string Example =>
        """
            <LexicalEntry id="ex-spade-n">
              <Lemma writtenForm="spade" partOfSpeech="n"/>
            -  <Sense id="ex-spade-1" synset="ex-1-n" dc:identifier="spade%2:06:00::"/>
            +  <Sense id="ex-spade-1" synset="ex-1-n" dc:identifier="spade%1:06:00::"/>
            </LexicalEntry>
            <Synset id="ex-1-n" ili="" partOfSpeech="n" lexfile="noun.artifact"/>
            """;

    public override void Check(RuleContext context)
    {
        var files = context.Graph.Synsets.Select(synset => synset.Synset.Lexfile).OfType<string>().Distinct();
        var fileNumbers = files.ToDictionary(file => file, KeyedSense.NumberOfFile);

        // A wordnet with files of its own may number Princeton's otherwise too.
        if (fileNumbers.ContainsValue(null))
        {
            fileNumbers.Clear();
        }

        var heads = new HeadWords();
        foreach (var (sense, text, key) in KeyedSense.All(context))
        {
            if (sense.Synset is not { KnownPartOfSpeech: { } partOfSpeech } synset)
            {
                continue;
            }

            string? fault = null;
            string file = synset.Synset.Lexfile ?? "";
            if (!FitsPartOfSpeech(key, synset, partOfSpeech, context))
            {
                fault =
                    $"is for the part of speech {Quote(key.PartOfSpeech.Code)}, "
                    + $"but {context.Name(synset)} has {Quote(partOfSpeech.Code)}";
            }
            else if (fileNumbers.GetValueOrDefault(file) is { } number && number != key.FileNumber)
            {
                fault =
                    $"has the file number {key.FileNumber}, but {context.Name(synset)} is in {file}, number {number}";
            }
            else if (partOfSpeech == PartOfSpeech.Satellite && heads.HeadThatLacks(synset, key.Head) is { } head)
            {
                fault = $"names the head word {Quote(key.Head)}, which is not in the head {context.Name(head)}";
            }

            if (fault is not null)
            {
                context.Report(sense, text, $"the sense key {Quote(text)} {fault}");
            }
        }
    }

    // Only a synset tells a head from a satellite, and in an upload to OMW not even that may. Keys have no type for
    // names.
    private static bool FitsPartOfSpeech(SenseKey key, SynsetNode synset, PartOfSpeech stated, RuleContext context)
    {
        bool isExact =
            stated.Category == PartOfSpeech.Adjective
            && synset.Synset.PartOfSpeech is not null
            && context.Profile != Profiles.Omw;
        return isExact ? key.PartOfSpeech == stated : key.PartOfSpeech.Category == stated.Category;
    }

    /// <summary>The words of each satellite's head as keys spell them, worked out once for all its senses.</summary>
    private sealed class HeadWords
    {
        private readonly Dictionary<SynsetNode, SynsetNode?> _heads = [];
        private readonly Dictionary<SynsetNode, HashSet<string>> _words = [];

        /// <summary>The satellite's one head, if that has words and this is not among them.</summary>
        public SynsetNode? HeadThatLacks(SynsetNode satellite, string word)
        {
            if (!_heads.TryGetValue(satellite, out var head))
            {
                head = satellite.OnlyHead();
                _heads[satellite] = head;
            }

            if (head is null || head.Senses.Count == 0)
            {
                return null;
            }

            if (!_words.TryGetValue(head, out var words))
            {
                words = [.. head.Senses.SelectMany(SpellingsOf)];
                _words[head] = words;
            }

            return words.Contains(word) ? null : head;
        }

        // Older keys keep the head word's marker of position, as in preceding(a).
        private static string[] SpellingsOf(SenseNode sense)
        {
            string word = SenseKey.Fold(sense.Lemma?.WrittenForm ?? "");
            return sense.Sense.AdjPosition is { } position ? [word, $"{word}({position})"] : [word];
        }
    }
}
