using WnConvert.Converters.Operations.Linking;
using WnConvert.Converters.Operations.SenseOrders;
using WnConvert.Model.Transforms;

namespace WnConvert.Converters.Pipeline;

/// <summary>The stage that applies the options which every command shares to a wordnet that was read.</summary>
internal static class Transform
{
    /// <summary>Picks the lexicon and the edition, overrides its metadata, and links it.</summary>
    public static LexicalResource Apply(LexicalResource resource, WordnetFormat? target, FormatContext context)
    {
        var options = context.Options;
        if (options.Lexicon is { } id)
        {
            resource = LexiconPicker.Pick(resource, FindLexicon(resource, id), context.Log);
        }

        if (options.Names is { } edition)
        {
            resource = NameEditions.Apply(resource, edition, context.Log);
        }

        if (options.SenseOrders is { } path)
        {
            var rows = InputSettings.For(options, context.Log).OpenFile(path);
            resource = SenseOrderFile.Apply(resource, rows, context);
        }

        // Where nothing is written, the rules of validation judge the language.
        if (target is not null)
        {
            OptionCheck.WarnOfLanguage(options.Metadata.Language, context.Log);
        }

        resource = options.Metadata.ApplyTo(resource);
        return new Linker(context, target).Link(resource);
    }

    private static Lexicon FindLexicon(LexicalResource resource, string id)
    {
        string ids = string.Join(", ", resource.Lexicons.Select(lexicon => lexicon.Id));
        return resource.Lexicons.FirstOrDefault(lexicon => lexicon.Id == id || $"{lexicon.Id}:{lexicon.Version}" == id)
            ?? throw new UsageException($"The input has no lexicon {Wording.Quote(id)}. It has {ids}.");
    }
}
