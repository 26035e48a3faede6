<?xml version="1.0" encoding="UTF-8"?>
<WN>
<SYNSET>
  <ID>1</ID>
  <POS>e</POS>
  <SYNONYM><LITERAL>oh dear<NUCLEUS>dear</NUCLEUS></LITERAL><WORD>oh</WORD><WORD>dear</WORD></SYNONYM>
  <SR type="HAS_HYPERONYM">2<STAMP>checked</STAMP></SR>
  <ELR>ENG20-00000001-n<TYPE>eq_near_synonym</TYPE></ELR>
  <VALENCY kind="a &amp; b"><FRAME>who &lt;1&gt;</FRAME></VALENCY>
</SYNSET>
<SYNSET>
  <ID>2</ID>
  <POS>r</POS>
  <SYNONYM><LITERAL sense="2a">alas</LITERAL><WORD>alas</WORD></SYNONYM>
  <ILR>1</ILR>
</SYNSET>
</WN>
