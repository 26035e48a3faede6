<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE LexicalResource SYSTEM "http://globalwordnet.github.io/schemas/WN-LMF-1.4.dtd">
<!-- Three faults that no DTD sees, for trying wnconvert validate. -->
<LexicalResource xmlns:dc="https://globalwordnet.github.io/schemas/dc/">
  <Lexicon id="shed" label="Shed" language="en" email="wordnet@example.org" license="https://creativecommons.org/licenses/by/4.0/" version="1.0">
    <LexicalEntry id="shed-tool-n">
      <Lemma writtenForm="tool" partOfSpeech="n"/>
      <Sense id="shed-tool-1" synset="shed-1-n"/>
    </LexicalEntry>
    <LexicalEntry id="shed-spade-n">
      <Lemma writtenForm="spade" partOfSpeech="n"/>
      <Sense id="shed-spade-1" synset="shed-2-n"/>
    </LexicalEntry>
    <LexicalEntry id="shed-rake-n">
      <Lemma writtenForm="rake" partOfSpeech="n"/>
      <Sense id="shed-rake-1" synset="shed-3-n"/>
    </LexicalEntry>
    <Synset id="shed-1-n" ili="" partOfSpeech="n">
      <Definition>a thing held in the hand to do a job</Definition>
      <SynsetRelation relType="hypernym" target="shed-2-n"/>
      <SynsetRelation relType="hyponym" target="shed-2-n"/>
    </Synset>
    <Synset id="shed-2-n" ili="none" partOfSpeech="n">
      <Definition>a tool with a flat blade for digging</Definition>
      <SynsetRelation relType="hypernym" target="shed-1-n"/>
      <SynsetRelation relType="hyponym" target="shed-1-n"/>
    </Synset>
    <Synset id="shed-3-n" ili="" partOfSpeech="n">
      <Definition>a tool with teeth for gathering leaves</Definition>
      <SynsetRelation relType="hypernym" target="shed-1-n"/>
    </Synset>
  </Lexicon>
</LexicalResource>
