import type { Progress } from '../../corpus/problem';
import type { Lexicon } from '../lexicon/lexicon';
import type { Word } from '../lexicon/vocabulary';
import { normalise, type Distribution } from '../tables/distribution';
import { TagCounts } from '../tables/tag-counts';
import type { Query } from './sentence-tagger';

// These constants were chosen on the dev files and training folds of the sets in docs/benchmarks.md.

/** What one use of a word adds to its counts, which are whole numbers. */
const ONE_USE = 100;
/** Enough to settle a word's tag; more would only make a mistake harder to overcome. */
const MOST_USES = 8;
/** Bounds the time that a project's untagged text adds to training. */
const MOST_TOKENS = 50_000;
/** What every tag is given besides, so that two uses cannot rule one out. */
const EVERY_TAG = 0.3 * ONE_USE;

/**
 * What the tagger made of each new word wherever the untagged text uses it. A word tends to keep its tag, so the uses
 * in telling contexts help with those in unclear ones.
 */
export class OtherUses {
  /** By `Word.foldedId`. */
  counts = new TagCounts();

  constructor(private readonly lexicon: Lexicon) {}

  gather(text: readonly Query[], believe: (query: Query) => Distribution[], progress: Progress): void {
    const uses = new Map<number, number>();
    for (const { words } of text) {
      for (const word of words)
        if (!this.lexicon.isKnown(word)) uses.set(word.foldedId, (uses.get(word.foldedId) ?? 0) + 1);
    }
    const gathered = new TagCounts();
    const isWanted = (word: Word): boolean =>
      !this.lexicon.isKnown(word) &&
      (uses.get(word.foldedId) ?? 0) > 1 &&
      gathered.total(word.foldedId) < MOST_USES * ONE_USE;
    let tokens = 0;
    for (const [index, query] of text.entries()) {
      const { words } = query;
      if (!words.some(isWanted)) continue;
      believe(query).forEach(({ tags, weights }, position) => {
        if (!isWanted(words[position])) return;
        tags.forEach((tag, at) => {
          const amount = Math.round(weights[at] * ONE_USE);
          if (amount > 0) gathered.add(words[position].foldedId, tag, amount);
        });
      });
      if ((tokens += words.length) > MOST_TOKENS) break;
      progress(Math.max(tokens / MOST_TOKENS, index / text.length));
    }
    this.counts = gathered;
  }

  has(word: Word): boolean {
    return this.counts.total(word.foldedId) > 0 && !this.lexicon.isKnown(word);
  }

  /** The belief itself, unless the word is new and has other uses. */
  weigh(word: Word, belief: Distribution): Distribution {
    const { tags, weights } = belief;
    if (tags.length === 1 || !this.has(word)) return belief;
    // The token's own context is among the uses, so it would count twice at its full weight.
    const weighed = tags.map((tag, at) => Math.sqrt(weights[at]) * (this.counts.count(word.foldedId, tag) + EVERY_TAG));
    return { tags, weights: normalise(weighed) };
  }
}
