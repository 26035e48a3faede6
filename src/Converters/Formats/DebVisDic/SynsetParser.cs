using System.Globalization;

namespace WnConvert.Converters.Formats.DebVisDic;

/// <summary>A link from a word.</summary>
/// <param name="Relation">The link, with the id of a synset as its target.</param>
/// <param name="To">Which word of that synset it leads to, counting from 1, or 0 for the whole synset.</param>
/// <param name="AsHint">The element as it stood, in case the target does not exist.</param>
internal sealed record WordLink(Relation Relation, int To, Hint AsHint);

/// <summary>A word of a synset. Its sense has no id yet.</summary>
internal sealed record Literal(string Lemma, Sense Sense, ImmutableArray<WordLink> Links);

/// <summary>A synset as it was read, before the rest of the file is known.</summary>
internal sealed record VisSynset(Synset Synset, ImmutableArray<Literal> Literals);

/// <summary>Turns a <c>SYNSET</c> into a synset and its literals.</summary>
internal sealed class SynsetParser(FormatContext context)
{
    private readonly StringPool _strings = new();
    private readonly Dictionary<(string Name, bool OnSense), Relation> _relationsByName = [];

    // The parts of the synset that is being read.
    private readonly List<Hint> _hints = [];
    private readonly List<Literal> _literals = [];
    private readonly List<Definition> _definitions = [];
    private readonly List<Example> _examples = [];
    private readonly List<Relation> _relations = [];
    private Metadata _metadata = Metadata.None;
    private bool? _lexicalized;
    private string _id = "";
    private int _namelessCount;

    /// <summary>Whether this child of a synset would be read as content.</summary>
    /// <remarks>Stored hints hold <c>EXAMPLE</c> elements, which must still be written back.</remarks>
    public static bool IsContent(XmlRecord child) =>
        child.Name is "ID" or "POS" or "SYNONYM" or "LITERAL" or "DEF" or "USAGE" or "ILR" or "SR"
        || (child.Name == "NL" && LexicalizedOf(child) is not null)
        || (VisMetadata.Find(child.Name) is not null && !string.IsNullOrWhiteSpace(child.Text));

    public VisSynset Parse(XmlRecord record)
    {
        _id = IdOf(record.Take("ID")?.Trim() ?? MakeUpId(record));
        _metadata = Metadata.None;
        _lexicalized = null;
        var partOfSpeech = ReadPartOfSpeech(record);
        foreach (var child in record.StatedChildren())
        {
            ReadChild(child, partOfSpeech);
        }

        DropLooseParts(record);
        var synset = new Synset
        {
            Position = record.Position,
            Id = _id,
            PartOfSpeech = partOfSpeech,
            Lexicalized = _lexicalized,
            Definitions = Drain(_definitions),
            Examples = Drain(_examples),
            Relations = Drain(_relations),
            Metadata = _metadata,
            Hints = Drain(_hints),
        };
        return new(synset, Drain(_literals));
    }

    private static ImmutableArray<T> Drain<T>(List<T> parts)
    {
        ImmutableArray<T> all = [.. parts];
        parts.Clear();
        return all;
    }

    // NL says that the language has no word for the concept.
    private static bool? LexicalizedOf(XmlRecord record) =>
        record.Text.Trim().ToUpperInvariant() switch
        {
            "TRUE" or "YES" or "1" => false,
            "FALSE" or "NO" or "0" => true,
            _ => null,
        };

    private static ImmutableArray<Hint> KeptChildren(XmlRecord record) =>
        record.HasChildren ? [.. record.StatedChildren().Select(VisHints.Keep)] : [];

    private void ReadChild(XmlRecord child, PartOfSpeech? partOfSpeech)
    {
        switch (child.Name)
        {
            case "SYNONYM":
                ReadLiterals(child);
                break;
            case "LITERAL":
                ReadLiteral(child);
                break;
            case "DEF" or "USAGE" or "EXAMPLE":
                ReadProse(child);
                break;
            case "ILR" or "SR":
                ReadSynsetLink(child, partOfSpeech);
                break;
            case "ID" or "POS":
                Drop($"a second or nested {child.Name} of a SYNSET", child);
                break;
            case "NL" when LexicalizedOf(child) is { } stated:
                _lexicalized = stated;
                DropRest(child);
                break;
            default:
                ReadOther(child);
                break;
        }
    }

