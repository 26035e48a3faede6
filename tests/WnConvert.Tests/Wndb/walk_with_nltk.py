"""Usage: walk_with_nltk.py DICT [WORD...]. Loads a database as NLTK's users do, and says what it found."""
import os
import sys
import warnings

from nltk.corpus.reader.wordnet import WordNetCorpusReader


class Reader(WordNetCorpusReader):
    def map_wn30(self):  # Mapping to Princeton 3.0 would need a download.
        return None


warnings.simplefilter("ignore")
folder = sys.argv[1]
wordnet = Reader(folder, None)
synsets = list(wordnet.all_synsets())
found = {lemma.key() for synset in synsets for lemma in synset.lemmas()}
with open(os.path.join(folder, "index.sense"), encoding="utf-8") as index:
    keys = [line.split(" ")[0] for line in index]

# Every key must be one that NLTK works out itself. Its slow search of index.sense, which can miss a first line, gets a sample.
missing = [key for key in keys if key not in found]
for key in keys[1 :: len(keys) // 300 + 1]:
    if key.isascii() and key in found:
        assert wordnet.lemma_from_key(key).key() == key, key
print(f"{len(synsets)} synsets, {len(keys)} keys, {len(missing)} not found", *missing[:5])
for word in sys.argv[2:]:
    print(*(hypernym.lemma_names()[0] for hypernym in sorted(wordnet.synsets(word)[0].hypernyms())))
