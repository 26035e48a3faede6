namespace WnConvert.Tests.Docs;

public sealed class SurvivalTableTests
{
    private const string Yes = "yes";

    private const string Introduction = """
        # What survives in which format

        You want to know what a format will keep before you convert. This table shows which parts of a wordnet each
        format can hold. It is generated from what the formats declare. A conversion counts everything that your wordnet
        states and its target lacks. A format that holds a feature may still be unable to hold some of its values. Its
        own page says which, and those are counted too.

        The names are those of WN-LMF. `Synset@ili` is the attribute `ili` of a synset, and `Lemma/Pronunciation` is a
        pronunciation inside a lemma. `metadata` stands for the 14 `dc:` fields, `status`, `note` and `confidenceScore`;
        a cell names the fields that are held, or those that are not. Features that every format holds are left out, and
        so are formats that can only be read.
        """;

    [Fact]
    public void The_table_is_what_the_formats_declare()
    {
        var columns = Columns()
            .GroupBy(column => string.Concat(FeatureSet.Names.Select(column.Held.Holds)))
            .Select(same => new Column(string.Join(", ", same.Select(column => column.Name)), same.First().Held))
            .ToList();
        var hints = new Row("hints", held => held.Holds("hints") ? Yes : "");
        var lines =
            from row in ModelShape.Lexicon.SelfAndDescendants().SelectMany(RowsOf).Append(hints)
            let cells = columns.ConvertAll(column => row.CellFor(column.Held))
            where cells.Exists(cell => cell != Yes)
            select $"| `{row.Feature}` | {string.Join(" | ", cells)} |";

        Generated.AssertCurrent(
            "docs/what-survives.md",
            $"""
            {Introduction}

            | Feature | {string.Join(" | ", columns.Select(column => column.Name))} |
            |---|{string.Concat(columns.Select(_ => "---|"))}
            {string.Join('\n', lines)}

            """
        );
    }

    private static IEnumerable<Column> Columns()
    {
        var wordnet = Converter.Read(Project.File("samples/garden.xml")).Resource;
        FeatureSet Held(string format, ConversionOptions options) =>
            FormatRegistry.Default.Get(format).Holds(wordnet, new(options));

        foreach (var version in LmfVersion.All.Reverse())
        {
            var options = new Dictionary<string, string> { ["lmf-version"] = version.Name };
            yield return new($"lmf {version}", Held("lmf", new() { FormatOptions = options }));
        }

        yield return new("lossless json", Held("json", new() { Lossless = true }));
        foreach (var format in FormatRegistry.Default.Formats.Where(format => format.CanWrite && format.Name != "lmf"))
        {
            yield return new(format.Name, Held(format.Name, new()));
        }
    }

    private static IEnumerable<Row> RowsOf(ElementKind kind)
    {
        yield return new(kind.Name, held => held.Holds(kind.Name) ? Yes : "");
        foreach (var property in kind.Properties.Where(property => !property.IsEssential))
        {
            string feature = FeatureSet.NameOf(kind, property.Name);
            yield return new(feature, held => held.Holds(kind.Name) && held.Holds(feature) ? Yes : "");
        }

        if (kind.HasMetadata)
        {
            yield return new(FeatureSet.NameOf(kind, "metadata"), held => Fields(kind, held));
        }
    }

    private static string Fields(ElementKind kind, FeatureSet held)
    {
        bool IsHeld(MetadataField field) =>
            held.Holds(kind.Name) && held.Holds(FeatureSet.NameOf(kind, field.QualifiedName));

        List<string> kept = [.. MetadataField.All.Where(IsHeld).Select(field => field.Name)];
        List<string> lost = [.. MetadataField.All.Select(field => field.Name).Except(kept)];
        if (lost.Count == 0)
        {
            return Yes;
        }

        return kept.Count <= lost.Count ? string.Join(", ", kept) : "not " + string.Join(", ", lost);
    }

    private sealed record Column(string Name, FeatureSet Held);

    private sealed record Row(string Feature, Func<FeatureSet, string> CellFor);
}
