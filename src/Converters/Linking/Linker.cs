namespace WnConvert.Converters;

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
            throw new UsageException(
                $"--requires does not apply: {target.TargetName(resource, context)} cannot name a dependency. Write WN-LMF 1.1 or later, or copy from the other wordnet with --base.");
        }

        var map = IliMapFile.Of(context);
        if (Options.Base is { } path)
        {
            resource = WithBase(resource, path, map);
        }
        else if (map is not null)
        {
            resource = IliAssigner.Assign(resource, map, context.Log);
        }

        return dependencies.Count == 0 ? resource : resource with { Lexicons = ImmutableArray.CreateRange(resource.Lexicons, lexicon => Require(lexicon, dependencies)) };
    }

    private string BorrowingOption => Options.Placeholders ? "--placeholders" : "--borrow-glosses";

    private static Dependency ParseDependency(string text) =>
        text.Split(':', 2, StringSplitOptions.TrimEntries) is [var id, { Length: > 0 } version] && Ids.IsXmlName(id)
            ? new() { Ref = id, Version = version }
            : throw new UsageException($"--requires cannot be {Wording.Quote(text)}. Give a lexicon's id and version, such as omw-en:2.0.");

    // A dependency that the input names at another version is replaced, as the metadata options replace what it states.
    private static Lexicon Require(Lexicon lexicon, List<Dependency> dependencies)
    {
        var kept = lexicon.Requires.Where(own => dependencies.TrueForAll(named => named.Ref != own.Ref) || dependencies.Exists(named => (named.Ref, named.Version) == (own.Ref, own.Version)));
        return lexicon with { Requires = [.. kept.Concat(dependencies.Where(named => named.Ref != lexicon.Id)).DistinctBy(each => (each.Ref, each.Version))] };
    }

    private LexicalResource WithBase(LexicalResource resource, string path, IliMap? map)
    {
        var source = Job.ReadAuxiliary(path, context);
        context.Progress("linking");
        if (map is not null)
        {
            resource = IliAssigner.Assign(resource, map, context.Log);

            // The map may be for either side. Where it does not fit the base, the match reports what comes of that.
            source = IliAssigner.Assign(source, map, new DiagnosticLog());
        }

        var options = new BaseOptions
        {
            KeepGaps = Options.Placeholders,
            NameGaps = target is not null && !target.Holds(resource, context).Holds("Synset@lexicalized"),
            BorrowGlosses = Options.BorrowGlosses,
        };
        return BaseLinker.Link(resource, new(source, path), options, context.Log);
    }
}
