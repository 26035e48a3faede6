<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE LexicalResource SYSTEM "http://globalwordnet.github.io/schemas/WN-LMF-1.4.dtd">
<LexicalResource xmlns:dc="https://globalwordnet.github.io/schemas/dc/">
  <Lexicon id="ex" label="Example" language="en" email="wordnet@example.org" license="https://example.org/licence" version="1">
    <LexicalEntry id="ex-tool-n">
      <Lemma writtenForm="tool" partOfSpeech="n"/>
      <Sense id="ex-tool-1" synset="ex-1-n"/><Sense id="ex-tool-2" synset="ex-2-n"/><Sense id="ex-tool-3" synset="ex-3-n"/>
    </LexicalEntry>
    <Synset id="ex-1-n" ili="" partOfSpeech="n">
      <SynsetRelation relType="hyponym" target="ex-2-n"/>
      <SynsetRelation relType="hypernym" target="ex-2-n"/>
    </Synset>
    <Synset id="ex-2-n" ili="" partOfSpeech="n">
      <SynsetRelation relType="hyponym" target="ex-1-n"/>
      <SynsetRelation relType="hypernym" target="ex-1-n"/>
      <SynsetRelation relType="also" target="ex-gone-n"/>
    </Synset>
    <Synset id="ex-3-n" ili="" partOfSpeech="n"><Definition>a program</Definition></Synset>
    <Synset id="ex-3-n" ili="" partOfSpeech="n"><Definition>a dupe</Definition></Synset>
  </Lexicon>
</LexicalResource>
