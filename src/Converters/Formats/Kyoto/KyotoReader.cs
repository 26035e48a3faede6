namespace WnConvert.Converters.Formats.Kyoto;

/// <summary>Reads the lexicons of a file, and notes on their synsets what the sense axes tie them to.</summary>
internal sealed class KyotoReader(XmlRecords xml, FormatContext context)
{
    private readonly List<Lexicon> _lexicons = [];
    private readonly List<SenseAxis> _axes = [];
    private readonly IdMinter _lexiconIds = new();
    private string? _title;

    public LexicalResource ReadResource()
    {
        var root = xml.NextChild(xml.Document) ?? xml.Document;
        ReadChildren(root);
        xml.ReadWhole(xml.Document).CountUnread(null, context.Log);
        return new() { Position = root.Position, Lexicons = WithAxes() };
    }

    private static Synset WithAxis(Synset synset, SenseAxis axis)
    {
        bool isEqual = axis.Type is "eq_synonym" or "equal_synonym";
        var offset = SynsetOffset.AtEndOf(synset.Id);
        var metadata = synset.Metadata;
        foreach (string other in axis.Synsets.Where(id => id != synset.Id))
        {
            // An equal synset with the offset that the id has already says nothing new.
            if (!isEqual)
            {
                metadata = KyotoElements.Append(metadata, MetadataField.Relation, $"{axis.Type} {other}".Trim());
            }
            else if (offset is null || offset != SynsetOffset.AtEndOf(other))
            {
                metadata = KyotoElements.Append(metadata, MetadataField.Source, other);
            }
        }

        return synset with
        {
            Metadata = metadata,
        };
    }

    private void ReadChildren(XmlRecord parent)
    {
        while (xml.NextChild(parent) is { } child)
        {
            switch (child.Name)
            {
                case "Lexicon":
                    _lexicons.Add(ReadLexicon(child));
                    break;
                case "SenseAxes":
                    ReadChildren(child);
                    break;
                default:
                    ReadOther(xml.ReadWhole(child));
                    break;
            }
        }

        parent.CountUnread(null, context.Log);
    }

    private void ReadOther(XmlRecord record)
    {
        string? id = null;
        if (record.Name == "GlobalInformation")
        {
            _title = record.Take("label");
        }
        else if (record.Name == "SenseAxis")
        {
            id = record.Take("id");
            var synsets = record.All("Target").Select(target => target.Take("ID")).OfType<string>();
            _axes.Add(new(record.Take("relType") ?? "", [.. synsets], record.Position));
        }

        Finish(record, id);
    }

    private Lexicon ReadLexicon(XmlRecord record)
    {
        List<LexicalEntry> entries = [];
        List<Synset> synsets = [];
        while (xml.NextChild(record) is { } child)
        {
            string? id = xml.ReadWhole(child)["id"];
            if (child.Name == "LexicalEntry")
            {
                entries.Add(KyotoElements.Entry(child));
            }
            else if (child.Name == "Synset")
            {
                synsets.Add(KyotoElements.Synset(child));
            }

            Finish(child, id);
        }

        // The coding is always ISO 639-3.
        record.Take("languageCoding");
        var lexicon = new Lexicon
        {
            Position = record.Position,
            Id = _lexiconIds.Take(context.LexiconId),
            Label = record.Take("label") ?? "",
            Language = LanguageCodes.ToTag(record.Take("language") ?? LanguageCodes.Undetermined),
            Version = record.Take("version") ?? "",
            Entries = [.. entries],
            Synsets = [.. synsets],
            Metadata = Metadata
                .None.With(MetadataField.Title, _title)
                .With(MetadataField.Publisher, record.Take("owner")),
        };
        record.CountUnread(lexicon.Id, context.Log);
        return lexicon;
    }

    private void Finish(XmlRecord record, string? id)
    {
        record.CountUnread(id, context.Log);
        xml.Release(record);
    }

    private ImmutableArray<Lexicon> WithAxes()
    {
        var own = _lexicons.SelectMany(lexicon => lexicon.Synsets).Select(synset => synset.Id).ToHashSet();
        var axesBySynset = _axes.ToLookup(axis => axis.Synsets.FirstOrDefault(own.Contains));
        foreach (var axis in axesBySynset[null])
        {
            const string Kind = "sense axes that name no synset of the file left out";
            context.Log.LeaveUnread(Kind, axis.Position, axis.Synsets.FirstOrDefault());
        }

        Synset WithItsAxes(Synset synset) => axesBySynset[synset.Id].Aggregate(synset, WithAxis);
        return [.. _lexicons.Select(lexicon => lexicon with { Synsets = [.. lexicon.Synsets.Select(WithItsAxes)] })];
    }

    /// <summary>A tie between a synset of the file and synsets of other wordnets.</summary>
    private sealed record SenseAxis(string Type, ImmutableArray<string> Synsets, SourcePosition Position);
}
