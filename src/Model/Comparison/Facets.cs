using System.Globalization;

namespace WnConvert.Model.Comparison;

/// <summary>Says, for each attribute and metadata field, which spellings of a value mean the same.</summary>
internal static class Facets
{
    /// <summary>
    /// The facet of an attribute. It is null for ids that do not count, and for attributes that only spell an order or
    /// a frame, which have comparers of their own.
    /// </summary>
    public static Facet? Of(ElementKind kind, ElementProperty property, MatchBy match)
    {
        var get = property.Get;
        string? Significant(Element element)
        {
            string? value = get(element);
            return string.IsNullOrEmpty(value) || value == property.Default ? null : value;
        }

        var plain = new Facet(FeatureSet.NameOf(kind, property.Name), (_, element) => get(element))
        {
            Value = (_, element) => Significant(element),
            Identifies = property.IsEssential,
        };
        string? LanguageTag(Node owner, Element element) => Significant(element)?.ToLowerInvariant();

        return (kind.Name, property.Name) switch
        {
            (_, "n" or "index" or "members" or "subcat") => null,
            ("Form", "id") => plain with { Value = (owner, form) => FormId(owner, (Form)form, match) },
            (_, "id") when match != MatchBy.Id => null,
            ("Lexicon", "id") => plain,
            (_, "id") => plain with { Excuse = (old, _, @new, _) => HaveEquivalentIds(old, @new) },
            (_, "synset" or "target" or "sourceSense") => Reference(plain, get),
            ("Lexicon", "language") => plain with { Value = LanguageTag },
            (_, "language") => Inherited(plain, LanguageTag, lexicon => lexicon.Language.ToLowerInvariant()),
            ("Lemma", "partOfSpeech") => plain with { Value = (_, lemma) => PartOfSpeechOf((Lemma)lemma) },
            (_, "lexfile") => new Facet(plain.Feature, (_, synset) => LexicographerFiles.Of((Synset)synset))
            {
                Excuse = SwapsLexfileAndSubject,
            },
            ("Count", "text") => Text(plain.Feature) with { Value = (_, count) => Number(ComparedText.Of(count)) },
            (_, "text") => Text(plain.Feature),
            _ => plain,
        };
    }

    /// <summary>The facet of a metadata field.</summary>
    public static Facet Of(ElementKind kind, MetadataField field)
    {
        string? Stated(Element element) => NullIfEmpty(((AnnotatedElement)element).Metadata[field]);
        string ScoreOf(Element lexicon) => Number(Stated(lexicon)) ?? "1";

        var plain = new Facet(FeatureSet.NameOf(kind, field.QualifiedName), (_, element) => Stated(element));
        return (kind.Name, field.Name) switch
        {
            ("Lexicon", "confidenceScore") => plain with { Value = (_, lexicon) => ScoreOf(lexicon) },
            (_, "confidenceScore") => Inherited(plain, (_, element) => Number(Stated(element)), ScoreOf),
            ("Sense", "identifier") => new Facet(plain.Feature, (owner, sense) => Stated(sense) ?? owner.SenseKey),
            ("Synset", "subject") => new Facet(plain.Feature, (_, synset) => OwnSubjectOf((Synset)synset))
            {
                Excuse = SwapsLexfileAndSubject,
            },
            _ => plain,
        };
    }

    /// <summary>A number in its shortest spelling. Any other text stays as it is.</summary>
    public static string? Number(string? text) =>
        decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out decimal number)
            ? number.ToString("G29", CultureInfo.InvariantCulture)
            : text;

    private static Facet Text(string feature) =>
        new(feature, (_, element) => ComparedText.Of(element)) { Identifies = true };

    private static Facet Reference(Facet plain, Func<Element, string?> get) =>
        plain with
        {
            Value = (owner, element) => get(element) is { } id ? owner.Side.Translate(id) : null,
            Show = (owner, element) => get(element) is { } id ? Labels.OfReference(owner.Side, id) : null,
        };

    // A change of the lexicon's value is one difference, not one for each element that follows it.
    private static Facet Inherited(Facet plain, ReadValue stated, Func<Lexicon, string> inherited)
    {
        string FromLexicon(Node owner) => inherited((Lexicon)owner.Lexicon.Element);
        string Effective(Node owner, Element element) => stated(owner, element) ?? FromLexicon(owner);
        string? Departure(Node owner, Element element)
        {
            string? value = stated(owner, element);
            return value is null || value == FromLexicon(owner) ? null : value;
        }

        return plain with
        {
            Value = Departure,
            Excuse = (oldOwner, old, newOwner, @new) => Effective(oldOwner, old) == Effective(newOwner, @new),
        };
    }

    // An external form has nothing but its id, so that counts however synsets are paired.
    private static string? FormId(Node owner, Form form, MatchBy match)
    {
        bool counts = match == MatchBy.Id || form.IsExternal;
        return counts && form.Id is not null ? owner.Side.TranslatePrefix(form.Id) : null;
    }

    // It is the synset that is a satellite or not, and formats disagree on whether its lemmas say so.
    private static string PartOfSpeechOf(Lemma lemma) =>
        lemma.PartOfSpeech == PartOfSpeech.Satellite ? PartOfSpeech.Adjective.Code : lemma.PartOfSpeech.Code;

    private static string? OwnSubjectOf(Synset synset)
    {
        string? subject = NullIfEmpty(synset.Metadata[MetadataField.Subject]);
        return subject == LexicographerFiles.Of(synset) ? null : subject;
    }

    // A file with a name of any shape has nowhere but dc:subject to go in WN-LMF 1.0.
    private static bool SwapsLexfileAndSubject(Node oldOwner, Element old, Node newOwner, Element @new)
    {
        static string? OnlyName(Synset synset)
        {
            string? subject = synset.Metadata[MetadataField.Subject];
            bool hasTwoNames = subject is not null && synset.Lexfile is not null && subject != synset.Lexfile;
            return hasTwoNames ? null : subject ?? synset.Lexfile;
        }

        return OnlyName((Synset)old) is { } name && name == OnlyName((Synset)@new);
    }

    private static bool HaveEquivalentIds(Node old, Node @new) =>
        old.Id == @new.Side.TranslatePrefix(@new.Id) || MovesKey(old, @new) || MovesKey(@new, old);

    // One sense spells its key in its id, and the other has a plain id and the same key in dc:identifier.
    private static bool MovesKey(Node from, Node to)
    {
        static string? KeyInId(Node sense) => SenseKey.InId(sense.Id, sense.WrittenForm, sense.Lexicon.Id);

        return to.SenseKey is { } key && KeyInId(from) == key && KeyInId(to) is null;
    }

    private static string? NullIfEmpty(string? text) => string.IsNullOrEmpty(text) ? null : text;
}
