using static WnConvert.Tests.Yaml.YamlFolder;

namespace WnConvert.Tests.Yaml;

public sealed class YamlReadingTests : IDisposable
{
    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public void The_sample_gets_the_ids_inverses_and_proposals_of_the_project()
    {
        var index = new WordnetIndex(Converter.Read(Sample).AssertSuccess().Resource);

        Assert.Equal(
            ["wn-March-n", "wn-march-n", "wn-march-v", "wn-month-n", "wn-move-v"],
            index.Resource.Lexicons[0].Entries.Select(entry => entry.Id)
        );
        var verb = index.FindSense("wn-march__2.38.00..")!;
        Assert.Equal<string>(["via", "via-pp"], verb.Subcat);
        Assert.Equal(
            [("derivation", null, "wn-march__1.04.00.."), ("other", "event", "wn-march__1.04.00..")],
            verb.Relations.Select(relation =>
                (relation.Type.Name, relation.Metadata[MetadataField.Type], relation.Target)
            )
        );
        var month = index.FindSynset("wn-00000001-n")!;
        Assert.Equal(("", "noun.time", "wn-month-n"), (month.Ili, month.Lexfile, month.Members.Single()));
        Assert.Equal(
            ("hyponym", "wn-00000002-n"),
            (month.Relations.Single().Type.Name, month.Relations.Single().Target)
        );
        var proposed = index.FindSynset("wn-00000003-n")!;
        Assert.Equal(("in", "a long walk that a group makes in step"), (proposed.Ili, proposed.IliDefinition?.Text));
        Assert.Equal("a hiker's diary", proposed.Examples.Single().Metadata[MetadataField.Source]);
        Assert.Equal(new SourcePosition($"{Sample}/noun.act.yaml", 5, 5), proposed.Examples.Single().Position);
    }

    [Fact]
    public void The_extras_become_ordinary_content_on_request()
    {
        var index = new WordnetIndex(Converter.Read(Sample, WithExtras()).AssertSuccess().Resource);

        Assert.Equal(
            "http://www.wikidata.org/entity/Q5151",
            index.FindSynset("wn-00000001-n")!.Metadata[MetadataField.Relation]
        );
        Assert.Equal(
            "The band will march past the town hall",
            index.FindSense("wn-march__2.38.00..")!.Examples.Single().Text
        );
        Assert.Equal(
            [("march", "2"), ("march", "1"), (null, null), (null, null), (null, null)],
            index.Resource.Lexicons[0].Entries.Select(entry => (entry.Index, entry.Senses[0].Number))
        );
        Assert.DoesNotContain(
            "<?wnconvert",
            Command.Run(Sample, "--yaml-extras", "--to", "lmf").AssertSuccess().Output,
            StringComparison.Ordinal
        );
    }

    [Theory]
    [InlineData("no", "wn-no-n", "wn-no__1.05.00..")]
    [InlineData("null", "wn-null-n", "wn-null__1.05.00..")]
    [InlineData("1e3", "wn-1e3-n", "wn-1e3__1.05.00..")]
    [InlineData("~", "wn--u7e--n", "wn--tilde-__1.05.00..")]
    [InlineData("o'clock", "wn-o-ap-clock-n", "wn-o-apos-clock__1.05.00..")]
    [InlineData("a-b/c+", "wn-a-b-sl-c-pl--n", "wn-a--b-sol-c-plus-__1.05.00..")]
    [InlineData("l’eau", "wn-l-u2019-eau-n", "wn-l-u2019-eau__1.05.00..")]
    public void A_word_stays_text_and_gets_a_legal_id(string lemma, string entryId, string senseId)
    {
        string entries = $"{lemma}:\n  n:\n    sense:\n    - id: \"{lemma}%1:05:00::\"\n      synset: 00000001-n\n";
        var lexicon = Converter
            .Read(_scratch.WriteYaml(entries, DogSynset.Replace("- dog", "- " + lemma, StringComparison.Ordinal)))
            .AssertSuccess()
            .Resource.Lexicons[0];

        var entry = Assert.Single(lexicon.Entries);
        Assert.Equal(
            (lemma, entryId, senseId, entryId),
            (entry.Lemma?.WrittenForm, entry.Id, entry.Senses[0].Id, lexicon.Synsets[0].Members[0])
        );
        Assert.Equal($"{lemma}%1:05:00::", SenseKey.StatedBy(entry.Senses[0], lemma, "wn"));
    }

