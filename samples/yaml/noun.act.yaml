00000003-n:
  definition:
  - a long walk that a group makes in step
  example:
  - source: a hiker's diary
    text: the march to the coast took two days
  members:
  - march
  partOfSpeech: n
