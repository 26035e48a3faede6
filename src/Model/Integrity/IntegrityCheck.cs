using static WnConvert.Model.Wording;

namespace WnConvert.Model;

/// <summary>Finds what would make a written wordnet invalid: faulty ids, dangling references and unknown values.</summary>
internal sealed class IntegrityCheck
{
    private readonly Demands _demands;
    private readonly DiagnosticLog _log;
    private readonly IdTable _ids;

    private IntegrityCheck(IdTable ids, Demands demands, DiagnosticLog log) => (_ids, _demands, _log) = (ids, demands, log);

    public static void Run(LexicalResource resource, Demands demands, DiagnosticLog log, IdTable? ids = null)
    {
        if (demands == Demands.None)
        {
            return;
        }

        var check = new IntegrityCheck(ids ?? new IdTable(resource), resource.IsRelaxed ? demands & ~Demands.Targets : demands, log);
        check.CheckRepeats();
        foreach (var lexicon in resource.Lexicons)
        {
            check.CheckLexicon(lexicon);
        }
    }

    /// <summary>The element's kind, for messages.</summary>
    public static string KindOf(Element element) => element switch
    {
        Lexicon => "lexicon",
        LexicalEntry => "entry",
        Form => "form",
        Sense => "sense",
        Synset => "synset",
        _ => "frame",
    };

    private bool Wants(Demands demand) => (_demands & demand) != 0;

    private void CheckRepeats()
    {
        foreach (var (id, first, again) in Wants(Demands.UniqueIds) ? _ids.Repeats : [])
        {
            string place = first.Position.File is null ? "" : $" at {first.Position}";
            Report(Codes.RepeatedId, again, id, id, $"this {KindOf(again)} has the id {Quote(id)}, as has the {KindOf(first)}{place}");
        }
    }

    private void CheckLexicon(Lexicon lexicon)
    {
        CheckId(lexicon, lexicon.Id, false, lexicon);
        if (Wants(Demands.Entries) && lexicon.Extends is null && lexicon.Entries.IsEmpty)
        {
            Report(Codes.EmptyLexicon, lexicon, lexicon.Id, null, $"the lexicon {Quote(lexicon.Id)} has no entry");
        }

        CheckFrames(lexicon.Frames, lexicon.Id, lexicon);
        Concurrently.Run(
            () =>
            {
                foreach (var entry in lexicon.Entries)
                {
                    CheckEntry(entry, lexicon);
                }
            },
            () =>
            {
                foreach (var synset in lexicon.Synsets)
                {
                    CheckSynset(synset, lexicon);
                }
            });
    }

    private void CheckEntry(LexicalEntry entry, Lexicon lexicon)
    {
        CheckId(entry, entry.Id, entry.IsExternal, lexicon);
        if (entry.Lemma is { IsExternal: false } lemma)
        {
            CheckPartOfSpeech(lemma.PartOfSpeech, lemma, entry.Id);
        }
        else if (!entry.IsExternal && Wants(Demands.Structure))
        {
            Report(Codes.MissingLemma, entry, entry.Id, null, $"the entry {Quote(entry.Id)} has no lemma");
        }

        foreach (var form in entry.Forms)
        {
            CheckId(form, form.Id, form.IsExternal, lexicon);
        }

        foreach (var sense in entry.Senses)
        {
            CheckSense(sense, lexicon);
        }

        CheckFrames(entry.Frames, entry.Id, lexicon);
    }

    private void CheckSense(Sense sense, Lexicon lexicon)
    {
        CheckId(sense, sense.Id, sense.IsExternal, lexicon);
        if (!sense.IsExternal)
        {
            CheckReference<Synset, Synset>(Demands.References, Codes.MissingSynset, sense, sense.Id, "synset", sense.SynsetId);
        }

        if (sense.AdjPosition is not (null or "a" or "ip" or "p") && Wants(Demands.Vocabulary))
        {
            Report(Codes.UnknownAdjPosition, sense, sense.Id, sense.AdjPosition, $"{Quote(sense.AdjPosition)} is not an adjective position");
        }

        foreach (string frame in sense.Subcat)
        {
            CheckReference<SyntacticBehaviour, SyntacticBehaviour>(Demands.References, Codes.MissingFrame, sense, sense.Id, "frame", frame);
        }

        foreach (var relation in sense.Relations)
        {
            CheckRelationType(relation, sense.Id, onSense: true);
            CheckReference<Sense, Synset>(Demands.Targets, Codes.MissingTarget, relation, sense.Id, "target", relation.Target);
        }
    }

