using WnConvert.Model.Transforms;
using WnConvert.Tests.AllFormats;

namespace WnConvert.Tests.Comparison;

public sealed class DiffTests
{
    private const string First = "ex-00000100-n",
        Second = "ex-00000200-n",
        Third = "ex-00000300-n";
    private const string KilnFirst = "ex-kiln-00000100-n",
        KilnSecond = "ex-kiln-00000200-n",
        Oven = "ex-oven-00000100-n",
        Village = "ex-Kiln-00000300-n";

    private static readonly LexicalResource Kiln = Plain.Wordnet();

    [Fact]
    public void Each_feature_of_the_model_is_seen_under_its_name_in_both_directions()
    {
        foreach (var (feature, before, after) in Setting.All("n"))
        {
            string? expected = feature switch
            {
                "Lexicon/SyntacticBehaviour@id" or "LexicalEntry/SyntacticBehaviour@id" => null,
                "Lexicon/SyntacticBehaviour@subcategorizationFrame" => "Lexicon/SyntacticBehaviour",
                "Lexicon/SyntacticBehaviour@senses" or "Sense@subcat" => "Sense/SyntacticBehaviour",
                _ when feature.StartsWith("LexicalEntry/Syn", StringComparison.Ordinal) => "Sense/SyntacticBehaviour",
                "Sense@n" => "Sense@order",
                "LexicalEntry@index" => "Sense@n",
                "Synset@members" => "Sense@memberOrder",
                "Synset@id" or "Form@external" or "Form@writtenForm" or "Requires@ref" or "Requires@version" =>
                    feature.Split('@')[0],
                _ when feature.Split('@')
                        is [_, "relType" or "target"]
                            or [
                                "Lemma/Tag"
                                or "Form/Tag"
                                or "Lemma/Pronunciation"
                                or "Form/Pronunciation",
                                "text"
                                or "category",
                            ] => feature.Split('@')[0],
                _ => feature,
            };
            foreach (
                var differences in new[] { WordnetDiff.Compare(before, after), WordnetDiff.Compare(after, before) }
            )
            {
                Assert.True(
                    expected is null ? differences.IsEmpty : differences.Any(each => each.Feature == expected),
                    $"{feature}: {string.Join("; ", differences)}"
                );
            }
        }
    }

    [Theory]
    [InlineData(MatchBy.Id)]
    [InlineData(MatchBy.Key)]
    [InlineData(MatchBy.Ili)]
    public void A_generated_wordnet_equals_itself_with_its_synsets_relations_and_forms_reversed(MatchBy match)
    {
        foreach (int seed in Enumerable.Range(0, 200))
        {
            var resource = WordnetGenerator.Generate(seed, LmfVersion.Latest, mayExtend: true);
            var reversed = resource
                .Each<Lexicon>(lexicon => lexicon with { Synsets = [.. lexicon.Synsets.Reverse()] })
                .Each<Synset>(synset => synset with { Relations = [.. synset.Relations.Reverse()] })
                .Each<Sense>(sense => sense with { Relations = [.. sense.Relations.Reverse()] })
                .Each<LexicalEntry>(entry => entry with { Forms = [.. entry.Forms.Reverse()] });
            Assert.Empty(
                WordnetDiff.Compare(resource, reversed with { Lexicons = [.. reversed.Lexicons.Reverse()] }, match)
            );
        }
    }

    [Fact]
    public void Members_as_entries_as_senses_or_in_document_order_are_the_same()
    {
        LexicalResource With(params string[] members) =>
            Kiln.First<Synset>(synset => synset with { Members = [.. members] });

        AssertSame(With("ex-oven-n", "ex-kiln-n"), With(Oven, KilnFirst));
        AssertSame(With(KilnFirst, Oven), Kiln);
        AssertSame(Kiln, Kiln.First<Lexicon>(lexicon => lexicon with { Entries = [.. lexicon.Entries.Reverse()] }));
        Assert.Equal(
            [$"{First}: Sense@memberOrder changed: kiln, oven -> oven, kiln"],
            Lines(Kiln, With("ex-oven-n", "ex-kiln-n"))
        );
        Assert.Equal([$"{First}: Synset@members added: {Village}"], Lines(Kiln, With(KilnFirst, Oven, Village)));
    }

