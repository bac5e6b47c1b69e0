import type { WordLayer } from '../../corpus/layers';
import type { TaggedSentence } from '../../corpus/sentence';

export interface ValueChoice {
  value: string;
  probability: number;
}

export interface LayerSuggestion {
  /** `''` is a suggestion that the value is empty. Absent when there is nothing to go by, as for a new word's gloss. */
  value?: string;
  /** The chance that the value is right if the tag is; 1 for a fixed point. */
  confidence: number;
  /** Other values, likeliest first. A fixed point has them too. */
  alternatives: ValueChoice[];
}

/** By position, for each layer that is on. */
export type LayerSuggestions = Partial<Record<WordLayer, LayerSuggestion[]>>;

export interface FeatureUse {
  /** Such as `Number=Plur`. */
  feature: string;
  /** Its uses in the goal corpus: 0 if only the dictionary or the affix rules have it. */
  count: number;
  /** The tags that it goes with. */
  tags: string[];
}

/** A suggested tag, as far as the layers need it. */
export interface TagGuess {
  tag: string;
  confidence: number;
  alternatives: readonly { tag: string; probability: number }[];
}

/** What a tagger says in the layers after `tag`. A sentence's tags are given, and its layer values are fixed points. */
export interface Layers {
  /** The layers that are on, in the order in which they are decided. */
  readonly names: readonly WordLayer[];
  /** Where a word's tag is a doubtful one of `guesses`, its lemma also allows for the next likeliest tag. */
  suggest(sentence: TaggedSentence, guesses?: readonly TagGuess[]): LayerSuggestions;
  /** Why the word has its suggestion in each layer, as a sentence. */
  explain(
    sentence: TaggedSentence,
    position: number,
    guesses?: readonly TagGuess[],
  ): Partial<Record<WordLayer, string>>;
  /** Every single feature of the project, commonest first. */
  featureInventory(): FeatureUse[];
}
