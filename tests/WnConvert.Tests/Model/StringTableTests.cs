namespace WnConvert.Tests.Model;

public sealed class StringTableTests
{
    // In a large table some keys share their mark with a neighbour, and in a small one searches wrap round its end.
    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(5)]
    [InlineData(30_000)]
    public void A_full_table_finds_what_it_holds_and_nothing_else(int count)
    {
        var table = new StringTable<Synset>(count, synset => synset.Id);
        Synset[] synsets = [.. Enumerable.Range(0, count).Select(i => new Synset { Id = $"ex-{i}" })];
        Assert.All(synsets, synset => Assert.Null(table.TryAdd(synset.Id, synset)));
        Assert.All(synsets, synset => Assert.Same(synset, table.TryAdd(synset.Id, new())));

        foreach (int[] numbers in Enumerable.Range(0, (2 * count) + 3).Chunk(64))
        {
            string[] keys = Array.ConvertAll(numbers, i => $"ex-{i}");
            var found = new Synset?[keys.Length];
            table.FindAll(keys, found);
            Assert.Equal(numbers.Select(i => i < count ? $"ex-{i}" : null), found.Select(synset => synset?.Id));
            Assert.Equal(found, keys.Select(table.Find));
        }
    }
}
