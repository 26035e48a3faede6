using System.Globalization;
using WnConvert.Converters.Formats.LinkedData.Mapping;
using WnConvert.Converters.Formats.LinkedData.Writing;
using WnConvert.Converters.Syntax.Rdf;

namespace WnConvert.Converters.Formats.LinkedData.Json;

/// <summary>
/// Spells nodes as JSON, each on a line of its own. It keeps to the official schema or, given settings, writes all the
/// triples that our Turtle has.
/// </summary>
internal sealed class JsonWriter(Lexicon lexicon, UsedFrames usedFrames, RdfSettings? settings, FormatContext context)
    : NodeWriter(lexicon, usedFrames, context)
{
    private const int DeepestNesting = 8;

    private readonly Level[] _levels = new Level[DeepestNesting];
    private Utf8Buffer _text = new(0);
    private int _depth;

    private bool IsLossless => settings is not null;

    private ref Level Current => ref _levels[_depth];

    /// <summary>Writes a lexicon up to its entries, and leaves its object open.</summary>
    public void WriteHead(Utf8Buffer text, LexicalResource resource, int index)
    {
        _text = text;
        _depth = 0;
        BeginLexicon(resource, index, settings?.Base.Iri);
        CloseList();
    }

    public void WriteEntry(Utf8Buffer text, LexicalEntry entry, int rank)
    {
        _text = text;
        _depth = 1;
        BeginEntry(entry, rank);
        End();
    }

    public void WriteSynset(Utf8Buffer text, Synset synset, int rank)
    {
        _text = text;
        _depth = 1;
        BeginSynset(synset, rank);
        End();
    }

    // The official schema has "rights" only on the lexicon.
    protected override bool Holds(Property property) =>
        IsLossless || (property.IsOfficial && (property.Field != MetadataField.Rights || Current.Kind == Kind.Lexicon));

    protected override void Begin(Property? link, NodeKind kind, Element element, string? id, bool isAlone)
    {
        if (link is not null)
        {
            StartChild(link, isAlone);
        }

        _depth++;
        Current = new Level { Kind = kind.Kind };
        _text.Add('{');
        AddContext(element);
        if (id is not null && (IsLossless || element is not Form))
        {
            AddKey("@id"u8);
            AddId(id);
        }

        if ((IsLossless || element is Lexicon) && ClassOf(kind, element) is { } type)
        {
            AddKey("@type"u8);
            AddClasses(type, element);
        }
    }

    protected override void End()
    {
        CloseList();
        _text.Add('}');
        _depth--;
    }

    protected override void Write(Property property, string value)
    {
        // The official schema has a count as a string.
        bool isNumber = property.Kind is ValueKind.Integer or ValueKind.Decimal;
        if (!IsLossless && isNumber && property != Properties.CountValue)
        {
            WriteOfficialNumber(property, value);
            return;
        }

        AddKey(property.KeyBytes);
        if (property.Kind == ValueKind.Reference)
        {
            AddId(value);
        }
        else if (IsWrittenBare(property, value))
        {
            _text.Add(value);
        }
        else if (IsLossless && DefiesContext(property, value))
        {
            _text.Add("{\"@value\": "u8);
            AddText(value);
            _text.Add('}');
        }
        else
        {
            AddText(value);
        }
    }

    protected override void Write(Property property, ImmutableArray<string> values)
    {
        AddKey(property.KeyBytes);
        for (int i = 0; i < values.Length; i++)
        {
            _text.Add(i == 0 ? "["u8 : ", "u8);
            if (property.Kind == ValueKind.References)
            {
                AddId(values[i]);
            }
            else
            {
                AddText(values[i]);
            }
        }

        _text.Add(']');
    }

    protected override void WriteLink(Property property, string id)
    {
        if (Current.OpenList == property)
        {
            _text.Add(", "u8);
        }
        else
        {
            OpenList(property);
        }

        // The key of a direct relation is no term of the context, so its value must say that it is an IRI.
        bool isWrapped = property.Relation is not null;
        _text.Add(isWrapped ? "{\"@id\": "u8 : ""u8);
        AddId(id);
        _text.Add(isWrapped ? "}"u8 : ""u8);
    }

    protected override void WriteRelations(ImmutableArray<Relation> relations)
    {
        base.WriteRelations(relations);
        if (!IsLossless || relations.IsEmpty)
        {
            return;
        }

        foreach (var relation in relations.GroupBy(each => each.Type).SelectMany(sameType => sameType))
        {
            WriteLink(Properties.DirectLinks[relation.Type], relation.Target);
        }
    }

    protected override string Spell(PartOfSpeech partOfSpeech) => Words.Of(partOfSpeech, inJson: true);

    protected override void PutIli(Synset synset)
    {
        if (IsLossless)
        {
            base.PutIli(synset);
        }
        else if (synset.Ili is not ("" or "in"))
        {
            Put(Properties.Ili, "ili:" + synset.Ili);
        }
    }

    private bool IsWrittenBare(Property property, string value) =>
        property.Kind == ValueKind.Boolean
        || (IsLossless && property.Kind == ValueKind.Integer && Words.IsCanonicalInteger(value));

    // Whether the context would take this plain text for an IRI, a number, or a text in the lexicon's language.
    private bool DefiesContext(Property property, string value) =>
        property.Kind switch
        {
            ValueKind.Link => !Iris.IsLink(value),
            ValueKind.Decimal => !Words.IsDecimal(value),
            ValueKind.Text => TextLanguage is null && Iris.IsLanguageTag(Lexicon.Language),
            _ => false,
        };

    private void WriteOfficialNumber(Property property, string value)
    {
        bool isScore = property.Kind == ValueKind.Decimal;
        string feature = isScore ? "*@confidenceScore" : "Sense@n";
        bool isNumber = double.TryParse(value, NumberStyles.Float, CultureInfo.InvariantCulture, out double number);
        bool isInRange = number >= 0 && number <= (isScore ? 1 : double.MaxValue);
        if (!isNumber || !isInRange)
        {
            string which = isScore ? "that are not numbers from 0 to 1" : "that are not numbers from 0 up";
            Lose(new Loss(feature, LossEffect.LeftOut, which), JsonFormat.Remedy);
            return;
        }

        bool isJsonNumber = Words.IsDecimal(value) && Words.IsCanonicalInteger(value.Split('.')[0]);
        if (!isJsonNumber)
        {
            Lose(new Loss(feature, LossEffect.Changed, How: "respelled as JSON numbers"), JsonFormat.Remedy);
        }

        AddKey(property.KeyBytes);
        _text.Add(isJsonNumber ? value : number.ToString(CultureInfo.InvariantCulture));
    }

    private void StartChild(Property link, bool isAlone)
    {
        if (Properties.IsSingle(link) || (link == Properties.Counts && isAlone))
        {
            AddKey(link.KeyBytes, startsLine: link == Properties.IliDefinition);
        }
        else if (Current.OpenList == link)
        {
            _text.Add(',');
            AddLineBreak();
            _text.Add("  "u8);
        }
        else
        {
            OpenList(link);
        }
    }

    private void AddContext(Element element)
    {
        bool statesLanguage =
            element is Model.Lexicon or Definition { Language: not null } or Example { Language: not null };
        string? tag = statesLanguage ? TextLanguage : null;
        string? language = IsLossless ? tag : (element as Lexicon)?.Language;
        if (language is not null)
        {
            AddKey("@context"u8);
            _text.Add("{\"@language\": "u8);
            AddText(language);
            _text.Add('}');
        }
        else if (element is Lexicon)
        {
            // The language is no tag. Saying so with null would trip PyLD.
            AddKey("@context"u8);
            _text.Add("{}"u8);
        }
    }

    private void AddClasses(Name type, Element element)
    {
        if (element is Lexicon { Extends: not null })
        {
            _text.Add($"[\"{type.Prefixed}\", \"{NodeKind.ExtensionClass.Prefixed}\"]");
        }
        else
        {
            _text.Add('"').Add(type.PrefixedBytes).Add('"');
        }
    }

    private void AddKey(ReadOnlySpan<byte> key, bool startsLine = false)
    {
        CloseList();
        if (Current.HasKeys)
        {
            _text.Add(',');
        }

        if (startsLine || Current.Kind == Kind.Lexicon)
        {
            AddLineBreak();
        }
        else if (Current.HasKeys)
        {
            _text.Add(' ');
        }

        Current.HasKeys = true;
        _text.Add('"').Add(key).Add("\": "u8);
    }

    private void AddLineBreak() => _text.Add("\n                        "u8[..(3 + (4 * _depth))]);

    private void OpenList(Property property)
    {
        AddKey(property.KeyBytes, startsLine: true);
        _text.Add('[');
        Current.OpenList = property;
    }

    private void CloseList()
    {
        if (Current.OpenList is not null)
        {
            _text.Add(']');
            Current.OpenList = null;
        }
    }

    private void AddId(string id)
    {
        if (IsLossless)
        {
            _text.Add("\"" + JsonContext.IdPrefix).Add(Segment(id)).Add('"');
        }
        else
        {
            AddText(id);
        }
    }

    private void AddText(string value) => Check(QuotedText.Add(_text, value));

    /// <summary>An object that is being written.</summary>
    private struct Level
    {
        public Kind Kind;
        public bool HasKeys;
        public Property? OpenList;
    }
}
