"""Trains one of NLTK's taggers and prints its accuracy and times as JSON.

Usage: nltk_peer.py brill|perceptron TRAIN.tsv TEST.tsv
"""

import json
import random
import sys
import time
from collections import Counter

from nltk.tag import AffixTagger, BrillTaggerTrainer, DefaultTagger, PerceptronTagger, UnigramTagger
from nltk.tag.brill import brill24


def read(path):
    with open(path, encoding="utf-8") as file:
        blocks = file.read().split("\n\n")
    return [[tuple(line.split("\t")[:2]) for line in block.split("\n") if line] for block in blocks if block.strip()]


def train_brill(sentences):
    commonest = Counter(tag for sentence in sentences for _, tag in sentence).most_common(1)[0][0]
    initial = DefaultTagger(commonest)
    for length in (1, 2, 3):
        initial = AffixTagger(sentences, affix_length=-length, backoff=initial)
    initial = UnigramTagger(sentences, backoff=initial)
    return BrillTaggerTrainer(initial, brill24(), deterministic=True).train(sentences, max_rules=500, min_score=2)


def train_perceptron(sentences):
    random.seed(0)
    tagger = PerceptronTagger(load=False)
    tagger.train(sentences, nr_iter=5)
    return tagger


def main(name, train_path, test_path):
    train, test = read(train_path), read(test_path)
    forms = [[form for form, _ in sentence] for sentence in test]
    started = time.perf_counter()
    tagger = {"brill": train_brill, "perceptron": train_perceptron}[name](train)
    trained = time.perf_counter()
    tagged = [tagger.tag(sentence) for sentence in forms]
    finished = time.perf_counter()
    right = [ours == gold for guessed, sentence in zip(tagged, test) for ours, gold in zip(guessed, sentence)]
    figures = {
        "accuracy": sum(right) / len(right),
        "trainSeconds": trained - started,
        "tokensPerSecond": len(right) / (finished - trained),
    }
    print(json.dumps(figures))


if __name__ == "__main__":
    main(*sys.argv[1:])
