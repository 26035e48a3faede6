using static WnConvert.Tests.Rdf.Snippets;

namespace WnConvert.Tests.Rdf;

public class GraphReadingTests
{
    [Theory]
    [InlineData("wn:ili ili:i5", "Synset id=y ili=i5")]
    [InlineData("wn:ili <http://globalwordnet.org/ili/i5>", "Synset id=y ili=i5")]
    [InlineData("wn:ili <ili:i5>", "Synset id=y ili=i5")]
    [InlineData("wn:ili <http://globalwordnet.github.io/schemas/wn#ilii5>", "Synset id=y ili=i5")]
    [InlineData("wn:ili \"i5\"", "Synset id=y ili=i5")]
    [InlineData("owl:sameAs ili:i5", "Synset id=y ili=i5")]
    [InlineData("skos:exactMatch ili:i5", "Synset id=y ili=i5")]
    [InlineData("wn:ili ili:in", "Synset id=y ili=in")]
    [InlineData("wn:ili ili:", "Synset id=y")]
    [InlineData("<http://wordnet-rdf.princeton.edu/ontology#partOfSpeech> wn:phrase", "Synset id=y partOfSpeech=t")]
    [InlineData(
        "<https://globalwordnetnet.github.io/schemas/wn#partOfSpeech> wn:named_entity",
        "Synset id=y partOfSpeech=t"
    )]
    [InlineData("<http://purl.org/dc/elements/1.1/subject> \"noun.act\"@en", "Synset id=y lexfile=noun.act")]
    [InlineData("<https://globalwordnet.github.io/schemas/dc/subject> \"botany\"", "Synset id=y [dc:subject, botany]")]
    [InlineData("wn:members \"b a\"", "Synset id=y members=b a")]
    [InlineData("wn:memberList ( \"b\" :a )", "Synset id=y members=b a")]
    [InlineData("skos:definition \"un mot\"@fr", "Definition text=un mot language=fr")]
    [InlineData("wn:definition [ <rdf:value> \"a word\"@EN ]", "Definition text=a word")]
    [InlineData(
        "skos:example [ rdf:value \"ein Wort\"@en ; dc:language \"de\" ]",
        "Synset/Example text=ein Wort language=de"
    )]
    [InlineData("wn:part_holonym :z", "SynsetRelation relType=holo_part target=z")]
    [InlineData(
        "wn:also :z . [ vartrans:source :y ; vartrans:category wn:examplifies ; vartrans:target :z ]",
        "SynsetRelation relType=exemplifies target=z"
    )]
    [InlineData(
        "wn:also :z . [ vartrans:source :y ; dc:type \"kin\" ; vartrans:target :z ]",
        "SynsetRelation relType=other target=z [dc:type, kin]"
    )]
    [InlineData("ontolex:lexicalizedSense :s . :e wn:sense :s", "Sense id=s synset=y")]
    [InlineData("wn:ili ili: . :e ontolex:index \"w\"", "LexicalEntry id=e index=w")]
    [InlineData("wn:ili ili: . :e rdfs:label \"word\"", "LexicalEntry id=e")]
    [InlineData(
        "wn:ili ili: . :e ontolex:otherForm [ ontolex:writtenRep \"w\" ; "
            + "wn:pronunciation [ rdf:value \"u\" ; vartrans:phonemic false ] ]",
        "Form/Pronunciation text=u phonemic=false"
    )]
    [InlineData(
        "wn:ili ili: . :ex dc:title \"T\" ; dc:rights <http://example.org/l>",
        "Lexicon id=ex label=T language=en license=http://example.org/l"
    )]
    [InlineData("wn:ili ili: . :ex skos:member :z . :z wn:lexfile \"f\"@en", "Synset id=z lexfile=f")]
    public void Other_producers_spellings_are_read(string statements, string expected)
    {
        var resource = Read(Turtle($":y skos:inConcept :ex ; {statements} ."), Lossless).AssertSuccess().Resource;

        Assert.Contains(
            expected,
            Content(resource).Select(line => line.Replace("  ", " ", StringComparison.Ordinal).Trim())
        );
    }

