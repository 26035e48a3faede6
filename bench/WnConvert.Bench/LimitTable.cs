namespace WnConvert.Bench;

/// <summary>Times how soon input past each limit is refused by a process whose heap is capped at 1 GB.</summary>
internal static class LimitTable
{
    private const double Goal = 5;
    private const string Rdf =
        """<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:x="http://example.org/">""";

    // For each format: a file's name, the start of a token, and where it can nest, a start and one level.
    private static readonly (string Format, string Name, string Token, string? Start, string? Level)[] Formats =
    [
        ("lmf", "wn.xml", "<LexicalResource><Lexicon id=\"", "<LexicalResource>", "<Sense>"),
        ("debvisdic", "wn.xml", "<SYNSET><ID>", "<SYNSET>", "<a>"),
        ("rdfxml", "wn.rdf", Rdf + "<x:a><x:b>", Rdf, "<x:a><x:b>"),
        ("json", "wn.json", "{\"@graph\":[{\"label\":\"", "{\"@graph\":[{\"entry\":", "[{\"a\":"),
        ("turtle", "wn.ttl", "<a> <b> \"", "<a> <b> ", "[ <c> "),
        ("yaml", "noun.act.yaml", "a: ", "a: ", "["),
        ("ntriples", "wn.nt", "<http://example.org/", null, null),
        ("wndb", "data.noun", "00000000 03 n 01 ", null, null),
        ("lexfiles", "noun.act", "{ ", null, null),
        ("tab", "wn.tab", "00000001-n\tlemma\t", null, null),
        ("w7", "d.101", "F;", null, null),
        ("oewn-json", "noun.act.json", "{\"a\":\"", "{\"a\":", "["),
        ("kyoto", "wn.xml", "<LexicalResource><Lexicon label=\"", "<LexicalResource><Lexicon><Synset>", "<a>"),
        ("prolog", "wn_s.pl", "s(100000001,1,'", null, null),
        ("csv", "words.csv", "synset,lemma\n1-n,", null, null),
    ];

    public static bool Run(Workbench bench)
    {
        Console.WriteLine("| Limit | Format | Seconds | MB | Holds |\n|---|---|--:|--:|---|");
        bool[] results =
        [
            .. Rows(bench).Where(row => bench.Wants($"{row.Limit} {row.Format}")).Select(row => Measure(bench, row)),
        ];
        return !results.Contains(false);
    }

    private static IEnumerable<Row> Rows(Workbench bench)
    {
        Action Text(string name, Func<string> text) =>
            () => File.WriteAllText(Path.Combine(bench.Folder, name), text());
        Action Script(string script) => () => bench.Measure(["bash", "-c", script]);
        static string Times(int count, string text) => string.Concat(Enumerable.Repeat(text, count));

        // A gigabyte of short lines that the format passes over. XML needs tags in it, or it would be one token.
        static string Gigabyte(string tag = "") => $"yes \"{tag}$(printf %900s)\" | head -c 1G";
        static string Bomb(string format) =>
            format switch
            {
                "lmf" or "kyoto" => $"echo '<LexicalResource>'; {Gigabyte("<a/>")}",
                "debvisdic" or "rdfxml" => $"echo '{Rdf}'; {Gigabyte("<x:a/>")}",
                _ => Gigabyte(),
            };

        foreach (var (format, name, token, start, level) in Formats)
        {
            if (level is not null)
            {
                yield return new("Nesting", format, name, Text(name, () => start + Times(200_000, level)));
            }

            yield return new("Token length", format, name, Text(name, () => token + new string('a', 40 << 20) + '"'));
            yield return new(
                "Unpacked size, gzip",
                format,
                name + ".gz",
                Script($"({Bomb(format)}) | gzip > {name}.gz")
            );
        }

        string entities = string.Concat(
            Enumerable.Range(1, 9).Select(i => $"<!ENTITY e{i} \"{Times(10, $"&e{i - 1};")}\">")
        );
        foreach (var (format, name, token, _, _) in Formats[..3])
        {
            yield return new(
                "Entity expansion",
                format,
                name,
                Text(name, () => $"<!DOCTYPE root [<!ENTITY e0 \"ha\">{entities}]>{token}&e9;\">")
            );
        }

        string aliases = string.Concat(Enumerable.Range(1, 40).Select(i => $"  a{i}: &a{i} [*a{i - 1}, *a{i - 1}]\n"));
        yield return new(
            "Alias expansion",
            "yaml",
            "noun.act.yaml",
            Text("noun.act.yaml", () => "00000001-n:\n  a0: &a0 []\n" + aliases)
        );
        yield return new("Unpacked size, xz", "tab", "wn.tab.xz", Script($"{Gigabyte()} | xz -0 > wn.tab.xz"));
        yield return new("Size in memory, file", "tab", "wn.tab", Script("truncate -s 1G wn.tab"));
        yield return new("Size in memory, file", "xlsx", "wn.xlsx", Script("truncate -s 1G wn.xlsx"));
        yield return new("Size in memory, file", "sqlite", "wn.sqlite", Script("truncate -s 1G wn.sqlite"));
        yield return new("Size in memory, file", "wndb", "data.noun", Script("truncate -s 1G data.noun"));
        yield return new(
            "Size in memory, archive",
            "tab",
            "wn.tar",
            Script("truncate -s 1G wn.tab; tar -c wn.tab | head -c 1M > wn.tar; rm wn.tab")
        );
        yield return new("Size in memory, pipe", "tab", "<stdin>", () => { }) { Pipe = Gigabyte() };
        yield return new("Files", "wndb", "many", Script("mkdir many; cd many; seq 100001 | xargs touch"));
    }

    private static bool Measure(Workbench bench, Row row)
    {
        row.Make();
        string[] line = bench.Ours(row.Pipe is null ? row.Name : "-", "--from", row.Format, "--to", "lmf");
        string script =
            $"export DOTNET_GCHeapHardLimit=40000000; exec \"$@\"{(row.Pipe is null ? "" : $" < <({row.Pipe})")}";
        var cost = bench.Measure(["bash", "-c", script, "bash", .. line], highestExitCode: 2);
        bool holds =
            cost.Seconds <= Goal
            && bench
                .Errors.Split('\n')
                .Any(error =>
                    error.StartsWith(row.Name, StringComparison.Ordinal)
                    && error.Contains("error IO003", StringComparison.Ordinal)
                    && error.Contains(row.Reason, StringComparison.Ordinal)
                );
        string verdict = holds ? "yes" : $"no: {bench.Errors.Split('\n')[0]}";
        Console.WriteLine($"| {row.Limit} | {row.Format} | {cost.Seconds:0.00} | {cost.Megabytes:0} | {verdict} |");
        bench.Remove(row.Name);
        return holds;
    }

    private sealed record Row(string Limit, string Format, string Name, Action Make)
    {
        /// <summary>What the message says of this limit, so that another cannot stand in for it.</summary>
        public string Reason =>
            Limit.Split(' ')[0] switch
            {
                "Nesting" => "deeper than",
                "Token" => "longer than",
                "Unpacked" => "unpacks to",
                "Entity" or "Alias" => "expand to",
                "Size" => "768 MiB",
                _ => "100,000 files",
            };

        /// <summary>A command whose output is the input, in place of a file.</summary>
        public string? Pipe { get; init; }
    }
}
