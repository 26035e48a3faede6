<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE LexicalResource SYSTEM "http://globalwordnet.github.io/schemas/WN-LMF-1.4.dtd">
<LexicalResource xmlns:dc="https://globalwordnet.github.io/schemas/dc/">
  <?wnconvert tab.1.comment # A remark.?>
  <?wnconvert tab.1.offsets pwn30?>
  <Lexicon id="wn" label="Essai" language="fr" email="" license="CC0" version="" url="https://example.org/" dc:rights="Two lines&#10;of notice.">
    <LexicalEntry id="wn-seau-n">
      <Lemma writtenForm="seau" partOfSpeech="n">
        <Pronunciation variety="FR">so</Pronunciation>
      </Lemma>
      <Form writtenForm="se">
        <Tag category="form">root</Tag>
      </Form>
      <Form writtenForm="seaux">
        <Tag category="number">plural</Tag>
      </Form>
      <?wnconvert tab.1.form root se?>
      <Sense id="wn-seau-00000100-n" synset="wn-00000100-n">
        <Count>7</Count>
      </Sense>
      <Sense id="wn-seau-00000200-n" synset="wn-00000200-n"/>
      <?wnconvert tab.1.form?>
      <Sense id="wn-seau-00000300-n" synset="wn-00000300-n"/>
    </LexicalEntry>
    <Synset id="wn-00000100-n" ili="" partOfSpeech="n" members="wn-seau-00000100-n">
      <Definition>récipient</Definition>
      <Definition language="en">a vessel</Definition>
      <Example>"Mon seau !" dit-elle</Example>
    </Synset>
    <Synset id="wn-00000200-n" ili="" partOfSpeech="n" members="wn-seau-00000200-n"/>
    <Synset id="wn-00000300-n" ili="" partOfSpeech="n" members="wn-seau-00000300-n"/>
    <?wnconvert tab.1.pseudogap?>
    <Synset id="wn-00000400-n" ili="" partOfSpeech="n" lexicalized="false"/>
    <Synset id="wn-00000500-a" ili="" partOfSpeech="a" lexicalized="false"/>
  </Lexicon>
</LexicalResource>
