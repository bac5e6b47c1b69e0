import type { Example } from '../statistics';
import type { Word } from '../lexicon/vocabulary';

/** The farthest that a template looks. */
export const REACH = 3;

/**
 * The goal corpus as the rule learner sees it: flat arrays with REACH edges before and after each sentence, so that a
 * template can look to either side without checking bounds. At an edge the tags are EDGE and the word's number is 0.
 */
export class FlatCorpus {
  readonly gold: Int32Array;
  /** The tags as the rules learned so far leave them. */
  readonly current: Int32Array;
  readonly wordNumbers: Int32Array;
  /** By number: each word, and how many tokens it has. */
  readonly words: readonly (Word | undefined)[];
  readonly frequencies: Int32Array;
  /** The positions of all tokens. */
  readonly tokens: Int32Array;
  private readonly unknown: number[] = [];
  private readonly starts: number[] = [];
  private tokenCount = 0;

  /** Makes room for the examples, which must then be added. `words` are all the vocabulary's. */
  constructor(examples: readonly Example[], words: readonly Word[]) {
    const tokenCount = examples.reduce((sum, { tags }) => sum + tags.length, 0);
    const length = tokenCount + REACH * (examples.length + 1);
    this.gold = new Int32Array(length);
    this.current = new Int32Array(length);
    this.wordNumbers = new Int32Array(length);
    this.words = [undefined, ...words];
    this.frequencies = new Int32Array(this.words.length);
    this.tokens = new Int32Array(tokenCount);
  }

  /** The positions of the tokens that were unknown to the initial tagger. */
  get unknownTokens(): Int32Array {
    return new Int32Array(this.unknown);
  }

  /** Adds the next sentence, with what the initial tagger made of it. */
  add({ words, tags }: Example, initial: readonly number[], lexicon: { isKnown(word: Word): boolean }): void {
    const start = this.tokenCount + REACH * (this.starts.length + 1);
    this.starts.push(start);
    for (let index = 0; index < words.length; index++) {
      const at = (this.tokens[this.tokenCount++] = start + index);
      this.gold[at] = tags[index];
      this.current[at] = initial[index];
      this.frequencies[(this.wordNumbers[at] = words[index].id + 1)]++;
      if (!lexicon.isKnown(words[index])) this.unknown.push(at);
    }
  }

  /** The sentence that holds a token, and the token's place in it. */
  locate(token: number): { sentence: number; position: number } {
    let low = 0;
    for (let high = this.starts.length - 1; low < high;) {
      const middle = Math.ceil((low + high) / 2);
      if (this.starts[middle] <= token) low = middle;
      else high = middle - 1;
    }
    return { sentence: low, position: token - this.starts[low] };
  }
}