    [Fact]
    public void A_frame_is_the_same_wherever_it_is_declared()
    {
        var frame = new SyntacticBehaviour { Frame = "Somebody ----s" };
        var inEntry = Kiln.First<LexicalEntry>(entry => entry with { Frames = [frame] });
        AssertSame(
            inEntry,
            Kiln.First<Lexicon>(lexicon => lexicon with { Frames = [frame with { Senses = [KilnSecond, KilnFirst] }] })
        );
        AssertSame(
            inEntry,
            Kiln.First<Lexicon>(lexicon => lexicon with { Frames = [frame with { Id = "via" }] })
                .Each<Sense>(sense => sense.Id is KilnFirst or KilnSecond ? sense with { Subcat = ["via"] } : sense)
        );
        Assert.Equal(
            [$"{KilnFirst}: Sense@subcat added: nowhere"],
            Lines(Kiln, Kiln.First<Sense>(sense => sense with { Subcat = ["nowhere"] }))
        );
    }

    [Fact]
    public void A_frame_of_an_entry_with_no_sense_counts_although_other_entries_have_it_too()
    {
        static LexicalEntry Taking(LexicalEntry entry, params string[] frames) =>
            entry with
            {
                Frames = [.. frames.Select(frame => new SyntacticBehaviour { Frame = frame })],
            };
        static LexicalResource With(string frame) =>
            Kiln.First<LexicalEntry>(entry => Taking(entry, "It ----s", "They ----"))
                .First<Lexicon>(lexicon =>
                    lexicon with
                    {
                        Entries = [.. lexicon.Entries, Taking(Plain.Entry("fire", "v"), frame)],
                    }
                );

        AssertSame(With("It ----s"), With("It ----s"));
        Assert.Equal(
            [
                "ex-fire-v: LexicalEntry/SyntacticBehaviour removed: It ----s",
                "ex-fire-v: LexicalEntry/SyntacticBehaviour added: They ----",
            ],
            Lines(With("It ----s"), With("They ----"))
        );
    }

    [Fact]
    public void A_run_of_white_space_is_one_space_unless_it_is_preserved()
    {
        const string Wrapped = "\n  a heated\r\n\t chamber ";
        var wrapped = Kiln.First<Definition>(definition => definition with { Text = Wrapped });
        static LexicalResource Preserved(LexicalResource wordnet) =>
            wordnet.First<Definition>(definition => definition with { PreserveSpace = true });

        AssertSame(Kiln, wrapped);
        Assert.Equal(
            "Definition@text",
            Assert.Single(WordnetDiff.Compare(Preserved(Kiln), Preserved(wrapped))).Feature
        );
        Assert.Single(Lines(Kiln, Kiln.First<Definition>(definition => definition with { Text = "a heatedchamber" })));
    }

    [Theory]
    [InlineData("noun.artifact")]
    [InlineData("pottery")]
    public void A_lexfile_is_the_same_as_that_subject(string name) =>
        AssertSame(
            Kiln.First<Synset>(synset => synset with { Lexfile = name }),
            Kiln.First<Synset>(synset => synset with { Metadata = Metadata.None.With(MetadataField.Subject, name) })
        );

