using WnConvert.Converters.Operations;

namespace WnConvert.Converters.Formats.Oewn.Writing;

/// <summary>Turns words and synsets into nodes. Several threads may use it at once.</summary>
internal sealed class RecordWriter
{
    private readonly DiagnosticLog _log;
    private readonly WordnetIndex _index;
    private readonly RelationWriter _senseRelations;
    private readonly RelationWriter _synsetRelations;
    private readonly bool _mayBeEnglish;
    private readonly bool _fillsGaps;

    /// <summary>Indexes the wordnet.</summary>
    /// <param name="resource">The wordnet.</param>
    /// <param name="context">The run.</param>
    /// <param name="fillsGaps">
    /// Whether members, frames and a synset's part of speech are worked out from the rest of the wordnet. An editor
    /// needs them as they are stated, to see that they changed.
    /// </param>
    public RecordWriter(LexicalResource resource, FormatContext context, bool fillsGaps)
    {
        _fillsGaps = fillsGaps;
        _log = context.Log;
        _index = new WordnetIndex(resource);
        _mayBeEnglish = IliKeys.MayBeEnglish(resource.Lexicons.FirstOrDefault()?.Language ?? "");

        var keys = Task.Run(() => new KeyTable(_index, _log));
        var senses = RelationOwner.OfSenses([.. resource.Lexicons.SelectMany(lexicon => lexicon.Entries)]);
        var synsets = RelationOwner.OfSynsets(resource.Lexicons.SelectMany(lexicon => lexicon.Synsets));
        _senseRelations = new RelationWriter(senses, onSense: true, context);
        _synsetRelations = new RelationWriter(synsets, onSense: false, context);
        Keys = keys.GetAwaiter().GetResult();
        Frames = new FrameTable(_index, Keys, _log);
    }

    public KeyTable Keys { get; }

    public FrameTable Frames { get; }

    /// <summary>The entries of one lemma, by their parts of speech.</summary>
    public Node WordNode(ReadOnlySpan<LexicalEntry> entries, NodeStock nodes)
    {
        var node = nodes.Mapping();
        foreach (var entry in entries)
        {
            node.Pairs!.Add((nodes.Text(Keys.Of(entry.Id)), EntryNode(entry, nodes)));
        }

        node.Pairs!.Sort((left, right) => string.CompareOrdinal(left.Key.Text, right.Key.Text));
        return node;
    }

    public Node SynsetNode(Synset synset, NodeStock nodes)
    {
        SourceHints.Family.ReportUnknown(synset, synset.Id, _log);
        var members = _index.MembersOf(synset);
        StrayMembers.Count(synset, members, _log);

        var node = new MappingBuilder(nodes);
        node.Add(Scores.Key, Scores.NodeOf(synset));
        node.Add("definition", nodes.List());
        foreach (var definition in synset.Definitions)
        {
            node.AppendScored("definition", "text", definition.Text, definition);
        }

        foreach (var example in synset.Examples)
        {
            AddExample(node, example, nodes);
        }

        IliKeys.AddTo(node, synset, _mayBeEnglish);
        var lemmas = node.ItemsOf("members");
        for (int i = 0; i < (_fillsGaps ? members.Count : synset.Members.Length); i++)
        {
            lemmas.Add(nodes.Text(_fillsGaps ? members[i].Lemma : LemmaOf(synset.Members[i])));
        }

        node.Add("partOfSpeech", _fillsGaps ? PartOfSpeechOf(synset, members).Code : synset.PartOfSpeech?.Code);
        node.Add("source", synset.Metadata[MetadataField.Source]);
        AddWikidata(node, synset);
        _synsetRelations.AddTo(node, synset.Id, synset.Relations, Keys);
        return node.Node;
    }

    private static void AddExample(MappingBuilder synset, Example example, NodeStock nodes)
    {
        if (example.Metadata[MetadataField.Source] is not { } source)
        {
            synset.AppendScored("example", "text", example.Text, example);
            return;
        }

        var node = new MappingBuilder(nodes);
        node.Add(Scores.Key, Scores.NodeOf(example));
        node.Add("source", source);
        node.Add("text", example.Text);
        synset.ItemsOf("example").Add(node.Node);
    }

    private string LemmaOf(string member) =>
        (_index.FindEntry(member) ?? _index.FindWord(member)?.Entry)?.Lemma?.WrittenForm ?? member;

