using WnConvert.Converters.Formats.Princeton.Lexfiles.Syntax;

namespace WnConvert.Converters.Formats.Princeton.Lexfiles.Writing;

/// <summary>Tells the user when Princeton's grind will not compile the sources, and why.</summary>
internal static class ExtendedSyntaxNote
{
    public static void Report(Draft draft, DiagnosticLog log)
    {
        List<(string Reason, SourceSynset Synset)> uses = [];
        foreach (var synset in draft.Synsets)
        {
            AddReasons(synset, uses);
        }

        var reasons = uses.GroupBy(use => use.Reason, use => draft.Records[use.Synset.Index])
            .Select(records => $"{records.Key} ({Wording.Number(records.Count())}, such as in {records.First().Id})")
            .ToList();
        if (reasons.Count > 0)
        {
            log.Report(
                Codes.LexExtended,
                default,
                $"Princeton's grind will not compile these files, which have {string.Join("; ", reasons)}. "
                    + $"{Codes.LexExtended.Remedy}"
            );
        }
    }

    private static void AddReasons(SourceSynset synset, List<(string, SourceSynset)> uses)
    {
        var file = synset.File;
        foreach (var word in synset.Words)
        {
            if (!Spelling.IsPlain(word.Text) || (word.IsHeadWord && word.Text != word.Name.Folded))
            {
                uses.Add(("words with a backslash or a letter outside ASCII", synset));
            }

            if (word.Name.LexId > Spelling.HighestPlainLexId)
            {
                uses.Add(("lex_ids over 15", synset));
            }

            if (synset.Head is not null && file.Words.Plain(word.Name).First?.Synset.Cluster == synset.Cluster)
            {
                uses.Add(("satellites named like their head", synset));
            }
        }

        if (file.Category == 'v' && synset.Frames == 0)
        {
            uses.Add(("verbs with no frame for all their words", synset));
        }

        foreach (var pointer in synset.Stated)
        {
            if (!PointerNames.GrindReaches(pointer, synset))
            {
                uses.Add(("pointers that it cannot follow", synset));
            }
        }
    }
}
