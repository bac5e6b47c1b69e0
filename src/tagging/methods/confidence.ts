import type { Tags } from '../lexicon/tags';
import { normalise, weightOf, withWeight, type Distribution } from '../tables/distribution';
import { MAX_ALTERNATIVES, type Choice, type Hint } from '../tagger';

// No tuning of these constants is on record. The accuracy benchmark measures the calibration that results.

/** What a hint multiplies when the method has all but ruled its tag out. */
const LEAST_HINTED = 0.002;
/** The doubt that remains however much has been learned, and the further doubt of a corpus that is still small. */
const LASTING_DOUBT = 0.005;
const EARLY_DOUBT = 0.3;
const EARLY_TOKENS = 100;

/** The share of a tagger's certainty to believe, given how many tokens and dictionary entries it rests on. */
export function confidenceScale(evidence: number): number {
  return 1 - LASTING_DOUBT - EARLY_DOUBT / (1 + evidence / EARLY_TOKENS);
}

export interface TokenPrediction {
  tag: number;
  belief: Distribution;
}

/** A hint moves the choice only to a tag that it has helped more, or harmed less, than the method's own. */
export function withHints(prediction: TokenPrediction, hints: readonly Hint[], tags: Tags): TokenPrediction {
  const factors = new Map<number, number>();
  for (const { tag, weight } of hints) {
    if (weight >= 0 && weight < Infinity) factors.set(tags.id(tag), (factors.get(tags.id(tag)) ?? 1) * weight);
  }
  let { belief, tag: best } = prediction;
  for (const [tag, factor] of factors) {
    belief = withWeight(belief, tag, Math.max(weightOf(belief, tag), LEAST_HINTED) * factor);
  }
  if (belief.weights.every((weight) => weight === 0)) return prediction;
  const ownFactor = factors.get(prediction.tag) ?? 1;
  for (const tag of belief.tags) {
    if ((factors.get(tag) ?? 1) > ownFactor && weightOf(belief, tag) > weightOf(belief, best)) best = tag;
  }
  return { tag: best, belief: { tags: belief.tags, weights: normalise([...belief.weights]) } };
}

export function alternativesTo({ tag, belief }: TokenPrediction, scale: number, tags: Tags): Choice[] {
  return belief.tags
    .map((other, at) => ({ other, weight: belief.weights[at] }))
    .filter(({ other, weight }) => other !== tag && weight > 0)
    .sort((one, another) => another.weight - one.weight || one.other - another.other)
    .slice(0, MAX_ALTERNATIVES)
    .map(({ other, weight }) => ({ tag: tags.name(other), probability: weight * scale }));
}
