import type { Progress } from '../../corpus/problem';
import type { HmmOutput } from '../crf/facts';
import { normalise } from '../tables/distribution';
import { withRoom } from '../tables/grow';
import { Random } from '../tables/random';
import { FIRST_DENSE_INPUT, inputCount, inputsAt, type Inputs, type InputSources } from './inputs';

// These constants were chosen on the dev files and the last fifth of the training files of the sets with raw text.

const HIDDEN = 32;
const PASSES = 5;
/** It falls to nothing in the course of training. */
const FIRST_RATE = 0.05;
/** A training step hides a quarter of the inputs. */
const KEPT_SHARE = 0.75;
/** A token of which the HMM is this sure is not trained on, nor is one that the network has this right. */
const SURE_BY_HMM = 0.998;
const LEARNED = 0.98;
/** The widths of the ranges that the weights start in. */
const INPUT_SPREAD = 0.3;
const OUTPUT_SPREAD = 0.5;
/** A trained weight is a whole number of these, so that a model file holds it exactly in 16 bits. */
export const WEIGHT_UNIT = 1 / 2048;
const MOST_UNITS = 2 ** 15 - 1;

export interface NetworkExample {
  inputs: Inputs;
  /** The right tag, and then the HMM's other candidates. */
  tags: number[];
}

/**
 * A network with one hidden layer, which chooses among a token's candidate tags. Unlike the CRF it can combine a word's
 * vector, its spelling and its context. It learns only in a relearn.
 */
export class Network {
  /** HIDDEN weights for each input, and then for each tag. */
  readonly weights: Float32Array;
  private readonly outputsAt: number;
  private readonly hidden = new Float32Array(HIDDEN);
  private readonly slopes = new Float32Array(HIDDEN);
  private readonly active = new Uint8Array(HIDDEN);
  /** The inputs of the token in hand: the first `count` of each. */
  private ids = new Int32Array(256);
  private values = new Float64Array(256);
  private count = 0;

  constructor(readonly sources: InputSources) {
    this.outputsAt = inputCount(sources.tagCount) * HIDDEN;
    this.weights = new Float32Array(this.outputsAt + sources.tagCount * HIDDEN);
  }

  /** The probability of each of these tags; nothing, if one of them is newer than the network. */
  probabilities(hmm: HmmOutput, position: number, tags: readonly number[]): number[] | undefined {
    if (tags.some((tag) => tag >= this.sources.tagCount)) return undefined;
    this.take(inputsAt(hmm, position, this.sources));
    return this.forward(tags);
  }

  prepare(hmm: HmmOutput, gold: readonly number[]): NetworkExample[] {
    return gold.flatMap((right, position) => {
      const { tags, weights } = hmm.marginals[position];
      if (weights.some((weight) => weight > SURE_BY_HMM)) return [];
      return { inputs: inputsAt(hmm, position, this.sources), tags: [right, ...tags.filter((tag) => tag !== right)] };
    });
  }

  /** By stochastic gradient descent. */
  train(examples: NetworkExample[], progress: Progress): void {
    const { weights } = this;
    const random = new Random(0);
    for (let at = FIRST_DENSE_INPUT * HIDDEN; at < weights.length; at++) {
      weights[at] = (random.next() - 0.5) * (at < this.outputsAt ? INPUT_SPREAD : OUTPUT_SPREAD);
    }
    for (let pass = 0; pass < PASSES; pass++) {
      random.shuffle(examples);
      examples.forEach(({ inputs, tags }, index) => {
        this.take(inputs, random);
        const done = (pass + index / examples.length) / PASSES;
        this.step(tags, FIRST_RATE * (1 - done));
        progress(done);
      });
    }
    for (let at = 0; at < weights.length; at++) {
      weights[at] = Math.max(-MOST_UNITS, Math.min(MOST_UNITS, Math.round(weights[at] / WEIGHT_UNIT))) * WEIGHT_UNIT;
    }
  }

  /** With `random`, some are dropped out. */
  private take(inputs: Inputs, random?: Random): void {
    const ids = (this.ids = withRoom(this.ids, inputs.ids.length));
    const values = (this.values = withRoom(this.values, inputs.ids.length));
    let count = 0;
    for (let at = 0; at < inputs.ids.length; at++) {
      ids[count] = inputs.ids[at];
      values[count] = random ? inputs.values[at] / KEPT_SHARE : inputs.values[at];
      count += random ? Number(random.next() < KEPT_SHARE) : 1;
    }
    this.count = count;
  }

  private forward(tags: readonly number[]): number[] {
    const { weights, hidden, ids, values, count } = this;
    // Four units at a time, so that their sums stay in registers.
    for (let unit = 0; unit < HIDDEN; unit += 4) {
      let first = 0;
      let second = 0;
      let third = 0;
      let fourth = 0;
      for (let at = 0; at < count; at++) {
        const start = ids[at] * HIDDEN + unit;
        const value = values[at];
        first += value * weights[start];
        second += value * weights[start + 1];
        third += value * weights[start + 2];
        fourth += value * weights[start + 3];
      }
      hidden[unit] = Math.max(0, first);
      hidden[unit + 1] = Math.max(0, second);
      hidden[unit + 2] = Math.max(0, third);
      hidden[unit + 3] = Math.max(0, fourth);
    }
    const scores = tags.map((tag) => {
      let score = 0;
      for (let unit = 0; unit < HIDDEN; unit++) score += weights[this.outputsAt + tag * HIDDEN + unit] * hidden[unit];
      return score;
    });
    const highest = Math.max(...scores);
    return normalise(scores.map((score) => Math.exp(score - highest)));
  }

  private step(tags: readonly number[], rate: number): void {
    const { weights, hidden, slopes } = this;
    const probabilities = this.forward(tags);
    if (probabilities[0] > LEARNED) return;
    slopes.fill(0);
    for (let at = 0; at < tags.length; at++) {
      const slope = (Number(at === 0) - probabilities[at]) * rate;
      const start = this.outputsAt + tags[at] * HIDDEN;
      for (let unit = 0; unit < HIDDEN; unit++) {
        slopes[unit] += slope * weights[start + unit];
        weights[start + unit] += slope * hidden[unit];
      }
    }
    const { ids, values, count } = this;
    const { active } = this;
    let activeCount = 0;
    for (let unit = 0; unit < HIDDEN; unit++) if (hidden[unit] !== 0) active[activeCount++] = unit;
    for (let at = 0; at < count; at++) {
      const start = ids[at] * HIDDEN;
      const value = values[at];
      for (let index = 0; index < activeCount; index++) weights[start + active[index]] += slopes[active[index]] * value;
    }
  }
}
