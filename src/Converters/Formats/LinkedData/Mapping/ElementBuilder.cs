using static WnConvert.Converters.Formats.LinkedData.Mapping.Properties;

namespace WnConvert.Converters.Formats.LinkedData.Mapping;

/// <summary>Makes an element of the model from a draft. <see cref="NodeWriter"/> is its opposite.</summary>
internal static class ElementBuilder
{
    public static Element Build(Draft draft, FormatContext context)
    {
        var at = draft.Position;
        var hints = draft.List(Hints).Count == 0 ? [] : HintsOf(draft, context);
        return draft.Kind.Kind switch
        {
            Kind.Relation => new Relation
            {
                Position = at,
                Hints = hints,
                Metadata = draft.Metadata,
                Type = TypeOf(draft, context),
                Target = draft[Target] ?? "",
            },
            Kind.Sense => BuildSense(draft, hints),
            Kind.Entry => BuildEntry(draft, hints),
            Kind.Synset => BuildSynset(draft, hints),
            Kind.Lexicon => BuildLexicon(draft, hints),
            Kind.Lemma => new Lemma
            {
                Position = at,
                Hints = hints,
                IsExternal = draft.Flag(External) == true,
                WrittenForm = draft[WrittenForm] ?? "",
                Script = draft[Script],
                Reconstructed = draft.Flag(Reconstructed),
                Pronunciations = draft.Children<Pronunciation>(Pronunciations),
                Tags = draft.Children<Tag>(Tags),
            },
            Kind.Form => new Form
            {
                Position = at,
                Hints = hints,
                Id = draft.Id,
                IsExternal = draft.Flag(External) == true,
                WrittenForm = draft[WrittenForm] ?? "",
                Script = draft[Script],
                Pronunciations = draft.Children<Pronunciation>(Pronunciations),
                Tags = draft.Children<Tag>(Tags),
            },
            Kind.Pronunciation => new Pronunciation
            {
                Position = at,
                Hints = hints,
                Text = draft[Value] ?? "",
                Variety = draft[Variety],
                Notation = draft[Notation],
                Phonemic = draft.Flag(Phonemic),
                Audio = draft[Audio],
                PreserveSpace = draft.Flag(PreserveSpace),
            },
            Kind.Tag => new Tag
            {
                Position = at,
                Hints = hints,
                Text = draft[Value] ?? "",
                Category = draft[Category] ?? "",
                PreserveSpace = draft.Flag(PreserveSpace),
            },
            Kind.Frame => new SyntacticBehaviour
            {
                Position = at,
                Hints = hints,
                Id = draft.Id,
                Frame = draft[Label] ?? "",
                Senses = [.. draft.List(FrameSenses)],
            },
            Kind.Dependency => new Dependency
            {
                Position = at,
                Hints = hints,
                Ref = draft[Ref] ?? "",
                Version = draft[Properties.Version] ?? "",
                Url = draft[Url],
            },
            Kind.Resource => new LexicalResource
            {
                Position = at,
                Hints = hints,
                LmfVersion = Model.LmfVersion.Find(draft[Properties.LmfVersion] ?? ""),
                IsRelaxed = draft.Flag(Relaxed) == true,
            },
            _ => BuildText(draft, hints),
        };
    }

    /// <summary>Other producers give the licence as <c>rights</c> and the label as <c>title</c>.</summary>
    public static void UseSecondChoices(Draft lexicon)
    {
        foreach (var (wanted, field) in new[] { (License, MetadataField.Rights), (Label, MetadataField.Title) })
        {
            if (lexicon[wanted] is null && lexicon.Metadata[field] is { } value)
            {
                lexicon[wanted] = value;
                lexicon[Of(field)] = null;
            }
        }
    }

    /// <summary>Today's name for a relation. An unknown name is kept, for the checks to report.</summary>
    public static RelationType TypeOf(string name, SourcePosition position, FormatContext context)
    {
        if (Model.RelationType.Find(name) is { } known)
        {
            return known;
        }

        if (Model.RelationType.FindOlderName(name) is not { } today)
        {
            return new(name);
        }

        context.Log.Tally(Codes.OlderName, $"relations of type {name} read as {today}", position, null);
        return today;
    }

    // Some producers give a relation of the type "other" nothing but its dc:type.
    private static RelationType TypeOf(Draft relation, FormatContext context)
    {
        string unstated = relation.Metadata[MetadataField.Type] is null ? "" : "other";
        return TypeOf(relation[Properties.RelationType] ?? unstated, relation.Position, context);
    }

    private static ImmutableArray<Hint> HintsOf(Draft draft, FormatContext context)
    {
        var hints = ImmutableArray.CreateBuilder<Hint>();
        foreach (string text in draft.List(Hints))
        {
            if (Hint.TryParse(text, out var hint))
            {
                hints.Add(hint);
            }
            else
            {
                context.Log.Tally(Codes.UnreadableHint, "hints that could not be read", draft.Position, draft.Id);
            }
        }

        return hints.DrainToImmutable();
    }

