using System.Globalization;

namespace WnConvert.Converters.Formats.DebVisDic;

/// <summary>
/// Writes synsets with their details as attributes, as DEBVisDic does, or as children and with no root, as VisDic
/// does.
/// </summary>
internal sealed class VisWriter(LexicalResource resource, bool isVisDic, FormatContext context)
{
    public const string Root = "WN";

    private readonly VisPlan _plan = new(resource, context.Log);
    private readonly DiagnosticLog _log = context.Log;
    private readonly HashSet<string> _ofKeNet = [.. FeaturesOfKeNet(resource)];
    private readonly bool _spellsAdverbsB = resource.Lexicons.Any(lexicon => lexicon.Synsets.Any(IsWrittenB));

    /// <summary>The features that are written only as KeNet has them, if the wordnet has any such.</summary>
    public static IEnumerable<string> FeaturesOfKeNet(LexicalResource resource)
    {
        var synsets = resource.Lexicons.SelectMany(lexicon => lexicon.Synsets);
        if (synsets.Any(synset => KeNet.LeadsToPrinceton(synset, synset.Metadata[MetadataField.Source])))
        {
            yield return "Synset@dc:source";
        }

        var senses = resource.Lexicons.SelectMany(lexicon => lexicon.Entries).SelectMany(entry => entry.Senses);
        if (senses.Any(sense => sense.Relations.Any(relation => VisHints.Has(relation, VisHints.Sr))))
        {
            yield return "SenseRelation";
            yield return "SenseRelation@dc:type";
        }
    }

    public void Write(Stream stream)
    {
        stream.Write(isVisDic ? [] : "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<WN>\n"u8);
        ParallelWriter.Write(stream, _plan.Synsets.Length, Add, context.Cancellation);
        stream.Write(isVisDic ? [] : "</WN>\n"u8);
    }

    private static bool IsWrittenB(Synset synset)
    {
        string kept = VisHints.Family.Find(synset, VisHints.Spelling) ?? "b";
        bool hasOtherSpelling = kept is not ("b" or "B") && VisNames.PartOfSpeechOf(kept) == PartOfSpeech.Adverb;
        return synset.PartOfSpeech == PartOfSpeech.Adverb && !hasOtherSpelling;
    }

    private string Spelling(Synset synset, PartOfSpeech partOfSpeech)
    {
        string? kept = VisHints.Family.Find(synset, VisHints.Spelling);
        if (string.IsNullOrEmpty(kept))
        {
            return VisNames.Of(partOfSpeech);
        }

        bool isPronoun = _spellsAdverbsB && KeNet.MayBePronoun(synset, kept);
        var whenRead = isPronoun ? PartOfSpeech.Other : VisNames.PartOfSpeechOf(kept) ?? PartOfSpeech.Other;
        return whenRead == partOfSpeech ? kept : VisNames.Of(partOfSpeech);
    }

    private void Add(Utf8Buffer buffer, int number)
    {
        var synset = _plan.Synsets[number];
        bool isWhole = true;
        buffer.Add("<SYNSET>"u8);
        foreach (var child in ChildrenOf(synset, _plan.LiteralsOf(number)))
        {
            buffer.Add(isVisDic ? "" : "\n  ");
            isWhole &= child.AddTo(buffer);
        }

        buffer.Add(isVisDic ? "</SYNSET>\n" : "\n</SYNSET>\n");
        if (!isWhole)
        {
            XmlText.LoseCharacters(_log, "text", synset, synset.Id);
        }
    }

