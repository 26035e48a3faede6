00000004-v:
  definition:
  - go from one place to another
  ili: ''
  members:
  - move
  partOfSpeech: v
00000005-v:
  definition:
  - walk in step with others
  example:
  - the guards march at noon
  hypernym:
  - 00000004-v
  ili: ''
  members:
  - march
  partOfSpeech: v
