import { NO_TAG } from '../lexicon/tags';
import type { Word } from '../lexicon/vocabulary';
import type { Distribution } from '../tables/distribution';
import type { Step } from '../tagger';

/** A sentence to tag, interned. */
export interface Query {
  words: readonly Word[];
  /** NO_TAG where the method is free to choose. */
  fixed: readonly number[];
}

/** Collects what happens to one token. */
export interface Trace {
  position: number;
  steps: Step[];
}

export interface Prediction {
  tags: number[];
  /** Each token's probabilities, which cost extra to work out. */
  beliefs(): Distribution[];
}

/** What a method tags with, once it has learned. */
export interface SentenceTagger {
  decide(query: Query, trace?: Trace): Prediction;
  /** For what a method learns beyond the shared counts, before they have these tags. Fixed ones are learned already. */
  learn?(query: Query, tags: readonly number[]): void;
  /** Called after the counts have lost these tags. */
  unlearn?(query: Query, tags: readonly number[]): void;
}

export function freeQuery(words: readonly Word[]): Query {
  return { words, fixed: new Array<number>(words.length).fill(NO_TAG) };
}
