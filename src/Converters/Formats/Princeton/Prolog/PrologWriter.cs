using WnConvert.Converters.Formats.Princeton.Canonical;
using WnConvert.Converters.Formats.Princeton.Files;
using WnConvert.Converters.Formats.Princeton.FromModel;
using WnConvert.Converters.Formats.Princeton.Records;
using WnConvert.Converters.Formats.Princeton.ToModel;

namespace WnConvert.Converters.Formats.Princeton.Prolog;

/// <summary>
/// Writes a Prolog database. The files of facts have no comment, directive or empty line, and the words of a synset
/// stand together, because Lucene reads <c>wn_s.pl</c> by its columns.
/// </summary>
internal static class PrologWriter
{
    public static void Write(LexicalResource resource, OutputSet output, FormatContext context)
    {
        var database = Lowering.Lower(resource, context, extraSymbols: false, keepsText: true);
        database.Header = HeaderFile.Tidy(database.Header ?? []);
        foreach (var section in database.Sections)
        {
            AssignOffsets(section);
        }

        context.Progress("writing the facts");
        Concurrently.Run(
            () => WriteWords(database, output),
            () => PointerFacts.Write(database, output, context.Log),
            () => CountLosses(resource, database, context),
            () => WriteGlossesAndLists(database, output)
        );
        SideFiles.Write(output, HeaderFile.Name, database.Header);
        if (database.Lexnames.ToHint() is not null)
        {
            SideFiles.Write(output, "lexnames", database.Lexnames.Lines);
        }
    }

    // A synset keeps the offset that ends its id, and the others take the lowest that are free.
    private static void AssignOffsets(Section section)
    {
        HashSet<int> taken = [];
        List<SynsetRecord> others = [];
        foreach (var synset in section.Synsets)
        {
            if (MintedIds.OffsetIn(synset.Id) is int offset && taken.Add(offset))
            {
                synset.Offset = offset;
            }
            else
            {
                others.Add(synset);
            }
        }

        var free = Enumerable.Range(1, DataLines.HighestOffset).Where(offset => !taken.Contains(offset));
        foreach (var (synset, offset) in others.Zip(free))
        {
            synset.Offset = offset;
        }

        section.Synsets.Sort((left, right) => left.Offset.CompareTo(right.Offset));
    }

    private static void WriteWords(Database database, OutputSet output)
    {
        using var words = new FactFile(output, "s");
        using var keys = new FactFile(output, "sk");
        using var markers = new FactFile(output, "syntax");
        foreach (var word in database.Words)
        {
            // Spellings that share a sense key each state its count.
            int count = word.IsVariant ? SenseKeys.FirstWithKey(word).TagCount : word.TagCount;
            words.Word(word).Quoted(word.WrittenForm).Atom([word.Synset.Type]);
            words.Number(word.SenseNumber).Number(count).EndFact();
            keys.Word(word).Quoted(word.Key!).EndFact();
            if (word.Marker is { } marker)
            {
                markers.Word(word).Atom(marker).EndFact();
            }
        }
    }

    private static void WriteGlossesAndLists(Database database, OutputSet output)
    {
        using var glosses = new FactFile(output, "g");
        foreach (var synset in database.Synsets)
        {
            glosses.Synset(synset).Quoted(synset.Gloss.Trim(' ')).EndFact();
        }

        using var frames = new FactFile(output, "fr");
        foreach (var synset in database[Category.Verb].Synsets)
        {
            foreach (var frame in synset.Frames.Distinct())
            {
                frames.Synset(synset).Number(frame.Word).Number(frame.Number).EndFact();
            }
        }

        using var exceptions = new FactFile(output, "exc");
        foreach (var section in database.Sections)
        {
            var pairs = section.Exceptions.SelectMany(line => line.Bases, (line, lemma) => (line.Form, lemma));
            foreach (var (form, lemma) in pairs.Distinct())
            {
                exceptions.Atom([section.Category.Letter]).Quoted(form).Quoted(lemma).EndFact();
            }
        }
    }

    private static void CountLosses(LexicalResource resource, Database database, FormatContext context)
    {
        var log = context.Log;
        IdLosses.Count(database, resource, log);
        LexiconLosses.Count(resource, database.Header ?? [], context);
        foreach (var (text, position) in database.Sentences.Values)
        {
            var loss = new Loss("*/SyntacticBehaviour", LossEffect.LeftOut, "that are example sentences");
            log.TallyLoss(Codes.ValueLoss, loss, position, Wording.Quote(text));
        }

        foreach (var synset in database.Synsets)
        {
            if (SenseKey.TryParse(synset.Words[0].Key, out var key) && key.FileNumber != synset.FileNumber)
            {
                log.Lose(
                    "Synset@lexfile",
                    LossEffect.Changed,
                    synset.Source!,
                    how: "will be read as those of their sense keys"
                );
            }
        }
    }
}