    private void ReadOther(XmlRecord child)
    {
        var kind = VisMetadata.Find(child.Name);
        if (kind is null || string.IsNullOrWhiteSpace(child.Text))
        {
            _hints.Add(VisHints.Keep(child));
            return;
        }

        string value = kind.Read(child);
        string? earlier = _metadata[kind.Field];
        _metadata = _metadata.With(kind.Field, earlier is null ? value : earlier + kind.Separator + value);
        DropRest(child);
    }

    private string IdOf(string stated) => _strings.Get($"{context.LexiconId}-{stated}");

    private string MakeUpId(XmlRecord record)
    {
        string message = $"this SYNSET has no ID. {Codes.VisMissingPart.Remedy}";
        context.Fault(Codes.VisMissingPart, record.Position, message, "missing ids made up", subject: "ID");
        _namelessCount++;
        return string.Create(CultureInfo.InvariantCulture, $"no-id-{_namelessCount}");
    }

    private PartOfSpeech? ReadPartOfSpeech(XmlRecord record)
    {
        string? spelling = record.Take("POS")?.Trim();
        if (spelling is null)
        {
            return null;
        }

        var known = VisNames.PartOfSpeechOf(spelling);
        if (known is null)
        {
            string kind = $"synsets with the POS {Wording.Quote(spelling)}";
            context.Log.Tally(Codes.VisPartOfSpeech, kind, record.Position, _id);
        }

        var partOfSpeech = known ?? PartOfSpeech.Other;
        if (VisNames.Of(partOfSpeech) != spelling)
        {
            _hints.Add(VisHints.Family.Make(VisHints.Spelling, spelling));
        }

        return partOfSpeech;
    }

    private void ReadLiterals(XmlRecord synonym)
    {
        // DEBVisDic splits each literal into WORDs, to search by. They say nothing more.
        HashSet<string>? words = null;
        foreach (var child in synonym.StatedChildren())
        {
            if (child.Name == "LITERAL")
            {
                ReadLiteral(child);
            }
            else if (child.Name != "WORD")
            {
                Drop($"{child.Name} in SYNONYM", child);
            }
            else
            {
                words ??= WordsIn(synonym);
                if (!words.Contains(child.Text.Trim()))
                {
                    Drop("a WORD that is in no LITERAL", child);
                }
            }
        }

        DropLooseParts(synonym);
    }

    private static HashSet<string> WordsIn(XmlRecord synonym)
    {
        HashSet<string> words = [];
        foreach (var literal in synonym.Children.Where(child => child.Name == "LITERAL"))
        {
            words.Add(literal.Text.Trim());
            words.UnionWith(literal.Text.Split());
        }

        return words;
    }

    private void ReadLiteral(XmlRecord literal)
    {
        string lemma = literal.Text.Trim();
        if (lemma.Length == 0)
        {
            Drop("a LITERAL with no text", literal);
            return;
        }

        if (lemma == VisNames.NoWord)
        {
            return;
        }

        string? number = literal.Take("sense")?.Trim();
        string? note = literal.Take("lnote");
        DropAttributes(literal);
        var links = TakeWordLinks(literal);
        var hints = KeptChildren(literal);
        var sense = new Sense
        {
            Position = literal.Position,
            SynsetId = _id,
            Number = number is null ? null : _strings.Get(number),
            Metadata = Metadata.None.With(MetadataField.Note, note),
            Hints = number is null ? [VisHints.Family.Make(VisHints.Unnumbered), .. hints] : hints,
        };
        _literals.Add(new(lemma, sense, links));
    }

