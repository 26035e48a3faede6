using CsCheck;
using WnConvert.Converters.Formats.Oewn;
using WnConvert.Converters.Formats.Oewn.Yaml;

namespace WnConvert.Tests.Yaml;

public sealed class BlockScannerTests
{
    private const string Layout = """
        '''tis':
          n:
            form: []
            sense:
            - id: 'a%1:05:00::'
              sent:
              - -ism is a suffix that
                - so they say - goes on
              - 'it''s: quoted and
                folded'
        café: au lait
          with sugar
        last:
          - - deep
            - é: x

        """;

    [Theory]
    [InlineData("\n")]
    [InlineData("\r\n")]
    public void The_projects_layout_needs_no_other_parser(string lineEnd)
    {
        string text = Layout.ReplaceLineEndings(lineEnd);
        List<string> pairs = [];

        Assert.True(BlockScanner.TryReadPairs(text, new(), (key, value) => pairs.Add(Show(key, value)), out int count));

        Assert.Equal(3, count);
        Assert.Equal("11:1<café>=11:7<au lait with sugar>", pairs[1]);
        Assert.Equal(Parse(text).Pairs, pairs);
    }

    [Fact]
    public void Whatever_it_reads_of_damaged_text_is_what_the_full_parser_reads()
    {
        string[] pieces =
        [
            "",
            "",
            " ",
            "  ",
            "\n",
            "\n  ",
            "\r\n",
            "\r",
            "\t",
            "- ",
            "-",
            ":",
            ": ",
            "'",
            "''",
            "\"",
            "#",
            " #",
            "[]",
            "{",
            "&a ",
            "*a",
            "!",
            "|",
            "? ",
            "---",
            "...",
            "é",
        ];
        var edit = Gen.Select(
            Gen.Int[0, Layout.Length],
            Gen.Int[0, 3],
            Gen.Int[0, pieces.Length - 1].Select(i => pieces[i])
        );
        var random = PCG.Parse("0N0XIzNsQ0O2");
        int wholeCount = 0;
        for (int round = 0; round < 5000; round++)
        {
            string damaged = Layout;
            foreach (var (place, removed, inserted) in edit.Array[1, 3].Generate(random, null, out _))
            {
                int at = Math.Min(place, damaged.Length);
                damaged = damaged[..at] + inserted + damaged[Math.Min(at + removed, damaged.Length)..];
            }

            List<string> pairs = [];
            bool isWhole = BlockScanner.TryReadPairs(
                damaged,
                new(),
                (key, value) => pairs.Add(Show(key, value)),
                out _
            );
            var (expected, isSound) = Parse(damaged);
            wholeCount += isWhole ? 1 : 0;
            Assert.True(
                isWhole
                    ? isSound && expected.SequenceEqual(pairs)
                    : expected.Zip(pairs).All(both => both.First == both.Second),
                damaged
            );
        }

        Assert.InRange(wholeCount, 250, 4750);
    }

    private static (List<string> Pairs, bool IsSound) Parse(string text)
    {
        List<string> pairs = [];
        try
        {
            using var parser = new NodeParser(text, "f", new FormatContext(new()), new());
            parser.ReadPairs(0, (key, value) => pairs.Add(Show(key, value)));
            return (pairs, true);
        }
        catch (WordnetException)
        {
            return (pairs, false);
        }
    }

    private static string Show(Node key, Node value) => $"{Show(key)}={Show(value)}";

    private static string Show(Node node) =>
        $"{node.Place.Line}:{node.Place.Column}"
        + (
            node.Items is { } items ? $"[{string.Join(',', items.Select(Show))}]"
            : node.Pairs is { } pairs ? $"{{{string.Join(',', pairs.Select(pair => Show(pair.Key, pair.Value)))}}}"
            : $"<{node.Text}>"
        );
}
