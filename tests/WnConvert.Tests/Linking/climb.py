"""Walks a whole database with NLTK, then climbs from a word: climb.py FOLDER WORD."""

import sys
import warnings

from nltk.corpus.reader.wordnet import WordNetCorpusReader


class Reader(WordNetCorpusReader):
    def map_wn(self, *args, **kwargs):
        """NLTK would map the offsets to those of its own English corpus, which is not installed."""

    map_wn30 = map_wn


warnings.filterwarnings("ignore", "The multilingual functions")
wordnet = Reader(sys.argv[1], None)
synsets = list(wordnet.all_synsets())
hyponyms = {synset: set(synset.hyponyms()) for synset in synsets}
for synset in synsets:
    assert synset.hypernym_paths()
    assert all(synset in hyponyms[parent] for parent in synset.hypernyms()), synset
    assert synset.pos() != "s" or [head.pos() for head in synset.similar_tos()] == ["a"], synset
    assert synset.pos() != "v" or synset.frame_ids(), synset

print("synsets", len(synsets))
print(
    "noun roots",
    sum(synset.pos() == "n" and not synset.hypernyms() + synset.instance_hypernyms() for synset in synsets),
)
for synset in wordnet.synsets(sys.argv[2], "n"):
    for path in synset.hypernym_paths():
        print(synset.lexname(), *(" ".join(step.lemma_names()) for step in reversed(path)), sep=" > ")
