using WnConvert.Converters.Operations.SenseOrders;

namespace WnConvert.Converters.Formats.Oewn.Reading;

/// <summary>Reads the files side by side, then adds what the project's build adds: members' ids and inverses.</summary>
internal sealed class SourceReader
{
    private readonly FormatContext _context;
    private readonly SourceFiles _names;
    private readonly PairReader _readPairs;
    private readonly Lexicon _header;
    private volatile bool _isIncomplete;

    private SourceReader(List<SourceFile> files, SourceFiles names, PairReader readPairs, FormatContext context)
    {
        _context = context;
        _names = names;
        _readPairs = readPairs;
        _header = ReadHeader(files, context);
    }

    public static LexicalResource Read(InputSet input, SourceFiles names, PairReader readPairs, FormatContext context)
    {
        var files = names.Classify(input);
        foreach (var (file, _) in files.Where(file => file.Kind == SourceKind.Unread))
        {
            const string Kind =
                "files that hold no entries, synsets or frames, or lie apart from the entries, left unread";
            context.Log.LeaveUnread(Kind, new(file.Path), file.Name, "If they belong to it, move or rename them.");
        }

        if (!files.Exists(file => file.Kind is SourceKind.Entries or SourceKind.Synsets))
        {
            string remedy = $"Name the folder that has entries-a{names.Extension} and the like.";
            throw new WordnetException(
                Codes.NoWordnet,
                new(input.Name),
                $"no file in it holds entries or synsets. {remedy}"
            );
        }

        var reader = new SourceReader(files, names, readPairs, context);
        var orders = files.Find(file => file.Kind == SourceKind.SenseOrders).File;
        var lexicon = reader.Link(reader.ReadFiles(files.FindAll(file => file.HoldsRecords)), orders);
        var position = new SourcePosition(input.Name);
        return new LexicalResource { Lexicons = [lexicon with { Position = position }], Position = position };
    }

    // The id and the language decide how the rest is read, so the options that set them count from the start.
    private static Lexicon ReadHeader(List<SourceFile> files, FormatContext context)
    {
        var settings = files.Find(file => file.Kind == SourceKind.Settings).File;
        var header = settings is null ? ProjectSettings.Unstated : ProjectSettings.Read(settings, context.Input);
        var options = context.Options.Metadata;
        return header with { Id = options.Id ?? header.Id, Language = options.Language ?? header.Language };
    }

    private RecordReader[] ReadFiles(List<SourceFile> files)
    {
        var readers = new RecordReader[files.Count];
        int[] largestFirst = [.. Enumerable.Range(0, files.Count).OrderByDescending(i => files[i].File.StoredLength)];
        Concurrently.For(files.Count, turn => readers[largestFirst[turn]] = ReadFile(files[largestFirst[turn]]));
        return readers;
    }

    private RecordReader ReadFile(SourceFile source)
    {
        var file = source.File;
        _context.Progress($"reading {file.Name}");
        RecordReader reader = source.Kind switch
        {
            SourceKind.Entries => new EntryReader(file.Path, _names.StemOf(file.Name), _header, _context),
            SourceKind.Synsets => new SynsetReader(file.Path, _names.LexfileOf(file), _header, _context),
            _ => new FrameReader(file.Path, _header, _context),
        };
        try
        {
            _readPairs(file, reader.Read);
        }
        catch (WordnetException fault) when (fault.Diagnostic.Code != Codes.LimitExceeded.Id)
        {
            // The other files are still read, so that one run shows the faults of all.
            _context.Log.Add(fault.Diagnostic);
            _isIncomplete = true;
        }

        return reader;
    }

