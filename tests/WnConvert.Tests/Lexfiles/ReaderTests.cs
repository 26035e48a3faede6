using System.Text;

namespace WnConvert.Tests.Lexfiles;

public sealed class ReaderTests
{
    [Fact]
    public void The_sample_has_reflexive_pointers_cluster_links_and_counted_senses()
    {
        var result = Converter.Read(Project.File("samples/lexfiles")).AssertSuccess();

        Assert.Equal("lexfiles", result.From?.Name);
        Assert.Empty(result.Diagnostics);
        Assert.Superset(
            new HashSet<string>
            {
                "{vessel} hyponym {ferry}",
                "{vessel} mero_part {sail}",
                "{pier} instance_hyponym {Pier 9}",
                "shallow antonym deep",
                "sail derivation sailor",
                "{deep} similar {bottomless}",
                "{bottomless} similar {deep}",
                "{depth} attribute {shallow}",
                "fathomlessly pertainym fathomless",
            },
            result.Resource.Relations().ToHashSet()
        );
        var sail = result
            .Resource.Lexicons[0]
            .Entries.Single(entry => entry.Lemma is { WrittenForm: "sail", PartOfSpeech.Code: "n" });
        Assert.Equal(
            ["sail%1:06:00::", "sail%1:06:01::"],
            sail.Senses.Select(sense => sense.Metadata[MetadataField.Identifier])
        );
        Assert.Equal("5", sail.Senses[0].Counts[0].Text);
        Assert.Equal((7, 5), (sail.Senses[0].Position.Line, sail.Senses[0].Position.Column));
        Assert.Equal(
            "went",
            result.Resource.Lexicons[0].Entries.Single(entry => entry.Lemma?.WrittenForm == "go").Forms[0].WrittenForm
        );
    }

    [Fact]
    public void Without_a_cntlist_the_later_sense_comes_first()
    {
        var entry = Sources
            .Read("== noun.act\n{ run, (a race) }\n{ run1, (a series) }")
            .AssertSuccess()
            .Resource.Lexicons[0]
            .Entries[0];

        Assert.Equal(
            ["run%1:04:01::", "run%1:04:00::"],
            entry.Senses.Select(sense => sense.Metadata[MetadataField.Identifier])
        );
    }

    [Fact]
    public void The_additions_of_FinnWordNet_are_read()
    {
        var resource = Sources
            .Read(
                """
                == adj.all
                [
                { [ KYLMÄ<approximate/>, LÄMMIN,! ] (cold) }
                { jäinen, (icy) }
                ----
                { LÄMMIN, (warm) }
                ]
                == adv.all
                { [ jäisesti, adj.all:jäinen,\] (icily) }
                == noun.act
                { EU\:n_työ16, EU\:n_työ1, tina\(IV\)\,_5", \", C\+\+<note>a\,_b</note>2, (odd words) }
                """
            )
            .AssertSuccess()
            .Resource;

        Assert.Superset(
            new HashSet<string>
            {
                "eu:n_työ%1:04:16::",
                "tina(iv),_5%1:04:00::",
                "\"%1:04:00::",
                "c++%1:04:02::",
                "jäinen%5:00:00:kylmä:00",
            },
            resource.Keys().ToHashSet()
        );
        Assert.Contains("jäisesti pertainym jäinen", resource.Relations());
        Assert.Contains("lämmin antonym kylmä", resource.Relations());
        Assert.Equal(
            "<approximate/>",
            resource.Lexicons[0].Entries.Single(entry => entry.Lemma?.WrittenForm == "kylmä").Senses[0].Metadata[
                MetadataField.Note
            ]
        );
    }

    [Fact]
    public void A_marker_may_stand_before_or_after_the_lex_id()
    {
        var senses = Sources
            .Read("== adj.all\n{ awake2(p), }\n{ former(a)1, }")
            .AssertSuccess()
            .Resource.Lexicons[0]
            .Entries.SelectMany(entry => entry.Senses);

        Assert.Equal(
            [("awake%3:00:02::", "p"), ("former%3:00:01::", "a")],
            senses.Select(sense => (sense.Metadata[MetadataField.Identifier], sense.AdjPosition))
        );
    }

    [Fact]
    public void New_files_are_numbered_and_side_files_are_no_sources()
    {
        var result = Sources
            .Read(
                """
                == verb.cooking
                { stew, frames: 8 }
                == noun.tools
                { awl, }
                == NOUN.ACT.txt
                { deed, noun.tools:awl,@ }
                == noun.tools~
                { backup, }
                == noun.tools.bak
                { backup, }
                == #noun.tools#
                { backup, }
                == .noun.tools.swp
                binary
                == verb.Framestext
                1  Something ----s
                == noun.exc
                awlen awl
                == README
                { not, a source }
                """
            )
            .AssertSuccess();

        Assert.Equal(["awl%1:45:00::", "deed%1:04:00::", "stew%2:46:00::"], result.Resource.Keys());
        Assert.Empty(result.Diagnostics);
    }

    [Fact]
    public void A_lexnames_file_gives_the_numbers() =>
        Assert.Equal(
            ["awl%1:00:00::", "deed%1:01:00::"],
            Sources
                .Read("== lexnames\n00 noun.tools 1\n01 noun.act 1\n== noun.act\n{ deed, }\n== noun.tools\n{ awl, }")
                .Resource.Keys()
        );

    [Fact]
    public void Named_files_are_numbered_in_the_order_of_the_command_line()
    {
        using var scratch = new Scratch();
        string[] files =
        [
            scratch.Write("noun.zoo", "{ yak, noun.art:ink,@ }"),
            scratch.Write("noun.art", "{ ink, }"),
            scratch.Write("cntlist", "4 yak%1:45:00:: 1"),
        ];

        string xml = Command.Run([.. files, "--to", "lmf"]).AssertSuccess().Output;

        Assert.Contains("ink%1:46:00::", xml, StringComparison.Ordinal);
        Assert.Contains("<Count>4</Count>", xml, StringComparison.Ordinal);
    }

    [Fact]
    public void Files_as_Windows_saves_them_give_the_same_wordnet()
    {
        using var scratch = new Scratch();
        foreach (string path in Directory.GetFiles(Project.File("samples/lexfiles")))
        {
            string text = File.ReadAllText(path).Replace("\n", " \r\n", StringComparison.Ordinal).TrimEnd();
            scratch.Write(
                $"mes fichiers é/{Path.GetFileName(path).ToUpperInvariant()}",
                [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(text)]
            );
        }

        var saved = Converter.Read(scratch.Folder).AssertSuccess();

        Assert.Empty(
            WordnetDiff.Compare(Converter.Read(Project.File("samples/lexfiles")).Resource, saved.Resource, MatchBy.Id)
        );
    }

    [Theory]
    [InlineData("{ bar, (either | or) }", "data.noun", "| either \u00A6 or  ")]
    [InlineData("{ bar<note>pub</note>, (inn) }", "index.noun", "\nbar n 1 ")]
    public void What_a_database_cannot_hold_of_a_source_is_still_reported(string source, string file, string expected)
    {
        using var scratch = new Scratch();

        var result = Converter
            .Convert(Sources.Write(scratch, $"== noun.act\n{source}"), scratch["dict"], new() { To = "wndb" })
            .AssertSuccess();

        Assert.Contains(expected, scratch.Read($"dict/{file}"), StringComparison.Ordinal);
        Assert.Contains(result.Diagnostics, finding => Codes.IsLoss(finding.Code));
    }
}
