using System.Globalization;
using System.Text;
using WnConvert.Converters.Formats.LinkedData.Mapping;
using WnConvert.Converters.Syntax.Rdf;

namespace WnConvert.Converters.Formats.LinkedData.Writing;

/// <summary>Writes a wordnet as OntoLex triples, grouped by subject.</summary>
internal sealed class RdfWriter(
    Lexicon lexicon,
    UsedFrames usedFrames,
    RdfSyntax syntax,
    RdfSettings settings,
    FormatContext context
) : NodeWriter(lexicon, usedFrames, context)
{
    private const int DeepestNesting = 8;
    private const int BytesPerFlush = 1 << 16;

    private static readonly RdfNode Nil = new(Space.None, Namespaces.Rdf + "nil");

    private readonly NestingRdfSyntax? _nesting = settings.UsesBlankNodes ? syntax as NestingRdfSyntax : null;
    private readonly Level[] _levels = [.. Enumerable.Range(0, DeepestNesting).Select(_ => new Level())];

    // The label of a blank node tells its lexicon, its entry or synset, and its number there. So threads need not agree
    // on labels, and files can be joined.
    private readonly string _lexiconLabel = HashOf(lexicon.Id);
    private int _item;
    private int _labels;

    private Utf8Buffer _output = new(0);
    private int _depth = -1;

    protected override bool StatesPositions => settings.StatesPositions;

    private Paragraph Current => _levels[_depth].Paragraph;

    public static void Write(
        LexicalResource resource,
        Stream stream,
        RdfSyntax syntax,
        RdfSettings settings,
        FormatContext context
    )
    {
        var text = new Utf8Buffer();
        var usedFrames = new UsedFrames(resource.Lexicons);
        syntax.Start(text, settings);
        foreach (var (index, lexicon) in resource.Lexicons.Index())
        {
            using var writers = new ThreadLocal<RdfWriter>(() => new(lexicon, usedFrames, syntax, settings, context));
            writers.Value!.WriteHead(text, stream, resource, index);
            text.FlushTo(stream);
            bool isRanked = settings.StatesPositions || MixesExternal(lexicon);
            ParallelWriter.Write(
                stream,
                lexicon.Entries.Length + lexicon.Synsets.Length,
                (buffer, i) => writers.Value!.WriteItem(buffer, i, isRanked),
                context.Cancellation
            );
        }

        syntax.Finish(text);
        text.FlushTo(stream);
    }

    protected override void Begin(Property? link, NodeKind kind, Element element, string? id, bool isAlone)
    {
        var parent = _depth < 0 ? null : Current;
        if (parent is not null && link is { IsReverse: false } && id is null && _nesting is not null)
        {
            _nesting.OpenNested(parent, link.Name, '[');
            Push(default, isShort: true, isNested: true);
        }
        else
        {
            var node = id is null ? UnnamedSubject() : Reference(id);
            if (parent is not null && link is { IsReverse: false })
            {
                syntax.Add(parent, link.Name, node);
            }

            Push(node, isShort: id is null);
        }

        AddClasses(kind, element);
        if (parent is not null && link is { IsReverse: true })
        {
            syntax.Add(Current, link.Name, parent.Subject);
        }
    }

    protected override void End()
    {
        var level = _levels[_depth--];
        if (level.IsNested)
        {
            _nesting?.CloseNested(Current, ']');
        }
        else
        {
            syntax.Close(level.Paragraph);
        }

        var after = _depth < 0 ? _output : _levels[_depth].After;
        if (_depth >= 0 && !level.IsNested)
        {
            after.Add(level.OwnText.Written);
        }

        after.Add(level.After.Written);
    }

    protected override void Write(Property property, string value)
    {
        RdfNode? node = property.Kind switch
        {
            ValueKind.Reference => Reference(value),
            ValueKind.Word => new RdfNode(Space.Wn, value),
            ValueKind.Concept => new RdfNode(settings.Ili, value),
            ValueKind.Link when Iris.IsLink(value) => new RdfNode(Space.None, value),
            _ => null,
        };
        if (node is not null)
        {
            syntax.Add(Current, property.Name, node.Value);
            return;
        }

        string? language = property.Kind == ValueKind.Text ? TextLanguage : null;
        string? type = property.Kind switch
        {
            ValueKind.Boolean => "boolean",
            ValueKind.Integer when Words.IsCanonicalInteger(value) => "integer",
            ValueKind.Decimal when Words.IsDecimal(value) => "decimal",
            _ => null,
        };
        Check(syntax.Add(Current, property.Name, value, language, type));
    }

    protected override void Write(Property property, ImmutableArray<string> values)
    {
        bool areIds = property.Kind == ValueKind.References;
        if (_nesting is null)
        {
            WriteCells(property.Name, values, areIds);
            return;
        }

        _nesting.OpenNested(Current, property.Name, '(');
        foreach (string value in values)
        {
            if (areIds)
            {
                _nesting.AddItem(Current, Reference(value));
            }
            else
            {
                Check(_nesting.AddItem(Current, value));
            }
        }

        _nesting.CloseNested(Current, ')');
    }

    protected override void WriteLink(Property property, string id)
    {
        if (!property.IsReverse)
        {
            syntax.Add(Current, property.Name, Reference(id));
            return;
        }

        var self = Current.Subject;
        Push(Reference(id), isShort: true);
        syntax.Add(Current, property.Name, self);
        End();
    }

    protected override string Spell(PartOfSpeech partOfSpeech) => Words.Of(partOfSpeech, inJson: false);

    protected override void WriteRelations(ImmutableArray<Relation> relations)
    {
        foreach (var relation in settings.WritesDirectRelations ? relations : [])
        {
            WriteLink(Properties.DirectLinks[relation.Type], relation.Target);
        }

        if (settings.WritesRelationNodes)
        {
            base.WriteRelations(relations);
        }
        else if (!relations.IsEmpty)
        {
            CountDirectLosses(relations);
        }
    }

    // This is FNV-1a. The runtime's own hashes differ from run to run.
    private static string HashOf(string text)
    {
        uint hash = 2166136261;
        foreach (byte next in Encoding.UTF8.GetBytes(text))
        {
            hash = (hash ^ next) * 16777619;
        }

        return hash.ToString("x", CultureInfo.InvariantCulture);
    }

    private void CountDirectLosses(ImmutableArray<Relation> relations)
    {
        string feature = IsInSense ? "SenseRelation" : "SynsetRelation";
        if (relations.DistinctBy(relation => (relation.Type, relation.Target)).Count() < relations.Length)
        {
            Lose(
                new Loss(feature, LossEffect.Joined, "that are repeated", "became one triple"),
                RdfSettings.NodesRemedy
            );
        }

        if (relations.Any(relation => !relation.Hints.IsEmpty))
        {
            Lose(new Loss("hints", LossEffect.LeftOut, "or comments on relations"), RdfSettings.NodesRemedy);
        }

        if (relations.Length > 1 && StatesPositions)
        {
            Lose(new Loss(feature, LossEffect.Changed, How: "cannot state their order"), RdfSettings.NodesRemedy);
        }
    }

    private void StartItem(Utf8Buffer output, int number)
    {
        _output = output;
        _item = number;
        _labels = 0;
    }

    private void WriteHead(Utf8Buffer output, Stream stream, LexicalResource resource, int index)
    {
        StartItem(output, 0);
        BeginLexicon(resource, index, settings.Base.Iri);
        foreach (var entry in Lexicon.Entries)
        {
            WriteLink(entry.IsExternal ? Properties.ExternalEntries : Properties.Entries, entry.Id);
            if (output.Length > BytesPerFlush)
            {
                output.FlushTo(stream);
            }
        }

        foreach (var synset in Lexicon.Synsets.Where(synset => synset.IsExternal))
        {
            WriteLink(Properties.ExternalSynsets, synset.Id);
        }

        End();
    }

    private void WriteItem(Utf8Buffer output, int index, bool isRanked)
    {
        StartItem(output, index + 1);
        int start = output.Length;
        int entries = Lexicon.Entries.Length;
        if (index < entries)
        {
            BeginEntry(Lexicon.Entries[index], isRanked ? index : Unranked);
        }
        else
        {
            BeginSynset(Lexicon.Synsets[index - entries], isRanked ? index - entries : Unranked);
        }

        // An external element may have nothing to say of itself, and a subject cannot stand alone.
        if (Current.Last is null)
        {
            output.Length = start;
            output.Add(_levels[_depth--].After.Written);
            return;
        }

        End();
    }

    private void AddClasses(NodeKind kind, Element element)
    {
        if (ClassOf(kind, element) is not { } type)
        {
            return;
        }

        syntax.AddClass(Current, type);
        if (element is Lexicon { Extends: not null })
        {
            syntax.AddClass(Current, NodeKind.ExtensionClass);
        }
        else if (element is Synset)
        {
            syntax.Add(Current, Properties.Synsets.Name, Reference(Lexicon.Id));
        }
    }

    private void WriteCells(Name predicate, ImmutableArray<string> values, bool areIds)
    {
        var cell = NewBlank();
        syntax.Add(Current, predicate, cell);
        for (int i = 0; i < values.Length; i++)
        {
            Push(cell, isShort: true);
            if (areIds)
            {
                syntax.Add(Current, Name.First, Reference(values[i]));
            }
            else
            {
                Check(syntax.Add(Current, Name.First, values[i], null, null));
            }

            cell = i + 1 < values.Length ? NewBlank() : Nil;
            syntax.Add(Current, Name.Rest, cell);
            End();
        }
    }

    private void Push(RdfNode subject, bool isShort, bool isNested = false)
    {
        var level = _levels[_depth + 1];
        level.IsNested = isNested;
        level.OwnText.Length = 0;
        level.After.Length = 0;
        var text = _output;
        if (_depth >= 0)
        {
            text = isNested ? Current.Text : level.OwnText;
        }

        _depth++;
        Current.Start(text, subject, isShort);
        if (!isNested)
        {
            syntax.Open(Current);
        }
    }

    private RdfNode Reference(string id) => new(settings.Base, Segment(id));

    // A syntax that nests can write a subject that nothing refers to with no label.
    private RdfNode UnnamedSubject() => _nesting is null ? NewBlank() : new RdfNode(Space.Blank, "");

    private RdfNode NewBlank()
    {
        string label = string.Create(CultureInfo.InvariantCulture, $"{_lexiconLabel}x{_item}x{_labels++}");
        return settings.UsesBlankNodes
            ? new RdfNode(Space.Blank, "b" + label)
            : new RdfNode(settings.Base, RdfSettings.AnonymousFolder + label);
    }

    // Subjects do not nest, so those that a paragraph gives rise to wait in After until it ends.
    private sealed class Level
    {
        public Paragraph Paragraph { get; } = new();

        public Utf8Buffer OwnText { get; } = new(256);

        public Utf8Buffer After { get; } = new(256);

        public bool IsNested { get; set; }
    }
}