    private static Lexicon BuildLexicon(Draft draft, ImmutableArray<Hint> hints) =>
        new()
        {
            Position = draft.Position,
            Hints = hints,
            Metadata = draft.Metadata,
            Id = draft.Id ?? "",
            Label = draft[Label] ?? "",
            Language = draft[Language] ?? "",
            Email = draft[Email] ?? "",
            License = draft[License] ?? "",
            Version = draft[Properties.Version] ?? "",
            Url = draft[Url],
            Citation = draft[Citation],
            Logo = draft[Logo],
            Extends = draft.Child<Dependency>(Extends),
            Requires = draft.Children<Dependency>(Requires),
            Entries = draft.Children<LexicalEntry>(Entries),
            Synsets = draft.Children<Synset>(Synsets),
            Frames = draft.Children<SyntacticBehaviour>(Frames),
        };

    private static LexicalEntry BuildEntry(Draft draft, ImmutableArray<Hint> hints) =>
        new()
        {
            Position = draft.Position,
            Hints = hints,
            Metadata = draft.Metadata,
            Id = draft.Id ?? "",
            IsExternal = draft.Flag(External) == true,
            Index = draft[Properties.Index],
            Lemma = LemmaOf(draft),
            Forms = draft.Children<Form>(Forms),
            Senses = draft.Children<Sense>(Senses),
            Frames = draft.Children<SyntacticBehaviour>(Frames),
        };

    // JSON and RDF state the part of speech on the entry, and WN-LMF on its lemma.
    private static Lemma? LemmaOf(Draft entry)
    {
        var partOfSpeech = Words.ToPartOfSpeech(entry[Properties.PartOfSpeech] ?? "");
        return entry.Child<Lemma>(Properties.Lemma) is { } lemma ? lemma with { PartOfSpeech = partOfSpeech } : null;
    }

    private static string IliOf(Draft synset, bool hasIliDefinition)
    {
        if (synset[Ili] is { } ili)
        {
            return Words.IliIn(ili) ?? ili;
        }

        return synset[StatedIli] ?? (hasIliDefinition ? "in" : "");
    }

    private static Sense BuildSense(Draft draft, ImmutableArray<Hint> hints) =>
        new()
        {
            Position = draft.Position,
            Hints = hints,
            Metadata = draft.Metadata,
            Id = draft.Id ?? "",
            IsExternal = draft.Flag(External) == true,
            SynsetId = draft[SynsetRef] ?? "",
            Number = draft[Number],
            Lexicalized = draft.Flag(Lexicalized),
            AdjPosition = draft[AdjPosition],
            Subcat = [.. draft.List(Subcat)],
            Relations = draft.Children<Relation>(Relations),
            Examples = draft.Children<Example>(Examples),
            Counts = draft.Children<Count>(Counts),
        };

    private static Synset BuildSynset(Draft draft, ImmutableArray<Hint> hints)
    {
        var proposal = draft.Child<IliDefinition>(Properties.IliDefinition);
        return new()
        {
            Position = draft.Position,
            Hints = hints,
            Metadata = draft.Metadata,
            Id = draft.Id ?? "",
            IsExternal = draft.Flag(External) == true,
            Ili = IliOf(draft, hasIliDefinition: proposal is not null),
            PartOfSpeech = draft[Properties.PartOfSpeech] is { } word ? Words.ToPartOfSpeech(word) : null,
            Lexicalized = draft.Flag(Lexicalized),
            Members = [.. draft.List(Members)],
            Lexfile = draft[Lexfile],
            Definitions = draft.Children<Definition>(Definitions),
            IliDefinition = proposal,
            Relations = draft.Children<Relation>(Relations),
            Examples = draft.Children<Example>(Examples),
        };
    }

    private static TextElement BuildText(Draft draft, ImmutableArray<Hint> hints)
    {
        var at = draft.Position;
        var metadata = draft.Metadata;
        string text = draft[draft.Kind.Content ?? Value] ?? "";
        bool? space = draft.Flag(PreserveSpace);
        return draft.Kind.Kind switch
        {
            Kind.Definition => new Definition
            {
                Position = at,
                Hints = hints,
                Metadata = metadata,
                Text = text,
                PreserveSpace = space,
                Language = draft[Language],
                SourceSense = draft[SourceSense],
            },
            Kind.Example => new Example
            {
                Position = at,
                Hints = hints,
                Metadata = metadata,
                Text = text,
                PreserveSpace = space,
                Language = draft[ExampleLanguage],
            },
            Kind.Count => new Count
            {
                Position = at,
                Hints = hints,
                Metadata = metadata,
                Text = text,
                PreserveSpace = space,
            },
            _ => new IliDefinition
            {
                Position = at,
                Hints = hints,
                Metadata = metadata,
                Text = text,
                PreserveSpace = space,
            },
        };
    }
}
