import { CLASS_COUNTS, Field, NO_ROW, type ClassTable } from '../classes/word-classes';
import type { Statistics } from '../statistics';
import { EDGE, NO_TAG } from '../lexicon/tags';
import type { Word } from '../lexicon/vocabulary';
import { WordCache } from '../lexicon/word-cache';
import type { Distribution } from '../tables/distribution';
import { withRoom } from '../tables/grow';
import { EMPTY_HASH, extendHash, hashPair, hashText } from '../tables/hash';
import { EDGE_HASHES, spellingHashesOf, type SpellingHashes } from './spelling-hashes';

// Model files hold weights by these features' hashes, so a change to any of them is a change of the file format.

// These constants were chosen on the dev files and training folds of the sets in docs/benchmarks.md.

const LONGEST_AFFIX = 5;
const LONGEST_WORD = 40;
/** A word rarer than this is also described by its pairs of letters, and the longest known word inside it. */
const RARE = 3;
const SHORTEST_STEM = 3;
/** A tag belongs to a word's ambiguity class when it is at least this likely. */
const CLASS_SHARE = 0.15;
const UNKNOWN_WORD = 1;

/** What the counts say of a sentence. In training they must not have counted it, or the CRF would trust them blindly. */
export interface HmmOutput {
  words: readonly Word[];
  /** P(tag | word), the HMM's choices, and its probabilities in context. */
  columns: readonly Distribution[];
  path: readonly number[];
  marginals: readonly Distribution[];
}

/** The kinds of feature that not every token has once. The others are told apart by the order of the calls to `next`. */
const Kind = {
  prefix: -1,
  suffix: -2,
  inner: -3,
  afterPrefix: -4,
  beforeSuffix: -5,
  lowerCase: -6,
  analysis: -7,
  scheme: -8,
  group: -9,
  innerPair: -10,
  wordClass: -11,
  capitals: -12,
  uses: -13,
};

/** Writes the features of a sentence's tokens, one token after another. A feature is a hash of its kind and value. */
export class Features {
  list = new Int32Array(1024);
  size = 0;
  private readonly hashes = new WordCache(spellingHashesOf);
  private hmm: HmmOutput = { words: [], columns: [], path: [], marginals: [] };
  private groupPlaces: string[] = [];
  private kind = 0;

  constructor(private readonly statistics: Statistics) {}

  begin(hmm: HmmOutput): void {
    const { analyses, grouper, tags } = this.statistics;
    this.hmm = hmm;
    this.size = 0;
    if (analyses.hasTables) this.groupPlaces = grouper.places(hmm.columns.map((column) => tags.name(column.tags[0])));
  }

  addToken(position: number): void {
    const { lexicon, analyses, classes } = this.statistics;
    const word = this.hmm.words[position];
    const here = this.hashesAt(position);
    const frequency = lexicon.frequency(word);
    // A word that the counts lack will be just as new when it is tagged, so its name is nothing to learn from.
    const name = frequency > 0 ? here.word : UNKNOWN_WORD;
    this.kind = 0;
    this.addNeighbours(position, here, name);
    this.addTags(position, name, frequency);
    this.addSpelling(word, here, name);
    if (word.capitalised) this.add(Kind.lowerCase, hashPair(word.casing, lexicon.byFolded.commonest(word.foldedId)));
    if (frequency < RARE) this.addParts(word);
    if (analyses.hasTables) this.addAnalyses(position, frequency);
    if (classes) this.addClasses(position, classes);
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
    this.next(hashPair(this.likeliestAt(position), Math.min(RARE, frequency)));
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

  private addParts({ folded }: Word): void {
    const end = Math.min(folded.length, LONGEST_WORD);
    for (let start = 1; start + 2 < end; start++) this.add(Kind.innerPair, hashText(folded, start, start + 2));
    const { spellings } = this.statistics.vocabulary;
    const longest = Math.min(LONGEST_AFFIX, folded.length - SHORTEST_STEM);
    for (let cut = 1; cut <= longest; cut++) {
      if (this.addStem(Kind.afterPrefix, spellings.find(folded, cut), hashText(folded, 0, cut))) break;
    }
    for (let cut = folded.length - 1; cut >= folded.length - longest; cut--) {
      if (this.addStem(Kind.beforeSuffix, spellings.find(folded, 0, cut), hashText(folded, cut))) break;
    }
  }

  private addStem(kind: number, spelling: number, affix: number): boolean {
    const tag = this.statistics.lexicon.byFolded.commonest(spelling);
    if (tag === NO_TAG) return false;
    this.add(kind, tag);
    this.add(kind, hashPair(tag, affix));
    return true;
  }

  private addAnalyses(position: number, frequency: number): void {
    const { analyses } = this.statistics;
    const { words } = this.hmm;
    const { tags, features } = analyses.of(words[position]);
    const scheme = tags.reduce((hash, tag) => hashPair(hash, tag), 1);
    this.add(Kind.scheme, hashPair(0, scheme));
    this.add(Kind.scheme, hashPair(1 + Math.min(RARE, frequency), scheme));
    this.add(Kind.group, hashPair(hashText(this.groupPlaces[position]), scheme));
    for (const tag of tags) this.add(Kind.analysis, tag);
    for (const feature of features) this.add(Kind.analysis, feature);
  }

  private addClasses(position: number, classes: ClassTable): void {
    const { words } = this.hmm;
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
    return position < 0 || position >= this.hmm.words.length;
  }

  private hashesAt(position: number): SpellingHashes {
    return this.isOutside(position) ? EDGE_HASHES : this.hashes.get(this.hmm.words[position]);
  }

  private likeliestAt(position: number): number {
    return this.isOutside(position) ? EDGE : this.hmm.columns[position].tags[0];
  }

  /** The word's likely tags in order, and whether it is known. */
  private classAt(position: number): number {
    if (this.isOutside(position)) return 0;
    const { tags, weights } = this.hmm.columns[position];
    let hash = this.statistics.lexicon.isKnown(this.hmm.words[position]) ? 1 : 2;
    for (let at = 0; at < tags.length; at++) if (weights[at] >= CLASS_SHARE) hash = hashPair(hash, tags[at]);
    return hash;
  }

  private next(value: number): void {
    this.add(this.kind++, value);
  }

  private add(kind: number, value: number): void {
    if (this.size === this.list.length) this.list = withRoom(this.list, this.size + 1);
    this.list[this.size++] = hashPair(kind, value);
  }
}
