import type { Example, Statistics } from '../statistics';
import { NO_TAG } from '../lexicon/tags';
import { Casing, type Word } from '../lexicon/vocabulary';

/**
 * New words that the linguist has had to correct since the last training. One occurrence cannot always outweigh a
 * word's affixes, its context and the rules, yet nobody should have to make the same correction twice running. So
 * such a word keeps its tag until it is approved with another, or the next training weighs it like any other word.
 */
export class Corrections {
  /** The tag for each spelling. */
  readonly tags = new Map<number, number>();

  constructor(private readonly statistics: Statistics) {}

  tagOf(word: Word): number {
    if (this.tags.size === 0) return NO_TAG;
    const isOwnSpelling = word.casing === Casing.capital || this.statistics.lexicon.byKey.total(word.keyId) > 0;
    return this.tags.get(word.keyId) ?? (isOwnSpelling ? undefined : this.tags.get(word.foldedId)) ?? NO_TAG;
  }

  /** Call before the counts have the sentence. */
  note({ words, tags }: Example, suggested: readonly number[]): void {
    const { lexicon } = this.statistics;
    words.forEach((word, at) => {
      if (tags[at] === NO_TAG || lexicon.frequency(word) > 0 || suggested[at] === tags[at]) return;
      this.tags.set(word.keyId, tags[at]);
      if (word.casing === Casing.opening) this.tags.set(word.foldedId, tags[at]);
    });
    words.forEach((word, at) => {
      if (tags[at] !== NO_TAG && this.tagOf(word) !== tags[at]) this.forget(word);
    });
  }

  /** Call after the counts have lost the sentence. */
  withdraw({ words, tags }: Example): void {
    words.forEach((word, at) => {
      if (tags[at] !== NO_TAG && this.statistics.lexicon.byKey.total(word.keyId) === 0) this.forget(word);
    });
  }

  private forget(word: Word): void {
    this.tags.delete(word.keyId);
    if (word.casing !== Casing.capital) this.tags.delete(word.foldedId);
  }
}
