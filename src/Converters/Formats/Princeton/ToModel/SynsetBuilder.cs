using System.Runtime.InteropServices;
using WnConvert.Converters.Formats.Princeton.Canonical;
using WnConvert.Converters.Formats.Princeton.Files;
using WnConvert.Converters.Formats.Princeton.Records;

namespace WnConvert.Converters.Formats.Princeton.ToModel;

/// <summary>Makes the synsets of the model, and the relations of synsets and senses.</summary>
internal static class SynsetBuilder
{
    public const string NoBarHint = "no-bar";

    public static ImmutableArray<Synset> BuildAll(Database database, FormatContext context)
    {
        var records = database.Synsets.ToList();
        var synsets = new Synset[records.Count];
        Concurrently.ForEachIndex(records.Count, i => synsets[i] = Build(records[i], database.Lexnames, context));
        return ImmutableCollectionsMarshal.AsImmutableArray(synsets);
    }

    /// <summary>The relations for those of the pointers that start at a word, or with 0 at the whole synset.</summary>
    public static ImmutableArray<Relation> RelationsOf(SynsetRecord synset, int word)
    {
        int count = 0;
        foreach (var pointer in synset.Pointers)
        {
            count += pointer.SourceWord == word ? 1 : 0;
        }

        var relations = count == 0 ? [] : new Relation[count];
        int next = 0;
        foreach (var (kind, target, sourceWord, targetWord) in synset.Pointers)
        {
            if (sourceWord != word)
            {
                continue;
            }

            bool isAllowed = word == 0 ? kind.JoinsSynsets : kind.JoinsSenses;
            relations[next++] = new()
            {
                Position = synset.Position,
                Type = isAllowed ? new(kind.Name) : RelationType.Other,
                Metadata = isAllowed ? Metadata.None : kind.AsOther,
                Target = targetWord == 0 ? target.Id : target.Words[targetWord - 1].Id,
            };
        }

        return ImmutableCollectionsMarshal.AsImmutableArray(relations);
    }

    private static Synset Build(SynsetRecord record, Lexnames lexnames, FormatContext context)
    {
        var gloss = GlossParts.Parse(record.Gloss);
        if (gloss.HasUnclosedQuote)
        {
            ReportUnclosedQuote(record, context);
        }

        var pointerHint = PointerOrder.HintFor(record);
        var hints = Hints.Of(
            pointerHint,
            FrameOrder.HintFor(record),
            GlossHint.For(gloss, record.Gloss),
            record.LacksBar ? Hints.Make(NoBarHint) : null
        );

        // The hint keeps the repeats, and the target word of a pointer from the whole synset.
        if (pointerHint is not null)
        {
            record.Pointers = PointerOrder.Distinct(Array.ConvertAll(record.Pointers, AsRelation));
        }

        // The text is not needed again, and it is the largest part of a record.
        record.Gloss = "";
        return new()
        {
            Position = record.Position,
            Id = record.Id,
            PartOfSpeech = record.IsSatellite ? PartOfSpeech.Satellite : record.Category.PartOfSpeech,
            Members = ImmutableCollectionsMarshal.AsImmutableArray(Array.ConvertAll(record.Words, word => word.Id)),
            Lexfile = lexnames[record.FileNumber],
            Definitions =
                gloss.Definition.Length == 0 ? [] : [new() { Text = gloss.Definition, Position = record.Position }],
            Examples = ImmutableArray.CreateRange(
                ImmutableCollectionsMarshal.AsImmutableArray(gloss.Examples),
                ExampleOf,
                record.Position
            ),
            Relations = RelationsOf(record, 0),
            Hints = hints,
        };
    }

    private static Pointer AsRelation(Pointer pointer) =>
        pointer.SourceWord == 0 ? pointer with { TargetWord = 0 } : pointer;

    private static Example ExampleOf(Quotation quotation, SourcePosition position) =>
        new()
        {
            Position = position,
            Text = quotation.Text,
            Metadata = Metadata.None.With(MetadataField.Source, quotation.Source),
        };

    private static void ReportUnclosedQuote(SynsetRecord record, FormatContext context)
    {
        if (!context.IsValidating)
        {
            const string Kind = "glosses with an unclosed quotation mark, where the example's end was guessed";
            context.Log.Tally(
                Codes.WndbUnclosedQuote,
                Kind,
                record.Position,
                record.Id,
                remedy: "wnconvert validate lists each."
            );
            return;
        }

        string message = $"a quotation mark in the gloss of {record.Id} is unclosed, so the example's end was guessed.";
        context.Log.Report(
            Codes.WndbUnclosedQuote,
            record.Position,
            $"{message} {Codes.WndbUnclosedQuote.Remedy}",
            record.Id
        );
    }
}
