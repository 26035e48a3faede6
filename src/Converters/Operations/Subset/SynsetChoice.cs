using System.IO.Enumeration;
using WnConvert.Converters.Operations.Map;

namespace WnConvert.Converters.Operations.Subset;

/// <summary>
/// Finds the synsets that the options of a subset ask for, and reports each name that matches nothing.
/// </summary>
internal sealed class SynsetChoice
{
    private static readonly RelationType[] Downwards = [RelationType.Hyponym, RelationType.InstanceHyponym];
    private static readonly RelationType[] Upwards = [RelationType.Hypernym, RelationType.InstanceHypernym];

    private readonly SubsetOptions _options;
    private readonly List<PartOfSpeech> _partsOfSpeech;

    /// <summary>Refuses options that make no sense, before any wordnet is read.</summary>
    public SynsetChoice(SubsetOptions options)
    {
        if (!options.NamesSynsets && options.PartsOfSpeech.IsEmpty && options.Lexfiles.IsEmpty)
        {
            throw new UsageException("Choose the part with --under, --words, --synsets, --pos or --lexfile.");
        }

        _options = options;
        _partsOfSpeech = [.. options.PartsOfSpeech.Select(ParsePartOfSpeech)];
    }

    public List<Synset> From(WordnetIndex index, FormatContext context)
    {
        var chosen = _options.NamesSynsets ? Named(index, context) : [.. index.Synsets];
        chosen = Narrow(
            chosen,
            _partsOfSpeech,
            (synset, wanted) => IsOf(synset, wanted, index),
            "part of speech",
            context
        );
        chosen = Narrow(chosen, _options.Lexfiles, IsInFile, "lexicographer file", context);
        if (chosen.Count == 0)
        {
            throw new WordnetException(Codes.EmptySubset, default, $"no synset was chosen. {Codes.EmptySubset.Remedy}");
        }

        return _options.OmitAncestors ? chosen : WithAncestors(chosen, index);
    }

    private List<Synset> Named(WordnetIndex index, FormatContext context)
    {
        var finder = new SynsetFinder(index);
        List<Synset> Match(IEnumerable<ListedName> names, Func<string, List<Synset>> find, string what)
        {
            List<Synset> found = [];
            foreach (var (name, position) in names)
            {
                var matches = find(name);
                found.AddRange(matches);
                if (matches.Count == 0)
                {
                    ReportUnmatched($"the wordnet has no {what}", name, position, context);
                }
            }

            return found;
        }

        const string Synset = "synset with the id, ILI or sense key";
        var under = _options.Under.Select(name => new ListedName(name.Trim(), default));
        var tops = Match(under, name => FindTop(name, finder, index), "synset with the word, id, ILI or sense key");
        var listed = Match(NameList.Read(_options.Synsets, context), finder.Find, Synset);
        var ofWords = Match(NameList.Read(_options.Words, context), word => SynsetsOf(word, index), "word");
        return [.. tops.Concat(index.Closure(tops, Downwards)).Concat(listed).Concat(ofWords).Distinct()];
    }

    /// <summary>The synsets with that name, or else the only synset of that word.</summary>
    private static List<Synset> FindTop(string name, SynsetFinder finder, WordnetIndex index)
    {
        var named = finder.Find(name);
        if (named.Count > 0)
        {
            return named;
        }

        List<Synset> ofWord = [.. SynsetsOf(name, index).Distinct()];
        if (ofWord.Count <= 1)
        {
            return ofWord;
        }

        var choices = ofWord.Select(synset =>
            synset.Definitions is [var first, ..] ? $"{synset.Id} {Wording.Quote(first.Text)}" : synset.Id
        );
        throw new UsageException(
            $"{Wording.Quote(name)} has {ofWord.Count} synsets. Give --under one of: {string.Join(", ", choices)}."
        );
    }

    // Another form, such as "saw" of "see", counts only for a word that is no lemma.
    private static List<Synset> SynsetsOf(string word, WordnetIndex index)
    {
        var senses = index.SensesOf(word);
        var own = senses.Where(sense => SenseKey.Fold(sense.Lemma) == SenseKey.Fold(word)).ToList();
        var wanted = own.Count > 0 ? own : senses;
        return [.. wanted.Select(each => index.FindSynset(each.Sense.SynsetId)).OfType<Synset>()];
    }

    private static List<Synset> Narrow<T>(
        List<Synset> synsets,
        IReadOnlyList<T> values,
        Func<Synset, T, bool> has,
        string what,
        FormatContext context
    )
    {
        if (values.Count == 0 || synsets.Count == 0)
        {
            return synsets;
        }

        foreach (var value in values.Where(value => !synsets.Exists(synset => has(synset, value))))
        {
            ReportUnmatched($"no synset to choose from has the {what}", $"{value}", default, context);
        }

        return synsets.FindAll(synset => values.Any(value => has(synset, value)));
    }

    private static List<Synset> WithAncestors(List<Synset> chosen, WordnetIndex index)
    {
        static bool IsSatellite(Synset synset) => synset.PartOfSpeech == PartOfSpeech.Satellite;
        IEnumerable<Synset> HeadsOf(Synset satellite) =>
            index
                .Neighbours(satellite, [RelationType.Similar])
                .Where(other => other.PartOfSpeech == PartOfSpeech.Adjective);

        // A head may have ancestors of its own, and an ancestor may be a satellite.
        HashSet<Synset> all = [.. chosen];
        Queue<Synset> waiting = new(chosen);
        while (waiting.TryDequeue(out var synset))
        {
            foreach (var above in index.Neighbours(synset, Upwards).Concat(IsSatellite(synset) ? HeadsOf(synset) : []))
            {
                if (all.Add(above))
                {
                    waiting.Enqueue(above);
                }
            }
        }

        return [.. all];
    }

    private static bool IsOf(Synset synset, PartOfSpeech wanted, WordnetIndex index)
    {
        var stated = index.PartOfSpeechOf(synset);
        return stated == wanted || stated?.Category == wanted;
    }

    private static bool IsInFile(Synset synset, string pattern)
    {
        string? file = synset.Lexfile ?? synset.Metadata[MetadataField.Subject];
        return file is not null
            && (
                FileSystemName.MatchesSimpleExpression(pattern, file)
                || FileSystemName.MatchesSimpleExpression(pattern, LexicographerFiles.AsNounFile(file))
            );
    }

    private static PartOfSpeech ParsePartOfSpeech(string text)
    {
        foreach (var known in PartOfSpeech.All.Concat(PartOfSpeech.Proposed))
        {
            if (Columns.IsNamed(text, known.Code) || Columns.IsNamed(text, known.Name))
            {
                return known;
            }
        }

        throw new UsageException($"--pos cannot be {Wording.Quote(text)}. Use {string.Join(", ", PartOfSpeech.All)}.");
    }

    private static void ReportUnmatched(string fault, string name, SourcePosition position, FormatContext context)
    {
        string message = $"{fault} {Wording.Quote(name)}. {Codes.NameMatchesNothing.Remedy}";
        context.Log.Report(Codes.NameMatchesNothing, position, message, subject: name);
    }
}
