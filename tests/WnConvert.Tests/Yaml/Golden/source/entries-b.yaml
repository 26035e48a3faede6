bow:
  n-1:
    sense:
    - id: 'bow%1:06:00::'
      sent:
      - She drew the bow
      - She drew the bow
      synset: 1-n
  n-2:
    sense:
    - id: 'bow%1:04:00::'
      synset: 2-n
