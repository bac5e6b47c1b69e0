import { EDGE, NO_TAG } from './lexicon/tags';
import type { Word } from './lexicon/vocabulary';
import { withRoom } from './tables/grow';
import { PairIndex } from './tables/pair-index';

/** Two tags share one number in the key of a trigram. */
const TAG_BITS = 16;

class PairCounts {
  private readonly index = new PairIndex(1024);
  private counts = new Int32Array(1024);

  add(first: number, second: number): void {
    const id = this.index.intern(first, second);
    if (id === this.counts.length) this.counts = withRoom(this.counts, id + 1);
    this.counts[id]++;
  }

  forEach(visit: (first: number, second: number, count: number) => void): void {
    const { index, counts } = this;
    for (let id = 0; id < index.size; id++) visit(index.first(id), index.second(id), counts[id]);
  }
}

/** The tagged words and the tag trigrams of many sentences, each once and with its count, in order of first use. */
export class ExampleCounts {
  private readonly words = new PairCounts();
  private readonly trigrams = new PairCounts();

  /** Counts the trigrams that `Transitions.addSentence` does. */
  add(words: readonly Word[], tags: readonly number[]): void {
    let first = EDGE;
    let second = EDGE;
    for (let at = 0; at <= tags.length; at++) {
      const third = at < tags.length ? tags[at] : EDGE;
      if (third !== NO_TAG && at < tags.length) this.words.add(words[at].id, third);
      if (third !== NO_TAG && second !== NO_TAG) this.trigrams.add(first, (second << TAG_BITS) | third);
      first = second;
      second = third;
    }
  }

  forEachWord(visit: (wordId: number, tag: number, count: number) => void): void {
    this.words.forEach(visit);
  }

  forEachTrigram(visit: (first: number, second: number, third: number, count: number) => void): void {
    this.trigrams.forEach((first, both, count) => visit(first, both >>> TAG_BITS, both & (2 ** TAG_BITS - 1), count));
  }
}
