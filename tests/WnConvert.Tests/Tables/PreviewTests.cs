using System.Text;

namespace WnConvert.Tests.Tables;

public sealed class PreviewTests
{
    [Theory]
    [InlineData("synset", true)]
    [InlineData("Begriff", false)]
    public void Reading_a_word_list_shows_how_its_columns_were_taken_even_if_it_fails(string header, bool succeeds)
    {
        string rows = string.Concat(Enumerable.Range(1, 9).Select(i => $"t{i},n,tool {i}\n\n"));
        var file = InputFile.FromBytes("tools.csv", Encoding.UTF8.GetBytes($"{header},pos,word\n{rows}"));

        var result = Converter.Read(new InputSet("tools.csv", [file]));

        Assert.Equal(succeeds, result.Succeeded);
        Assert.Equal([header, "pos", "word"], result.WordList!.Headers.AsEnumerable());
        Assert.Equal([succeeds ? "synset" : null, "pos", "lemma"], result.WordList.Roles.AsEnumerable());
        Assert.Equal(["t1", "t2", "t3", "t4", "t5", "t6"], result.WordList.Rows.Select(row => row[0]));
    }

    [Fact]
    public void Other_input_has_no_preview() =>
        Assert.Null(Converter.Read(Project.File("samples/garden.xml")).WordList);
}
