using System.Text;
using WnConvert.Model.Integrity;

namespace WnConvert.Tests.Wndb;

/// <summary>The family's readers assure the pipeline that their ids are sound, so no word may make two alike.</summary>
public sealed class MadeIdTests
{
    private static readonly string[] Pieces =
    [
        "a",
        "A",
        "_",
        " ",
        "-",
        "'",
        "apos",
        "u5f",
        "00000001",
        "-n",
        "frame",
        "İ",
        "i\u0307",
        ":",
    ];

    [Theory]
    [InlineData("wndb", "data.noun")]
    [InlineData("prolog", "wn_s.pl")]
    public void Words_that_look_like_ids_or_like_each_other_get_sound_ids(string format, string name)
    {
        var random = new Random(1);
        var text = new StringBuilder();
        for (int synset = 1; synset <= 300; synset++)
        {
            string NewWord() => string.Concat(random.GetItems(Pieces, random.Next(1, 4)));
            string[] words = [.. Enumerable.Range(0, 12).Select(_ => NewWord()).Where(word => word.Trim() != "")];
            text.Append(format == "wndb" ? DataLine(synset, words) : Facts(synset, words));
        }

        var input = new InputSet("input", [InputFile.FromBytes(name, Encoding.UTF8.GetBytes(text.ToString()))]);
        var resource = Converter.Read(input, new() { From = format }).AssertSuccess().Resource;

        var log = new DiagnosticLog();
        IntegrityCheck.Run(resource, Demands.All, log);
        Assert.Empty(log.ToImmutableArray());
        Assert.True(resource.Lexicons[0].Entries.Length > 500);
    }

    private static string DataLine(int offset, string[] words)
    {
        string fields = string.Concat(words.Select(word => word.Replace(' ', '_') + " 0 "));
        return FormattableString.Invariant($"{offset:D8} 03 n {words.Length:x2} {fields}000 | a gloss\n");
    }

    private static string Facts(int offset, string[] words)
    {
        string Fact(string word, int place) =>
            FormattableString.Invariant($"s(1{offset:D8},{place + 1},'{word.Replace("'", "''")}',n).\n");

        return string.Concat(words.Select(Fact));
    }
}
