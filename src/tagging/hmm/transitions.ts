import { EDGE, NO_TAG, type Tags } from '../lexicon/tags';
import { PairIndex } from '../tables/pair-index';
import { TagCounts } from '../tables/tag-counts';

// These constants were chosen on the dev files and training folds of the sets in docs/benchmarks.md.

/** How much a context leans on the shorter one, for each different tag seen after it (Witten-Bell smoothing). */
const BIGRAM_BACKOFF = 10;
const TRIGRAM_BACKOFF = 12;
const UNSEEN_TAG_COUNT = 0.5;
/** Keeps the cache small under a tagset of thousands. */
const MAX_CACHED_NUMBERS = 4_000_000;

/** The tag trigram model. */
export class Transitions {
  private readonly unigrams = new TagCounts();
  private readonly bigrams = new TagCounts();
  private readonly trigrams = new TagCounts();
  private readonly contexts = new PairIndex();
  /** By the last tag, then by the one before it. */
  private cached: (Float64Array | undefined)[][] = [];
  /** How many tags the cache was made for; 0 once a count has changed. Emptying it there would deoptimise `add`. */
  private cachedTags = 0;
  private cachedRows = 0;

  constructor(private readonly tags: Tags) {}

  /** Only neighbours that both have a tag count. A trigram that starts with NO_TAG serves for its bigram alone. */
  addSentence(tags: ArrayLike<number>, amount: number): void {
    let first = EDGE;
    let second = EDGE;
    for (let at = 0; at <= tags.length; at++) {
      const third = at < tags.length ? tags[at] : EDGE;
      const isPair = second !== NO_TAG && third !== NO_TAG;
      if (isPair && (amount > 0 || this.trigrams.count(this.contexts.find(first, second), third) > 0)) {
        this.add(first, second, third, amount);
      }
      first = second;
      second = third;
    }
  }

  add(first: number, second: number, third: number, amount: number): void {
    this.unigrams.add(0, third, amount);
    this.bigrams.add(second, third, amount);
    this.trigrams.add(this.contexts.intern(first, second), third, amount);
    this.cachedTags = 0;
  }

  /** Four numbers a trigram: its three tags and its count. */
  counts(): Int32Array {
    const pairs = this.contexts.pairs();
    const counts: number[] = [];
    for (let context = 0; context < this.contexts.size; context++) {
      for (const { tag, count } of this.trigrams.entries(context)) {
        counts.push(pairs[context * 2], pairs[context * 2 + 1], tag, count);
      }
    }
    return Int32Array.from(counts);
  }

  /** Call before `after`, whenever counts or tags may have been added. */
  prepare(): void {
    const { size } = this.tags;
    if (this.cachedTags === size && this.cachedRows * size < MAX_CACHED_NUMBERS) return;
    this.cached = Array.from({ length: size }, () => []);
    this.cachedTags = size;
    this.cachedRows = 0;
  }

  /**
   * For each tag, how many times likelier it is after these two than anywhere. Multiplied by P(tag | word), that is
   * the usual transition times emission, but for a factor that is the same for every tag.
   */
  after(first: number, second: number): Float64Array {
    return (this.cached[second][first] ??= this.estimate(first, second));
  }

  private estimate(first: number, second: number): Float64Array {
    const context = this.contexts.find(first, second);
    const trigramBackoff = TRIGRAM_BACKOFF * this.trigrams.variety(context) + 1;
    const trigramTotal = this.trigrams.total(context) + trigramBackoff;
    const bigramBackoff = BIGRAM_BACKOFF * this.bigrams.variety(second) + 1;
    const bigramFactor = trigramBackoff / trigramTotal / (this.bigrams.total(second) + bigramBackoff);

    const ratios = new Float64Array(this.tags.size);
    const tagCounts = new Float64Array(this.tags.size).fill(UNSEEN_TAG_COUNT);
    this.unigrams.addTo(tagCounts, 0, 1);
    this.trigrams.addTo(ratios, context, 1 / trigramTotal);
    this.bigrams.addTo(ratios, second, bigramFactor);
    const total = this.unigrams.total(0);
    for (let tag = 0; tag < ratios.length; tag++) {
      ratios[tag] = (ratios[tag] * total) / tagCounts[tag] + bigramBackoff * bigramFactor;
    }
    this.cachedRows++;
    return ratios;
  }
}
