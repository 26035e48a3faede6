using CsCheck;

namespace WnConvert.Tests.W7;

public sealed class W7WriterTests
{
    private static string Sample => File.ReadAllText(Project.File("samples/tools.w7"));

    [Fact]
    public void Cards_come_back_as_they_were_with_no_loss()
    {
        var (cards, losses) = Cards.Write(Cards.ReadSound(Sample));
        Assert.Equal(Sample, cards);
        Assert.Empty(losses);
    }

    [Fact]
    public void The_canonical_cards_of_hint_version_1_do_not_change()
    {
        string golden = File.ReadAllText(Project.TestFile("W7/Golden/canonical-1.w7"));
        Assert.Equal(golden, Cards.Write(Cards.ReadSound(Sample), omitsHints: true).Cards);
        Assert.All(Cards.ReadSound(golden).Entries, entry => Assert.Empty(entry.Hints));
    }

    [Fact]
    public void A_changed_definition_wins_over_the_hint_and_the_others_keep_their_fonts()
    {
        var lexicon = Cards.ReadSound(
            "F;hoe;;;;n;;\nD;1;;;n;a [italic flat] blade <a sharp ~>\nD;2;;;n;a [italic low] headland\n"
        );
        lexicon = lexicon with
        {
            Synsets =
            [
                lexicon.Synsets[0],
                lexicon.Synsets[1] with
                {
                    Definitions = [new Definition { Text = "a cape" }],
                },
            ],
        };
        Assert.Equal(
            "F;hoe;;;;n;;\nD;1;;;n;a [italic flat] blade <a sharp ~>\nD;2;;;n;a cape\n",
            Cards.Write(lexicon).Cards
        );
    }

    [Fact]
    public void Synonyms_and_relations_become_cross_references_and_the_rest_is_reported()
    {
        static LexicalEntry Entry(string id, string word, string synset, params Relation[] relations) =>
            new()
            {
                Id = id,
                Lemma = new() { WrittenForm = word, PartOfSpeech = PartOfSpeech.Noun },
                Senses =
                [
                    new Sense
                    {
                        Id = id + "1",
                        SynsetId = synset,
                        Relations = [.. relations],
                    },
                ],
            };

        var (cards, losses) = Cards.Write(
            new()
            {
                Id = "wn",
                Entries =
                [
                    Entry("a", "bed", "plot"),
                    Entry("b", "plot", "plot", new Relation { Type = RelationType.Antonym, Target = "a1" }),
                    Entry("c", "bed", "couch", new Relation { Type = RelationType.Also, Target = "b1" }),
                ],
                Synsets =
                [
                    new Synset { Id = "plot", Definitions = [new Definition { Text = "dug ground" }] },
                    new Synset { Id = "couch" },
                ],
            }
        );
        Assert.Equal(
            "F;bed;1;;;n;;\nD;0;;;n;dug ground\nX;plot;;;6;\nF;plot;;;;n;;\nD;0;;;n;dug ground\nX;bed;1;;6;\n"
                + "F;bed;2;;;n;;\nD;0;;;n;\nX;plot;;;0;\n",
            cards
        );
        Assert.Equal(
            [
                "ids of entries are not kept",
                "ids of senses or of their synsets are not kept",
                "sense relations of type antonym left out",
                "synsets split into one definition for each word",
            ],
            losses
        );
    }

    [Fact]
    public void Any_text_comes_back_from_sound_ascii_cards_of_at_most_80_columns()
    {
        var piece = OneOf(
            "a",
            "n;",
            " ",
            "  ",
            ";",
            "#",
            "~",
            "(",
            ")",
            "[mini ",
            "]",
            "{pi}",
            "<",
            ">",
            "\n",
            "\t",
            "é",
            "中文",
            "😀",
            "2",
            "½",
            new string('x', 90)
        );
        var text = piece.Array[1, 30].Select(string.Concat);
        Gen.Select(text, text, text, OneOf([.. PartOfSpeech.All]))
            .Sample(
                (word, definition, example, partOfSpeech) =>
                {
                    var sense = new Sense
                    {
                        Id = "s",
                        SynsetId = "c",
                        Metadata = Metadata.None.With(MetadataField.Note, example),
                    };
                    string cards = Cards
                        .Write(
                            new()
                            {
                                Entries =
                                [
                                    new LexicalEntry
                                    {
                                        Id = "e",
                                        Lemma = new() { WrittenForm = word, PartOfSpeech = partOfSpeech },
                                        Senses = [sense],
                                    },
                                ],
                                Synsets =
                                [
                                    new Synset
                                    {
                                        Id = "c",
                                        Definitions = [new Definition { Text = definition }],
                                        Examples = [new Example { Text = example }],
                                    },
                                ],
                            }
                        )
                        .Cards;
                    Assert.All(cards.Split('\n'), line => Assert.Matches("^[ -~]{0,80}$", line));
                    var back = Cards.ReadSound(cards);
                    Assert.Equal(
                        (word, definition, example, example),
                        (
                            back.Entries[0].Lemma!.WrittenForm,
                            back.Synsets[0].Definitions[0].Text,
                            back.Synsets[0].Examples[0].Text,
                            back.Entries[0].Senses[0].Metadata[MetadataField.Note]
                        )
                    );
                },
                seed: "0000000000w7",
                iter: 300,
                threads: 1
            );
    }

    private static Gen<T> OneOf<T>(params T[] choices) => Gen.Int[0, choices.Length - 1].Select(i => choices[i]);
}
