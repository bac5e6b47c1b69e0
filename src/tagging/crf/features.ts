import { CLASS_COUNTS, Field, NO_ROW, type ClassTable } from '../classes/word-classes';
import type { Statistics } from '../statistics';
import { EDGE } from '../lexicon/tags';
import type { Word } from '../lexicon/vocabulary';
import { WordCache } from '../lexicon/word-cache';
import { withRoom } from '../tables/grow';
import { EMPTY_HASH, extendHash, hashPair, hashText } from '../tables/hash';
import { AMBIGUITY_CLASS, FACTS, FEATURE_COUNT, FREQUENCIES, NO_FEATURES, TAG_AND_FREQUENCY } from './facts';
import { Kind, LONGEST_AFFIX, LONGEST_WORD } from './kinds';
import { EDGE_HASHES, spellingHashesOf, type SpellingHashes } from './spelling-hashes';

const UNKNOWN_WORD = 1;

/** Token `n` has the features from `starts[n]` to `starts[n + 1]`. */
export interface FeatureLists {
  list: Int32Array;
  starts: Int32Array;
}

/** Writes the features of a sentence's tokens. A feature is a hash of its kind and value. */
export class Features {
  private list = new Int32Array(1024);
  private starts = new Int32Array(64);
  private size = 0;
  private readonly hashes = new WordCache(spellingHashesOf);
  private words: readonly Word[] = [];
  private facts: Int32Array = new Int32Array(0);
  private kind = 0;

  constructor(private readonly statistics: Statistics) {}

  /** The next call overwrites the result. */
  write(words: readonly Word[], facts: Int32Array): FeatureLists {
    const { classes } = this.statistics;
    this.words = words;
    this.facts = facts;
    this.size = 0;
    this.starts = withRoom(this.starts, words.length + 1);
    for (let position = 0, listed = words.length * FACTS; position < words.length; position++) {
      const listedCount = facts[position * FACTS + FEATURE_COUNT];
      if (listedCount !== NO_FEATURES) {
        this.addToken(position);
        this.list = withRoom(this.list, this.size + listedCount);
        for (let count = 0; count < listedCount; count++) this.list[this.size++] = facts[listed++];
        if (classes) this.addClasses(position, classes);
      }
      this.starts[position + 1] = this.size;
    }
    return { list: this.list, starts: this.starts };
  }

  private addToken(position: number): void {
    const here = this.hashesAt(position);
    const frequency = this.facts[position * FACTS + TAG_AND_FREQUENCY] % FREQUENCIES;
    // A word that the counts lack will be just as new when it is tagged, so its name is nothing to learn from.
    const name = frequency > 0 ? here.word : UNKNOWN_WORD;
    this.kind = 0;
    this.addNeighbours(position, here, name);
    this.addTags(position, name, frequency);
    this.addSpelling(this.words[position], here, name);
  }

  private addNeighbours(position: number, here: SpellingHashes, name: number): void {
    const before = this.hashesAt(position - 1);
    const after = this.hashesAt(position + 1);
    this.next(before.word);
    this.next(after.word);
    this.next(this.hashesAt(position - 2).word);
    this.next(this.hashesAt(position + 2).word);
    this.next(hashPair(before.word, name));
    this.next(hashPair(name, after.word));
    this.next(hashPair(before.word, after.word));
    this.next(before.longSuffix);
    this.next(after.longSuffix);
    this.next(before.shortSuffix);
    this.next(after.shortSuffix);
    this.next(before.lastLetter);
    this.next(after.lastLetter);
    this.next(before.shortPrefix);
    this.next(after.shortPrefix);
    this.next(hashPair(before.shape, here.shape));
    this.next(hashPair(here.shape, after.shape));
    this.next(hashPair(here.shortSuffix, before.word));
    this.next(hashPair(here.shortSuffix, after.word));
    this.next(hashPair(here.shortPrefix, before.shortPrefix));
    this.next(hashPair(here.shortPrefix, after.shortPrefix));
  }

  private addTags(position: number, name: number, frequency: number): void {
    const before = this.likeliestAt(position - 1);
    const after = this.likeliestAt(position + 1);
    const ownClass = this.classAt(position);
    this.next(this.classAt(position - 1));
    this.next(this.classAt(position + 1));
    this.next(hashPair(name, before));
    this.next(hashPair(name, after));
    this.next(hashPair(this.likeliestAt(position - 2), before));
    this.next(hashPair(after, this.likeliestAt(position + 2)));
    this.next(hashPair(before, after));
    this.next(ownClass);
    this.next(hashPair(ownClass, before));
    this.next(hashPair(ownClass, after));
    this.next(hashPair(ownClass, this.hashesAt(position - 1).word));
    this.next(hashPair(ownClass, this.hashesAt(position + 1).word));
    this.next(hashPair(this.likeliestAt(position), frequency));
  }

  private addSpelling({ folded }: Word, here: SpellingHashes, name: number): void {
    this.next(0);
    this.next(name);
    this.next(here.bare);
    this.next(here.shape);
    this.next(Math.min(folded.length, 12));
    this.next(hashPair(here.shortPrefix, here.lastLetter));
    this.next(hashPair(here.shortPrefix, here.shortSuffix));
    let prefix = EMPTY_HASH;
    let suffix = EMPTY_HASH;
    for (let length = 1; length <= LONGEST_AFFIX && length <= folded.length; length++) {
      this.add(Kind.prefix, (prefix = extendHash(prefix, folded.charCodeAt(length - 1))));
      this.add(Kind.suffix, (suffix = extendHash(suffix, folded.charCodeAt(folded.length - length))));
    }
    const end = Math.min(folded.length, LONGEST_WORD);
    for (let start = 1; start + 3 < end; start++) this.add(Kind.inner, hashText(folded, start, start + 3));
  }

  private addClasses(position: number, classes: ClassTable): void {
    const { words } = this;
    const { bytes } = classes;
    for (let offset = -1; offset <= 1; offset++) {
      if (this.isOutside(position + offset)) continue;
      const row = classes.rowOf(words[position + offset]);
      for (let division = 0; division < CLASS_COUNTS.length; division++) {
        const wordClass = row === NO_ROW ? NO_ROW : bytes[row + Field.classes + division];
        this.add(Kind.wordClass, hashPair(offset * CLASS_COUNTS.length + division, wordClass));
      }
    }
    const row = classes.rowOf(words[position]);
    if (row === NO_ROW) return;
    this.add(Kind.capitals, hashPair(words[position].casing, bytes[row + Field.capitals]));
    this.add(Kind.uses, Math.floor(Math.log2(bytes[row + Field.count])));
  }

  private isOutside(position: number): boolean {
    return position < 0 || position >= this.words.length;
  }

  private hashesAt(position: number): SpellingHashes {
    return this.isOutside(position) ? EDGE_HASHES : this.hashes.get(this.words[position]);
  }

  private likeliestAt(position: number): number {
    return this.isOutside(position) ? EDGE : Math.floor(this.facts[position * FACTS + TAG_AND_FREQUENCY] / FREQUENCIES);
  }

  private classAt(position: number): number {
    return this.isOutside(position) ? 0 : this.facts[position * FACTS + AMBIGUITY_CLASS];
  }

  private next(value: number): void {
    this.add(this.kind++, value);
  }

  private add(kind: number, value: number): void {
    if (this.size === this.list.length) this.list = withRoom(this.list, this.size + 1);
    this.list[this.size++] = hashPair(kind, value);
  }
}