    private ImmutableArray<WordLink> TakeWordLinks(XmlRecord literal)
    {
        if (literal.Child("SR") is null)
        {
            return [];
        }

        static bool IsLink(XmlRecord child) => child.Name == "SR" && !string.IsNullOrWhiteSpace(child.Text);
        List<WordLink> links = [];
        foreach (var link in literal.Children.Where(IsLink))
        {
            var asHint = VisHints.Keep(link);
            bool isNumber = int.TryParse(link.Take("to") ?? "0", CultureInfo.InvariantCulture, out int to);
            links.Add(new(ReadLink(link, link.Text, source: null, onSense: true), isNumber ? to : -1, asHint));
        }

        literal.Children.RemoveAll(IsLink);
        return [.. links];
    }

    private void ReadProse(XmlRecord record)
    {
        string? language = record.Take("xml:lang");
        string text = record.WholeText();
        DropAttributes(record);
        foreach (var child in record.Children)
        {
            Drop($"the markup {child.Name} around text in {record.Name}", child);
        }

        if (string.IsNullOrWhiteSpace(text))
        {
            return;
        }

        if (record.Name == "DEF")
        {
            _definitions.Add(
                new()
                {
                    Text = text,
                    Language = language,
                    Position = record.Position,
                }
            );
        }
        else if (record.Name == "USAGE")
        {
            _examples.Add(
                new()
                {
                    Text = text,
                    Language = language,
                    Position = record.Position,
                }
            );
        }
        else
        {
            var example = new Example
            {
                Language = language,
                Position = record.Position,
                Hints = [VisHints.Family.Make(VisHints.Example)],
            };
            var sentences = text.Split(VisNames.ExampleSeparator, StringSplitOptions.TrimEntries);
            _examples.AddRange(sentences.Where(each => each.Length > 0).Select(each => example with { Text = each }));
        }
    }

    private void ReadSynsetLink(XmlRecord link, PartOfSpeech? source)
    {
        string? target = link.Text;
        if (string.IsNullOrWhiteSpace(target))
        {
            target = link.Take("link") ?? link.Take("target") ?? link.Take("id");
        }

        if (target is null)
        {
            string message = $"this {link.Name} has no target. {Codes.VisMissingPart.Remedy}";
            context.Fault(Codes.VisMissingPart, link.Position, message, "links with no target dropped", _id, link.Name);
            return;
        }

        _relations.Add(ReadLink(link, target, source, onSense: false));
    }

    private Relation ReadLink(XmlRecord link, string target, PartOfSpeech? source, bool onSense)
    {
        string name = link.Take("type")?.Trim() ?? "";
        if (!_relationsByName.TryGetValue((name, onSense), out var relation))
        {
            relation = VisNames.RelationOf(name, onSense);
            _relationsByName[(name, onSense)] = relation;
        }

        DropAttributes(link);
        var hints = KeptChildren(link);
        if (link.Name == "SR")
        {
            hints = hints.Add(VisHints.Family.Make(VisHints.Sr));
        }

        if (VisNames.Of(relation, source) != name)
        {
            hints = hints.Add(VisHints.Family.Make(VisHints.Spelling, name));
        }

        return relation with
        {
            Position = link.Position,
            Target = IdOf(target.Trim()),
            Hints = hints,
        };
    }

    private void Drop(string what, XmlRecord record) =>
        context.Log.LeaveUnread($"{what} left out", record.Position, _id);

    private void DropAttributes(XmlRecord record)
    {
        foreach (var attribute in record.Attributes)
        {
            if (!string.IsNullOrWhiteSpace(attribute.Value) && !attribute.IsDeclaration)
            {
                Drop($"the attribute {attribute.Name} of {record.Name}", record);
            }
        }
    }

    private void DropRest(XmlRecord record)
    {
        DropAttributes(record);
        foreach (var child in record.StatedChildren())
        {
            Drop($"{child.Name} in {record.Name}", child);
        }
    }

    private void DropLooseParts(XmlRecord holder)
    {
        DropAttributes(holder);
        if (!string.IsNullOrWhiteSpace(holder.Text))
        {
            Drop($"loose text in {holder.Name}", holder);
        }
    }
}
