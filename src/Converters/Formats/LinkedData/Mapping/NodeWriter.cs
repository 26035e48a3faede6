using System.Globalization;
using WnConvert.Converters.Syntax.Rdf;
using static WnConvert.Converters.Formats.LinkedData.Mapping.Properties;

namespace WnConvert.Converters.Formats.LinkedData.Mapping;

/// <summary>
/// Walks the elements of one lexicon as nodes and properties, for JSON or RDF to spell. One instance serves one thread.
/// </summary>
internal abstract class NodeWriter(Lexicon lexicon, UsedFrames usedFrames, FormatContext context)
{
    /// <summary>The rank of a node that need not state its position.</summary>
    public const int Unranked = -1;

    private readonly string? _lexiconLanguage = TagOrNull(lexicon.Language);
    private Element _current = lexicon;

    // The nearest entry, sense or synset, whose id names the place of a loss.
    private Element _owner = lexicon;

    protected Lexicon Lexicon => lexicon;

    /// <summary>The tag for the text of the current node, if RDF allows it as one.</summary>
    protected string? TextLanguage { get; private set; }

    /// <summary>Whether the relations that are being written are those of a sense.</summary>
    protected bool IsInSense => _owner is Sense;

    /// <summary>Whether all siblings state their positions, so that their order survives a triple store.</summary>
    protected virtual bool StatesPositions => false;

    /// <summary>Whether external elements stand among the others, which JSON and RDF list apart.</summary>
    public static bool MixesExternal(Lexicon lexicon)
    {
        if (lexicon.Extends is null)
        {
            return false;
        }

        bool mixesEntries = lexicon.Entries.DistinctBy(entry => entry.IsExternal).Count() > 1;
        bool mixesSynsets = lexicon.Synsets.DistinctBy(synset => synset.IsExternal).Count() > 1;
        return mixesEntries || mixesSynsets;
    }

    /// <summary>
    /// Starts the lexicon's node and writes all but its entries and synsets. The first lexicon also speaks for the
    /// whole resource.
    /// </summary>
    protected void BeginLexicon(LexicalResource resource, int index, string? baseIri)
    {
        Open(null, Kind.Lexicon, lexicon, lexicon.Id, true);
        Put(Label, lexicon.Label);
        Put(Language, lexicon.Language);
        Put(Email, lexicon.Email);
        Put(License, lexicon.License);
        Put(Properties.Version, lexicon.Version);
        Put(Url, lexicon.Url);
        Put(Citation, lexicon.Citation);
        Put(Logo, lexicon.Logo);
        PutCommon(lexicon, StatesPositions && resource.Lexicons.Length > 1 ? index : Unranked);
        if (index == 0 && Holds(Resource))
        {
            Open(Resource, Kind.Resource, resource, null, true);
            Put(Base, baseIri);
            Put(Properties.LmfVersion, resource.LmfVersion?.Name);
            Put(Relaxed, resource.IsRelaxed ? true : null);
            PutCommon(resource, Unranked);
            End();
        }

        WriteChild(Extends, lexicon.Extends);
        WriteChildren(Requires, lexicon.Requires);
        WriteChildren(Properties.LexiconFrames, lexicon.Frames);
    }

    /// <summary>Starts an entry's node and writes its content. The caller ends it.</summary>
    protected void BeginEntry(LexicalEntry entry, int rank)
    {
        Open(null, Kind.Entry, entry, entry.Id, true);
        Put(Properties.Index, entry.Index);
        PutCommon(entry, rank);
        WriteChild(Properties.Lemma, entry.Lemma);
        if (entry.Lemma?.PartOfSpeech is { Code.Length: > 0 } partOfSpeech)
        {
            Put(Properties.PartOfSpeech, Spell(partOfSpeech));
        }

        WriteChildren(Forms, entry.Forms);
        WriteChildren(Senses, entry.Senses);
        _owner = entry;
        WriteChildren(Frames, entry.Frames);
        PutLinks(Frames, usedFrames.Of(entry));
    }

