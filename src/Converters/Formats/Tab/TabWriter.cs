using System.Globalization;

namespace WnConvert.Converters.Formats.Tab;

/// <summary>Writes one lexicon: its header, its comments, and its lines.</summary>
internal sealed class TabWriter(TabPlan plan, FormatContext context)
{
    private readonly Lexicon _lexicon = plan.Lexicon;
    private readonly string _code = LanguageCodes.ToCode(plan.Lexicon.Language);

    public void Write(Stream stream)
    {
        var header = new Utf8Buffer();
        WriteHeader(header);
        header.FlushTo(stream);

        var lines = new TabLineOrder(context).Of(plan.Synsets).ToList();
        void WriteLines(Utf8Buffer output, int number)
        {
            var (synset, word) = lines[number];
            if (word is not null)
            {
                WriteWord(output, word);
            }
            else if (synset.IsOwn)
            {
                WriteGapAndTexts(output, synset.Synset, synset.Offset);
            }
        }

        ParallelWriter.Write(stream, lines.Count, WriteLines, context.Cancellation);
    }

    private void WriteHeader(Utf8Buffer output)
    {
        string Field(string? text) => TabCells.Text(text ?? "", _lexicon, _lexicon.Id, context);

        string code = CodeOf(_lexicon.Language, _lexicon, _lexicon.Id);
        output.Add($"# {Field(_lexicon.Label)}");
        EndLine(output, _lexicon, [code, Field(_lexicon.Url), Field(_lexicon.License)]);
        foreach (string line in _lexicon.Metadata[MetadataField.Rights]?.Split('\n') ?? [])
        {
            output.Add($"{TabSyntax.RightsComment} {Field(line)}".TrimEnd() + "\n");
        }

        foreach (string comment in TabSyntax.Hints.FindAll(_lexicon, TabSyntax.CommentHint))
        {
            if (comment.StartsWith('#') && !comment.Any(character => character != '\t' && char.IsControl(character)))
            {
                Array.ForEach(comment.Split('\t'), cell => CountIfFormula(cell, _lexicon));
                output.Add(comment + "\n");
            }
        }
    }

    private void WriteWord(Utf8Buffer output, TabWord word)
    {
        var offset = word.Synset.Offset;
        var (entry, sense) = (word.Word.Entry, word.Word.Sense);
        var variants = word.Forms.Where(form => form.Kind == TabSyntax.VariantKind).Select(form => form.Text).ToList();
        Line(
            output,
            sense,
            offset,
            $"{_code}:lemma",
            variants.Count == 0 ? [word.Text] : [word.Text, string.Join(", ", variants)]
        );
        if (word.Previous is null && entry.Lemma is { Pronunciations: [_, ..] pronunciations })
        {
            WritePronunciations(output, word, pronunciations);
        }

        foreach (var count in sense.Counts)
        {
            if (int.TryParse(count.Text, NumberStyles.None, CultureInfo.InvariantCulture, out _))
            {
                Line(output, count, offset, $"{_code}:count", [word.Text, count.Text]);
            }
            else
            {
                context.Lose("Count", LossEffect.LeftOut, count, sense.Id, "that are not whole numbers");
            }
        }

        foreach (var (kind, text) in word.Forms.Where(form => form.Kind != TabSyntax.VariantKind))
        {
            Line(output, sense, offset, $"{_code}:lemma:{kind}", [text]);
        }
    }

    private void WritePronunciations(Utf8Buffer output, TabWord word, ImmutableArray<Pronunciation> pronunciations)
    {
        string id = word.Word.Entry.Id;
        HashSet<string> written = [];
        foreach (var pronunciation in pronunciations)
        {
            if (TabCells.Value(pronunciation.Text, pronunciation, id, context) is not { } said)
            {
                continue;
            }

            string?[] remarks = [pronunciation.Variety, pronunciation.Audio, pronunciation.Notation];
            string[] cells =
            [
                word.Text,
                said,
                .. remarks.Select(text => TabCells.Text(text ?? "", pronunciation, id, context)),
            ];
            if (written.Add(string.Join('\t', cells)))
            {
                int used = Array.FindLastIndex(cells, cell => cell.Length > 0) + 1;
                Line(output, pronunciation, word.Synset.Offset, $"{_code}:pron", cells.AsSpan(0, used));
            }
            else
            {
                context.Lose("Lemma/Pronunciation", LossEffect.LeftOut, pronunciation, id, "that repeat another");
            }
        }
    }

    private void WriteGapAndTexts(Utf8Buffer output, Synset synset, SynsetOffset offset)
    {
        if (synset.Lexicalized == false)
        {
            bool isPseudoGap = TabSyntax.Hints.Find(synset, TabSyntax.PseudoGapHint) is not null;
            Line(output, synset, offset, $"{_code}:lemma", [isPseudoGap ? TabSyntax.PseudoGap : TabSyntax.Gap]);
        }

        void WriteText(string kind, int rank, TextElement element, string? language)
        {
            if (TabCells.Value(element.Text, element, synset.Id, context) is { } text)
            {
                string code = language is null ? _code : CodeOf(language, element, synset.Id);
                Line(output, element, offset, $"{code}:{kind}", [rank.ToString(CultureInfo.InvariantCulture), text]);
            }
        }

        for (int rank = 0; rank < synset.Definitions.Length; rank++)
        {
            WriteText("def", rank, synset.Definitions[rank], synset.Definitions[rank].Language);
        }

        for (int rank = 0; rank < synset.Examples.Length; rank++)
        {
            WriteText("exe", rank, synset.Examples[rank], synset.Examples[rank].Language);
        }
    }

    private string CodeOf(string language, Element element, string id)
    {
        string code = LanguageCodes.ToCode(language);
        if (language.Length > 0 && LanguageCodes.ToTag(code) != language)
        {
            context.Lose("*@language", LossEffect.Changed, element, id, how: "cut to a three-letter code");
        }

        return code;
    }

    private void Line(Utf8Buffer output, Element element, SynsetOffset offset, string label, ReadOnlySpan<string> cells)
    {
        output.AddNumber(offset.Number, width: 8).Add('-').Add(offset.Category).Add('\t').Add(label);
        EndLine(output, element, cells);
    }

    private void EndLine(Utf8Buffer output, Element element, ReadOnlySpan<string> cells)
    {
        foreach (string cell in cells)
        {
            CountIfFormula(cell, element);
            output.Add('\t').Add(TabRows.Spell(cell));
        }

        output.Add('\n');
    }

    // An apostrophe in front would guard the cell, but other programs would take it for a part of the word.
    private void CountIfFormula(string cell, Element element)
    {
        if (cell.AsSpan().TrimStart('"') is ['=' or '+' or '-' or '@', ..])
        {
            const string Kind = "cells that a spreadsheet would run as a formula";
            context.Log.Tally(Codes.TabFormula, Kind, element.Position, Wording.Quote(cell));
        }
    }
}
