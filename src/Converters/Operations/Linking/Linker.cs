using WnConvert.Converters.Pipeline;
using WnConvert.Model.Transforms;

namespace WnConvert.Converters.Operations.Linking;

/// <summary>Applies the options that tie a wordnet to others: the ILI map, the base, and named dependencies.</summary>
/// <param name="context">The run.</param>
/// <param name="target">The format to be written, if any.</param>
internal sealed class Linker(FormatContext context, WordnetFormat? target)
{
    private ConversionOptions Options => context.Options;

    public LexicalResource Link(LexicalResource resource)
    {
        if (Options.Base is null && (Options.Placeholders || Options.BorrowGlosses))
        {
            throw new UsageException($"{BorrowingOption} takes from a base. Name one with --base.");
        }

        var dependencies = Options.Requires.Select(ParseDependency).ToList();
        if (dependencies.Count > 0 && target is not null && !target.Holds(resource, context).Holds("Requires"))
        {
            string name = target.Traits.TargetName?.Invoke(resource, context) ?? target.Name;
            throw new UsageException(
                $"--requires does not apply: {name} cannot name a dependency. "
                    + "Write WN-LMF 1.1 or later, or copy from the other wordnet with --base."
            );
        }

        var map = IliMapFile.Of(context);
        var source = Options.Base is null ? null : Load.Auxiliary(Source.At(Options.Base), Options);
        if (source is not null && MissingBaseOf(resource) is { } extended)
        {
            resource = Extend(source, resource, extended);
            source = null;
        }

        // A malformed ILI must go before the map or the base can fill one in.
        resource = Options.Repair ? Repairer.DropMalformedIlis(resource, context.Log) : resource;
        resource = map is null ? resource : IliAssigner.Assign(resource, map, context.Log);
        resource = source is null ? resource : Borrow(resource, source, map);

        return dependencies.Count == 0
            ? resource
            : resource with
            {
                Lexicons = ImmutableArray.CreateRange(resource.Lexicons, lexicon => Require(lexicon, dependencies)),
            };
    }

    private string BorrowingOption => Options.Placeholders ? "--placeholders" : "--borrow-glosses";

    private static Dependency ParseDependency(string text) =>
        text.Split(':', 2, StringSplitOptions.TrimEntries) is [var id, { Length: > 0 } version] && Ids.IsXmlName(id)
            ? new() { Ref = id, Version = version }
            : throw new UsageException(
                $"--requires cannot be {Wording.Quote(text)}. Give a lexicon's id and version, such as omw-en:2.0."
            );

    // A dependency that the input names at another version is replaced, as the metadata options replace what it states.
    private static Lexicon Require(Lexicon lexicon, List<Dependency> dependencies)
    {
        var kept = lexicon.Requires.Where(own =>
            dependencies.TrueForAll(named => named.Ref != own.Ref)
            || dependencies.Exists(named => (named.Ref, named.Version) == (own.Ref, own.Version))
        );
        return lexicon with
        {
            Requires =
            [
                .. kept.Concat(dependencies.Where(named => named.Ref != lexicon.Id))
                    .DistinctBy(each => (each.Ref, each.Version)),
            ],
        };
    }

    private static Dependency? MissingBaseOf(LexicalResource resource) =>
        resource
            .Lexicons.Select(lexicon => lexicon.Extends)
            .FirstOrDefault(extends =>
                extends is not null && resource.Lexicons.All(lexicon => lexicon.Id != extends.Ref)
            );

    private LexicalResource Extend(LexicalResource source, LexicalResource extension, Dependency extended)
    {
        if (Options.Placeholders || Options.BorrowGlosses)
        {
            throw new UsageException(
                $"{BorrowingOption} does not apply: the input is an extension, and so gets the whole of its base."
            );
        }

        // A base in a format that states no id takes the one by which the extension knows it.
        if (source.Lexicons is [{ Id: Ids.DefaultLexiconId } unnamed] && extended.Ref != unnamed.Id)
        {
            source = IdRenamer.RenameLexicon(source, unnamed, extended.Ref);
        }

        // The result has the base's metadata, and the options are meant for the result.
        context.Progress("merging");
        var merged = WordnetMerge.Merge([source, extension], context.Log, Options.Repair);
        return context.Log.HasErrors ? merged : Options.Metadata.ApplyTo(merged);
    }

    private string? NoticeOf(Lexicon lexicon) =>
        Options
            .Registry.Formats.Select(format => format.LicenceNoticeOf(lexicon))
            .FirstOrDefault(notice => notice is not null);

    private LexicalResource Borrow(LexicalResource resource, LexicalResource source, IliMap? map)
    {
        context.Progress("linking");

        // The map may be for either side. Where it does not fit the base, the match reports what comes of that.
        source = map is null ? source : IliAssigner.Assign(source, map, new DiagnosticLog());
        var options = new BaseOptions
        {
            KeepGaps = Options.Placeholders,
            NameGaps = target is not null && !target.Holds(resource, context).Holds("Synset@lexicalized"),
            BorrowGlosses = Options.BorrowGlosses,
            NoticeOf = NoticeOf,
        };
        return BaseLinker.Link(resource, new(source, Options.Base ?? ""), options, context.Log);
    }
}
