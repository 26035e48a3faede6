1-n:
  definition:
  - a weapon that shoots arrows
  hyponym:
  - 2-n
  ili: in
  members:
  - bow
  mero_part:
  - 2-n
  partOfSpeech: n
  wikidata:
  - Q1
2-n:
  definition:
  - a bending of the body in greeting
  holo_part:
  - 1-n
  members:
  - bow
  partOfSpeech: n
  wikidata:
  - Q2
  - Q3