    /// <summary>Starts a synset's node and writes its content. The caller ends it.</summary>
    protected void BeginSynset(Synset synset, int rank)
    {
        Open(null, Kind.Synset, synset, synset.Id, true);
        PutIli(synset);
        Put(Properties.PartOfSpeech, synset.PartOfSpeech is { } partOfSpeech ? Spell(partOfSpeech) : null);
        Put(Lexfile, synset.Lexfile);
        Put(Lexicalized, synset.Lexicalized);
        Put(Members, synset.Members);
        PutCommon(synset, rank);
        WriteChildren(Definitions, synset.Definitions);
        WriteChild(Properties.IliDefinition, synset.IliDefinition);
        WriteChildren(Examples, synset.Examples);
        WriteRelations(synset.Relations);
    }

    protected abstract void Begin(Property? link, NodeKind kind, Element element, string? id, bool isAlone);

    protected abstract void End();

    protected abstract void Write(Property property, string value);

    protected abstract void Write(Property property, ImmutableArray<string> values);

    /// <summary>Writes one of the property's links, which have no order among themselves.</summary>
    protected abstract void WriteLink(Property property, string id);

    protected abstract string Spell(PartOfSpeech partOfSpeech);

    protected virtual bool Holds(Property property) => true;

    protected virtual void WriteRelations(ImmutableArray<Relation> relations) => WriteChildren(Relations, relations);

    protected virtual void PutIli(Synset synset)
    {
        if (Words.IsConcept(synset.Ili))
        {
            Put(Ili, synset.Ili);
        }
        else if (synset.Ili != (synset.IliDefinition is null ? "" : "in"))
        {
            Put(StatedIli, synset.Ili);
        }
    }

    protected void Put(Property property, string? value)
    {
        if (value is not null && Holds(property))
        {
            Write(property, value);
        }
    }

    /// <summary>The class of a node. An external element has none here, since its base lexicon gives it one.</summary>
    protected Name? ClassOf(NodeKind kind, Element element) =>
        element switch
        {
            LexicalEntry { IsExternal: true } or Sense { IsExternal: true } => null,
            Synset { IsExternal: true } or WordForm { IsExternal: true } => null,
            Relation when IsInSense => NodeKind.SenseRelationClass,
            _ => kind.Class,
        };

    /// <summary>Counts a loss at the element that is being written.</summary>
    protected void Lose(Loss loss, string? remedy = null) =>
        context.Lose(loss.Feature, loss.Effect, _current, ModelShape.IdOf(_owner), loss.Which, loss.How, remedy);

    /// <summary>Counts a text in which a character had to be replaced.</summary>
    protected void Check(bool isWhole)
    {
        if (!isWhole)
        {
            Lose(
                new Loss(
                    "*@text",
                    LossEffect.Changed,
                    "with characters that the format cannot carry,",
                    "which became U+FFFD"
                )
            );
        }
    }

    /// <summary>An id as it follows the base in an IRI.</summary>
    protected string Segment(string id)
    {
        string segment = Iris.Escape(id);
        Check(ReferenceEquals(segment, id) || Iris.Unescape(segment) == id);
        return segment;
    }

    private static string? TagOrNull(string language) => Iris.IsLanguageTag(language) ? language : null;

    private void Put(Property property, bool? value)
    {
        if (value is { } isTrue)
        {
            Put(property, isTrue ? "true" : "false");
        }
    }

    private void PutLinks(Property property, ImmutableArray<string> ids)
    {
        foreach (string id in Holds(property) ? ids : [])
        {
            WriteLink(property, id);
        }
    }

    private void Put(Property property, ImmutableArray<string> values)
    {
        if (!values.IsEmpty && Holds(property))
        {
            Write(property, values);
        }
    }

    private void Open(Property? link, Kind kind, Element element, string? id, bool isAlone)
    {
        _current = element;
        if (kind is Kind.Entry or Kind.Sense or Kind.Synset)
        {
            _owner = element;
        }

        string? stated = element switch
        {
            Definition definition => definition.Language,
            Example example => example.Language,
            Model.IliDefinition => "en",
            _ => null,
        };
        TextLanguage = stated is null ? _lexiconLanguage : TagOrNull(stated);
        Begin(link, NodeKind.Of(kind), element, id, isAlone);
    }

