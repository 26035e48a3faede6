using System.Globalization;
using WnConvert.Converters.Formats.Princeton.Files;
using WnConvert.Converters.Formats.Princeton.Records;

namespace WnConvert.Converters.Formats.Princeton.FromModel;

/// <summary>
/// Turns the entries' forms into exception lists, and counts what else of an entry would not be read back.
/// </summary>
internal static class EntryLowering
{
    private static readonly Loss NumberLoss = new(
        "Sense@n",
        LossEffect.LeftOut,
        How: "(n) are not kept, only the order that they give"
    );
    private static readonly Loss IndexLoss = new(
        "LexicalEntry@index",
        LossEffect.Changed,
        How: "are not kept; the lemma in lower case stands for them"
    );
    private static readonly Loss MergeLoss = new(
        "LexicalEntry",
        LossEffect.Joined,
        How: "were merged with another of the same spelling and part of speech"
    );

    /// <summary>The words come in the order of the document, so those of an entry stand together.</summary>
    public static void Run(List<WordRecord> words, Database database, Lexicon first, DiagnosticLog log)
    {
        var shared = database.Index.Where(line => line.IsShared).SelectMany(line => line.Words).ToHashSet();
        var pairs = database.Sections.ToDictionary(
            section => section.Category,
            _ => new List<(string Form, string Base)>()
        );
        WordRecord? previous = null;
        foreach (var word in words)
        {
            var entry = word.Entry!;
            var category = word.Synset.Category;
            bool isNewEntry = !ReferenceEquals(entry, previous?.Entry);
            CountNumber(word, shared, log);
            if (isNewEntry)
            {
                CountIndex(word, shared, log);
            }

            if (!entry.Forms.IsEmpty && (isNewEntry || category != previous?.Synset.Category))
            {
                string lemma = word.Folded;
                pairs[category].AddRange(FormsOf(entry, log).Select(form => (form, lemma)));
            }

            previous = word;
        }

        foreach (var section in database.Sections)
        {
            ExceptionLists.Lower(section, pairs[section.Category], first);
            section.Index.ForEach(line => CountHomographs(line, log));
        }
    }

    // Reading gives a sense an n, and its entry an index, only where several spellings share an index line.
    private static void CountNumber(WordRecord word, HashSet<WordRecord> shared, DiagnosticLog log)
    {
        if (
            word.Sense!.Number is { } number
            && !(shared.Contains(word) && number == word.SenseNumber.ToString(CultureInfo.InvariantCulture))
        )
        {
            log.TallyLoss(Codes.IdLoss, NumberLoss, word.Sense.Position, word.Id);
        }
    }

    private static void CountIndex(WordRecord word, HashSet<WordRecord> shared, DiagnosticLog log)
    {
        if (word.Entry!.Index is { } index && !(shared.Contains(word) && index == word.Folded))
        {
            log.TallyLoss(Codes.IdLoss, IndexLoss, word.Entry.Position, word.Entry.Id);
        }
    }

    // An index line has one entry for each spelling.
    private static void CountHomographs(IndexLine line, DiagnosticLog log)
    {
        if (HaveOneEntry(line.Words))
        {
            return;
        }

        foreach (var entries in line.Words.GroupBy(word => word.Text, word => word.Entry))
        {
            foreach (var entry in entries.OfType<LexicalEntry>().DistinctBy(entry => entry.Id).Skip(1))
            {
                log.TallyLoss(Codes.IdLoss, MergeLoss, entry.Position, entry.Id);
            }
        }
    }

    private static bool HaveOneEntry(WordRecord[] words)
    {
        foreach (var word in words)
        {
            if (!ReferenceEquals(word.Entry, words[0].Entry))
            {
                return false;
            }
        }

        return true;
    }

    private static HashSet<string> FormsOf(LexicalEntry entry, DiagnosticLog log)
    {
        HashSet<string> forms = [];
        foreach (var form in entry.Forms)
        {
            if (Spell(form, entry, log) is { } text && !forms.Add(text))
            {
                log.Lose("Form", LossEffect.Joined, form, entry.Id, which: "that are repeated", how: "written once");
            }
        }

        return forms;
    }

    private static string? Spell(Form form, LexicalEntry entry, DiagnosticLog log)
    {
        string text = WordText.Of(form.WrittenForm, keepsText: true, out var change);
        bool isRoot = form.Tags.Any(tag => tag.Text == "root");
        if (isRoot || text.Length == 0)
        {
            log.Lose(
                "Form",
                LossEffect.LeftOut,
                form,
                entry.Id,
                which: isRoot ? "that are roots, and no inflections," : "that are empty"
            );
            return null;
        }

        string folded = SenseKey.Fold(text);
        if (folded != text)
        {
            log.Lose("Form", LossEffect.Changed, form, entry.Id, how: "were put in lower case");
        }
        else if (change is { } loss)
        {
            log.TallyLoss(Codes.ValueLoss, loss with { Feature = "Form" }, form.Position, entry.Id);
        }

        return folded;
    }
}