    [Fact]
    public void Numbers_and_indexes_count_only_for_the_order_that_they_express()
    {
        LexicalResource Numbered(string first, string second, string village) =>
            Kiln.Each<LexicalEntry>(entry => entry with { Index = SenseKey.Fold(entry.Lemma!.WrittenForm) })
                .Each<Sense>(sense =>
                    sense with
                    {
                        Number = sense.Id switch
                        {
                            KilnFirst => first,
                            KilnSecond => second,
                            _ => village,
                        },
                    }
                );

        AssertSame(Kiln, Numbered("1", "2", "3"));
        AssertSame(Numbered("1", "3", "2"), Numbered("10", "30", "20"));
        AssertSame(
            Numbered("2", "1", "3"),
            Kiln.First<LexicalEntry>(entry => entry with { Senses = [.. entry.Senses.Reverse()] })
        );
        Assert.Equal(
            [
                $"ex-kiln-n: Sense@n changed: kiln {KilnFirst}, Kiln {Village}, kiln {KilnSecond} -> "
                    + $"kiln {KilnFirst}, kiln {KilnSecond}, Kiln {Village}",
            ],
            Lines(Numbered("1", "3", "2"), Numbered("1", "2", "3"))
        );
    }

    [Fact]
    public void Stated_defaults_inherited_values_hints_and_outer_white_space_are_no_difference()
    {
        var stated = Kiln.Each<Synset>(synset =>
                synset with
                {
                    Lexicalized = true,
                    Hints = [new Hint("family", 1, "name", "value")],
                }
            )
            .Each<Definition>(definition =>
                definition with
                {
                    Text = $"\n  {definition.Text}\n",
                    Language = "EN",
                    PreserveSpace = false,
                }
            )
            .Each<AnnotatedElement>(element =>
                element with
                {
                    Metadata = Metadata.None.With(MetadataField.ConfidenceScore, "1.00"),
                }
            );
        AssertSame(Kiln, stated with { LmfVersion = LmfVersion.V10, IsRelaxed = true });
        Assert.Equal(
            ["ex: Lexicon@language changed: en -> sv"],
            Lines(Kiln, Kiln.First<Lexicon>(lexicon => lexicon with { Language = "sv" }))
        );

        var preserved = Kiln.First<Definition>(definition => definition with { PreserveSpace = true });
        Assert.Equal(
            "Definition@text",
            Assert
                .Single(
                    WordnetDiff.Compare(
                        preserved,
                        preserved.First<Definition>(each => each with { Text = each.Text + " " })
                    )
                )
                .Feature
        );
    }

    [Fact]
    public void A_satellite_is_an_adjective_on_a_lemma_but_not_on_a_synset()
    {
        var adjectives = Plain.Wordnet("a");
        AssertSame(adjectives, adjectives.Each<Lemma>(lemma => lemma with { PartOfSpeech = PartOfSpeech.Satellite }));
        Assert.Equal(
            ["ex-00000100-a: Synset@partOfSpeech changed: a -> s"],
            Lines(adjectives, adjectives.First<Synset>(synset => synset with { PartOfSpeech = PartOfSpeech.Satellite }))
        );
    }

    [Fact]
    public void A_sense_key_is_the_same_in_the_id_as_in_an_identifier()
    {
        var inId = Kiln.First<Sense>(sense => sense with { Id = "ex-kiln__1.06.00.." });
        AssertSame(inId, inId.First<Sense>(sense => WithKey(sense, "kiln%1:06:00::")));
        AssertSame(inId, Kiln.First<Sense>(sense => WithKey(sense, "kiln%1:06:00::")));
        Assert.Equal(
            ["ex-kiln__1.06.00..: Sense@dc:identifier changed: kiln%1:06:00:: -> kiln%1:06:01::"],
            Lines(inId, Kiln.First<Sense>(sense => sense with { Id = "ex-kiln__1.06.01.." }), MatchBy.Key)
        );
    }

    [Fact]
    public void The_order_of_definitions_and_examples_counts()
    {
        LexicalResource With(params string[] texts) =>
            Kiln.First<Synset>(synset =>
                synset with
                {
                    Definitions = [.. texts.Select(text => new Definition { Text = text })],
                    Examples = [.. texts.Select(text => new Example { Text = text })],
                }
            );

        Assert.Equal(
            [
                $"{First}: Definition@order changed: \"a\", \"b\" -> \"b\", \"a\"",
                $"{First}: Synset/Example@order changed: \"a\", \"b\" -> \"b\", \"a\"",
            ],
            Lines(With("a", "b"), With("b", "a"))
        );
        Assert.Equal(
            [$"{First}: Definition added: c", $"{First}: Synset/Example added: c"],
            Lines(With("a", "b"), With("c", "a", "b"))
        );
    }

