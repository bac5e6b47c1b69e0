/** Weights for the few tags that a token may have. Tags that are not listed have a negligible weight. */
export interface Distribution {
  readonly tags: readonly number[];
  readonly weights: readonly number[];
}

const CERTAINTIES: Distribution[] = [];

/** Most words have one tag. Sharing their distributions keeps them in the processor's cache. */
export function certainty(tag: number): Distribution {
  while (CERTAINTIES.length <= tag) CERTAINTIES.push({ tags: [CERTAINTIES.length], weights: [1] });
  return CERTAINTIES[tag];
}

export function weightOf(distribution: Distribution, tag: number): number {
  const at = distribution.tags.indexOf(tag);
  return at < 0 ? 0 : distribution.weights[at];
}

/** The first of the heaviest tags. */
export function likeliest({ tags, weights }: Distribution): number {
  let best = 0;
  for (let at = 1; at < tags.length; at++) if (weights[at] > weights[best]) best = at;
  return tags[best];
}

/** Scales the weights, in place, to add up to one. */
export function normalise(weights: number[]): number[] {
  let total = 0;
  for (const weight of weights) total += weight;
  for (let at = 0; at < weights.length; at++) weights[at] /= total;
  return weights;
}

/** The distribution with one tag's weight replaced, and the tag added if it was not listed. */
export function withWeight({ tags, weights }: Distribution, tag: number, weight: number): Distribution {
  const at = tags.indexOf(tag);
  return at < 0 ? { tags: [...tags, tag], weights: [...weights, weight] } : { tags, weights: weights.with(at, weight) };
}

/** The distribution with `share` of all its weight moved to one tag. */
export function favouring(distribution: Distribution, tag: number, share: number): Distribution {
  const rest = { tags: distribution.tags, weights: distribution.weights.map((weight) => weight * (1 - share)) };
  return withWeight(rest, tag, weightOf(rest, tag) + share);
}
