/** Weights for the few tags that a token may have. Tags that are not listed have a negligible weight. */
export interface Distribution {
  readonly tags: readonly number[];
  readonly weights: readonly number[];
}

export function certainty(tag: number): Distribution {
  return { tags: [tag], weights: [1] };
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

/** The tags whose score reaches `floor`, best first and lowest first on a tie: at most `limit` of them. */
export function bestTags(scores: Float64Array, tagCount: number, floor: number, limit: number): number[] {
  const tags: number[] = [];
  for (let tag = 1; tag < tagCount; tag++) {
    const score = scores[tag];
    if (score < floor) continue;
    if (tags.length === limit && score <= scores[tags[limit - 1]]) continue;
    let at = Math.min(tags.length, limit - 1);
    for (; at > 0 && scores[tags[at - 1]] < score; at--) tags[at] = tags[at - 1];
    tags[at] = tag;
  }
  return tags;
}

export function highestScore(scores: Float64Array, tagCount: number): number {
  let highest = -Infinity;
  for (let tag = 1; tag < tagCount; tag++) if (scores[tag] > highest) highest = scores[tag];
  return highest;
}

/** The distribution with `share` of all its weight moved to one tag. */
export function favouring(distribution: Distribution, tag: number, share: number): Distribution {
  const rest = { tags: distribution.tags, weights: distribution.weights.map((weight) => weight * (1 - share)) };
  return withWeight(rest, tag, weightOf(rest, tag) + share);
}
