00000001-n:
  definition:
  - one of the twelve named parts into which a calendar cuts the year, each about
    thirty days long
  ili: ''
  members:
  - month
  partOfSpeech: n
  wikidata: Q5151
00000002-n:
  definition:
  - the third month of the year
  hypernym:
  - 00000001-n
  ili: ''
  members:
  - March
  partOfSpeech: n
