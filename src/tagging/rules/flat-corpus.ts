import type { Example } from '../statistics';
import { Casing, type Word } from '../lexicon/vocabulary';
import { NO_WORD } from '../lexicon/word-pairs';

/** The farthest that a template looks. */
export const REACH = 3;

/**
 * The goal corpus as the rule learner sees it: flat arrays with REACH edges before and after each sentence, so that a
 * template can look to either side without checking bounds. At an edge the tags are EDGE and the spellings NO_WORD.
 */
export class FlatCorpus {
  readonly gold: Int32Array;
  /** The tags as the rules learned so far leave them. */
  readonly current: Int32Array;
  readonly keys: Int32Array;
  /** The lower-case spelling of a word that opens its sentence; the same as `keys` elsewhere. */
  readonly otherKeys: Int32Array;
  readonly words: (Word | undefined)[] = [];
  /** The positions of all tokens, and of those that were unknown to the initial tagger. */
  readonly tokens: number[] = [];
  readonly unknownTokens: number[] = [];
  private readonly starts: number[] = [];

  constructor(examples: readonly Example[], initial: readonly { tags: readonly number[]; known: boolean[] }[]) {
    const length = examples.reduce((sum, { words }) => sum + words.length + REACH, REACH);
    this.gold = new Int32Array(length);
    this.current = new Int32Array(length);
    this.keys = new Int32Array(length).fill(NO_WORD);
    this.otherKeys = new Int32Array(length).fill(NO_WORD);
    examples.forEach(({ words, tags }, sentence) => {
      for (let edge = 0; edge < REACH; edge++) this.words.push(undefined);
      this.starts.push(this.words.length);
      for (let index = 0; index < words.length; index++) {
        const word = words[index];
        const at = this.words.push(word) - 1;
        this.gold[at] = tags[index];
        this.current[at] = initial[sentence].tags[index];
        this.keys[at] = word.keyId;
        this.otherKeys[at] = word.casing === Casing.opening ? word.foldedId : word.keyId;
        this.tokens.push(at);
        if (!initial[sentence].known[index]) this.unknownTokens.push(at);
      }
    });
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