    [Theory]
    [InlineData(":e synsem:synBehavior :f . :f rdfs:label \"F\" ; wn:senseSubcat :s2 .")]
    [InlineData(":s2 wn:senseSubcat :f . :f rdfs:label \"F\" .")]
    [InlineData(":s2 wn:subcat \"f\" . :f a synsem:SyntacticFrame ; rdfs:label \"F\" .")]
    [InlineData(":e synsem:synBehavior [ rdfs:label \"F\" ; wn:senses :s2 ] .")]
    [InlineData(":e synsem:synBehavior [ rdfs:label \"F\" ; <rdf:senses> \"s2\" ] .")]
    [InlineData(":e synsem:synBehavior [ rdfs:label \"F\" ; wn:senseSubcat :s2 ] .")]
    public void Each_way_to_give_one_sense_a_frame_is_read(string statements)
    {
        var resource = Read(Turtle($":e ontolex:sense :s1, :s2 . {statements}"), Lossless).AssertSuccess().Resource;

        var entry = resource.Lexicons[0].Entries[0];
        Assert.Equal(
            ["", "F"],
            entry.Senses.Select(sense =>
                string.Concat(new FrameIndex(resource).Of(entry, sense).Select(frame => frame.Frame))
            )
        );
    }

    [Fact]
    public void A_frame_that_entries_share_moves_to_the_lexicon_and_equal_anonymous_ones_merge()
    {
        var lexicon = ReadWhole(
            Turtle(
                """
                :e ontolex:sense :s ; synsem:synBehavior :f, [ rdfs:label "G" ], [ rdfs:label "G" ] .
                :ex lime:entry :e2 . :e2 ontolex:canonicalForm "other" ; ontolex:sense :s2 ; synsem:synBehavior :f .
                :f rdfs:label "F" .
                """
            )
        );

        Assert.Equal("f", Assert.Single(lexicon.Frames).Id);
        Assert.Equal("G", Assert.Single(lexicon.Entries[0].Frames).Frame);
        Assert.All(lexicon.Entries, entry => Assert.Equal("f", Assert.Single(entry.Senses[0].Subcat)));
    }

    [Fact]
    public void A_direct_triple_and_a_node_for_one_relation_merge_and_repeated_triples_count_once()
    {
        var lexicon = ReadWhole(
            Turtle(
                """
                :y skos:inScheme :ex, :ex ; wn:hypernym :z, :z ; wn:also :z ; wn:lexfile "f", "f" .
                [] vartrans:source :y ; vartrans:category wn:hypernym ; vartrans:target :z .
                """
            )
        );

        Assert.Equal("hypernym z, also z", Describe(Assert.Single(lexicon.Synsets).Relations));
    }

    [Fact]
    public void IRIs_that_are_no_ids_get_legal_and_unique_ones_whatever_their_order()
    {
        string[] statements =
        [
            "<https://example.org/> a lime:Lexicon ; lime:language \"en\" ; dc:license <https://example.org/l> .",
            .. ((string[])["lemma/'hood#'hood-n", "lemma/a%20b#a%20b-n", "lemma/Dog#x", "lemma/dog#x"]).Select(path =>
                $"<https://example.org/> lime:entry <https://example.org/{path}> . "
                + $"<https://example.org/{path}> ontolex:canonicalForm \"{path[6]}\" ."
            ),
        ];
        string[] Ids(IEnumerable<string> lines) =>
            [
                .. Read($"{Prefixes}\n{string.Join('\n', lines)}")
                    .AssertSuccess()
                    .Resource.Lexicons[0]
                    .Entries.Select(entry => $"{entry.Lemma!.WrittenForm} {entry.Id}")
                    .Order(StringComparer.Ordinal),
            ];

        Assert.Equal(["' example.org--apos-hood-n", "D x", "a example.org-a_b-n", "d x-2"], Ids(statements));
        Assert.Equal(Ids(statements), Ids(Enumerable.Reverse(statements)));
    }

    [Fact]
    public void Children_may_be_given_as_a_list() =>
        Assert.Equal(
            ["s2", "s1"],
            ReadWhole(Turtle(":e ontolex:sense ( :s2 :s1 ) .")).Entries[0].Senses.Select(sense => sense.Id)
        );

    [Fact]
    public void A_written_form_in_another_language_than_its_lexicon_is_counted()
    {
        var loss = Assert.Single(Read(Turtle(":e ontolex:otherForm [ ontolex:writtenRep \"mot\"@fr ] .")).Diagnostics);

        Assert.Equal(("LOSS004", "@fr", 3), (loss.Code, loss.Id, loss.Position.Line));
    }

