import type { Weights } from '../crf/weights';
import { withRoom } from '../tables/grow';
import type { Random } from '../tables/random';
import { PackedQuestions } from './packed-questions';
import type { Answered, Clues, Option, Question } from './question';

/** Keeps the weights of whole options away from those of parts. */
const WHOLE_OFFSET = 0x1bd1e995;
/** An option whose parts and clues score this far below the best is not scored further. */
const HOPELESS = 7;
/** Gradients below this are not worth a step. */
const LEAST_SLOPE = 0.05;
/** A question that was answered right with this probability is left out of the next pass. */
const MASTERED = 0.97;

/**
 * One training step on each of a sentence's questions. It holds what the counts said when it was made. Online, with no
 * other sentences to balance it, a word whose value is not on offer is left out: it would count against regular endings.
 */
export type GradientStep = (random: Random, isOnline?: boolean) => void;

interface Rates {
  part: number;
  whole: number;
  clue: number;
  /** The share of the features that a training step sees, so that none is relied on alone. */
  kept: number;
  /** Divides the scores outside training, where the model would otherwise be surer than it is right. */
  temperature: number;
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
  private parts = new Int32Array(64);
  private partCount = 0;
  private readonly clue = new Int32Array(1);

  constructor(
    private readonly weights: Weights,
    private readonly rates: Rates,
  ) {}

  /** The probability of each option, and last that of none of them. The next call overwrites the result. */
  rank(question: Question): Float64Array {
    this.activate(question);
    return softmax(this.score(question, 1), question.options.length + 1, this.rates.temperature);
  }

  prepareStep(asked: readonly Answered[]): GradientStep {
    const questions = new PackedQuestions(asked);
    const isMastered = asked.map(() => false);
    return (random, isOnline) => {
      for (let at = 0; at < isMastered.length; at++) {
        const answered = isMastered[at] ? undefined : questions.at(at);
        if (isOnline && answered && answered.right[0] === answered.question.options.length) continue;
        isMastered[at] = answered !== undefined && this.train(answered, random) > MASTERED;
      }
    };
  }