    private Lexicon Link(RecordReader[] readers, InputFile? senseOrders)
    {
        _context.Progress("linking the files");
        var entryReaders = readers.OfType<EntryReader>().ToList();
        LexicalEntry[] entries = [];
        SynsetDraft[] drafts = [];
        Concurrently.Run(
            () => entries = SortedById(entryReaders.SelectMany(reader => reader.Entries), entry => entry.Id),
            () => drafts = SortedById(readers.OfType<SynsetReader>().SelectMany(reader => reader.Synsets), IdOf)
        );

        var lexicon = _header;
        var members = new MemberTable([]);
        Concurrently.Run(
            () => lexicon = WithEntries([.. entries], entryReaders, senseOrders),
            () => CompleteSynsetRelations(drafts),
            () => members = new MemberTable(entries)
        );

        var synsets = new Synset[drafts.Length];
        Concurrently.ForEachIndex(drafts.Length, i => synsets[i] = WithMembers(drafts[i], members));
        return lexicon with
        {
            Synsets = [.. synsets],
            Frames = [.. readers.OfType<FrameReader>().SelectMany(reader => reader.Frames)],
        };
    }

    private static string IdOf(SynsetDraft draft) => draft.Synset.Id;

    private static T[] SortedById<T>(IEnumerable<T> items, Func<T, string> idOf) =>
        [.. items.OrderBy(idOf, StringComparer.Ordinal)];

    private Lexicon WithEntries(LexicalEntry[] entries, List<EntryReader> readers, InputFile? senseOrders)
    {
        CompleteSenseRelations(entries, [.. readers.SelectMany(reader => reader.BackwardRelations)]);
        var lexicon = _header with { Entries = [.. entries] };
        if (readers.Exists(reader => reader.FilesAllLetters))
        {
            lexicon = lexicon with { Hints = lexicon.Hints.Add(SourceHints.Family.Make(SourceHints.AllLetters)) };
        }

        return senseOrders is null || _isIncomplete
            ? lexicon
            : SenseOrderFile.ApplyToSource(lexicon, senseOrders, _context.Input, _context.IsValidating);
    }

    private void CompleteSenseRelations(LexicalEntry[] entries, List<BackwardRelation> backward)
    {
        var owners = RelationOwner.OfSenses(entries);
        var completer = new RelationCompleter(owners, onSense: true);
        completer.AddBackward(_isIncomplete ? [] : backward, owners, _context);
        for (int i = 0; i < entries.Length; i++)
        {
            var senses = entries[i].Senses;
            ImmutableArray<Sense>.Builder? changed = null;
            for (int place = 0; place < senses.Length; place++)
            {
                var relations = completer.Complete(senses[place].Id, senses[place].Relations);
                if (relations != senses[place].Relations)
                {
                    changed ??= senses.ToBuilder();
                    changed[place] = senses[place] with { Relations = relations };
                }
            }

            if (changed is not null)
            {
                entries[i] = entries[i] with { Senses = changed.DrainToImmutable() };
            }
        }
    }

    private static void CompleteSynsetRelations(SynsetDraft[] drafts)
    {
        var owners = RelationOwner.OfSynsets(drafts.Select(draft => draft.Synset));
        var completer = new RelationCompleter(owners, onSense: false);
        foreach (var draft in drafts)
        {
            draft.Relations = completer.Complete(draft.Synset.Id, draft.Synset.Relations);
        }
    }

    private Synset WithMembers(SynsetDraft draft, MemberTable members)
    {
        var synset = draft.Synset;
        string?[] found = members.IdsOf(draft);
        var ids = ImmutableArray.CreateBuilder<string>(found.Length);
        for (int i = 0; i < found.Length; i++)
        {
            var (lemma, position) = draft.Members[i];
            if (found[i] is { } id)
            {
                ids.Add(id);
            }
            else if (!_isIncomplete)
            {
                var code = Codes.YamlStrayMember;
                string message = $"the member {Wording.Quote(lemma)} has no sense in {synset.Id}. {code.Remedy}";
                const string Repair = "members that have no sense in their synset dropped";
                _context.Fault(code, position, message, Repair, synset.Id, lemma);
            }
        }

        return synset with
        {
            Members = ids.DrainToImmutable(),
            Relations = draft.Relations,
        };
    }
}