    [Fact]
    public void Unused_triples_are_counted_by_predicate()
    {
        var result = Read(
            Turtle(":e rdfs:seeAlso :a, :b ;\n <http://example.org/weight> 3 ; wn:partOfSpeech wn:verb .")
        );

        Assert.Equal(
            ["3 rdfs:seeAlso 2", "4 <http://example.org/weight> 1", "4 wn:partOfSpeech 1"],
            result
                .Diagnostics.Where(each => each.Code == "LOSS004")
                .Select(each => $"{each.Position.Line} {each.Subject!.Split(' ')[4]} {each.Count}")
        );
    }

    [Fact]
    public void Entries_and_synsets_in_no_lexicon_are_kept()
    {
        var result = Read(
            $"{Prefixes}\n:e ontolex:canonicalForm [ ontolex:writtenRep \"mot\"@fr ] ; ontolex:sense :s . "
                + ":s ontolex:reference :y . :y wn:ili ili:i1 ."
        );

        var lexicon = Assert.Single(result.AssertSuccess().Resource.Lexicons);
        Assert.Equal(
            ("fr", "e", "i1"),
            (lexicon.Language, Assert.Single(lexicon.Entries).Id, Assert.Single(lexicon.Synsets).Ili)
        );
        Assert.Equal(["RDF004", "RDF004"], result.Diagnostics.Select(each => each.Code));
    }

