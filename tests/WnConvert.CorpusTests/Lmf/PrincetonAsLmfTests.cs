namespace WnConvert.CorpusTests.Lmf;

public sealed class PrincetonAsLmfTests
{
    private const string LookUpDog = """
        import sys, wn
        wn.config.data_directory = sys.argv[2]
        wn.add(sys.argv[1], progress_handler=None)
        dog = wn.synsets("dog", pos="n")[0]
        print(dog.ili.id, sorted(hypernym.lemmas()[0] for hypernym in dog.hypernyms()))
        """;

    [SkippableFact]
    public void Python_wn_loads_princeton_and_finds_the_hypernyms_and_ili_of_dog()
    {
        using var scratch = new Scratch();
        string python = Needs.Python("wn");
        Command
            .Run(
                Needs.Shared("data/wndb/pwn30"),
                "-o",
                scratch["out.xml"],
                "--lmf-version",
                "1.1",
                "--ili-map",
                Needs.Shared("data/ili/ili-map-pwn30.tab")
            )
            .AssertSuccess();

        var lookup = Peer.Run(python, "-c", LookUpDog, scratch["out.xml"], scratch.Folder).AssertSuccess();

        Assert.Equal("i46360 ['canine', 'domestic animal']", lookup.Output.Trim());
    }
}
