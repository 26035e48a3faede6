<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE LexicalResource SYSTEM "http://globalwordnet.github.io/schemas/WN-LMF-1.4.dtd">
<LexicalResource xmlns:dc="https://globalwordnet.github.io/schemas/dc/">
  <!-- A toy wordnet. Its ILI ids belong to a toy index, not to the real one. -->
  <Lexicon id="garden" label="Garden Wordnet" language="en" email="wordnet@example.org" license="https://opensource.org/licenses/MIT/" version="1.0" confidenceScore="1.0">
    <LexicalEntry id="garden-animal-n">
      <Lemma writtenForm="animal" partOfSpeech="n"/>
      <Sense id="garden-animal-03-n" synset="garden-03-n"/>
    </LexicalEntry>
    <LexicalEntry id="garden-creature-n">
      <Lemma writtenForm="creature" partOfSpeech="n"/>
      <Sense id="garden-creature-03-n" synset="garden-03-n"/>
    </LexicalEntry>
    <LexicalEntry id="garden-dibber-n">
      <Lemma writtenForm="dibber" partOfSpeech="n"/>
      <Sense id="garden-dibber-10-n" synset="garden-10-n"/>
    </LexicalEntry>
    <LexicalEntry id="garden-dig-v">
      <Lemma writtenForm="dig" partOfSpeech="v"/>
      <Form writtenForm="dug"/>
      <Sense id="garden-dig-07-v" synset="garden-07-v" subcat="garden-transitive"/>
    </LexicalEntry>
    <LexicalEntry id="garden-dog-n">
      <Lemma writtenForm="dog" partOfSpeech="n">
        <Pronunciation variety="en-GB">dɒɡ</Pronunciation>
      </Lemma>
      <Sense id="garden-dog-04-n" synset="garden-04-n"/>
    </LexicalEntry>
    <LexicalEntry id="garden-dry-a">
      <Lemma writtenForm="dry" partOfSpeech="a"/>
      <Sense id="garden-dry-09-a" synset="garden-09-a">
        <SenseRelation relType="antonym" target="garden-wet-08-a"/>
      </Sense>
    </LexicalEntry>
    <LexicalEntry id="garden-hound-n">
      <Lemma writtenForm="hound" partOfSpeech="n"/>
      <Sense id="garden-hound-04-n" synset="garden-04-n"/>
    </LexicalEntry>
    <LexicalEntry id="garden-organism-n">
      <Lemma writtenForm="organism" partOfSpeech="n"/>
      <Sense id="garden-organism-01-n" synset="garden-01-n"/>
    </LexicalEntry>
    <LexicalEntry id="garden-plant-n">
      <Lemma writtenForm="plant" partOfSpeech="n"/>
      <Sense id="garden-plant-02-n" synset="garden-02-n"/>
    </LexicalEntry>
    <LexicalEntry id="garden-spade-n">
      <Lemma writtenForm="spade" partOfSpeech="n"/>
      <Sense id="garden-spade-06-n" synset="garden-06-n"/>
    </LexicalEntry>
    <LexicalEntry id="garden-tool-n">
      <Lemma writtenForm="tool" partOfSpeech="n"/>
      <Sense id="garden-tool-05-n" synset="garden-05-n"/>
    </LexicalEntry>
    <LexicalEntry id="garden-volunteer-n">
      <Lemma writtenForm="volunteer" partOfSpeech="n"/>
      <Sense id="garden-volunteer-11-n" synset="garden-11-n"/>
    </LexicalEntry>
    <LexicalEntry id="garden-wet-a">
      <Lemma writtenForm="wet" partOfSpeech="a"/>
      <Sense id="garden-wet-08-a" synset="garden-08-a">
        <SenseRelation relType="antonym" target="garden-dry-09-a"/>
      </Sense>
    </LexicalEntry>
    <Synset id="garden-01-n" ili="i1" partOfSpeech="n" members="garden-organism-01-n" lexfile="noun.Tops">
      <Definition>a living thing that grows and reproduces</Definition>
      <SynsetRelation relType="hyponym" target="garden-02-n"/>
      <SynsetRelation relType="hyponym" target="garden-03-n"/>
    </Synset>
    <Synset id="garden-02-n" ili="i2" partOfSpeech="n" members="garden-plant-02-n" lexfile="noun.plant">
      <Definition>a living thing that is rooted in one place and feeds on light</Definition>
      <SynsetRelation relType="hypernym" target="garden-01-n"/>
      <SynsetRelation relType="hyponym" target="garden-11-n"/>
      <Example>the plant leaned towards the window</Example>
    </Synset>
    <Synset id="garden-03-n" ili="i3" partOfSpeech="n" members="garden-animal-03-n garden-creature-03-n" lexfile="noun.animal">
      <Definition>a living thing that moves about and eats other living things</Definition>
      <SynsetRelation relType="hypernym" target="garden-01-n"/>
      <SynsetRelation relType="hyponym" target="garden-04-n"/>
    </Synset>
    <Synset id="garden-04-n" ili="i4" partOfSpeech="n" members="garden-dog-04-n garden-hound-04-n" lexfile="noun.animal">
      <Definition>a four-legged animal that barks and is kept by people</Definition>
      <SynsetRelation relType="hypernym" target="garden-03-n"/>
      <Example>the dog dug up the tulips</Example>
    </Synset>
    <Synset id="garden-05-n" ili="i5" partOfSpeech="n" members="garden-tool-05-n" lexfile="noun.artifact">
      <Definition>a thing held in the hand to do a job with</Definition>
      <SynsetRelation relType="hyponym" target="garden-06-n"/>
      <SynsetRelation relType="hyponym" target="garden-10-n"/>
    </Synset>
    <Synset id="garden-06-n" ili="i6" partOfSpeech="n" members="garden-spade-06-n" lexfile="noun.artifact">
      <Definition>a tool with a flat blade for cutting into soil</Definition>
      <SynsetRelation relType="hypernym" target="garden-05-n"/>
    </Synset>
    <Synset id="garden-07-v" ili="i7" partOfSpeech="v" members="garden-dig-07-v" lexfile="verb.contact">
      <Definition>to break up and turn over the soil</Definition>
      <Example>we dig the beds in March</Example>
    </Synset>
    <Synset id="garden-08-a" ili="i8" partOfSpeech="a" members="garden-wet-08-a" lexfile="adj.all">
      <Definition>covered or soaked with water</Definition>
    </Synset>
    <Synset id="garden-09-a" ili="i9" partOfSpeech="a" members="garden-dry-09-a" lexfile="adj.all">
      <Definition>free of water</Definition>
    </Synset>
    <Synset id="garden-10-n" ili="in" partOfSpeech="n" members="garden-dibber-10-n" lexfile="noun.artifact">
      <Definition>a pointed hand tool for making planting holes in the soil</Definition>
      <ILIDefinition>a pointed hand tool for making planting holes in the soil</ILIDefinition>
      <SynsetRelation relType="hypernym" target="garden-05-n"/>
    </Synset>
    <Synset id="garden-11-n" ili="in" partOfSpeech="n" members="garden-volunteer-11-n" lexfile="noun.plant">
      <Definition>a garden plant that has come up without being sown by anyone</Definition>
      <ILIDefinition>a garden plant that has come up without being sown by anyone</ILIDefinition>
      <SynsetRelation relType="hypernym" target="garden-02-n"/>
      <Example>the best tomatoes were volunteers</Example>
    </Synset>
    <SyntacticBehaviour id="garden-transitive" subcategorizationFrame="Somebody ----s something"/>
  </Lexicon>
</LexicalResource>
