using System.Globalization;
using System.Runtime.InteropServices;
using WnConvert.Converters.Formats.Princeton.Canonical;
using WnConvert.Converters.Formats.Princeton.Files;
using WnConvert.Converters.Formats.Princeton.Records;

namespace WnConvert.Converters.Formats.Princeton.ToModel;

/// <summary>Makes an entry for each spelling in each index line of a category, with its forms and senses.</summary>
internal sealed class EntryBuilder(Section section, string lexiconId, FrameBuilder frames)
{
    public const string LexIdHint = "lex-id";

    private readonly Dictionary<string, ImmutableArray<Form>> _forms = ExceptionLists.FormsByWord(section);

    public static ImmutableArray<LexicalEntry> BuildAll(Database database, string lexiconId, FrameBuilder frames)
    {
        var sections = database.Sections;
        var parts = new List<LexicalEntry>[sections.Length];
        Concurrently.For(parts.Length, i => parts[i] = new EntryBuilder(sections[i], lexiconId, frames).Build());
        return [.. parts.SelectMany(part => part)];
    }

    private List<LexicalEntry> Build()
    {
        // Nearly every line has one entry, and those are built on all cores.
        var lines = section.Index;
        var single = new LexicalEntry?[lines.Count];
        Concurrently.ForEachIndex(lines.Count, i =>
            single[i] = lines[i].IsShared ? null : BuildEntry(lines[i].Words, index: null)
        );
        List<LexicalEntry> entries = new(lines.Count);
        for (int i = 0; i < lines.Count; i++)
        {
            if (single[i] is { } only)
            {
                entries.Add(only);
                continue;
            }

            // Where spellings share a line, the entries' index and the senses' numbers keep the line's order.
            foreach (var words in lines[i].Words.GroupBy(word => word.Text))
            {
                entries.Add(BuildEntry([.. words], lines[i].Lemma));
            }
        }

        return entries;
    }

    // A variant shares the key of the first spelling, which may have another lex_id.
    private static Hint? LexIdHintFor(WordRecord word)
    {
        if (!word.IsVariant || word.LacksKey || (SenseKey.TryParse(word.Key, out var key) && key.LexId == word.LexId))
        {
            return null;
        }

        return Hints.MakeFor(Fingerprint.Of(word.Key!), LexIdHint, word.LexId.ToString(CultureInfo.InvariantCulture));
    }

    private static Count CountOf(WordRecord word) =>
        new() { Text = word.TagCount.ToString(CultureInfo.InvariantCulture), Position = word.Position };

    private LexicalEntry BuildEntry(WordRecord[] words, string? index)
    {
        var first = words[0];
        var senses = new Sense[words.Length];
        for (int i = 0; i < senses.Length; i++)
        {
            senses[i] = BuildSense(words[i], isNumbered: index is not null);
        }

        return new()
        {
            Position = first.Position,
            Id = MintedIds.Entry(lexiconId, first),
            Index = index,
            Lemma = new()
            {
                WrittenForm = first.WrittenForm,
                PartOfSpeech = section.Category.PartOfSpeech,
                Position = first.Position,
            },
            Forms = _forms.GetValueOrDefault(first.Text, []),
            Senses = ImmutableCollectionsMarshal.AsImmutableArray(senses),
        };
    }

    private Sense BuildSense(WordRecord word, bool isNumbered) =>
        new()
        {
            Position = word.Position,
            Id = word.Id,
            SynsetId = word.Synset.Id,
            Number = isNumbered ? word.SenseNumber.ToString(CultureInfo.InvariantCulture) : null,
            AdjPosition = word.Marker,
            Subcat = frames.SubcatOf(word),
            Relations = SynsetBuilder.RelationsOf(word.Synset, word.Number),
            Counts = word.TagCount == 0 ? [] : [CountOf(word)],
            Metadata = Metadata
                .None.With(MetadataField.Note, word.Note)
                .With(MetadataField.Identifier, word.LacksKey ? null : word.Key),
            Hints = Hints.Of(LexIdHintFor(word), WordTags.HintFor(word)),
        };
}