    [Fact]
    public void Flow_style_aliases_block_text_and_comments_are_read()
    {
        var result = Converter
            .Read(
                _scratch.WriteYaml(
                    Dog,
                    DogSynset
                        + """
                        00000002-n: # a remark
                          definition: &text
                            - >-
                              a young
                              dog
                          example: *text
                          hypernym: [00000001-n, # another
                            ]
                          members: []
                        ---
                        00000003-n: {definition: "a\u0020pack", members: }
                        """
                )
            )
            .AssertSuccess();

        var synsets = result.Resource.Lexicons[0].Synsets;
        Assert.Equal(
            ["an animal that barks", "a young dog", "a pack"],
            synsets.Select(synset => synset.Definitions.Single().Text)
        );
        Assert.Equal(
            ("a young dog", "wn-00000001-n"),
            (synsets[1].Examples.Single().Text, synsets[1].Relations.Single().Target)
        );
        var loss = Assert.Single(result.Diagnostics);
        Assert.Equal(("LOSS004", 2, 8), (loss.Code, loss.Count, loss.Position.Line));
    }

    [Theory]
    [InlineData("\"it's a\n  \\\"dog\\\"\"")]
    [InlineData("\"it's a\u0085\\\"dog\\\"\"")]
    public void A_text_in_double_quotes_may_go_on_at_any_column_as_in_PyYAML(string quotation)
    {
        string Synset(int number) => $"0000000{number}-n: # a remark\n  example:\n  - {quotation}\n  - {quotation}\n";

        var result = Converter.Read(_scratch.WriteYaml(Dog, DogSynset + Synset(2) + Synset(3))).AssertSuccess();

        var examples = result.Resource.Lexicons[0].Synsets.SelectMany(synset => synset.Examples).ToList();
        Assert.Equal(Enumerable.Repeat("it's a \"dog\"", 4), examples.Select(example => example.Text));
        Assert.Equal([10, 12, 16, 18], examples.Select(example => example.Position.Line));
        Assert.Equal(2, Assert.Single(result.Diagnostics).Count);
    }

    [Theory]
    [InlineData("[it's, # a remark\n  two]", 9, 13, 10, 3)]
    [InlineData("[\n  it's, # a remark\n  two\n  ]", 10, 3, 11, 3)]
    [InlineData("[it's, {text: two, # a remark\nsource: me}]", 9, 13, 9, 19)]
    public void A_list_in_brackets_may_go_on_at_any_column_as_in_PyYAML(string list, params int[] places)
    {
        string synsets = $"{DogSynset}00000002-n:\n  example: {list}\n  ili: i2\n";

        var result = Converter.Read(_scratch.WriteYaml(Dog, synsets)).AssertSuccess();

        var synset = result.Resource.Lexicons[0].Synsets.Single(synset => synset.Ili == "i2");
        Assert.Equal(["it's", "two"], synset.Examples.Select(example => example.Text));
        Assert.Equal(places, synset.Examples.SelectMany(each => new[] { each.Position.Line, each.Position.Column }));
        Assert.Equal(1, Assert.Single(result.Diagnostics).Count);
    }

