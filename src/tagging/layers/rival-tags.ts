import { hashText } from '../tables/hash';
import { likeliestFirst, type Predictor } from './predictor';
import type { TagGuess, ValueChoice } from './types';
import type { LayerWord } from './words';

const LEAST_RIVAL = 0.1;

/** Ranks each word's values under its tag, and mixes in what a likely second tag would make of the same values. */
export function rankWithRivalTags(
  predictor: Predictor,
  words: readonly LayerWord[],
  guesses: readonly TagGuess[],
): ValueChoice[][] {
  const ranked = predictor.rank(words);
  const rivals = guesses.map(({ tag, confidence, alternatives }, at) => {
    const rival = alternatives.at(0);
    // A fixed point has confidence 1.
    const isOpen = tag === words[at].tag && confidence < 1 && ranked[at].length > 1;
    if (!isOpen || !rival || rival.probability < LEAST_RIVAL) return undefined;
    return { tag: rival.tag, share: rival.probability / (rival.probability + confidence) };
  });
  if (!rivals.some(Boolean)) return ranked;
  const retagged = words.map((word, at) => {
    const tag = rivals[at]?.tag;
    return tag === undefined ? word : { ...word, tag, tagHash: hashText(tag) };
  });
  return predictor.rank(retagged).map((others, at) => {
    const share = rivals[at]?.share;
    if (share === undefined) return ranked[at];
    const mixed = ranked[at].map(({ value, probability }) => ({
      value,
      probability:
        (1 - share) * probability + share * (others.find((other) => other.value === value)?.probability ?? 0),
    }));
    return likeliestFirst(mixed);
  });
}
