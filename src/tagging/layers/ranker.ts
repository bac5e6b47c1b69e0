import type { Weights } from '../crf/weights';
import { withRoom } from '../tables/grow';
import type { Random } from '../tables/random';

/** Keeps the weights of whole options away from those of parts. */
const WHOLE_OFFSET = 0x5bd1e995;
/** An option whose parts and clues score this far below the best is not scored further. */
const HOPELESS = 7;
const LEAST_SLOPE = 0.02;

/** A possible answer. Its parts share weights with other options; its number as a whole is its own. */
export interface Option {
  readonly whole: number;
  readonly parts: readonly number[];
}

/** Features that speak for one option or one part alone, such as "this lemma is known". */
export class Clues {
  readonly targets: number[] = [];
  readonly features: number[] = [];
  /** What each is worth before anything is learned. */
  readonly priors: number[] = [];

  add(target: number, feature: number, prior = 0): void {
    this.targets.push(target);
    this.features.push(feature);
    this.priors.push(prior);
  }
}

export interface Question {
  options: readonly Option[];
  /** Each has a weight for every part. The first `wholeFeatures` also have one for every option as a whole. */
  features: readonly number[];
  wholeFeatures: number;
  /** By the option's index. The index after the last stands for "none of these". */
  clues: Clues;
  /** By the part's number. */
  partClues?: Clues;
}

export interface Rates {
  feature: number;
  clue: number;
  /** The share of the features that a training step sees, so that none is relied on alone. */
  kept: number;
}

/** A log-linear model that ranks a question's options, trained by AdaGrad one question at a time. */
export class Ranker {
  private probabilities = new Float64Array(64);
  private active = new Int32Array(128);
  private activeCount = 0;
  private activeWholes = 0;
  /** A part's score, and then its slope. Only the places of `parts` are in use, and `isListed` marks just those. */
  private byPart = new Float64Array(64);
  private isListed = new Uint8Array(64);
  private readonly parts: number[] = [];
  private readonly clue = new Int32Array(1);

  constructor(
    readonly weights: Weights,
    private readonly rates: Rates,
  ) {}

  /** The probability of each option, and last that of none of them. The next call overwrites the result. */
  rank(question: Question): Float64Array {
    this.activate(question);
    return this.solve(question, 1);
  }

  /** One step towards the options in `right`, which share the credit. Returns the likeliest option before it. */
  train(question: Question, right: readonly number[], random: Random): number {
    const { options, clues, partClues } = question;
    const { weights, rates } = this;
    this.activate(question, random);
    const slopes = this.solve(question, 1 / rates.kept);
    const best = likeliest(slopes, options.length);
    let rightShare = 0;
    for (const index of right) rightShare += slopes[index];
    if (rightShare > 1 - LEAST_SLOPE) return best;
    const targets = right.map((index) => (rightShare > 0 ? slopes[index] / rightShare : 1 / right.length));
    for (let index = 0; index <= options.length; index++) slopes[index] = -slopes[index];
    right.forEach((index, at) => (slopes[index] += targets[at]));

    const { byPart, active } = this;
    for (const part of this.parts) byPart[part] = 0;
    for (let index = 0; index < options.length; index++) {
      const slope = slopes[index];
      if (slope === 0) continue;
      for (const part of options[index].parts) byPart[part] += slope;
      if (Math.abs(slope) < LEAST_SLOPE) continue;
      weights.step(WHOLE_OFFSET + options[index].whole, active, 0, this.activeWholes, slope, rates.feature);
    }
    for (const part of this.parts) {
      if (Math.abs(byPart[part]) < LEAST_SLOPE) continue;
      weights.step(part, active, 0, this.activeCount, byPart[part], rates.feature);
    }
    clues.targets.forEach((index, at) => this.stepClue(clues.features[at], slopes[index]));
    partClues?.targets.forEach((part, at) => {
      if (this.isListed[part]) this.stepClue(partClues.features[at], byPart[part]);
    });
    return best;
  }

  private activate({ features, wholeFeatures }: Question, random?: Random): void {
    const active = (this.active = withRoom(this.active, features.length));
    const limit = this.rates.kept * 0x100;
    let count = 0;
    let bits = 0;
    this.activeWholes = 0;
    for (let at = 0; at < features.length; at++) {
      bits = random && (at & 3) === 0 ? random.bits() : bits >>> 8;
      active[count] = features[at];
      if ((bits & 0xff) < limit) count++;
      if (at < wholeFeatures) this.activeWholes = count;
    }
    this.activeCount = count;
  }

  private solve({ options, clues, partClues }: Question, scale: number): Float64Array {
    const { weights, active } = this;
    const { values } = weights;
    const mask = values.length - 1;
    const scores = (this.probabilities = withRoom(this.probabilities, options.length + 1));
    for (const part of this.parts) this.isListed[part] = 0;
    this.parts.length = 0;
    for (const { parts } of options) for (const part of parts) if (!this.isListed[part]) this.scorePart(part, scale);
    const { byPart } = this;
    partClues?.targets.forEach((part, at) => {
      if (this.isListed[part]) byPart[part] += partClues.priors[at] + values[partClues.features[at] & mask];
    });
    for (let index = 0; index < options.length; index++) {
      let score = 0;
      for (const part of options[index].parts) score += byPart[part];
      scores[index] = score;
    }
    scores[options.length] = 0;
    for (let at = 0; at < clues.targets.length; at++) {
      scores[clues.targets[at]] += clues.priors[at] + values[clues.features[at] & mask];
    }
    const floor = options.length === 0 ? 0 : scores[likeliest(scores, options.length)] - HOPELESS;
    for (let index = 0; index < options.length; index++) {
      if (scores[index] < floor) scores[index] = -Infinity;
      else scores[index] += scale * weights.score(WHOLE_OFFSET + options[index].whole, active, 0, this.activeWholes);
    }
    return softmax(scores, options.length + 1);
  }

  private scorePart(part: number, scale: number): void {
    this.byPart = withRoom(this.byPart, part + 1);
    this.isListed = withRoom(this.isListed, part + 1);
    this.isListed[part] = 1;
    this.parts.push(part);
    this.byPart[part] = scale * this.weights.score(part, this.active, 0, this.activeCount);
  }

  private stepClue(feature: number, slope: number): void {
    if (Math.abs(slope) < LEAST_SLOPE / 4) return;
    this.clue[0] = feature;
    this.weights.step(0, this.clue, 0, 1, slope, this.rates.clue);
  }
}

/** The index of the greatest of the first `count` scores. */
export function likeliest(scores: Float64Array, count: number): number {
  let best = 0;
  for (let index = 1; index < count; index++) if (scores[index] > scores[best]) best = index;
  return best;
}

function softmax(scores: Float64Array, count: number): Float64Array {
  const top = scores[likeliest(scores, count)];
  let sum = 0;
  for (let index = 0; index < count; index++) {
    sum += scores[index] = scores[index] === -Infinity ? 0 : Math.exp(scores[index] - top);
  }
  for (let index = 0; index < count; index++) scores[index] /= sum;
  return scores;
}
