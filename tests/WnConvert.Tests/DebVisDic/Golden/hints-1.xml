<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE LexicalResource SYSTEM "http://globalwordnet.github.io/schemas/WN-LMF-1.4.dtd">
<LexicalResource xmlns:dc="https://globalwordnet.github.io/schemas/dc/">
  <Lexicon id="wn" label="" language="und" email="" license="" version="">
    <LexicalEntry id="wn-oh_dear-x">
      <Lemma writtenForm="oh dear" partOfSpeech="x"/>
      <?wnconvert debvisdic.1.unnumbered?>
      <?wnconvert debvisdic.1.element <NUCLEUS>dear</NUCLEUS>?>
      <Sense id="wn-oh_dear-1" synset="wn-1"/>
    </LexicalEntry>
    <LexicalEntry id="wn-alas-r">
      <Lemma writtenForm="alas" partOfSpeech="r"/>
      <Sense id="wn-alas-2" synset="wn-2" n="2a"/>
    </LexicalEntry>
    <?wnconvert debvisdic.1.spelling e?>
    <?wnconvert debvisdic.1.element <ELR>ENG20-00000001-n<TYPE>eq_near_synonym</TYPE></ELR>?>
    <?wnconvert debvisdic.1.element <VALENCY kind="a &amp; b"><FRAME>who &lt;1&gt;</FRAME></VALENCY>?>
    <Synset id="wn-1" ili="" partOfSpeech="x" members="wn-oh_dear-1">
      <?wnconvert debvisdic.1.element <STAMP>checked</STAMP>?>
      <?wnconvert debvisdic.1.sr?>
      <?wnconvert debvisdic.1.spelling HAS_HYPERONYM?>
      <SynsetRelation relType="hypernym" target="wn-2"/>
    </Synset>
    <?wnconvert debvisdic.1.spelling r?>
    <Synset id="wn-2" ili="" partOfSpeech="r" members="wn-alas-2">
      <?wnconvert debvisdic.1.spelling?>
      <SynsetRelation relType="other" target="wn-1"/>
    </Synset>
  </Lexicon>
</LexicalResource>
