using System.Collections.Concurrent;
using WnConvert.Model.Shape;
using static WnConvert.Model.Diagnostics.Wording;

namespace WnConvert.Model.Integrity;

/// <summary>
/// Finds what would make a written wordnet invalid: faulty ids, dangling references and unknown values.
/// </summary>
internal sealed class IntegrityCheck
{
    private readonly Demands _demands;
    private readonly DiagnosticLog _log;
    private readonly LmfVersion _vocabulary;
    private readonly ConcurrentDictionary<SourcePosition, PartOfSpeech> _faultyLemmas = [];

    private IntegrityCheck(LexicalResource resource, Demands demands, DiagnosticLog log)
    {
        _demands = resource.IsRelaxed ? demands & ~Demands.Targets : demands;
        _vocabulary = VersionNeeds.VocabularyOf(resource);
        _log = log;
    }

    public static void Run(LexicalResource resource, Demands demands, DiagnosticLog log)
    {
        var check = new IntegrityCheck(resource, demands, log);
        Concurrently.Run(() => check.CheckIdsAndReferences(resource), () => check.CheckValues(resource));
    }

    /// <summary>The element's kind, for messages.</summary>
    public static string KindOf(Element element) =>
        element switch
        {
            Lexicon => "lexicon",
            LexicalEntry => "entry",
            Form => "form",
            Sense => "sense",
            Synset => "synset",
            _ => "frame",
        };

    private bool Wants(Demands demand) => (_demands & demand) != 0;

    private void CheckValues(LexicalResource resource)
    {
        foreach (var lexicon in resource.Lexicons)
        {
            CheckLexicon(lexicon);
        }
    }

    private void CheckIdsAndReferences(LexicalResource resource)
    {
        if (!Wants(Demands.UniqueIds | Demands.References | Demands.Targets))
        {
            return;
        }

        var ids = new IdTable(resource);
        CheckRepeats(ids);
        var references = new ReferenceCheck(ids, _demands, _log);
        foreach (var lexicon in resource.Lexicons)
        {
            references.Check(lexicon);
        }
    }

    private void CheckRepeats(IdTable ids)
    {
        foreach (var (id, first, again) in Wants(Demands.UniqueIds) ? ids.Repeats : [])
        {
            string place = first.Position.File is null ? "" : $" at {first.Position}";
            string fault = $"this {KindOf(again)} has the id {Quote(id)}, as has the {KindOf(first)}{place}";
            string remedy =
                ModelShape.IsExternal(first) == ModelShape.IsExternal(again)
                    ? Codes.RepeatedId.Remedy
                    : "Join an extension and its base with wnconvert merge.";
            _log.Report(Codes.RepeatedId, again.Position, $"{fault}. {remedy}", id, id);
        }
    }

    private void CheckLexicon(Lexicon lexicon)
    {
        CheckId(lexicon, lexicon.Id, false, lexicon);
        if (Wants(Demands.Entries) && lexicon.Extends is null && lexicon.Entries.IsEmpty)
        {
            Report(Codes.EmptyLexicon, lexicon, lexicon.Id, null, $"the lexicon {Quote(lexicon.Id)} has no entry");
        }

        if (!Wants(Demands.LegalIds | Demands.Vocabulary | Demands.Structure))
        {
            return;
        }

        CheckFrames(lexicon.Frames, lexicon);
        Concurrently.ForEachIndex(lexicon.Entries.Length, i => CheckEntry(lexicon.Entries[i], lexicon));
        Concurrently.ForEachIndex(lexicon.Synsets.Length, i => CheckSynset(lexicon.Synsets[i], lexicon));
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

        CheckFrames(entry.Frames, lexicon);
    }

    private void CheckSense(Sense sense, Lexicon lexicon)
    {
        CheckId(sense, sense.Id, sense.IsExternal, lexicon);

        if (sense.AdjPosition is not (null or "a" or "ip" or "p") && Wants(Demands.Vocabulary))
        {
            Report(
                Codes.UnknownAdjPosition,
                sense,
                sense.Id,
                sense.AdjPosition,
                $"{Quote(sense.AdjPosition)} is not an adjective position"
            );
        }

        foreach (var relation in sense.Relations)
        {
            CheckRelationType(relation, sense.Id, onSense: true);
        }
    }

    private void CheckSynset(Synset synset, Lexicon lexicon)
    {
        CheckId(synset, synset.Id, synset.IsExternal, lexicon);
        if (synset.PartOfSpeech is { } partOfSpeech)
        {
            CheckPartOfSpeech(partOfSpeech, synset, synset.Id);
        }

        foreach (var relation in synset.Relations)
        {
            CheckRelationType(relation, synset.Id, onSense: false);
        }
    }

    private void CheckFrames(ImmutableArray<SyntacticBehaviour> frames, Lexicon lexicon)
    {
        foreach (var frame in frames)
        {
            CheckId(frame, frame.Id, false, lexicon);
        }
    }

    private void CheckId(Element element, string? id, bool isExternal, Lexicon lexicon)
    {
        if (id is not null && Wants(Demands.LegalIds) && !Ids.IsXmlName(id))
        {
            Report(
                Codes.IllegalId,
                element,
                id,
                id,
                id.Length == 0
                    ? $"this {KindOf(element)} has no id"
                    : $"the {KindOf(element)} id {Quote(id)} is not an XML name"
            );
        }

        if (isExternal && lexicon.Extends is null && Wants(Demands.Structure))
        {
            Report(
                Codes.StrayExternal,
                element,
                id,
                null,
                $"this {KindOf(element)} is external, but {Quote(lexicon.Id)} extends nothing"
            );
        }
    }

    private void CheckPartOfSpeech(PartOfSpeech partOfSpeech, Element holder, string ownerId)
    {
        if (partOfSpeech.IsAllowed(_vocabulary) || !Wants(Demands.Vocabulary))
        {
            return;
        }

        // One field of a row may give the part of speech to both a word and its synset, and is then one fault.
        var position = holder.Position;
        if (holder is Lemma && position.Line > 0)
        {
            _faultyLemmas[position] = partOfSpeech;
        }
        else if (_faultyLemmas.TryGetValue(position, out var ofLemma) && ofLemma == partOfSpeech)
        {
            return;
        }

        string fault = partOfSpeech switch
        {
            { Code: "" } => $"{ownerId} states no part of speech",
            { IsProposed: true } => $"{Quote(partOfSpeech.Code)} is not a part of speech before WN-LMF 1.5",
            _ => $"{Quote(partOfSpeech.Code)} is not a part of speech",
        };
        Report(Codes.UnknownPartOfSpeech, holder, ownerId, partOfSpeech.Code, fault);
    }

    private void CheckRelationType(Relation relation, string ownerId, bool onSense)
    {
        if (Wants(Demands.Vocabulary) && !relation.Type.IsAllowed(onSense, _vocabulary))
        {
            string name = relation.Type.Name;
            Report(
                Codes.UnknownRelationType,
                relation,
                ownerId,
                name,
                $"{Quote(name)} is not a type of {(onSense ? "sense" : "synset")} relation"
            );
        }
    }

    private void Report(DiagnosticCode code, Element element, string? id, string? subject, string fault) =>
        _log.Report(code, element.Position, $"{fault}. {code.Remedy}", id, subject);
}
