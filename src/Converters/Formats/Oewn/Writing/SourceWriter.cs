namespace WnConvert.Converters.Formats.Oewn.Writing;

/// <summary>A pair of a file's outermost mapping: a word, a synset or a frame.</summary>
/// <param name="Key">The lemma or the id.</param>
/// <param name="Origin">Where it was read.</param>
/// <param name="MakeValue">Makes the value, which is too large to keep for a whole wordnet.</param>
internal sealed record SourceRecord(string Key, SourcePosition Origin, Func<NodeStock, Node> MakeValue);

/// <summary>A file to write.</summary>
/// <param name="Stem">Its name, with no extension.</param>
/// <param name="Records">Its records, which are sorted by key only when they are asked for.</param>
internal sealed record RecordFile(string Stem, IEnumerable<SourceRecord> Records);

/// <summary>
/// Lays a wordnet out in files: entries by first letter, synsets by lexicographer file, and the frames.
/// </summary>
internal sealed class SourceWriter
{
    private static readonly Loss BrokenText = new(
        "*@text",
        LossEffect.Changed,
        "with half a surrogate pair,",
        "which became U+FFFD"
    );

    private readonly LexicalResource _resource;
    private readonly FormatContext _context;
    private readonly RecordWriter _records;

    /// <summary>See <see cref="RecordWriter"/> for the gaps that it fills.</summary>
    public SourceWriter(LexicalResource resource, FormatContext context, bool fillsGaps = true)
    {
        _resource = resource;
        _context = context;
        foreach (var lexicon in resource.Lexicons)
        {
            SourceHints.Family.ReportUnknown(lexicon, lexicon.Id, context.Log);
        }

        context.Log.LoseFurtherLexicons(resource);

        _records = new RecordWriter(resource, context, fillsGaps);
    }

    public KeyTable Keys => _records.Keys;

    public List<RecordFile> Files() => [FramesFile(), .. EntryFiles(), .. SynsetFiles()];

    /// <summary>Writes all files of records, several at a time.</summary>
    /// <param name="output">Where they go.</param>
    /// <param name="nameOf">A file's name, from its stem.</param>
    /// <param name="write">Writes the pairs of one file. A value holds only until the next is asked for.</param>
    public void Write(
        OutputSet output,
        Func<string, string> nameOf,
        Action<Stream, IEnumerable<(string Key, Node Value)>> write
    )
    {
        var files = Files();
        Concurrently.For(files.Count, i =>
        {
            string name = nameOf(files[i].Stem);
            _context.Progress($"writing {name}");
            using var stream = output.Create(name);
            write(stream, PairsOf(files[i], name));
        });
    }

    private static string LemmaOf(LexicalEntry entry) => entry.Lemma?.WrittenForm ?? "";

    private static IEnumerable<SourceRecord> Sorted(IEnumerable<SourceRecord> records) =>
        records.OrderBy(record => record.Key, StringComparer.Ordinal);

    private IEnumerable<(string Key, Node Value)> PairsOf(RecordFile file, string fileName)
    {
        var nodes = new NodeStock();
        foreach (var record in file.Records)
        {
            _context.Cancellation.ThrowIfCancellationRequested();
            nodes.TakeBack();
            var value = record.MakeValue(nodes);
            int broken = BrokenTexts.CountIn(record.Key) + BrokenTexts.CountIn(value);
            if (broken > 0)
            {
                _context.Log.TallyLoss(Codes.ValueLoss, BrokenText, new(fileName), record.Key, broken);
            }

            yield return (record.Key, value);
        }
    }

    private RecordFile FramesFile()
    {
        var frames = _resource.Lexicons.SelectMany(lexicon => lexicon.Frames).ToLookup(frame => frame.Id);
        List<SourceRecord> records = [];
        foreach (var (id, text) in _records.Frames.TextsById)
        {
            records.Add(new(id, frames[id].FirstOrDefault()?.Position ?? default, nodes => nodes.Text(text)));
        }

        return new(SourceFiles.Frames, Sorted(records));
    }

    private IEnumerable<RecordFile> EntryFiles()
    {
        bool filesAllLetters = _resource.Lexicons.Any(lexicon => SourceHints.Has(lexicon, SourceHints.AllLetters));
        string StemOf(LexicalEntry entry)
        {
            string lemma = LemmaOf(entry);
            if (entry.Lemma?.PartOfSpeech == PartOfSpeech.ProperNoun)
            {
                return EntriesFiles.OfName(lemma);
            }

            return filesAllLetters ? EntriesFiles.ByAnyLetter(lemma) : EntriesFiles.ByAsciiLetter(lemma);
        }

        var files = _resource
            .Lexicons.SelectMany(lexicon => lexicon.Entries)
            .GroupBy(StemOf)
            .Select(entries => new RecordFile(entries.Key, WordsOf(entries)));

        // A folder is known by its entries, so there is always such a file.
        return files.DefaultIfEmpty(new RecordFile(EntriesFiles.ByAsciiLetter(""), []));
    }

    private IEnumerable<SourceRecord> WordsOf(IEnumerable<LexicalEntry> entries)
    {
        LexicalEntry[] sorted = [.. entries.OrderBy(LemmaOf, StringComparer.Ordinal)];
        int start = 0;
        for (int end = 1; end <= sorted.Length; end++)
        {
            var first = sorted[start];
            if (end == sorted.Length || LemmaOf(sorted[end]) != LemmaOf(first))
            {
                var word = sorted.AsMemory(start..end);
                yield return new(LemmaOf(first), first.Position, nodes => _records.WordNode(word.Span, nodes));
                start = end;
            }
        }
    }

    private SourceRecord RecordOf(Synset synset) =>
        new(Keys.Of(synset.Id), synset.Position, nodes => _records.SynsetNode(synset, nodes));

    private IEnumerable<RecordFile> SynsetFiles()
    {
        // Names that differ only in case share a file, as on some systems they must.
        Dictionary<string, string> stems = new(StringComparer.OrdinalIgnoreCase);
        return _resource
            .Lexicons.SelectMany(lexicon => lexicon.Synsets)
            .GroupBy(synset => StemOf(synset, stems))
            .Select(synsets => new RecordFile(synsets.Key, Sorted(synsets.Select(RecordOf))));
    }

    private string StemOf(Synset synset, Dictionary<string, string> stems)
    {
        if (synset.Lexfile is not { } lexfile)
        {
            return SourceFiles.Unfiled;
        }

        if (!stems.TryGetValue(lexfile, out string? stem))
        {
            stem = SourceFiles.CanName(lexfile) ? lexfile : SourceFiles.Unfiled;
            stems.Add(lexfile, stem);
        }

        if (stem != lexfile || stem == SourceFiles.Unfiled)
        {
            _context.Log.Lose("Synset@lexfile", LossEffect.LeftOut, synset, which: "that cannot name a file");
        }

        return stem;
    }
}
