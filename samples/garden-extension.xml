<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE LexicalResource SYSTEM "http://globalwordnet.github.io/schemas/WN-LMF-1.4.dtd">
<LexicalResource xmlns:dc="https://globalwordnet.github.io/schemas/dc/">
  <LexiconExtension id="shed" label="Garden Shed" language="en" email="wordnet@example.org" license="https://opensource.org/licenses/MIT/" version="1.0">
    <Extends ref="garden" version="1.0"/>
    <ExternalLexicalEntry id="garden-spade-n">
      <ExternalLemma>
        <Pronunciation>speɪd</Pronunciation>
      </ExternalLemma>
    </ExternalLexicalEntry>
    <LexicalEntry id="shed-rake-n">
      <Lemma writtenForm="rake" partOfSpeech="n"/>
      <Sense id="shed-rake-01-n" synset="shed-01-n"/>
    </LexicalEntry>
    <ExternalSynset id="garden-05-n">
      <SynsetRelation relType="hyponym" target="shed-01-n"/>
    </ExternalSynset>
    <Synset id="shed-01-n" ili="" partOfSpeech="n" members="shed-rake-01-n" lexfile="noun.artifact">
      <Definition>a tool with a row of teeth for gathering leaves</Definition>
      <SynsetRelation relType="hypernym" target="garden-05-n"/>
    </Synset>
  </LexiconExtension>
</LexicalResource>