    private List<XmlRecord> ChildrenOf(Synset synset, IReadOnlyList<Word> literals)
    {
        List<XmlRecord> children = [new("ID", _plan.IdOf(synset.Id))];
        if (synset.PartOfSpeech is { } partOfSpeech)
        {
            children.Add(new("POS", Spelling(synset, partOfSpeech)));
        }

        children.Add(Synonym(literals));
        foreach (var relation in synset.Relations)
        {
            children.Add(SynsetLink(relation, synset));
        }

        AddPrincetonLinks(children, synset);
        foreach (var definition in synset.Definitions)
        {
            AddProse(children, "DEF", definition, definition.Language, synset.Id);
        }

        foreach (var example in synset.Examples)
        {
            AddExample(children, example, synset.Id);
        }

        if (synset.Lexicalized is { } lexicalized)
        {
            children.Add(new("NL", lexicalized ? "false" : "true"));
        }

        foreach (var kind in VisMetadata.All)
        {
            AddMetadata(children, kind, synset);
        }

        children.AddRange(VisHints.ChildrenOf(synset, synset.Id, _log));
        return children;
    }

    private void AddDetail(XmlRecord record, string detail, string? value)
    {
        if (string.IsNullOrWhiteSpace(value))
        {
            return;
        }

        if (isVisDic)
        {
            record.Children.Add(new(detail.ToUpperInvariant(), value));
        }
        else
        {
            // Nearly every record has one attribute at most, and a list would start with room for four.
            record.Attributes.Capacity = record.Attributes.Count + 1;
            record.Attributes.Add(new(detail, value));
        }
    }

    private XmlRecord Synonym(IReadOnlyList<Word> literals)
    {
        var synonym = new XmlRecord("SYNONYM");
        foreach (var word in literals)
        {
            synonym.Children.Add(Literal(word));
            if (!isVisDic)
            {
                string[] parts = word.Lemma.Split(' ', StringSplitOptions.RemoveEmptyEntries);
                synonym.Children.AddRange(parts.Select(part => new XmlRecord("WORD", part)));
            }
        }

        return synonym;
    }

    private XmlRecord Literal(Word word)
    {
        var sense = word.Sense;
        string? number = _plan.NumberOf(word);
        if (number is "" || sense.Number != sense.Number?.Trim())
        {
            _log.Lose("Sense@n", LossEffect.Changed, sense, how: "trimmed of white space");
        }

        string? note = sense.Metadata[MetadataField.Note];
        if (note?.Trim() is "")
        {
            _log.Lose("Sense@note", LossEffect.LeftOut, sense, which: "that is blank");
        }

        var literal = new XmlRecord("LITERAL", word.Lemma.Trim());
        AddDetail(literal, "sense", number);
        AddDetail(literal, "lnote", note);
        AddWordLinks(literal, sense);
        literal.Children.AddRange(VisHints.ChildrenOf(sense, sense.Id, _log));
        return literal;
    }

    private XmlRecord SynsetLink(Relation relation, Synset source)
    {
        if (!_plan.HasSynset(relation.Target))
        {
            CountOutwardLink(relation, source);
        }

        return Link(relation, relation.Target, source.Id, source.PartOfSpeech, onSense: false);
    }

    // DEBVisDic itself has no links between words, so only those that came as such are written.
    private void AddWordLinks(XmlRecord literal, Sense sense)
    {
        foreach (var relation in _ofKeNet.Contains("SenseRelation") ? sense.Relations : [])
        {
            if (!VisHints.Has(relation, VisHints.Sr) || _plan.PlaceOf(relation.Target) is not { } target)
            {
                _log.Lose("SenseRelation", LossEffect.LeftOut, relation, sense.Id, "that were not read from an SR");
                continue;
            }

            var link = Link(relation, target.SynsetId, sense.Id, source: null, onSense: true);
            AddDetail(link, "to", target.Place == 0 ? null : target.Place.ToString(CultureInfo.InvariantCulture));
            literal.Children.Add(link);
        }
    }

