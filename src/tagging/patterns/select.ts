import type { Candidate } from './candidates';
import type { WordType } from './word-types';

/** A shape with the tag that it gives. */
export interface Choice {
  shape: Candidate;
  tag: string;
  /** For each of the shape's words, the share of its uses that have the tag. */
  shares: Float32Array;
}

// Tuned on the development files and on folds of the training files of the eleven benchmark sets.
const LEAST_MAJORITY = 0.7;
/** An initial has only its precision to recommend it. */
const LEAST_MAJORITY_OF_INITIAL = 0.87;
/** What a pattern must add, in words, beyond one standard deviation of its gain. */
const LEAST_GAIN = 2.5;
const FIRST_BREAK_EVEN = 0.75;
/** A point of precision is worth this many points of coverage. */
const PRECISION_WORTH = 2.2;
const BREAK_EVEN_MARGIN = 0.03;
const MOST_BREAK_EVEN = 0.92;

function choiceOf(shape: Candidate, types: readonly WordType[]): Choice | undefined {
  const byTag = new Map<string, number>();
  for (const word of shape.words) byTag.set(types[word].commonestTag, (byTag.get(types[word].commonestTag) ?? 0) + 1);
  const [tag, count] = [...byTag].reduce((best, entry) => (entry[1] > best[1] ? entry : best));
  const least = shape.isInitial ? LEAST_MAJORITY_OF_INITIAL : LEAST_MAJORITY;
  if (count < least * shape.words.length) return undefined;
  const shares = Float32Array.from(shape.words, (word) => (types[word].tags.get(tag) ?? 0) / types[word].count);
  return { shape, tag, shares };
}

/** A decision list, grown greedily: each step inserts the choice, at the place, that adds most to the list's worth. */
class DecisionList {
  choices: Choice[] = [];
  /** For each word, the place of the first choice that it matches (the list's length for none), and its worth there. */
  private readonly places: Int32Array;
  private readonly worths: Float64Array;

  /** Labelling words that are right in `breakEven` of their uses is worth nothing. */
  constructor(
    private readonly weights: readonly number[],
    private readonly breakEven: number,
  ) {
    this.places = new Int32Array(weights.length);
    this.worths = new Float64Array(weights.length);
  }

  grow(choices: readonly Choice[], most: number): this {
    for (let step = 0; step < 2 * most && this.choices.length < most; step++) {
      this.assign(this.choices);
      const best = this.bestInsertion(choices);
      if (!best) break;
      this.choices.splice(best.place, 0, best.choice);
      this.dropRedundant();
    }
    return this;
  }

  /** The weighted share of the words that the list labels, and of those that it labels rightly. */
  scores(): { coverage: number; precision: number } {
    const worth = this.assign(this.choices);
    const labelled = this.weights.reduce(
      (sum, weight, word) => sum + (this.places[word] < this.choices.length ? weight : 0),
      0,
    );
    return {
      coverage: labelled / this.weights.length,
      precision: this.breakEven + (worth * (1 - this.breakEven)) / labelled,
    };
  }

  private worthOf(word: number, share: number): number {
    return (this.weights[word] * (share - this.breakEven)) / (1 - this.breakEven);
  }

  /** Gives each word to its first choice, and returns their summed worth. */
  private assign(choices: readonly Choice[]): number {
    this.places.fill(choices.length);
    this.worths.fill(0);
    for (let place = choices.length - 1; place >= 0; place--) {
      const { shape, shares } = choices[place];
      for (let at = 0; at < shares.length; at++) {
        this.places[shape.words[at]] = place;
        this.worths[shape.words[at]] = this.worthOf(shape.words[at], shares[at]);
      }
    }
    let sum = 0;
    for (let word = 0; word < this.worths.length; word++) sum += this.worths[word];
    return sum;
  }

  private bestInsertion(choices: readonly Choice[]): { choice: Choice; place: number } | undefined {
    const { places, worths } = this;
    const [gains, squares] = [new Float64Array(this.choices.length + 1), new Float64Array(this.choices.length + 1)];
    let best: { choice: Choice; place: number } | undefined;
    let bestScore = 0;
    for (const choice of choices) {
      const { words, preference } = choice.shape;
      gains.fill(0);
      squares.fill(0);
      for (let at = 0; at < words.length; at++) {
        const change = this.worthOf(words[at], choice.shares[at]) - worths[words[at]];
        gains[places[words[at]]] += change;
        squares[places[words[at]]] += change * change;
      }
      for (let place = gains.length - 1, gain = 0, variance = 0; place >= 0; place--) {
        gain += gains[place];
        variance += squares[place];
        const score = (gain - LEAST_GAIN - Math.sqrt(variance)) * preference;
        if (score > bestScore) [best, bestScore] = [{ choice, place }, score];
      }
    }
    return best;
  }

  /** A newcomer may leave an earlier choice with nothing to add. */
  private dropRedundant(): void {
    const whole = this.assign(this.choices);
    const added = this.choices.map((_, place) => whole - this.assign(this.choices.toSpliced(place, 1)));
    const least = Math.min(...added);
    if (least < LEAST_GAIN) this.choices.splice(added.indexOf(least), 1);
  }
}

/**
 * A first list shows how far spelling goes in this language. A doubtful pattern does little harm to the precision of a
 * list that labels most words, and much to one that labels few, so the second list sets its bar by the first.
 */
export function selectPatterns(
  candidates: readonly Candidate[],
  { types, weights }: { types: readonly WordType[]; weights: readonly number[] },
  most: number,
): Choice[] {
  const choices = candidates.flatMap((shape) => choiceOf(shape, types) ?? []);
  const first = new DecisionList(weights, FIRST_BREAK_EVEN).grow(choices, most);
  if (first.choices.length === 0) return [];
  const { coverage, precision } = first.scores();
  const breakEven = precision + BREAK_EVEN_MARGIN - coverage / PRECISION_WORTH;
  const second = new DecisionList(weights, Math.min(MOST_BREAK_EVEN, Math.max(0.5, breakEven))).grow(choices, most);
  return second.choices.length > 0 ? second.choices : first.choices;
}
