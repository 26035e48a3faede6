namespace WnConvert.Converters.Formats.Lmf;

/// <summary>Makes the changes of a wordnet in its files. It finds each element by its position.</summary>
internal sealed class LmfEditor(InputSet input, LmfDialect dialect, FormatContext context)
{
    private readonly LmfGrammar _grammar = new(dialect);
    private readonly Dictionary<string, XmlSource> _sources = [];

    public static ImmutableArray<EditedFile> Edit(
        InputSet input,
        LexicalResource read,
        LexicalResource mended,
        FormatContext context
    )
    {
        var editor = new LmfEditor(input, LmfDialect.Of(mended), context);
        var changes = ModelChange.Between(read, mended).ToLookup(change => change.Kind);
        var byLevel = changes[ModelChangeKind.Attribute].ToLookup(change => change.Element is LexicalResource);
        if (byLevel[true].FirstOrDefault() is { } ofDialect)
        {
            editor.ChangeDialect(read, ofDialect);
        }

        foreach (var change in byLevel[false])
        {
            editor.SetAttribute(change);
        }

        foreach (var change in changes[ModelChangeKind.Removed])
        {
            editor.Remove(change);
        }

        // New elements that stand side by side go in as one piece.
        var additions = changes[ModelChangeKind.Added];
        foreach (var run in additions.GroupBy(change => (change.Parent.Position, change.Previous?.Position)))
        {
            editor.Add([.. run]);
        }

        return [.. editor._sources.Values.Select(source => source.Finish()).OfType<EditedFile>()];
    }

    /// <summary>The attribute as the file spells it. Dublin Core may have another prefix there.</summary>
    private static AttributeSpan? Find(XmlSpan element, string name)
    {
        var exact = element.Attributes.Find(attribute => attribute.Name == name);
        if (exact is null && name.StartsWith("dc:", StringComparison.Ordinal))
        {
            return element.Attributes.Find(attribute => attribute.Name.EndsWith(name[2..], StringComparison.Ordinal));
        }

        return name == "ref" ? exact ?? Find(element, "id") : exact;
    }

    private static void RefuseChangeOfKind(ModelChange change)
    {
        if (change.ElementName == "Extends" || change.Attribute == "external")
        {
            throw change.Refusal("that would make another kind of element of it");
        }
    }

    private (XmlSource File, XmlSpan Span) Locate(Element element, ModelChange change)
    {
        string path = element.Position.File ?? "";
        if (!_sources.TryGetValue(path, out var source))
        {
            var file = input.Files.FirstOrDefault(file => file.Path == path)
                ?? throw change.Refusal("it was not read from a file of the input");
            source = new(file, context);
            _sources[path] = source;
        }

        return (source, source.ElementAt(element.Position) ?? throw change.Refusal("its tag is not in the file"));
    }

    private void SetAttribute(ModelChange change)
    {
        string name = change.Attribute ?? "";
        if (name == "external")
        {
            RefuseChangeOfKind(change);
        }

        var (file, element) = Locate(change.Element, change);
        if (name == "text")
        {
            file.SetText(element, change.NewValue ?? "");
            return;
        }

        // A required attribute with no value is an empty one, as in ili="".
        var rule = _grammar[element.Name];
        string? value = change.NewValue ?? (rule?.Required.Contains(name) == true ? "" : null);
        var stated = Find(element, name);
        if (stated is not null && value is not null)
        {
            file.SetValue(stated, value);
        }
        else if (stated is not null)
        {
            file.RemoveAttribute(stated);
        }
        else if (value is not null)
        {
            bool isMetadata = MetadataField.Find(name)?.QualifiedName == name;
            if (rule is not null && !(isMetadata ? rule.HasMetadata : rule.Allows(name)))
            {
                throw change.Refusal($"{dialect} has no such attribute");
            }

            file.AddAttribute(element, name, value);
        }
    }

    private void Remove(ModelChange change)
    {
        RefuseChangeOfKind(change);
        var (file, element) = Locate(change.Element, change);
        file.Remove(element.Start, element.End);

        // The element's hints would pass to the next one. Comments are the user's, and stay.
        foreach (var (start, end) in LmfHints.InstructionsBefore(file.Source.Text, element.Start))
        {
            file.Remove(start, end);
        }
    }

