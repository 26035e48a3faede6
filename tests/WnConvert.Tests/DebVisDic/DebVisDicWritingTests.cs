namespace WnConvert.Tests.DebVisDic;

public sealed class DebVisDicWritingTests : IDisposable
{
    private const string GoldenHints = "tests/WnConvert.Tests/DebVisDic/Golden/hints-1.xml";

    private readonly Scratch _scratch = new();

    private static string Sample => Project.File("samples/visdic.xml");

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public void Links_that_leave_the_file_are_kept_and_reported_unless_repaired()
    {
        string whole = File.ReadAllText(Sample);
        string part = _scratch.Write("part.xml", whole.Swap(">ENG30-00015388-n</ILR>", ">ENG30-00000001-n</ILR>"));

        var kept = Command.Run(part, "--to", "debvisdic", "--lossless").AssertSuccess();
        var repaired = Command.Run(part, "--to", "debvisdic", "--repair").AssertSuccess();

        Assert.Equal(File.ReadAllText(part), kept.Output);
        kept.Error.AssertHas("part.xml:7:3: warning VIS003");
        Assert.Equal(whole.Swap("  <ILR type=\"hypernym\">ENG30-00015388-n</ILR>\n", ""), repaired.Output);
        Assert.Contains("FIX001", repaired.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void The_older_layout_has_a_line_for_each_synset()
    {
        string path = _scratch.Write(
            "a.xml",
            Wordnets.Lmf(
                """
                <LexicalEntry id="a"><Lemma writtenForm="R&amp;D" partOfSpeech="n"/><Sense id="a1" synset="ex-2"/><Sense id="a2" synset="ex-1"/></LexicalEntry>
                <Synset id="ex-1" ili="" partOfSpeech="n" dc:relation="SUMO A=; SUMO B" dc:type="lexical"><Definition>two&#10;lines</Definition>
                  <SynsetRelation relType="antonym" target="ex-2"/></Synset>
                <Synset id="ex-2" ili="" partOfSpeech="n"/>
                """
            )
        );

        var outcome = Command.Run(path, "--to", "debvisdic", "--visdic").AssertSuccess();

        Assert.Equal(
            "<SYNSET><ID>1</ID><POS>n</POS><SYNONYM><LITERAL>R&amp;D<SENSE>2</SENSE></LITERAL></SYNONYM><ILR>2<TYPE>near_antonym</TYPE></ILR>"
                + "<DEF>two&#10;lines</DEF><SUMO>A<TYPE>=</TYPE></SUMO><SUMO>B</SUMO></SYNSET>\n"
                + "<SYNSET><ID>2</ID><POS>n</POS><SYNONYM><LITERAL>R&amp;D<SENSE>1</SENSE></LITERAL></SYNONYM></SYNSET>\n",
            outcome.Output
        );
        Assert.Contains(
            "LOSS002: dc:type of synsets that is no BCS left out: 1",
            outcome.Error,
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void Hints_of_version_1_are_written_and_understood_as_ever()
    {
        string source = Project.TestFile("DebVisDic/Golden/source.xml");

        // The file is as the first release wrote it, which left an unknown version empty.
        string golden = File.ReadAllText(Project.File(GoldenHints)).Swap("version=\"\"", "version=\"0\"");
        Assert.Equal(golden, Command.Run(source, "--to", "lmf").AssertSuccess().Output);
        Assert.Equal(
            File.ReadAllText(source),
            Command.Run(Project.File(GoldenHints), "--to", "debvisdic", "--lossless").AssertSuccess().Output
        );
    }

    [Fact]
    public void Stale_and_damaged_hints_change_no_content()
    {
        string path = _scratch.Write(
            "a.xml",
            Wordnets.Lmf(
                """
                <LexicalEntry id="ex-a-n"><Lemma writtenForm="a" partOfSpeech="n"/>
                  <?wnconvert debvisdic.1.element <SENSE>7</SENSE>?><?wnconvert debvisdic.1.unnumbered?><Sense id="ex-a-1" synset="ex-1" n="3"/></LexicalEntry>
                <?wnconvert debvisdic.1.spelling verb?><?wnconvert debvisdic.1.element </SYNSET><SYNSET>?><?wnconvert debvisdic.1.element <DEF>forged</DEF>?>
                <Synset id="ex-1" ili="" partOfSpeech="n"><?wnconvert debvisdic.1.spelling HYPERNYM?><SynsetRelation relType="also" target="ex-1"/></Synset>
                """
            )
        );

        var outcome = Command.Run(path, "--to", "debvisdic", "--visdic").AssertSuccess();

        Assert.Equal(
            "<SYNSET><ID>1</ID><POS>n</POS><SYNONYM><LITERAL>a<SENSE>3</SENSE><SENSE>7</SENSE></LITERAL></SYNONYM><ILR>1<TYPE>also_see</TYPE></ILR></SYNSET>\n",
            outcome.Output
        );
        Assert.Contains("HINT002: debvisdic hints that cannot be used: 2", outcome.Error, StringComparison.Ordinal);
    }
}