    private void CheckSynset(Synset synset, Lexicon lexicon)
    {
        CheckId(synset, synset.Id, synset.IsExternal, lexicon);
        if (synset.PartOfSpeech is { } partOfSpeech)
        {
            CheckPartOfSpeech(partOfSpeech, synset, synset.Id);
        }

        foreach (string member in synset.Members)
        {
            CheckReference<Sense, LexicalEntry>(Demands.References, Codes.MissingMember, synset, synset.Id, "member", member);
        }

        foreach (var definition in synset.Definitions)
        {
            if (definition.SourceSense is { } source)
            {
                CheckReference<Sense, Sense>(Demands.References, Codes.MissingSourceSense, definition, synset.Id, "source sense", source);
            }
        }

        foreach (var relation in synset.Relations)
        {
            CheckRelationType(relation, synset.Id, onSense: false);
            CheckReference<Synset, Synset>(Demands.Targets, Codes.MissingTarget, relation, synset.Id, "target", relation.Target);
        }
    }

    private void CheckFrames(ImmutableArray<SyntacticBehaviour> frames, string ownerId, Lexicon lexicon)
    {
        foreach (var frame in frames)
        {
            CheckId(frame, frame.Id, false, lexicon);
            foreach (string sense in frame.Senses)
            {
                CheckReference<Sense, Sense>(Demands.References, Codes.MissingFrameSense, frame, frame.Id ?? ownerId, "sense", sense);
            }
        }
    }

    private void CheckId(Element element, string? id, bool isExternal, Lexicon lexicon)
    {
        if (id is not null && Wants(Demands.LegalIds) && !Ids.IsXmlName(id))
        {
            Report(Codes.IllegalId, element, id, id, id.Length == 0 ? $"this {KindOf(element)} has no id" : $"the {KindOf(element)} id {Quote(id)} is not an XML name");
        }

        if (isExternal && lexicon.Extends is null && Wants(Demands.Structure))
        {
            Report(Codes.StrayExternal, element, id, null, $"this {KindOf(element)} is external, but {Quote(lexicon.Id)} extends nothing");
        }
    }

    private void CheckReference<TFirst, TSecond>(Demands demand, DiagnosticCode code, Element holder, string ownerId, string role, string target)
    {
        var found = Wants(demand) ? _ids.Find(target) : null;
        if (Wants(demand) && (found is null || (Wants(Demands.Kinds) && found is not (TFirst or TSecond))))
        {
            string fault = found is null ? "does not exist" : $"is the id of {(found is LexicalEntry ? "an" : "a")} {KindOf(found)}";
            Report(code, holder, ownerId, target, target.Length == 0 ? $"{ownerId} names no {role} here" : $"the {role} {Quote(target)} of {ownerId} {fault}");
        }
    }

    private void CheckPartOfSpeech(PartOfSpeech partOfSpeech, Element holder, string ownerId)
    {
        if (!partOfSpeech.IsKnown && Wants(Demands.Vocabulary))
        {
            Report(Codes.UnknownPartOfSpeech, holder, ownerId, partOfSpeech.Code,
                partOfSpeech.Code.Length == 0 ? $"{ownerId} states no part of speech" : $"{Quote(partOfSpeech.Code)} is not a part of speech");
        }
    }

    private void CheckRelationType(Relation relation, string ownerId, bool onSense)
    {
        if (Wants(Demands.Vocabulary) && RelationTable.Find(relation.Type.Name)?.IsAllowed(onSense, LmfVersion.Latest) != true)
        {
            string name = relation.Type.Name;
            Report(Codes.UnknownRelationType, relation, ownerId, name, $"{Quote(name)} is not a type of {(onSense ? "sense" : "synset")} relation");
        }
    }

    private void Report(DiagnosticCode code, Element element, string? id, string? subject, string fault) =>
        _log.Report(code, element.Position, $"{fault}. {code.Remedy}", id, subject);
}