    private void Add(List<ModelChange> run)
    {
        var first = run[0];
        if (first.Previous is not null)
        {
            var (source, previous) = Locate(first.Previous, first);
            int? lineEnd = source.FreeLineEnd(previous.End);
            string? margin = source.MarginAt(previous.Start);
            int offset = margin is null ? previous.End : lineEnd ?? previous.End;
            source.Insert(offset, Markup(run, margin, previous.Quote));
            return;
        }

        var (file, parent) = Locate(first.Parent, first);
        string? outer = file.MarginAt(parent.Start);
        int? endOfTagLine = file.FreeLineEnd(parent.StartTagEnd);
        if (parent.IsOneTag || parent.EndTagStart == parent.StartTagEnd)
        {
            bool standsAlone = outer is not null && file.FreeLineEnd(parent.End) is not null;
            string content = standsAlone
                ? $"{Markup(run, outer + StepOf(first), parent.Quote)}\n{outer}"
                : Markup(run, margin: null, parent.Quote);
            if (parent.IsOneTag)
            {
                file.Open(parent, content);
            }
            else
            {
                file.Insert(parent.StartTagEnd, content);
            }
        }
        else if (endOfTagLine is { } offset)
        {
            int next = file.SkipWhiteSpace(offset);
            string? margin = file.MarginAt(next) + (next == parent.EndTagStart ? StepOf(first) : "");
            file.Insert(offset, Markup(run, margin, parent.Quote));
        }
        else
        {
            file.Insert(parent.StartTagEnd, Markup(run, margin: null, parent.Quote));
        }
    }

    /// <summary>The new elements. With a margin each starts a new line, and with none they run on.</summary>
    private string Markup(List<ModelChange> run, string? margin, char? quote)
    {
        quote ??= Locate(run[0].Parent, run[0]).Span.Quote;
        var layout = margin is null
            ? new LmfLayout("", "", "", quote ?? '"')
            : new LmfLayout(margin, StepOf(run[0]), "\n", quote ?? '"');
        var writer = new LmfWriter(_grammar, layout, context);
        List<string> elements = [];
        foreach (var change in run)
        {
            RefuseChangeOfKind(change);
            string name = change.ElementName.Split('/')[^1];
            if (change.Element is Lexicon || _grammar[name] is null)
            {
                throw change.Refusal(change.Element is Lexicon ? "it is a whole lexicon" : $"{dialect} lacks it");
            }

            elements.Add(writer.Markup(change.Element, name));
        }

        string markup = string.Concat(elements);
        return margin is null ? markup : "\n" + markup[..^1];
    }

    /// <summary>What the file indents by, as the innermost elements around the change show it.</summary>
    private string StepOf(ModelChange change)
    {
        string? inner = null;
        foreach (var element in change.Ancestors.Add(change.Previous ?? change.Parent).Distinct().Reverse())
        {
            var (file, span) = Locate(element, change);
            string? outer = file.MarginAt(span.Start);
            if (outer is not null && inner?.StartsWith(outer, StringComparison.Ordinal) == true)
            {
                return inner[outer.Length..];
            }

            inner = outer;
        }

        return "  ";
    }

    /// <summary>Names another DTD, and respells the two things that differ between versions.</summary>
    private void ChangeDialect(LexicalResource read, ModelChange change)
    {
        var old = LmfDialect.Of(read);
        var (file, root) = Locate(read, change);
        var doctype = XmlText.FindDoctype(file.Source.Text);
        int name = file.Source.Text[doctype].IndexOf(old.DtdName, StringComparison.OrdinalIgnoreCase);
        if (name < 0 || read.Lexicons.Any(lexicon => lexicon.Position.File != read.Position.File))
        {
            throw change.Refusal("the wordnet is not one file with a DOCTYPE that names its version");
        }

        int start = doctype.Start.Value + name;
        file.Source.Replace(start, start + old.DtdName.Length, dialect.DtdName);
        if (Find(root, "xmlns:dc") is { } binding)
        {
            file.SetValue(binding, dialect.DublinCore);
        }

        var dependencies = read.Lexicons.SelectMany(lexicon => lexicon.Requires.Prepend(lexicon.Extends));
        foreach (var dependency in dependencies.OfType<Dependency>())
        {
            if (Find(Locate(dependency, change).Span, "ref") is { } stated)
            {
                string spelling = dialect.IsAtLeast(LmfVersion.V14) ? "ref" : "id";
                file.Source.Replace(stated.Start, stated.Start + stated.Name.Length, spelling);
            }
        }
    }
}