    private void PutCommon(Element element, int rank)
    {
        foreach (var (field, value) in (element as AnnotatedElement)?.Metadata ?? Model.Metadata.None)
        {
            Put(Of(field), value);
        }

        if (rank != Unranked)
        {
            Put(Position, (rank + 1).ToString(CultureInfo.InvariantCulture));
        }

        if (!element.Hints.IsEmpty)
        {
            Put(Hints, ImmutableArray.CreateRange(element.Hints, hint => hint.ToString()));
        }
    }

    private void WriteChildren<T>(Property link, ImmutableArray<T> children)
        where T : Element
    {
        for (int i = 0; i < children.Length; i++)
        {
            WriteChild(link, children[i], StatesPositions && children.Length > 1 ? i : Unranked, children.Length == 1);
        }
    }

    private void WriteChild(Property link, Element? child, int rank = Unranked, bool isAlone = true)
    {
        if (child is null || !Holds(link))
        {
            return;
        }

        Open(link, link.ChildKind, child, child is Relation ? null : ModelShape.IdOf(child), isAlone);
        PutValues(link.Child, child);
        PutCommon(child, rank);
        if (child is Sense sense)
        {
            WriteChildren(Counts, sense.Counts);
            WriteChildren(Examples, sense.Examples);
            WriteRelations(sense.Relations);
        }
        else if (child is WordForm form)
        {
            WriteChildren(Pronunciations, form.Pronunciations);
            WriteChildren(Tags, form.Tags);
        }

        End();
    }

    private void PutValues(NodeKind kind, Element element)
    {
        switch (element)
        {
            case Relation relation:
                Put(Properties.RelationType, relation.Type.Name);
                Put(Target, relation.Target);
                break;
            case Sense sense:
                Put(External, sense.IsExternal ? true : null);
                string? synset = sense.IsExternal && sense.SynsetId.Length == 0 ? null : sense.SynsetId;
                Put(SynsetRef, synset);
                Put(SenseReference, synset);
                Put(Number, sense.Number);
                Put(Lexicalized, sense.Lexicalized);
                Put(AdjPosition, sense.AdjPosition);
                Put(Subcat, sense.Subcat);
                PutLinks(SubcatOf, sense.Subcat);
                break;
            case WordForm form:
                Put(External, form.IsExternal ? true : null);
                Put(WrittenForm, form.IsExternal && form.WrittenForm.Length == 0 ? null : form.WrittenForm);
                Put(Script, form.Script);
                Put(Reconstructed, (form as Lemma)?.Reconstructed);
                break;
            case TextElement text:
                Put(kind.Content ?? Value, text.Text);
                Put(Language, (text as Definition)?.Language);
                Put(SourceSense, (text as Definition)?.SourceSense);
                Put(ExampleLanguage, (text as Example)?.Language);
                Put(PreserveSpace, text.PreserveSpace);
                break;
            case Pronunciation pronunciation:
                Put(Value, pronunciation.Text);
                Put(Variety, pronunciation.Variety);
                Put(Notation, pronunciation.Notation);
                Put(Phonemic, pronunciation.Phonemic);
                Put(Audio, pronunciation.Audio);
                Put(PreserveSpace, pronunciation.PreserveSpace);
                break;
            case Tag tag:
                Put(Category, tag.Category);
                Put(Value, tag.Text);
                Put(PreserveSpace, tag.PreserveSpace);
                break;
            case SyntacticBehaviour frame:
                Put(Label, frame.Frame);
                Put(FrameSenses, frame.Senses);
                PutLinks(SenseSubcat, frame.Senses);
                break;
            case Dependency dependency:
                Put(Ref, dependency.Ref);
                Put(Properties.Version, dependency.Version);
                Put(Url, dependency.Url);
                break;
        }
    }
}
