namespace WnConvert.Tests.Pipeline;

public sealed class OptionNameTests
{
    [Fact]
    public void An_option_is_set_by_its_name_on_the_command_line()
    {
        var options = new ConversionOptions()
            .With("no-hints", "true")
            .With("lexicon-version", "2.1")
            .With("label", "Garden")
            .With("names", "MERGED")
            .With("ignore", "LOSS001, LOSS003\nIO004")
            .With("lmf-version", "1.1");

        Assert.Equal((true, false), (options.OmitHints, options.Repair));
        Assert.Equal(new MetadataOptions { Version = "2.1", Label = "Garden" }, options.Metadata);
        Assert.Equal(NameEdition.Merged, options.Names);
        Assert.Equal(["LOSS001", "LOSS003", "IO004"], options.Ignore.AsEnumerable());
        Assert.Equal("1.1", options.FormatOptions["lmf-version"]);
    }

    [Theory]
    [InlineData("colour", "red", "There is no option \"colour\".")]
    [InlineData("names", "1", "--names cannot be \"1\". Use include, exclude, only, merged.")]
    public void An_unknown_name_or_value_is_refused(string name, string value, string message) =>
        Assert.Equal(message, Assert.Throws<UsageException>(() => new ConversionOptions().With(name, value)).Message);
}