    private Node EntryNode(LexicalEntry entry, NodeStock nodes)
    {
        var node = new MappingBuilder(nodes);
        node.Add(Scores.Key, Scores.NodeOf(entry));
        foreach (var form in entry.Forms)
        {
            node.Append("form", form.WrittenForm);
        }

        foreach (var pronunciation in entry.Lemma?.Pronunciations ?? [])
        {
            var item = new MappingBuilder(nodes);
            item.Add("value", pronunciation.Text);
            item.Add("variety", pronunciation.Variety);
            node.ItemsOf("pronunciation").Add(item.Node);
        }

        if (entry.Lemma?.Reconstructed is { } isReconstructed)
        {
            node.Add("reconstructed", Node.Literal(isReconstructed ? "true" : "false"));
        }

        var senses = node.ItemsOf("sense");
        foreach (var sense in entry.Senses)
        {
            senses.Add(SenseNode(entry, sense, nodes));
        }

        return node.Node;
    }

    private Node SenseNode(LexicalEntry entry, Sense sense, NodeStock nodes)
    {
        SourceHints.Family.ReportUnknown(sense, sense.Id, _log);
        var node = new MappingBuilder(nodes);
        node.Add("adjposition", sense.AdjPosition);
        node.Add(Scores.Key, Scores.NodeOf(sense));
        node.Add("id", Keys.Of(sense.Id));
        foreach (string sentence in SourceHints.Family.FindAll(sense, SourceHints.Sentence))
        {
            node.Append("sent", sentence);
        }

        foreach (var example in sense.Examples)
        {
            const string How = "written as sent, which the project's XML omits";
            _log.Lose(
                "Sense/Example",
                LossEffect.Changed,
                example,
                sense.Id,
                how: How,
                remedy: SourceFormat.ExtrasRemedy
            );
            node.Append("sent", example.Text);
        }

        foreach (string frame in _fillsGaps ? Frames.SubcatOf(entry, sense) : sense.Subcat)
        {
            node.Append("subcat", frame);
        }

        node.Add("synset", Keys.Of(sense.SynsetId));
        foreach (var relation in sense.Relations)
        {
            CountLostSubtype(relation, sense.Id);
        }

        _senseRelations.AddTo(node, sense.Id, sense.Relations, Keys);
        return node.Node;
    }

    private void CountLostSubtype(Relation relation, string senseId)
    {
        string? subtype = relation.Metadata[MetadataField.Type];
        if (subtype is not null && !(relation.Type == RelationType.Other && RelationKeys.IsRole(subtype)))
        {
            const string Which = "that the source has no key for";
            _log.Lose("SenseRelation@dc:type", LossEffect.LeftOut, relation, senseId, Which);
        }

        if (RelationKeys.IsRole(relation.Type.Name))
        {
            const string How = "that will be read as \"other\", with dc:type";
            _log.Lose("SenseRelation", LossEffect.Changed, relation, senseId, $"of type {relation.Type}", How);
        }
    }

    private PartOfSpeech PartOfSpeechOf(Synset synset, IReadOnlyList<Word> members)
    {
        if (synset.PartOfSpeech is { } stated)
        {
            return stated;
        }

        _log.Lose("Synset@partOfSpeech", LossEffect.Added, synset, how: "taken from their first member");
        return members is [{ Entry.Lemma: { } lemma }, ..] ? lemma.PartOfSpeech : PartOfSpeech.Unknown;
    }

    private void AddWikidata(MappingBuilder node, Synset synset)
    {
        const string Feature = "Synset@dc:relation";
        if (WikidataLinks.AreInRelation(synset))
        {
            const string How = "written as wikidata, which the project's XML omits";
            _log.Lose(Feature, LossEffect.Changed, synset, how: How, remedy: SourceFormat.ExtrasRemedy);
        }
        else if (synset.Metadata[MetadataField.Relation] is not null)
        {
            _log.Lose(Feature, LossEffect.LeftOut, synset, which: "that is no Wikidata link");
        }

        string[] items = [.. WikidataLinks.Of(synset)];
        if (items is [var only] && !SourceHints.Has(synset, SourceHints.WikidataList))
        {
            node.Add("wikidata", only);
            return;
        }

        foreach (string item in items)
        {
            node.Append("wikidata", item);
        }
    }
}
