using System.Collections.Concurrent;
using WnConvert.Converters.Formats.Princeton.Lexfiles.Syntax;
using WnConvert.Converters.Formats.Princeton.Records;

namespace WnConvert.Converters.Formats.Princeton.Lexfiles.Writing;

/// <summary>The sources that are being made from a database, and the records that they stand for.</summary>
internal sealed class Draft(Database database, FormatContext context)
{
    /// <summary>What keeps a loss that only grind's narrow syntax causes.</summary>
    private const string UseExtendedSyntax = "grind needs this; --extended-syntax avoids it.";

    private readonly SourceSynset[] _sources = new SourceSynset[
        database.Synsets.Max(record => (int?)record.Index + 1) ?? 0
    ];

    public Database Database => database;

    /// <summary>
    /// Whether the sources may use what only this compiler reads. It is off only if grind can read every word.
    /// </summary>
    public bool IsExtended { get; set; }

    /// <summary>The files in the order of their numbers.</summary>
    public List<SourceFile> Files { get; } = [];

    /// <summary>The record of each synset, at the synset's index.</summary>
    public SynsetRecord[] Records { get; } = new SynsetRecord[database.Sections.Sum(section => section.Synsets.Count)];

    /// <summary>For a synset in which words were merged, each word's new number at its old one.</summary>
    public ConcurrentDictionary<SynsetRecord, int[]> Renumbered { get; } = [];

    public IEnumerable<SourceSynset> Synsets => Files.SelectMany(file => file.Synsets);

    public SourceSynset SourceOf(SynsetRecord record) => _sources[record.Index];

    /// <summary>Ties a synset of the sources to its record. Several threads may do so at once.</summary>
    public void Add(SourceSynset synset, SynsetRecord record)
    {
        Records[synset.Index] = record;
        _sources[record.Index] = synset;
    }

    public int WordNumber(SynsetRecord record, int number) =>
        number != 0 && Renumbered.TryGetValue(record, out int[]? numbers) ? numbers[number] : number;

    /// <summary>The word that stands for a record's word, which counts from 1.</summary>
    public SourceWord WordOf(SynsetRecord record, int number) => SourceOf(record).Words[WordNumber(record, number) - 1];

    public void Lose(Loss loss, SynsetRecord record) =>
        context.Log.TallyLoss(Codes.ValueLoss, loss, record.Position, record.Id);

    public void Lose(Loss loss, WordRecord word, bool onlyForGrind = false)
    {
        var position = word.Sense?.Position ?? word.Position;
        context.Log.TallyLoss(
            Codes.ValueLoss,
            loss,
            position,
            word.Id,
            remedy: onlyForGrind ? UseExtendedSyntax : null
        );
    }
}
