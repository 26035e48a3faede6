<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE LexicalResource SYSTEM "http://globalwordnet.github.io/schemas/WN-LMF-1.4.dtd">
<?xml-stylesheet href="wordnet.css"?>
<LexicalResource xmlns:dc="https://globalwordnet.github.io/schemas/dc/">
  <Lexicon id="ex" label="Example" language="en" email="wordnet@example.org" license="https://example.org/licence" version="1">
    <!-- before -->
    <LexicalEntry id="ex-spade-n"> <!-- start -->
      <Lemma writtenForm="spade" partOfSpeech="n"/> <!-- after -->
      <Sense id="ex-spade-1" synset="ex-1-n"/>
      <!-- end -->
    </LexicalEntry>
    <?wnconvert other.3.some-name two\nlines, a \\, a bell \u0007 and ?\u003E  ?>
    <?wnconvert comment.1.after not -- a legal comment?>
    <Synset id="ex-1-n" ili=""/>
  </Lexicon>
</LexicalResource>
