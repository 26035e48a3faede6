using System.Text;

namespace WnConvert.Converters.Formats.LinkedData.Json;

/// <summary>
/// JSON-LD lets a whole node stand in place of a reference to it. What such a node states is added to the element
/// that has its id.
/// </summary>
internal sealed class EmbeddedNodes(DiagnosticLog log)
{
    private readonly List<(Element Node, int Lexicon)> _nodes = [];

    /// <summary>Notes a synset, sense or frame that stood in the lexicon of this number.</summary>
    public void Add(Element node, int lexicon) => _nodes.Add((node, lexicon));

    public LexicalResource MergeInto(LexicalResource resource)
    {
        if (_nodes.Count == 0)
        {
            return resource;
        }

        var partsByKey = _nodes.ToLookup(each => KeyOf(each.Node), each => each.Node);
        return ModelShape.Rewrite(WithUndescribed(resource), (kind, element) =>
            partsByKey[KeyOf(element)].Aggregate(element, (whole, part) => Merge(kind, whole, part))
        );
    }

    private static (Type, string?) KeyOf(Element element) => (element.GetType(), ModelShape.IdOf(element));

    // All that an element states, as one text, so that equal elements can be found.
    private static string ContentOf(ElementKind kind, Element element)
    {
        var text = new StringBuilder();
        kind.Walk(element, (innerKind, inner) =>
        {
            text.AppendJoin('\0', innerKind.Properties.Select(property => property.Get(inner)));
            text.AppendJoin('\0', (inner as AnnotatedElement)?.Metadata ?? Metadata.None);
        });
        return text.ToString();
    }

    // A synset or frame that is described nowhere else joins the lexicon in which it first stood.
    private LexicalResource WithUndescribed(LexicalResource resource)
    {
        HashSet<(Type, string?)> described = [];
        ModelShape.Resource.Walk(resource, (_, element) => described.Add(KeyOf(element)));
        var undescribed = _nodes.FindAll(each => described.Add(KeyOf(each.Node)));
        foreach (var sense in undescribed.Select(each => each.Node).OfType<Sense>())
        {
            log.LeaveUnread("senses that stand in no entry left out", sense.Position, sense.Id);
        }

        var byLexicon = undescribed.ToLookup(each => each.Lexicon, each => each.Node);
        var lexicons = resource.Lexicons.Select(
            (lexicon, number) =>
                lexicon with
                {
                    Synsets = [.. lexicon.Synsets, .. byLexicon[number].OfType<Synset>()],
                    Frames = [.. lexicon.Frames, .. byLexicon[number].OfType<SyntacticBehaviour>()],
                }
        );
        return resource with { Lexicons = [.. lexicons] };
    }

    private Element Merge(ElementKind kind, Element whole, Element part)
    {
        foreach (var property in kind.Properties)
        {
            if (IsNew(property.Get(whole), property.Get(part), part))
            {
                whole = property.Set(whole, property.Get(part));
            }
        }

        foreach (var (field, value) in (part as AnnotatedElement)?.Metadata ?? Metadata.None)
        {
            if (whole is AnnotatedElement annotated && IsNew(annotated.Metadata[field], value, part))
            {
                whole = annotated with { Metadata = annotated.Metadata.With(field, value) };
            }
        }

        foreach (var list in kind.Children.Where(list => !list.Get(part).IsEmpty))
        {
            var known = list.Get(whole).Select(child => ContentOf(list.Kind, child)).ToHashSet();
            var added = list.Get(part).RemoveAll(child => known.Contains(ContentOf(list.Kind, child)));
            if (!list.IsSingle || known.Count == 0)
            {
                whole = list.Set(whole, list.Get(whole).AddRange(added));
            }
            else if (!added.IsEmpty)
            {
                CountConflict(part);
            }
        }

        return whole with
        {
            Hints = [.. whole.Hints, .. part.Hints.Except(whole.Hints)],
        };
    }

    private bool IsNew(string? known, string? stated, Element part)
    {
        if (known is not null && stated is not null && known != stated)
        {
            CountConflict(part);
        }

        return known is null && stated is not null;
    }

    private void CountConflict(Element part) =>
        log.LeaveUnread(
            "second values in nodes that are described twice left out",
            part.Position,
            ModelShape.IdOf(part)
        );
}
