import { withRoom } from '../tables/grow';
import { PairIndex } from '../tables/pair-index';
import { TagCounts } from '../tables/tag-counts';
import type { FlatCorpus } from './flat-corpus';

/** As the tag that a rule changes from. */
export const ANY_TAG = 0;
const TEMPLATE_BITS = 5;
/** A set of templates is the bits of one 32-bit number. */
export const MOST_TEMPLATES = 2 ** TEMPLATE_BITS;

/** A rule without the tag that it changes to: a template, its values, and the tag that it changes from. */
export interface Pattern {
  template: number;
  first: number;
  second: number;
  from: number;
}

/** A template and its first value, as one number. */
export function headOf(template: number, first: number): number {
  return (first << TEMPLATE_BITS) | template;
}

/**
 * The counts behind the scores of all rules that change one tag. Wrong tokens are counted for every pattern that they
 * match. Right tokens, which are ten times as many, are counted only for the few patterns that could fix enough to
 * matter: the watched ones. An unwatched pattern's score can only be too high.
 */
export class PatternCounts {
  /** Invariant: for each pattern and tag, the wrong tokens that match and should have that tag. */
  readonly wrong = new TagCounts();
  private readonly index = new PairIndex();
  private readonly watched = new PairIndex();
  /** Each watched pattern's number in `index`. */
  private readonly watchedIds: number[] = [];
  /** Invariant: for each watched pattern, the right tokens that match. */
  private right = new Int32Array(64);
  /** The same by tag, kept only for ANY_TAG, since a rule does not break a token that already has its tag. */
  private readonly rightByTag = new TagCounts();

  /** A bit for each template that has a watched pattern. */
  watchedTemplates = 0;

  constructor(readonly from: number) {}

  /** Returns the pattern's number. */
  countWrong(head: number, second: number, gold: number, amount: number): number {
    const id = this.index.intern(head, second);
    this.wrong.add(id, gold, amount);
    return id;
  }

  /** Returns the pattern's number, or -1 if it is not watched. */
  countRight(head: number, second: number, gold: number, amount: number): number {
    const watch = this.watched.find(head, second);
    if (watch < 0) return -1;
    this.right[watch] += amount;
    if (this.from === ANY_TAG) this.rightByTag.add(watch, gold, amount);
    return this.watchedIds[watch];
  }

  isWatched(id: number): boolean {
    return this.watchOf(id) >= 0;
  }

  /** The caller must count any right token that matches the pattern and is not among `matches`. */
  watch(id: number, matches: Int32Array, { current, gold }: FlatCorpus): void {
    const watch = this.watched.intern(this.index.first(id), this.index.second(id));
    this.watchedTemplates |= 1 << this.pattern(id).template;
    this.right = withRoom(this.right, this.watchedIds.push(id));
    let right = 0;
    for (let at = 0; at < matches.length; at++) {
      const tag = current[matches[at]];
      if (tag !== gold[matches[at]]) continue;
      right++;
      if (this.from === ANY_TAG) this.rightByTag.add(watch, tag, 1);
    }
    this.right[watch] = right;
  }

  broke(id: number, to: number): number {
    const watch = this.watchOf(id);
    return watch < 0 ? 0 : this.right[watch] - this.rightByTag.count(watch, to);
  }

  pattern(id: number): Pattern {
    const head = this.index.first(id);
    const first = head >> TEMPLATE_BITS;
    return { template: head - (first << TEMPLATE_BITS), first, second: this.index.second(id), from: this.from };
  }

  private watchOf(id: number): number {
    return this.watched.find(this.index.first(id), this.index.second(id));
  }
}