  /** One step towards the right options. Returns their probability before it. */
  private train({ question, right }: Answered, random: Random): number {
    const { options, clues, partClues } = question;
    const { weights, rates } = this;
    this.activate(question, random);
    const slopes = softmax(this.score(question, 1 / rates.kept), options.length + 1, 1);
    let rightShare = 0;
    for (const index of right) rightShare += slopes[index];
    if (rightShare > 1 - LEAST_SLOPE && options.length > 1) return rightShare;
    const targets = right.map((index) => (rightShare > 0 ? slopes[index] / rightShare : 1 / right.length));
    for (let index = 0; index <= options.length; index++) slopes[index] = -slopes[index];
    right.forEach((index, at) => (slopes[index] += targets[at]));

    const { byPart, active, parts } = this;
    for (let at = 0; at < this.partCount; at++) byPart[parts[at]] = 0;
    for (let index = 0; index < options.length; index++) {
      const slope = slopes[index];
      if (slope === 0) continue;
      for (const part of options[index].parts) byPart[part] += slope;
      if (Math.abs(slope) < LEAST_SLOPE) continue;
      weights.step(WHOLE_OFFSET + options[index].whole, active, 0, this.activeWholes, slope, rates.whole);
    }
    for (let at = 0; at < this.partCount; at++) {
      const slope = byPart[parts[at]];
      if (Math.abs(slope) >= LEAST_SLOPE) weights.step(parts[at], active, 0, this.activeCount, slope, rates.part);
    }
    this.stepClues(clues, slopes);
    if (partClues) this.stepClues(partClues, byPart, this.isListed);
    return rightShare;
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

  private score({ options, clues, partClues }: Question, scale: number): Float64Array {
    const { weights, active } = this;
    const scores = (this.probabilities = withRoom(this.probabilities, options.length + 1));
    this.listParts(options);
    this.scoreParts(scale);
    const { byPart } = this;
    if (partClues) this.addClues(partClues, byPart, this.isListed);
    for (let index = 0; index < options.length; index++) {
      const { parts } = options[index];
      let score = 0;
      for (let at = 0; at < parts.length; at++) score += byPart[parts[at]];
      scores[index] = score;
    }
    scores[options.length] = 0;
    this.addClues(clues, scores);
    const floor = scores[likeliest(scores, options.length)] - HOPELESS;
    for (let index = 0; index < options.length; index++) {
      if (scores[index] < floor) scores[index] = -Infinity;
      else scores[index] += scale * weights.score(WHOLE_OFFSET + options[index].whole, active, 0, this.activeWholes);
    }
    return scores;
  }

  private listParts(options: readonly Option[]): void {
    for (let at = 0; at < this.partCount; at++) this.isListed[this.parts[at]] = 0;
    this.partCount = 0;
    for (let index = 0; index < options.length; index++) {
      const { parts } = options[index];
      for (let at = 0; at < parts.length; at++) {
        const part = parts[at];
        if (part >= this.isListed.length) {
          this.isListed = withRoom(this.isListed, part + 1);
          this.byPart = withRoom(this.byPart, part + 1);
          this.parts = withRoom(this.parts, part + 1);
        }
        if (this.isListed[part] === 1) continue;
        this.isListed[part] = 1;
        this.parts[this.partCount++] = part;
      }
    }
  }

  /** Training spends most of its time here, waiting for memory, so four parts are fetched side by side. */
  private scoreParts(scale: number): void {
    const { active, activeCount, parts, byPart } = this;
    const { values } = this.weights;
    const mask = values.length - 1;
    const last = this.partCount - 1;
    for (let from = 0; from <= last; from += 4) {
      const first = parts[from];
      const second = parts[Math.min(last, from + 1)];
      const third = parts[Math.min(last, from + 2)];
      const fourth = parts[Math.min(last, from + 3)];
      let ofFirst = 0;
      let ofSecond = 0;
      let ofThird = 0;
      let ofFourth = 0;
      for (let at = 0; at < activeCount; at++) {
        const feature = active[at];
        ofFirst += values[(feature + first) & mask];
        ofSecond += values[(feature + second) & mask];
        ofThird += values[(feature + third) & mask];
        ofFourth += values[(feature + fourth) & mask];
      }
      byPart[first] = scale * ofFirst;
      byPart[second] = scale * ofSecond;
      byPart[third] = scale * ofThird;
      byPart[fourth] = scale * ofFourth;
    }
  }

  private addClues({ features, priors }: Clues, scores: Float64Array, inUse?: Uint8Array): void {
    const { values } = this.weights;
    const mask = values.length - 1;
    for (let at = 0; at < features.length; at += 2) {
      if (!inUse || inUse[features[at]]) scores[features[at]] += values[features[at + 1] & mask];
    }
    for (let at = 0; at < priors.length; at += 2) scores[priors[at]] += priors[at + 1];
  }

  private stepClues({ features }: Clues, slopes: Float64Array, inUse?: Uint8Array): void {
    for (let at = 0; at < features.length; at += 2) {
      const slope = !inUse || inUse[features[at]] ? slopes[features[at]] : 0;
      if (Math.abs(slope) < LEAST_SLOPE / 4) continue;
      this.clue[0] = features[at + 1];
      this.weights.step(0, this.clue, 0, 1, slope, this.rates.clue);
    }
  }
}

/** The index of the greatest of the first `count` scores. */
export function likeliest(scores: Float64Array, count: number): number {
  let best = 0;
  for (let index = 1; index < count; index++) if (scores[index] > scores[best]) best = index;
  return best;
}

function softmax(scores: Float64Array, count: number, temperature: number): Float64Array {
  const top = scores[likeliest(scores, count)];
  let sum = 0;
  for (let index = 0; index < count; index++) {
    sum += scores[index] = scores[index] === -Infinity ? 0 : Math.exp((scores[index] - top) / temperature);
  }
  for (let index = 0; index < count; index++) scores[index] /= sum;
  return scores;
}