    [Theory]
    [InlineData("\tili: i2", 10, 1, "a tab")]
    [InlineData("  ili:\u00A0i2", 10, 7, "a no-break space")]
    public void A_space_that_is_none_is_named_at_its_place(string damaged, int line, int column, string cause)
    {
        string synsets = $"{DogSynset}00000002-n:\n  partOfSpeech: n\n{damaged}\n  members: []\n";

        var fault = Assert.Single(Converter.Read(_scratch.WriteYaml(Dog, synsets)).Diagnostics, each =>
            each.Code == "YAML001"
        );

        Assert.Equal((line, column), (fault.Position.Line, fault.Position.Column));
        Assert.Contains(cause, fault.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_raw_control_character_gets_a_warning_since_PyYAML_refuses_it()
    {
        var result = Converter
            .Read(_scratch.WriteYaml(Dog, DogSynset + "  example:\n  - it\u0092s a dog\n"))
            .AssertSuccess();

        var warning = Assert.Single(result.Diagnostics);
        Assert.Equal(("YAML007", 9, 7), (warning.Code, warning.Position.Line, warning.Position.Column));
    }

    [Fact]
    public void A_sense_can_point_to_a_synset_which_gets_no_inverse()
    {
        var lexicon = Converter
            .Read(_scratch.WriteYaml(Dog + "      domain_topic:\n      - 00000001-n\n"))
            .AssertSuccess()
            .Resource.Lexicons[0];

        Assert.Equal("wn-00000001-n", lexicon.Entries[0].Senses[0].Relations.Single().Target);
        Assert.Empty(lexicon.Synsets[0].Relations);
    }

    [Theory]
    [InlineData("  example:\n  - 'never closed\n", "error YAML001", 10, false)]
    [InlineData("\texample: tab\n", "error YAML001", 8, false)]
    [InlineData("  example: *nowhere\n", "error YAML001", 8, false)]
    [InlineData("  example:\n  - he said: sit\n", "error YAML002", 9, true)]
    [InlineData("  example:\n  - source: a book\n", "error YAML002", 9, true)]
    [InlineData("00000002-n: text\n", "error YAML002", 8, true)]
    [InlineData("  ili: i2\n", "error YAML003", 8, true)]
    [InlineData("00000002-n:\n  members:\n  - cat\n", "error YAML004", 10, true)]
    [InlineData("  hypernym:\n  - 00000009-n\n", "error E401", 9, true)]
    public void A_fault_is_reported_at_its_line(string addition, string finding, int line, bool isRepairable)
    {
        string folder = _scratch.WriteYaml(Dog, DogSynset + addition);

        Assert.Matches(
            $@"noun\.animal\.yaml:{line}:\d+: {finding}",
            Command.Run(folder, "--to", "lmf").AssertExit(1).Error
        );
        Command.Run(folder, "--to", "lmf", "--repair").AssertExit(isRepairable ? 0 : 1);
    }

    [Fact]
    public void A_broken_file_hides_no_fault_of_another_and_causes_none()
    {
        var result = Converter.Read(_scratch.WriteYaml("dog: [", DogSynset + "  ili: i2\n"));

        Assert.Equal(["YAML001", "YAML003"], result.Diagnostics.Select(finding => finding.Code));
    }

    [Fact]
    public void An_unknown_key_is_a_loss_with_a_suggestion()
    {
        var outcome = Command
            .Run(_scratch.WriteYaml(Dog, DogSynset + "  hypernim:\n  - 00000001-n\n"), "--to", "lmf", "--lossless")
            .AssertExit(1);

        Assert.Matches("yaml:8:3: error LOSS004: the unknown key \"hypernim\".*Did you mean hypernym", outcome.Error);
    }

    [Theory]
    [InlineData("dog,n,00000001 \r\n\r\n", true)]
    [InlineData("\"dog\";\"n\";\"00000001\"\n;;\n", true)]
    [InlineData("DOG,N,00000001\n", true)]
    [InlineData("dog 00000001\n", false)]
    [InlineData("00000001 00000002,n,dog\n", false)]
    public void Sense_orders_are_read_as_a_spreadsheet_saves_them(string rows, bool isSound)
    {
        _scratch.Write("sense-orders.csv", rows);
        _scratch.WriteYaml();

        var result = Converter.Read(_scratch.Folder);

        Assert.Equal(isSound ? ["dog,n,00000001"] : [], result.Resource.Lexicons[0].Hints.Select(hint => hint.Value));
        Assert.Equal(isSound ? [] : ["YAML005"], result.Diagnostics.Select(finding => finding.Code));
    }

    [Fact]
    public void Backups_and_other_programs_files_are_not_read_as_synsets()
    {
        _scratch.Write("in/noun.animal.yaml.orig", DogSynset);
        _scratch.Write("in/entries-d.yaml~", Dog);
        _scratch.Write("in/site.yml", "title: Dogs\n");
        _scratch.Write("elsewhere/build.yaml", "members: [\n");

        _scratch.WriteYaml();
        var result = Converter.Read(_scratch.Folder).AssertSuccess();

        Assert.Equal((1, 1), (result.Resource.Lexicons[0].Entries.Length, result.Resource.Lexicons[0].Synsets.Length));
        Assert.Equal("site.yml", Assert.Single(result.Diagnostics).Id);
    }

    [Theory]
    [InlineData("nesting")]
    [InlineData("aliases")]
    [InlineData("longer")]
    public void Input_past_a_limit_is_refused(string limit)
    {
        string lines = limit switch
        {
            "nesting" => "  example: " + new string('[', 100_000),
            "aliases" => string.Concat(Enumerable.Range(1, 40).Select(i => $"  a{i}: &a{i} [*a{i - 1}, *a{i - 1}]\n")),
            _ => "  example: >\n" + string.Concat(Enumerable.Repeat($"    {new string('x', 1 << 20)}\n", 17)),
        };

        Assert.Matches(
            $@"noun\.animal\.yaml:\d+:\d+: error IO003: .*{limit}",
            Command
                .Run(_scratch.WriteYaml(Dog, "00000001-n:\n  a0: &a0 []\n" + lines), "--to", "lmf")
                .AssertExit(1)
                .Error
        );
    }
}
