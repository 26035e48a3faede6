using WnConvert.Validation.Engine;
using WnConvert.Validation.Fixes;

namespace WnConvert.Validation.Rules.Values;

/// <summary>The uses of a language tag in a lexicon. A wrong tag is one fault, however often it was copied.</summary>
internal sealed record LanguageUse(string Tag, Lexicon Lexicon, string FirstId)
{
    public List<Element> Elements { get; } = [];

    public static List<LanguageUse> All(RuleContext context) => context.Wordnet.Tables.LanguageUses.Value;

    public static List<LanguageUse> FindAll(LexicalResource resource) => [.. resource.Lexicons.SelectMany(In)];

    public void Report(RuleContext context, string fault, Mend? mend = null)
    {
        string others = Elements.Count == 1 ? "" : $" and {Wording.Count(Elements.Count - 1, "other place")}";
        string subject = $"the language tag {Wording.Quote(Tag)} in {context.Name(FirstId)}{others}";
        context.Report(Elements[0], Lexicon.Id, Tag, $"{subject} {fault}", mend);
    }

    /// <summary>The mend that puts another tag in all these places.</summary>
    public Mend ReplaceWith(string tag)
    {
        Element Replace(Element element) =>
            element switch
            {
                Lexicon lexicon => lexicon with { Language = tag },
                Definition definition => definition with { Language = tag },
                Example example => example with { Language = tag },
                _ => element,
            };

        return Mend.ChangeAll(Elements, Replace);
    }

    private static Dictionary<string, LanguageUse>.ValueCollection In(Lexicon lexicon)
    {
        var uses = new Dictionary<string, LanguageUse>();
        void Add(string? tag, Element element, string id)
        {
            if (!string.IsNullOrEmpty(tag))
            {
                if (!uses.TryGetValue(tag, out var use))
                {
                    use = new(tag, lexicon, id);
                    uses[tag] = use;
                }

                use.Elements.Add(element);
            }
        }

        void AddExamples(ImmutableArray<Example> examples, string id)
        {
            foreach (var example in examples)
            {
                Add(example.Language, example, id);
            }
        }

        Add(lexicon.Language, lexicon, lexicon.Id);
        foreach (var entry in lexicon.Entries)
        {
            foreach (var sense in entry.Senses)
            {
                AddExamples(sense.Examples, sense.Id);
            }
        }

        foreach (var synset in lexicon.Synsets)
        {
            foreach (var definition in synset.Definitions)
            {
                Add(definition.Language, definition, synset.Id);
            }

            AddExamples(synset.Examples, synset.Id);
        }

        return uses.Values;
    }
}