    [Fact]
    public void A_graph_with_no_wordnet_is_an_error_that_says_what_was_looked_for()
    {
        var fault = Assert.Single(
            Read($"{Prefixes}\n:a skos:inScheme :b ; skos:definition \"a thesaurus\" .").Diagnostics
        );

        Assert.Equal(("IO008", Severity.Error), (fault.Code, fault.Severity));
        Assert.Contains("lime:Lexicon", fault.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(":e wn:note \"é\" \"x\" .", "RDF001", 3, 16)]
    [InlineData(":e wn:note \"open .", "RDF001", 3, 12)]
    [InlineData(":e wn:note \"\"\"a\r\nb\"\"\" ;\n  foo:bar 1 ; foo:baz 2 .", "RDF002", 5, 3)]
    [InlineData(":y skos:inScheme :ex ; wn:memberList _:l .\n_:l rdf:first ! .", "RDF001", 4, 15)]
    [InlineData(":e wn:note <a b> .", "RDF001", 3, 14)]
    [InlineData(":y skos:inScheme :ex ; wn:memberList _:l . _:l rdf:first :e ; rdf:rest _:l .", "RDF006", 3, 38)]
    public void A_fault_has_its_code_line_and_column(string statements, string code, int line, int column)
    {
        var fault = Assert.Single(Read(Turtle(statements)).Diagnostics, each => each.Severity == Severity.Error);

        Assert.Equal((code, line, column), (fault.Code, fault.Position.Line, fault.Position.Column));
    }

    [Fact]
    public void Reading_goes_on_after_a_faulty_statement()
    {
        string text = Turtle(":a :b .\n:c :d ; ; .\n:y skos:inScheme :ex .");

        Assert.Equal(
            [3, 4],
            Read(text).Diagnostics.Where(each => each.Code == "RDF001").Select(each => each.Position.Line)
        );
        Assert.Single(Read(text, new() { Repair = true }).AssertSuccess().Resource.Lexicons[0].Synsets);
    }

    [Theory]
    [InlineData("[ :p ", 1000)]
    [InlineData("( ", 100_000)]
    [InlineData("x", 17 << 20)]
    public void Input_past_a_limit_is_refused(string piece, int times) =>
        Assert.Equal(
            "IO003",
            Assert.Single(Read(Turtle(":e :p " + string.Concat(Enumerable.Repeat(piece, times)))).Diagnostics).Code
        );

    [Fact]
    public void Nodes_that_are_shared_to_multiply_the_wordnet_are_refused()
    {
        var numbers = Enumerable.Range(0, 3000);
        string text = Turtle(
            string.Concat(
                numbers.Select(i => $":ex lime:entry :e{i} . :e{i} ontolex:canonicalForm _:f . _:f wn:tag \"{i}\" .\n")
            )
        );

        Assert.Equal("IO003", Assert.Single(Read(text).Diagnostics).Code);
    }

    [Theory]
    [InlineData(
        ":y a ontolex:LexicalConcept ; skos:inScheme :ex .\n\n:y a ontolex:LexicalConcept ; skos:inScheme :ex .",
        "E101",
        5
    )]
    [InlineData(":e a ontolex:LexicalEntry .\n:e a ontolex:LexicalConcept ; skos:inScheme :ex .", "E101", 4)]
    [InlineData(":y skos:inScheme :ex ;\n wn:hypernym :nothing .", "E401", 4)]
    public void Validation_finds_faults_of_the_model_on_their_lines(string statements, string code, int line)
    {
        var fault = Assert.Single(Read(Turtle(statements), new() { Validate = true }).Diagnostics);

        Assert.Equal((code, line), (fault.Code, fault.Position.Line));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(233)]
    [InlineData(234)]
    [InlineData(5000)]
    public void In_RDF_XML_an_IRI_may_be_long_and_its_base_may_follow_it(int letters)
    {
        string id = new string('e', letters) + "𠮷𠮷";
        var lexicon = ReadWhole(
            $"""
            <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#"
                xmlns:lime="http://www.w3.org/ns/lemon/lime#" xmlns="http://www.w3.org/ns/lemon/ontolex#">
              <lime:Lexicon rdf:about="http://example.org/a#ex">
                <lime:entry rdf:resource="http://example.org/a#{id}"/></lime:Lexicon>
              <LexicalEntry rdf:about="#{id}" xml:base="http://example.org/a">
                <canonicalForm rdf:nodeID="f"/></LexicalEntry>
              <Form rdf:nodeID="f"><writtenRep>Wort</writtenRep></Form>
            </rdf:RDF>
            """
        );

        Assert.Equal([(id, "Wort")], lexicon.Entries.Select(entry => (entry.Id, entry.Lemma?.WrittenForm)));
    }

    [Fact]
    public void Entities_for_namespaces_may_expand_with_the_size_of_the_file()
    {
        string wn = "http://example.org/" + new string('n', 200) + "/";
        var synsets = Enumerable
            .Range(0, 26_000)
            .Select(i =>
                $"""<LexicalConcept rdf:about="&n;y{i:D46}"><skos:inScheme rdf:resource="&n;ex"/></LexicalConcept>"""
            );

        var lexicon = ReadWhole(
            $"""
            <!DOCTYPE rdf:RDF [ <!ENTITY n "{wn}"> ]>
            <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns="http://www.w3.org/ns/lemon/ontolex#"
                xmlns:skos="http://www.w3.org/2004/02/skos/core#">
              <Lexicon rdf:about="&n;ex"/>{string.Join('\n', synsets)}
            </rdf:RDF>
            """
        );

        Assert.Equal(26_000, lexicon.Synsets.Length);
    }

    [Fact]
    public void RDF_XML_with_entities_attributes_and_a_base_is_read()
    {
        var lexicon = ReadWhole(
            """
            <?xml version="1.0"?>
            <!DOCTYPE rdf:RDF [ <!ENTITY wn "https://globalwordnet.github.io/schemas/wn#"> ]>
            <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:wn="&wn;"
                xmlns:lime="http://www.w3.org/ns/lemon/lime#"
                xmlns="http://www.w3.org/ns/lemon/ontolex#" xml:base="http://example.org/a" xml:lang="de">
              <lime:Lexicon rdf:ID="ex">
                <lime:entry>
                  <LexicalEntry rdf:about="#e" wn:note="Notiz">
                    <canonicalForm xmlns:o="http://www.w3.org/ns/lemon/ontolex#" o:writtenRep="Wort"/>
                    <otherForm rdf:parseType="Resource"><writtenRep> Wörter </writtenRep></otherForm>
                    <wn:partOfSpeech rdf:resource="&wn;noun"/>
                  </LexicalEntry>
                </lime:entry>
              </lime:Lexicon>
            </rdf:RDF>
            """
        );

        var entry = Assert.Single(lexicon.Entries);
        Assert.Equal(
            ("ex", "de", "e", 8, "Notiz", "Wort", "n", " Wörter "),
            (
                lexicon.Id,
                lexicon.Language,
                entry.Id,
                entry.Position.Line,
                entry.Metadata[MetadataField.Note],
                entry.Lemma!.WrittenForm,
                entry.Lemma.PartOfSpeech.Code,
                entry.Forms[0].WrittenForm
            )
        );
    }
}
