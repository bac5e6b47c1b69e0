// Logistic regression, trained with AdaGrad. Unlike the taggers it learns from single tokens and from divided opinions,
// which is all that links can give. It is kept short of fitting them, so that spelling can overrule a stray link.
import { normalise, total, type TagAmounts } from './tag-amounts';

// These constants were chosen on the first 500 sentences of the parallel treebanks in docs/projection.md.

const EPOCHS = 3;
/** The learning rate for this many votes. Fewer votes say less about spelling, so each is followed more closely. */
const RATE = 0.1;
const VOTES_AT_RATE = 5000;
const RATE_POWER = 0.3;
const HIGHEST_RATE = 1;
const FIRST_SQUARE = 0.1;
const NEGLIGIBLE_VOTE = 0.02;

/** Features that hold to a degree. */
export interface Measures {
  features: number[];
  values: number[];
}

export interface Example {
  features: number[];
  measures?: Measures;
}

export interface Classifier {
  tagCount: number;
  /** By feature and tag. */
  weights: Float32Array;
}

const NO_MEASURES: Measures = { features: [], values: [] };

function addScaled(
  to: Float32Array,
  toStart: number,
  from: Float32Array,
  fromStart: number,
  count: number,
  scale: number,
): void {
  for (let at = 0; at < count; at++) to[toStart + at] += scale * from[fromStart + at];
}

/** Fills `chances` with the probability of each tag. */
export function predict({ tagCount, weights }: Classifier, example: Example, chances: Float32Array): void {
  const { features, values } = example.measures ?? NO_MEASURES;
  chances.fill(0);
  for (const feature of example.features) addScaled(chances, 0, weights, feature * tagCount, tagCount, 1);
  for (let at = 0; at < features.length; at++)
    addScaled(chances, 0, weights, features[at] * tagCount, tagCount, values[at]);
  let highest = -Infinity;
  for (let tag = 0; tag < tagCount; tag++) highest = Math.max(highest, chances[tag]);
  for (let tag = 0; tag < tagCount; tag++) chances[tag] = Math.exp(chances[tag] - highest);
  normalise(chances);
}

/** `votes`, by example and tag, need not add up to 1: an example weighs as much as its votes do. */
export function trainClassifier(examples: readonly Example[], votes: TagAmounts, featureCount: number): Classifier {
  const { tagCount } = votes;
  const classifier = { tagCount, weights: new Float32Array(featureCount * tagCount) };
  const rate = Math.min(RATE * (VOTES_AT_RATE / total(votes.amounts)) ** RATE_POWER, HIGHEST_RATE);
  // One sum of squared gradients for each feature, not for each weight: a tag that a word never has then stays put.
  const squares = new Float32Array(featureCount).fill(FIRST_SQUARE);
  const gradient = new Float32Array(tagCount);

  const learn = (example: Example, own: Float32Array): void => {
    const weight = total(own);
    if (weight < NEGLIGIBLE_VOTE) return;
    predict(classifier, example, gradient);
    let square = 0;
    for (let tag = 0; tag < tagCount; tag++) {
      gradient[tag] = own[tag] - weight * gradient[tag];
      square += gradient[tag] ** 2;
    }
    const step = (feature: number, value: number): void => {
      squares[feature] += square * Math.min(value * value, 1);
      addScaled(
        classifier.weights,
        feature * tagCount,
        gradient,
        0,
        tagCount,
        (rate * value) / Math.sqrt(squares[feature]),
      );
    };
    for (const feature of example.features) step(feature, 1);
    const { features, values } = example.measures ?? NO_MEASURES;
    features.forEach((feature, at) => step(feature, values[at]));
  };
  for (let epoch = 0; epoch < EPOCHS; epoch++) examples.forEach((example, index) => learn(example, votes.row(index)));
  return classifier;
}
