March:
  n:
    sense:
    - id: 'march%1:28:00::'
      synset: 00000002-n
march:
  n:
    pronunciation:
    - value: mɑːtʃ
      variety: GB
    sense:
    - derivation:
      - 'march%2:38:00::'
      id: 'march%1:04:00::'
      synset: 00000003-n
  v:
    sense:
    - derivation:
      - 'march%1:04:00::'
      event:
      - 'march%1:04:00::'
      id: 'march%2:38:00::'
      sent:
      - The band will march past the town hall
      subcat:
      - via
      - via-pp
      synset: 00000005-v
month:
  n:
    sense:
    - id: 'month%1:28:00::'
      synset: 00000001-n
move:
  v:
    sense:
    - id: 'move%2:38:00::'
      subcat:
      - via
      synset: 00000004-v
