using WnConvert.Model.Comparison;

namespace WnConvert.Model.Merging;

/// <summary>
/// Makes one element of the statements that several inputs make of it: what any of them states arrives, what several
/// state arrives once, and what they state differently is a conflict. It follows <see cref="ModelShape"/>.
/// </summary>
internal sealed class Combiner
{
    private readonly Conflicts _conflicts;
    private readonly bool _keepsExternals;

    private Combiner(Conflicts conflicts, bool keepsExternals)
    {
        _conflicts = conflicts;
        _keepsExternals = keepsExternals;
    }

    /// <summary>Joins the parts of one lexicon. External elements may stay only if it is an extension.</summary>
    public static Lexicon Combine(List<Lexicon> parts, Conflicts conflicts)
    {
        var combiner = new Combiner(conflicts, keepsExternals: parts.Exists(part => part.Extends is not null));
        return (Lexicon)combiner.Combine(ModelShape.Lexicon, [.. parts], parts[0].Id)!;
    }

    /// <summary>The comments of all, and each other kind of hint from the first that has it.</summary>
    public static ImmutableArray<Hint> HintsOf(IEnumerable<Element> elements)
    {
        static (string, string, string?) KindOf(Hint hint) =>
            (hint.Family, hint.Name, hint.Family == Hint.CommentFamily ? hint.Value : null);

        List<Hint> hints = [];
        HashSet<(string, string, string?)> kinds = [];
        foreach (var element in elements.Where(element => !element.Hints.IsEmpty))
        {
            hints.AddRange(element.Hints.Where(hint => !kinds.Contains(KindOf(hint))));
            kinds.UnionWith(element.Hints.Select(KindOf));
        }

        return [.. hints];
    }

    private Element? Combine(ElementKind kind, List<Element> statements, string parentId)
    {
        var result = statements.Find(statement => !ModelShape.IsExternal(statement)) ?? statements[0];
        string ownerId = result is LexicalEntry or Sense or Synset ? ModelShape.IdOf(result)! : parentId;
        if (ModelShape.IsExternal(result) && !_keepsExternals)
        {
            _conflicts.ReportNotInBase(kind, result, ModelShape.IdOf(result) ?? ownerId);
            return null;
        }

        if (statements.Count == 1)
        {
            return result;
        }

        if (result is LexicalEntry)
        {
            statements = [.. statements.Cast<LexicalEntry>().Select(WithFramesTiedToSenses)];
        }

        var attributes = new Agreement(
            kind,
            statements.FindAll(each => !ModelShape.IsExternal(each)),
            ownerId,
            _conflicts
        );
        result = attributes.ApplyTo(result) with { Hints = HintsOf(statements) };
        foreach (var list in kind.Children)
        {
            result = list.Set(result, CombineChildren(list, statements, ownerId));
        }

        // A sense with no number has only its place in its own input to go by, and so comes after the earlier ones.
        if (result is LexicalEntry entry && entry.Senses.All(sense => SenseRanks.NumberOf(sense) is not null))
        {
            return SenseRanks.Sort(entry);
        }

        return result;
    }

    private ImmutableArray<Element> CombineChildren(ChildList list, List<Element> parents, string ownerId)
    {
        if (parents.TrueForAll(parent => list.Get(parent).IsEmpty))
        {
            return [];
        }

        var refused = list.Kind.Name is "Definition" or "Count" ? RivalTexts(list, parents, ownerId) : [];

        // What one input repeats stays repeated: its second statement pairs with another input's second.
        List<((string Key, int Repeat) Identity, Element Child)> children = [];
        foreach (var parent in parents)
        {
            Dictionary<string, int> repeats = [];
            foreach (var child in list.Get(parent).Where(child => !refused.Contains(child)))
            {
                string key = KeyOf(list.Kind, child);
                int repeat = 0;
                if (!ModelShape.IsExternal(child))
                {
                    repeat = repeats.GetValueOrDefault(key);
                    repeats[key] = repeat + 1;
                }

                children.Add(((key, repeat), child));
            }
        }

        var groups = children.GroupBy(each => each.Identity, each => each.Child);
        return [.. groups.Select(statements => Combine(list.Kind, [.. statements], ownerId)).OfType<Element>()];
    }

    // An extension adds definitions and counts. Two full statements that each have one that the other lacks are rivals.
    private HashSet<Element> RivalTexts(ChildList list, List<Element> parents, string ownerId)
    {
        static string Topic(TextElement text) =>
            (text is Definition definition ? definition.Language : text.Metadata[MetadataField.Source]) ?? "";
        static List<TextElement> OnlyIn(IEnumerable<TextElement> texts, IEnumerable<TextElement> others) =>
            [.. texts.ExceptBy(others.Select(ComparedText.Of), ComparedText.Of)];

        HashSet<Element> refused = [];
        List<TextElement> accepted = [];
        foreach (var parent in parents.Where(parent => !ModelShape.IsExternal(parent)))
        {
            foreach (var texts in list.Get(parent).Cast<TextElement>().GroupBy(Topic))
            {
                var earlier = accepted.FindAll(text => Topic(text) == texts.Key);
                var fresh = OnlyIn(texts, earlier);
                if (fresh.Count > 0 && OnlyIn(earlier, texts) is [var rival, ..])
                {
                    _conflicts.Report(list.Kind.Name, ownerId, rival, fresh[0], ComparedText.Of);
                    refused.UnionWith(fresh);
                }
                else
                {
                    accepted.AddRange(fresh);
                }
            }
        }

        return refused;
    }

    /// <summary>What makes two children one and the same.</summary>
    private static string KeyOf(ElementKind kind, Element child) =>
        child switch
        {
            Lemma or IliDefinition => "",
            Dependency dependency => kind.Name == "Extends" ? "" : dependency.Ref,
            _ when ModelShape.IdOf(child) is { } id => id,
            SyntacticBehaviour frame => "\0" + frame.Frame,
            Relation relation => $"{relation.Type}\0{relation.Target}\0{relation.Metadata[MetadataField.Type]}",
            Count or Example => $"{ValuesOf(kind, child)}\0{((TextElement)child).Metadata[MetadataField.Source]}",
            _ => ValuesOf(kind, child),
        };

    private static string ValuesOf(ElementKind kind, Element child)
    {
        var properties = kind.Properties.Where(property => property.Name != "xml:space");
        return string.Concat(properties.Select(property => "\0" + ComparedText.Tidy(property.Get(child) ?? "")));
    }

    // A frame that lists no sense is for all of its entry's, and must not spread to those that another input brings.
    private static LexicalEntry WithFramesTiedToSenses(LexicalEntry entry)
    {
        if (entry.Frames.IsEmpty)
        {
            return entry;
        }

        HashSet<string?> referredTo = [.. entry.Senses.SelectMany(sense => sense.Subcat)];
        ImmutableArray<string> all = [.. entry.Senses.Select(sense => sense.Id)];
        var frames = entry.Frames.Select(frame =>
            frame.Senses.IsEmpty && !referredTo.Contains(frame.Id) ? frame with { Senses = all } : frame
        );
        return entry with { Frames = [.. frames] };
    }
}
