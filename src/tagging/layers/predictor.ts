import type { WordLayer } from '../../corpus/layers';
import type { Weights } from '../crf/weights';
import type { Interner } from '../tables/interner';
import type { GradientStep } from './ranker';
import type { Sources } from './sources';
import type { ValueChoice } from './types';
import type { LayerWord } from './words';

/** What a predictor learns beyond counts. The weights go by the numbers of the names. */
export interface Trained {
  weights: Weights;
  parts: Interner;
  wholes: Interner;
}

/** Predicts one layer from the words, their tags, and their values in the layers before it. */
export interface Predictor {
  /** Counts uses of a word that has a value in this layer, or with a negative amount takes them back. */
  count(word: LayerWord, amount: number): void;
  /** The counts must not hold the sentence, or training would trust them blindly. A look-up takes no steps. */
  prepareStep?(words: readonly LayerWord[]): GradientStep;
  /** Each word's values, likeliest first. A word's own value plays no part in its ranking, but does in its neighbours'. */
  rank(words: readonly LayerWord[]): ValueChoice[][];
  /** Why a word would have `value`, as a sentence. */
  explain(words: readonly LayerWord[], position: number, value: string): string;
}

export function likeliestFirst(choices: ValueChoice[]): ValueChoice[] {
  return choices.sort((one, other) => other.probability - one.probability || (one.value < other.value ? -1 : 1));
}

export interface LayerDefinition {
  name: WordLayer;
  /** The passes of training over the goal corpus: 0 for a look-up, which has no weights. */
  passes: number;
  /** Whether a value can be right although the tag is wrong, so that a doubtful tag's rival has a say. */
  hearsRivalTag?: boolean;
  /** The reason given when there is no suggestion. */
  nothingKnown: string;
  /** The one spelling of a value that can be written in several ways. */
  normalise?(value: string): string;
  create(sources: Sources, trained: Trained): Predictor;
}