    [Fact]
    public void Another_lexicon_id_is_one_difference_though_it_prefixes_every_id() =>
        Assert.Equal(
            ["ex: Lexicon@id changed: ex -> other"],
            Lines(Linked(), IdRenamer.RenameLexicon(Linked(), Kiln.Lexicons[0], "other"))
        );

    [Theory]
    [InlineData(MatchBy.Key)]
    [InlineData(MatchBy.Ili)]
    public void Synsets_that_swapped_ids_are_paired_by_key_or_ili(MatchBy match)
    {
        var old = Linked()
            .Each<Sense>(sense =>
                match == MatchBy.Key
                    ? WithKey(sense, $"{sense.Id.Split('-')[1].ToLowerInvariant()}%1:06:0{sense.SynsetId[8]}::")
                    : sense
            )
            .Each<Synset>(synset => match == MatchBy.Ili ? synset with { Ili = $"i{synset.Id[8]}" } : synset);
        var swapped = IdRenamer.Rename(old, id => id switch
            {
                Second => Third,
                Third => Second,
                First => id,
                _ => id + "x",
            });
        AssertSame(old, swapped, match);

        var edited = swapped
            .Each<Definition>(definition =>
                definition with
                {
                    Text = definition.Text.Replace("drying", "hop", StringComparison.Ordinal),
                }
            )
            .Each<Relation>(relation => relation with { Target = Second });
        Assert.Equal(
            [
                $"{First}: SynsetRelation removed: hypernym {Second} (kiln)",
                $"{First}: SynsetRelation added: hypernym {Second} (Kiln)",
                $"{Second}: Definition@text changed: a drying house -> a hop house",
            ],
            Lines(old, edited, match)
        );
    }

    [Fact]
    public void Synsets_with_different_ilis_are_different_concepts()
    {
        var differences = WordnetDiff.Compare(
            Kiln.First<Synset>(synset => synset with { Ili = "i1" }),
            Kiln.First<Synset>(synset => synset with { Ili = "i2" }),
            MatchBy.Ili
        );
        Assert.Equal(
            [DifferenceKind.Removed, DifferenceKind.Added],
            differences.Where(each => each.Feature == "Synset").Select(each => each.Kind)
        );
    }

    [Fact]
    public void A_word_that_moves_to_another_synset_is_followed_by_its_key()
    {
        var old = Kiln.Each<Sense>(sense =>
            WithKey(sense, $"{sense.Id.Split('-')[1].ToLowerInvariant()}%1:06:0{sense.SynsetId[8]}::")
        );
        Assert.Equal(
            [$"{Oven}: Sense@synset changed: {First} (kiln, oven) -> {Second} (kiln, oven)"],
            Lines(
                old,
                old.Each<Sense>(sense => sense.Id == Oven ? sense with { SynsetId = Second } : sense),
                MatchBy.Key
            )
        );
    }

    private static LexicalResource Linked() =>
        Kiln.First<Synset>(synset =>
            synset with
            {
                Relations = [new Relation { Type = RelationType.Hypernym, Target = Second }],
            }
        );

    private static Sense WithKey(Sense sense, string key) =>
        sense with
        {
            Metadata = Metadata.None.With(MetadataField.Identifier, key),
        };

    private static string[] Lines(LexicalResource old, LexicalResource @new, MatchBy match = MatchBy.Id) =>
        [.. WordnetDiff.Compare(old, @new, match).Select(each => each.ToString())];

    private static void AssertSame(LexicalResource old, LexicalResource @new, MatchBy match = MatchBy.Id)
    {
        Assert.Empty(Lines(old, @new, match));
        Assert.Empty(Lines(@new, old, match));
    }
}
