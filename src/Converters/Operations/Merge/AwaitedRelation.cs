namespace WnConvert.Converters.Operations.Merge;

/// <summary>A relation that one input of a merge states at its target, though its source is in another.</summary>
/// <param name="Source">The id of the sense that the relation comes from.</param>
/// <param name="Relation">The relation as that sense will have it.</param>
/// <param name="ReportMissing">Reports the fault if no input has the sense.</param>
internal sealed record AwaitedRelation(string Source, Relation Relation, Action ReportMissing)
{
    /// <summary>Gives each relation to its sense in the merged wordnet, unless the sense has it already.</summary>
    public static LexicalResource AddTo(LexicalResource merged, List<AwaitedRelation> awaited)
    {
        if (awaited.Count == 0)
        {
            return merged;
        }

        var waiting = awaited.GroupBy(each => each.Source).ToDictionary(group => group.Key, group => group.ToList());
        var completed = ModelShape.Rewrite(merged, (_, element) => element is Sense sense ? Complete(sense) : element);
        foreach (var homeless in waiting.Values.SelectMany(relations => relations))
        {
            homeless.ReportMissing();
        }

        return completed;

        Sense Complete(Sense sense)
        {
            if (!waiting.Remove(sense.Id, out var relations))
            {
                return sense;
            }

            var added = relations.Select(each => each.Relation).ExceptBy(sense.Relations.Select(LinkOf), LinkOf);
            return sense with { Relations = [.. sense.Relations, .. added] };
        }
    }

    private static (RelationType, string?, string) LinkOf(Relation relation) =>
        (relation.Type, relation.Metadata[MetadataField.Type], relation.Target);
}
