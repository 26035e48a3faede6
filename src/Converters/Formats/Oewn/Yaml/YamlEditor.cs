using WnConvert.Converters.Formats.Oewn.Writing;

namespace WnConvert.Converters.Formats.Oewn.Yaml;

/// <summary>
/// Makes a wordnet's changes in its YAML files. It asks the writer for every record before and after the change, and
/// patches those that differ. So the writer alone decides on keys, and on the end at which a relation is stated.
/// </summary>
internal sealed class YamlEditor(InputSet input, SourceFiles names, FormatContext context)
{
    // The faults were reported when the files were read, and the writer's losses do not happen.
    private readonly FormatContext _quiet = new(new ConversionOptions { Cancellation = context.Cancellation });
    private readonly List<InputFile> _files =
    [
        .. names.Classify(input).Where(file => file.HoldsRecords).Select(file => file.File),
    ];

    public ImmutableArray<EditedFile> Edit(LexicalResource read, LexicalResource mended)
    {
        var edited = ImmutableArray.CreateBuilder<EditedFile>();
        foreach (var changes in ChangedRecords(read, mended).GroupBy(each => each.Path))
        {
            var byKey = changes.ToLookup(each => each.Key, each => each.Change).ToDictionary(key => key.Key, Joined);
            if (EditFile(changes.Key, byKey) is { } file)
            {
                edited.Add(file);
            }
        }

        return edited.DrainToImmutable();
    }

    /// <summary>Makes one change of those to a word's noun and to its name, where the file has them together.</summary>
    private static NodeChange Joined(IEnumerable<NodeChange> changes)
    {
        static Node? Join(IEnumerable<Node?> nodes) =>
            nodes.OfType<Node>().ToList() switch
            {
                [] => null,
                [var only] => only,
                var several => new Node { Pairs = [.. several.SelectMany(node => node.Pairs ?? [])] },
            };

        return new(Join(changes.Select(change => change.Before)), Join(changes.Select(change => change.After)));
    }

    /// <summary>
    /// A synset with no <c>ili</c> lends its first definition to its ILI definition. That one must not appear in the
    /// file just because the synset gets an ILI or another definition.
    /// </summary>
    private static void DropImpliedIliDefinition(Node before, Node after)
    {
        var first = before["definition"]?.Items?.FirstOrDefault();
        string? implied = first?.Text ?? first?["text"]?.Text;
        if (before["ili"] is null && before["ili_definition"] is null && after["ili_definition"]?.Text == implied)
        {
            after.Pairs?.RemoveAll(pair => pair.Key.Text == "ili_definition");
        }
    }

    private IEnumerable<(string Path, string Key, NodeChange Change)> ChangedRecords(
        LexicalResource read,
        LexicalResource mended
    )
    {
        var before = RecordsOf(read);
        var after = RecordsOf(mended);
        var nodes = new NodeStock();
        foreach (var (place, record) in before)
        {
            context.Cancellation.ThrowIfCancellationRequested();
            var old = record.MakeValue(nodes);
            var value = after.GetValueOrDefault(place)?.MakeValue(nodes);
            if (value is not null)
            {
                DropImpliedIliDefinition(old, value);
            }

            if (value is null || !old.HasSameData(value))
            {
                yield return (record.Origin.File ?? PathOf(place.Stem), place.Key, new(old, value));

                // The change keeps its nodes.
                nodes = new NodeStock();
            }

            nodes.TakeBack();
        }

        foreach (var (place, record) in after.Where(pair => !before.ContainsKey(pair.Key)))
        {
            yield return (PathOf(place.Stem), place.Key, new(null, record.MakeValue(nodes)));
        }
    }

    private Dictionary<(string Stem, string Key), SourceRecord> RecordsOf(LexicalResource resource)
    {
        Dictionary<(string Stem, string Key), SourceRecord> records = [];
        foreach (var file in new SourceWriter(resource, _quiet, fillsGaps: false).Files())
        {
            foreach (var record in file.Records)
            {
                records.TryAdd((file.Stem, record.Key), record);
            }
        }

        return records;
    }

    private string PathOf(string stem) =>
        _files.Find(file => names.StemOf(file.Name) == stem)?.Path ?? _files[0].Folder + stem + names.Extension;

    private EditedFile? EditFile(string path, Dictionary<string, NodeChange> changes)
    {
        if (_files.Find(each => each.Path == path) is not { } file)
        {
            return EditedFile.Create(path, TextOfNew(changes) + "\n");
        }

        var source = new SourceText(file, context, everyReturnEndsLine: true);
        var patcher = new NodePatcher(source, path);
        var pairs = new YamlPairs(_quiet).ReadAll(source.Text, path);

        var present = pairs.Select(pair => pair.Key.Text).ToHashSet();
        if (
            changes.FirstOrDefault(each => each.Value.Before is not null && !present.Contains(each.Key)).Key is
            { } absent
        )
        {
            throw patcher.Refusal(Node.Of(absent), $"the key {Wording.Quote(absent)} is not spelled so in the file");
        }

        if (pairs is [var (first, _), ..] && source.Text.AsSpan(0, first.Place.Start).TrimEnd().EndsWith('{'))
        {
            throw patcher.Refusal(first, "the whole file stands in braces");
        }

        if (pairs.Count == 0 || !patcher.TryPatchPairs(pairs, IndentOf(pairs[0].Key, source), changes))
        {
            ReplaceAll(source, pairs, TextOfNew(changes));
        }

        return source.Finish();
    }

    private static int IndentOf(Node key, SourceText source) =>
        source.Text.AsSpan(source.StartOfLine(source.LineAt(key.Place.Start))).IndexOfAnyExcept(' ');

    private static void ReplaceAll(SourceText source, List<(Node Key, Node Value)> pairs, string text)
    {
        if (pairs.Count > 0)
        {
            source.Replace(
                source.StartOfLine(source.LineAt(pairs[0].Key.Place.Start)),
                pairs[^1].Value.Place.End,
                text
            );
        }
        else if (source.Text.Trim() == "{}")
        {
            source.Replace(0, source.Text.TrimEnd().Length, text);
        }
        else
        {
            source.Insert(source.Text.Length, (source.Text is "" or [.., '\n'] ? "" : "\n") + text + "\n");
        }
    }

    private static string TextOfNew(Dictionary<string, NodeChange> changes)
    {
        List<string> records = [];
        foreach (var (key, change) in changes.OrderBy(pair => pair.Key, StringComparer.Ordinal))
        {
            if (change.After is { } value)
            {
                records.Add(BlockWriter.PairText(key, value, indent: 0));
            }
        }

        return records.Count == 0 ? "{}" : string.Join('\n', records);
    }
}
