using WnConvert.Validation.Ili.Index;

namespace WnConvert.Validation.Ili;

/// <summary>
/// Brings a wordnet's ILI ids in line with the index. Without a base IRI it only replaces deprecated ones.
/// </summary>
internal sealed class IliUpdate(IliIndex index, string? baseIri, DiagnosticLog log, List<IliChange> changes)
{
    // Numbers can change while a pull request is open, so only the source says whose a concept is.
    private readonly ILookup<string, Concept>? _bySource = baseIri is null ? null : index.BySource(baseIri);

    public LexicalResource Apply(LexicalResource resource)
    {
        var updated = resource with { Lexicons = [.. resource.Lexicons.Select(Update)] };
        int waiting = updated.Lexicons.Sum(lexicon => lexicon.Synsets.Count(synset => synset.Ili == Candidates.Mark));
        if (waiting > 0 && _bySource is not { Count: > 0 })
        {
            string message = $"{Wording.Count(waiting, "candidate")} got no id, since {WhyNoSources()}";
            log.Report(Codes.LimitedIliIndex, new(index.Path), message);
        }

        return updated;
    }

    private string WhyNoSources()
    {
        if (baseIri is null)
        {
            return "no --base-iri was given. Give the one of the proposal.";
        }

        return index.Sources.Count == 0
            ? $"the index states no sources. {Codes.LimitedIliIndex.Remedy}"
            : $"no dc:source in the index starts with {baseIri}. Check --base-iri, and that the proposal was merged.";
    }

    private Lexicon Update(Lexicon lexicon)
    {
        var synsets = ImmutableArray.CreateRange(lexicon.Synsets, synset =>
            synset.IsExternal ? synset : Update(synset)
        );
        var byIli = synsets.ToLookup(synset => synset.Ili);
        foreach (var changed in synsets.Except(lexicon.Synsets).DistinctBy(synset => synset.Ili))
        {
            if (byIli[changed.Ili].FirstOrDefault(synset => synset != changed) is { } other)
            {
                string message =
                    $"{changed.Id} now has the ILI id {changed.Ili}, as {other.Id} has. {Codes.RepeatedIli.Remedy}";
                log.Report(Codes.RepeatedIli, changed.Position, message, changed.Id, changed.Ili);
            }
        }

        return lexicon with
        {
            Synsets = synsets,
        };
    }

    private Synset Update(Synset synset)
    {
        var sourced = baseIri is null || _bySource is null ? [] : _bySource[SourceIri.Of(baseIri, synset.Id)].ToList();
        var granted = sourced.Select(index.Survivor).Where(concept => !concept.IsDeprecated).Distinct().ToList();
        if (synset.Ili is "" or Candidates.Mark)
        {
            return UpdateUnlinked(synset, sourced, granted);
        }

        if (index.Find(synset.Ili) is { IsDeprecated: true } deprecated)
        {
            return UpdateDeprecated(synset, deprecated);
        }

        return granted.Count == 0 || granted.Exists(concept => concept.Id == synset.Ili)
            ? synset
            : Undecided(synset, $"{synset.Id} has the ILI id {synset.Ili}, but is the source of {granted[0].Id}");
    }

    private Synset UpdateUnlinked(Synset synset, List<Concept> sourced, List<Concept> granted)
    {
        if (granted.Count == 1)
        {
            return Link(synset, granted[0]);
        }

        if (granted.Count > 1)
        {
            string concepts = string.Join(" and ", granted.Select(concept => concept.Id));
            return Undecided(synset, $"{synset.Id} is the source of {concepts}");
        }

        if (sourced is [var first, ..])
        {
            string fault = $"the concept {first.Id} that was granted for {synset.Id} is deprecated";
            return Undecided(synset, $"{fault}, and {index.FateOf(first)}");
        }

        return synset;
    }

    private Synset UpdateDeprecated(Synset synset, Concept deprecated)
    {
        var survivor = index.Survivor(deprecated);
        if (survivor.IsDeprecated)
        {
            string fault = $"{synset.Id} has the ILI id {synset.Ili}, which is deprecated";
            return Undecided(synset, $"{fault} and {index.FateOf(deprecated)}");
        }

        string message = $"{synset.Id} moves from the deprecated {synset.Ili} to {survivor.Id}.";
        return Change(synset, survivor, Codes.IliMoved, message);
    }

    // The index now has the definition. Comments that stood beside it stay with the synset.
    private Synset Link(Synset synset, Concept concept)
    {
        string removal = synset.IliDefinition is null ? "" : ", and its ILIDefinition was removed";
        var linked = Change(synset, concept, Codes.IliGranted, $"{synset.Id} is now {concept.Id}{removal}.");
        var comments = synset.IliDefinition?.Hints.Where(hint => hint.Family == Hint.CommentFamily) ?? [];
        return linked with { IliDefinition = null, Hints = [.. synset.Hints, .. comments] };
    }

    private Synset Change(Synset synset, Concept concept, DiagnosticCode code, string message)
    {
        changes.Add(new(synset.Id, synset.Ili, concept.Id));
        log.Report(code, synset.Position, message, synset.Id, concept.Id);
        return synset with { Ili = concept.Id };
    }

    private Synset Undecided(Synset synset, string fault)
    {
        log.Report(
            Codes.IliUndecided,
            synset.Position,
            $"{fault}, so it was left as it is. {Codes.IliUndecided.Remedy}",
            synset.Id,
            synset.Ili
        );
        return synset;
    }
}
