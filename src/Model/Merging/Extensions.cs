using WnConvert.Model.Comparison;
using static WnConvert.Model.Diagnostics.Wording;

namespace WnConvert.Model.Merging;

/// <summary>Finds each extension's base, and restates the extension as one more part of it.</summary>
internal static class Extensions
{
    /// <summary>Each lexicon that stays, followed by its extensions and then theirs.</summary>
    /// <param name="lexicons">Lexicons with different ids.</param>
    /// <param name="mayStayExtensions">The ids of the extensions that are themselves the base of the merge.</param>
    /// <param name="log">Where to report.</param>
    public static List<List<Lexicon>> Families(
        List<Lexicon> lexicons,
        HashSet<string> mayStayExtensions,
        DiagnosticLog log
    )
    {
        var ids = lexicons.Select(lexicon => lexicon.Id).ToHashSet();
        var byBase = lexicons.ToLookup(lexicon => lexicon.Extends?.Ref);
        List<List<Lexicon>> families = [];
        foreach (var root in lexicons.Where(lexicon => lexicon.Extends is null || !ids.Contains(lexicon.Extends.Ref)))
        {
            if (root.Extends is { } extends && !mayStayExtensions.Contains(root.Id))
            {
                string given = string.Join(", ", ids.Take(10));
                string message =
                    $"{root.Id} extends the lexicon {extends.Ref}, version {extends.Version}, "
                    + $"but the inputs have only {given}. {Codes.BaseNotGiven.Remedy}";
                log.Report(Codes.BaseNotGiven, extends.Position, message, root.Id, extends.Ref);
            }

            List<Lexicon> family = [root];
            for (int i = 0; i < family.Count; i++)
            {
                foreach (var extension in byBase[family[i].Id])
                {
                    CheckFit(extension, family[i], log);
                    family.Add(extension);
                }
            }

            families.Add(family);
        }

        foreach (var circular in lexicons.Except(families.SelectMany(family => family)))
        {
            log.Report(
                Codes.BaseNotGiven,
                circular.Position,
                $"the bases of {circular.Id} lead round in a circle. Correct its Extends.",
                circular.Id
            );
        }

        return families;
    }

    public static List<Lexicon> AsParts(List<Lexicon> family, DiagnosticLog log)
    {
        var root = family[0];
        var ids = family.Select(lexicon => lexicon.Id).ToHashSet();
        List<Lexicon> parts = [root];
        foreach (var extension in family.Skip(1))
        {
            log.Report(
                Codes.ExtensionApplied,
                extension.Position,
                $"{extension.Id} was applied to {root.Id}. {Codes.ExtensionApplied.Remedy}",
                extension.Id
            );
            var content = WithInheritedValuesStated(extension, root);
            parts.Add(
                new Lexicon
                {
                    Id = root.Id,
                    Position = extension.Position,
                    Hints = extension.Hints,
                    Requires = extension.Requires.RemoveAll(dependency => ids.Contains(dependency.Ref)),
                    Entries = content.Entries,
                    Synsets = content.Synsets,
                    Frames = content.Frames,
                }
            );
        }

        return parts;
    }

    private static void CheckFit(Lexicon extension, Lexicon @base, DiagnosticLog log)
    {
        static bool IsKnown(string value) => value is not ("" or "und" or "0");

        void Check(string what, string own, string ofBase, string consequence)
        {
            bool agree = own.TrimEnd('/').Equals(ofBase.TrimEnd('/'), StringComparison.OrdinalIgnoreCase);
            if (!agree && IsKnown(own) && IsKnown(ofBase))
            {
                string message =
                    $"{extension.Id} {what} {Quote(own)}, but {@base.Id} has {Quote(ofBase)}; {consequence}. "
                    + Codes.BaseMismatch.Remedy;
                log.Report(Codes.BaseMismatch, extension.Position, message, extension.Id, own);
            }
        }

        Check("extends version", extension.Extends!.Version, @base.Version, "it was applied by its ids");
        Check("has the language", extension.Language, @base.Language, "its lemmas now count as the base's");
        Check("has the licence", extension.License, @base.License, "the result states only the base's");
    }

    // What the extension's elements inherit from it they would otherwise inherit from the base.
    private static Lexicon WithInheritedValuesStated(Lexicon extension, Lexicon root)
    {
        static string ScoreOf(Lexicon lexicon) => lexicon.Metadata[MetadataField.ConfidenceScore] ?? "1.0";

        bool hasOwnLanguage = extension.Language is not ("" or "und") && extension.Language != root.Language;
        if (hasOwnLanguage)
        {
            extension = Rewrite(extension, element => WithLanguage(element, extension.Language));
        }

        string score = ScoreOf(extension);
        bool hasOwnScore = Facets.Number(score) != Facets.Number(ScoreOf(root));
        return hasOwnScore ? Rewrite(extension, element => WithScore(element, score)) : extension;
    }

    private static Lexicon Rewrite(Lexicon lexicon, Func<Element, Element> change) =>
        (Lexicon)ModelShape.Lexicon.Rewrite(lexicon, (_, element) => change(element))!;

    private static Element WithLanguage(Element element, string language) =>
        element switch
        {
            Definition { Language: null } definition => definition with { Language = language },
            Example { Language: null } example => example with { Language = language },
            _ => element,
        };

    private static Element WithScore(Element element, string score)
    {
        if (element is not AnnotatedElement annotated || ModelShape.IsExternal(element))
        {
            return element;
        }

        string stated = annotated.Metadata[MetadataField.ConfidenceScore] ?? score;
        return annotated with { Metadata = annotated.Metadata.With(MetadataField.ConfidenceScore, stated) };
    }
}
