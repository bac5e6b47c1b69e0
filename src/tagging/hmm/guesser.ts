import type { TagCentres } from '../classes/tag-centres';
import type { Defaults } from '../lexicon/defaults';
import { NO_TAG, type Tags } from '../lexicon/tags';
import { Casing, type Word } from '../lexicon/vocabulary';
import { withRoom } from '../tables/grow';
import { EMPTY_HASH, extendHash } from '../tables/hash';
import { PairIndex } from '../tables/pair-index';
import { TagCounts } from '../tables/tag-counts';

// These constants were chosen on the dev files and training folds of the sets in docs/benchmarks.md.

/** How much an affix leans on the next shorter one: a constant, and more for each different tag seen with it. */
const AFFIX_BACKOFF = 2;
const AFFIX_BACKOFF_PER_TAG = 4;
/** Imagined words that steer the guess while the corpus is small. */
const DEFAULT_TAG_WORDS = 1;
const SHAPE_TAG_WORDS = 6;
const ANY_CASING_WORDS = 1;
const ANY_TAG_WORDS = 2;

type Side = 'prefix' | 'suffix';
const ALL_CASINGS = 6;

/**
 * Guesses a word's tag from its casing, its affixes and its vector. It counts each word once for each of its tags, however
 * frequent it is: new words resemble rare words, and most words are rare.
 */
export class Guesser {
  private readonly affixes = new PairIndex(1024);
  private readonly byAffix = new TagCounts();
  private readonly byCasing = new TagCounts();
  /**
   * Lists of the rows of a word's affixes, shortest first. The first list is for a word that was never counted. A counted
   * word has its prefixes and then its suffixes from `listStarts[word.id]` on.
   */
  private rows: Int32Array;
  private rowsUsed: number;
  private listStarts = new Int32Array(0);
  /** Where the list that `findRows` last found starts. */
  private start = 0;
  private base = new Float64Array(0);
  private byPrefix = new Float64Array(0);

  constructor(
    private readonly tags: Tags,
    private readonly defaults: Defaults,
    private readonly affixLength: number,
    private readonly centres?: TagCentres,
  ) {
    this.rows = new Int32Array(affixLength);
    this.rowsUsed = affixLength;
  }

  add(word: Word, tag: number, amount: number): void {
    this.byCasing.add(word.casing, tag, amount);
    this.byCasing.add(ALL_CASINGS, tag, amount);
    const start = this.listStartOf(word) || this.addLists(word);
    const end = start + 2 * Math.min(this.affixLength, word.folded.length);
    for (let at = start; at < end; at++) this.byAffix.add(this.rows[at], tag, amount);
    this.centres?.add(word, tag, amount);
  }

  /** Writes each tag's probability into `guess`, going by affixes of at most `longest` letters. */
  guess(word: Word, guess: Float64Array, longest: number): void {
    const { size } = this.tags;
    const base = (this.base = withRoom(this.base, size));
    const byPrefix = (this.byPrefix = withRoom(this.byPrefix, size));
    this.guessFromCasing(word, base);
    this.refine(word, 'prefix', byPrefix, longest);
    this.refine(word, 'suffix', guess, longest);
    this.centres?.weigh(word, guess);
    let total = 0;
    for (let tag = 1; tag < size; tag++) {
      // Prefix and suffix overlap in what they say, so the prefix counts only to the power of three quarters.
      const root = Math.sqrt(byPrefix[tag] / base[tag]);
      total += guess[tag] *= root * Math.sqrt(root);
    }
    for (let tag = 1; tag < size; tag++) guess[tag] /= total;
  }

  /** The longest affix that the word shares with words that have the tag. */
  evidence(word: Word, side: Side, tag: number): string | undefined {
    let length = this.findRows(word, side, this.affixLength);
    while (length > 0 && this.byAffix.count(this.rows[this.start + length - 1], tag) === 0) length--;
    if (length === 0) return undefined;
    const affix = side === 'prefix' ? word.folded.slice(0, length) : word.folded.slice(-length);
    return affix.replace(/\p{Surrogate}/gu, '') || undefined;
  }

  private listStartOf({ id }: Word): number {
    return id < this.listStarts.length ? this.listStarts[id] : 0;
  }

  private addLists(word: Word): number {
    const start = this.rowsUsed;
    const length = Math.min(this.affixLength, word.folded.length);
    this.rows = withRoom(this.rows, (this.rowsUsed += 2 * length));
    this.listStarts = withRoom(this.listStarts, word.id + 1);
    this.writeRows(word, 'prefix', start, length);
    this.writeRows(word, 'suffix', start + length, length);
    return (this.listStarts[word.id] = start);
  }

  private guessFromCasing(word: Word, base: Float64Array): void {
    const { size } = this.tags;
    const { byCasing, defaults } = this;
    for (let tag = 1; tag < size; tag++) base[tag] = ANY_TAG_WORDS / (size - 1);
    byCasing.addTo(base, word.casing, 1);
    byCasing.addTo(base, ALL_CASINGS, ANY_CASING_WORDS / (byCasing.total(ALL_CASINGS) + 1));
    const shapeTag = defaults.shapeTag(word);
    if (shapeTag !== NO_TAG) base[shapeTag] += SHAPE_TAG_WORDS;
    else base[word.casing === Casing.opening ? defaults.commonTag() : defaults.tagOf(word)] += DEFAULT_TAG_WORDS;
    let total = 0;
    for (let tag = 1; tag < size; tag++) total += base[tag];
    for (let tag = 1; tag < size; tag++) base[tag] /= total;
  }

  /** Each affix, longest first, takes its share of the probability and leaves the rest to the shorter ones. */
  private refine(word: Word, side: Side, refined: Float64Array, longest: number): void {
    const { size } = this.tags;
    const { byAffix, base } = this;
    for (let tag = 1; tag < size; tag++) refined[tag] = 0;
    let remaining = 1;
    for (let at = this.findRows(word, side, longest) - 1; at >= 0; at--) {
      const row = this.rows[this.start + at];
      const backoff = AFFIX_BACKOFF + AFFIX_BACKOFF_PER_TAG * byAffix.variety(row);
      const share = remaining / (byAffix.total(row) + backoff);
      byAffix.addTo(refined, row, share);
      remaining = share * backoff;
    }
    for (let tag = 1; tag < size; tag++) refined[tag] += remaining * base[tag];
  }

  /** Points `start` at the rows of the word's affixes of at most `limit` letters, and returns how many there are. */
  private findRows(word: Word, side: Side, limit: number): number {
    const length = Math.min(this.affixLength, word.folded.length);
    this.start = this.listStartOf(word);
    if (this.start === 0) return this.writeRows(word, side, 0, Math.min(limit, length));
    if (side === 'suffix') this.start += length;
    return Math.min(limit, length);
  }

  /** Writes a list and returns its length. The first list gives no affix a new row, so it ends at one that has none. */
  private writeRows({ folded, casing }: Word, side: Side, start: number, longest: number): number {
    // An opening capital says so little that such words share their affixes with those in lower case.
    const group = (casing === Casing.opening ? Casing.plain : casing) * 2 + (side === 'prefix' ? 0 : 1);
    let hash = EMPTY_HASH;
    for (let at = 0; at < longest; at++) {
      hash = extendHash(hash, folded.charCodeAt(side === 'prefix' ? at : folded.length - 1 - at));
      const row = start > 0 ? this.affixes.intern(group, hash) : this.affixes.find(group, hash);
      if (row < 0) return at;
      this.rows[start + at] = row;
    }
    return longest;
  }
}
