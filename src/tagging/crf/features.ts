import type { Knowledge } from '../knowledge';
import { EDGE } from '../lexicon/tags';
import type { Word } from '../lexicon/vocabulary';
import { WordCache } from '../lexicon/word-cache';
import type { Distribution } from '../tables/distribution';
import { withRoom } from '../tables/grow';
import { EMPTY_HASH, extendHash, hashPair, hashText } from '../tables/hash';
import { EDGE_TRAITS, traitsOf, type Traits } from './traits';

const LONGEST_AFFIX = 5;
const LONGEST_WORD = 40;
const MOST_FEATURES = 160;
/** A tag belongs to a word's ambiguity class when it is at least this likely. */
const CLASS_SHARE = 0.15;
const CMASK = 0;
const OMASK = 0;
const USE_PATH = 1;

/** What the counts say of a sentence. In training they must not have counted it, or the CRF would trust them blindly. */
export interface Reading {
  words: readonly Word[];
  /** P(tag | word), the HMM's best path, and its probabilities in context. */
  columns: readonly Distribution[];
  path: readonly number[];
  marginals: readonly Distribution[];
}

/** The kinds of feature that a word has several of. The others are told apart by their place in the lists below. */
const Kind = { prefix: -1, suffix: -2, inner: -3 };

/** Writes the features of a sentence's tokens, one token after another. A feature is a hash of its kind and value. */
export class Features {
  list = new Int32Array(1024);
  size = 0;
  private readonly traits = new WordCache(traitsOf);
  private kind = 0;

  constructor(private readonly knowledge: Knowledge) {}

  addToken(reading: Reading, position: number): void {
    if (this.size + MOST_FEATURES > this.list.length) this.list = withRoom(this.list, this.size + MOST_FEATURES);
    this.kind = 0;
    const here = this.traitsAt(reading, position);
    this.addNeighbours(reading, position, here);
    this.addTags(reading, position, here);
    this.addSpelling(reading.words[position], here);
  }

  private addSpelling({ folded }: Word, here: Traits): void {
    this.next(0);
    this.next(here.word);
    if (!(OMASK & 1)) this.next(here.key);
    if (!(OMASK & 2)) this.next(here.bare);
    this.next(here.shape);
    if (!(OMASK & 4)) this.next(Math.min(folded.length, 12));
    if (!(OMASK & 8)) this.next(hashPair(here.shortPrefix, here.lastLetter));
    if (!(OMASK & 16)) this.next(hashPair(here.shortPrefix, here.shortSuffix));
    if (OMASK & 256) this.next(hashPair(here.shape, here.shortSuffix));
    let prefix = EMPTY_HASH;
    let suffix = EMPTY_HASH;
    for (let length = 1; length <= LONGEST_AFFIX && length <= folded.length; length++) {
      this.add(Kind.prefix, (prefix = extendHash(prefix, folded.charCodeAt(length - 1))));
      this.add(Kind.suffix, (suffix = extendHash(suffix, folded.charCodeAt(folded.length - length))));
    }
    const end = Math.min(folded.length, LONGEST_WORD);
    if (!(OMASK & 32))
      for (let start = 1; start + 3 < end; start++) this.add(Kind.inner, hashText(folded, start, start + 3));
    if (OMASK & 64)
      for (let start = 1; start + 4 < end; start++) this.add(Kind.inner, hashText(folded, start, start + 4));
    if (OMASK & 128)
      for (let start = 1; start + 2 < end; start++) this.add(Kind.inner, hashText(folded, start, start + 2));
  }

  private addNeighbours(reading: Reading, position: number, here: Traits): void {
    const before = this.traitsAt(reading, position - 1);
    const after = this.traitsAt(reading, position + 1);
    this.next(before.word); //0
    this.next(after.word);
    this.next(this.traitsAt(reading, position - 2).word); //2
    this.next(this.traitsAt(reading, position + 2).word);
    this.next(hashPair(before.word, here.word)); //4
    this.next(hashPair(here.word, after.word));
    this.next(before.longSuffix); //6
    this.next(after.longSuffix);
    this.next(before.shortSuffix); //8
    this.next(after.shortSuffix);
    this.next(before.shortPrefix); //10
    this.next(after.shortPrefix);
    this.next(hashPair(before.shape, here.shape)); //12
    this.next(hashPair(here.shape, after.shape));
    this.next(hashPair(here.shortSuffix, before.word)); //14
    this.next(hashPair(here.shortSuffix, after.word));
    this.next(hashPair(here.shortPrefix, before.shortPrefix)); //16
    this.next(hashPair(here.shortPrefix, after.shortPrefix));
  }

  private addTags(reading: Reading, position: number, here: Traits): void {
    const before = tagAt(reading, position - 1);
    const after = tagAt(reading, position + 1);
    const ownClass = this.classAt(reading, position);
    this.next(this.classAt(reading, position - 1)); //18
    this.next(this.classAt(reading, position + 1));
    this.next(hashPair(here.word, before)); //20
    this.next(hashPair(here.word, after));
    this.next(hashPair(tagAt(reading, position - 2), before)); //22
    this.next(hashPair(after, tagAt(reading, position + 2)));
    this.next(hashPair(ownClass, before)); //24
    this.next(hashPair(ownClass, after));
    this.next(ownClass); //26
    this.next(hashPair(before, after));
    this.next(
      hashPair(tagAt(reading, position), Math.min(3, this.knowledge.lexicon.frequency(reading.words[position]))),
    ); //28
  }

  private traitsAt({ words }: Reading, position: number): Traits {
    return position < 0 || position >= words.length ? EDGE_TRAITS : this.traits.get(words[position]);
  }

  /** The word's likely tags in order, and whether it is known. */
  private classAt({ words, columns }: Reading, position: number): number {
    if (position < 0 || position >= words.length) return 0;
    const { tags, weights } = columns[position];
    let hash = this.knowledge.lexicon.isKnown(words[position]) ? 1 : 2;
    for (let at = 0; at < tags.length; at++) if (weights[at] >= CLASS_SHARE) hash = hashPair(hash, tags[at]);
    return hash;
  }

  private next(value: number): void {
    if (this.kind < 30 && (CMASK >> this.kind) & 1) {
      this.kind++;
      return;
    }
    this.add(this.kind++, value);
  }

  private add(kind: number, value: number): void {
    this.list[this.size++] = hashPair(kind, value);
  }
}

function tagAt({ path, columns }: Reading, position: number): number {
  return position < 0 || position >= path.length ? EDGE : USE_PATH ? path[position] : columns[position].tags[0];
}