    private void AddPrincetonLinks(List<XmlRecord> children, Synset synset)
    {
        if (_ofKeNet.Contains("Synset@dc:source") && synset.Metadata[MetadataField.Source] is { } source)
        {
            if (!TryAdd(source, KeNet.Equivalent))
            {
                _log.Lose("Synset@dc:source", LossEffect.LeftOut, synset, which: "that is no synset of Princeton's");
            }
        }

        foreach (string kept in VisHints.Family.FindAll(synset, VisHints.Foreign))
        {
            if (kept.Split(' ', 2) is not [var target, var type] || !TryAdd(target, type))
            {
                VisHints.Family.ReportDamaged(synset, synset.Id, _log);
            }
        }

        bool TryAdd(string target, string type)
        {
            if (!KeNet.LeadsToPrinceton(synset, target) || _plan.IsWrittenId(target))
            {
                return false;
            }

            children.Add(new("ILR", target));
            AddDetail(children[^1], "type", type);
            return true;
        }
    }

    private XmlRecord Link(Relation relation, string synsetId, string sourceId, PartOfSpeech? source, bool onSense)
    {
        string? name = VisHints.Family.Find(relation, VisHints.Spelling);
        if (name is null || !VisNames.Means(name, relation, onSense))
        {
            name = VisNames.Of(relation, source);
        }

        if (relation.Metadata[MetadataField.Type] is not null && !VisNames.Means(name, relation, onSense))
        {
            _log.Lose("*Relation@dc:type", LossEffect.LeftOut, relation, sourceId, "that a link's type cannot carry");
        }

        var link = new XmlRecord(VisHints.Has(relation, VisHints.Sr) ? "SR" : "ILR", _plan.IdOf(synsetId));
        AddDetail(link, "type", name);
        link.Children.AddRange(VisHints.ChildrenOf(relation, sourceId, _log));
        return link;
    }

    private void CountOutwardLink(Relation relation, Synset source)
    {
        _log.Tally(Codes.VisOutwardLink, "links to synsets outside the file", relation.Position, source.Id);
        if (!_plan.HasPrefix(relation.Target))
        {
            const string How = "whose targets outside the file gain the lexicon's prefix when read";
            _log.Lose("SynsetRelation", LossEffect.Changed, relation, source.Id, how: How);
        }
    }

    private void AddExample(List<XmlRecord> children, Example example, string synsetId)
    {
        string text = example.Text;
        bool fits =
            text.Length > 0
            && text == text.Trim()
            && !text.Contains(VisNames.ExampleSeparator, StringComparison.Ordinal);
        if (!fits || example.Language is not null || !VisHints.Has(example, VisHints.Example))
        {
            AddProse(children, "USAGE", example, example.Language, synsetId);
        }
        else if (children[^1].Name == "EXAMPLE")
        {
            children[^1].Text += VisNames.ExampleSeparator + text;
        }
        else
        {
            children.Add(new("EXAMPLE", text));
        }
    }

    private void AddProse(List<XmlRecord> children, string name, TextElement prose, string? language, string synsetId)
    {
        string feature = prose is Definition ? "Definition" : "Synset/Example";
        if (string.IsNullOrWhiteSpace(prose.Text))
        {
            _log.Lose(feature, LossEffect.LeftOut, prose, synsetId, which: "that are blank");
            return;
        }

        var record = new XmlRecord(name, prose.Text);
        children.Add(record);
        if (!string.IsNullOrWhiteSpace(language))
        {
            record.Attributes.Add(new("xml:lang", language));
        }
        else if (language is not null)
        {
            _log.Lose($"{feature}@language", LossEffect.LeftOut, prose, synsetId, which: "that are blank");
        }
    }

    private void AddMetadata(List<XmlRecord> children, VisMetadata kind, Synset synset)
    {
        if (synset.Metadata[kind.Field] is not { } value)
        {
            return;
        }

        var items = kind.Split(value);
        if (items.Count == 0)
        {
            _log.Lose($"Synset@{kind.Field}", LossEffect.LeftOut, synset, which: $"that is no {kind.Name}");
        }

        foreach (var (text, mark) in items)
        {
            var record = new XmlRecord(kind.Name, text);
            AddDetail(record, "type", mark);
            children.Add(record);
        }
    }
}
