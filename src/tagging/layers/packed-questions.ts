import { Clues, type Answered, type Option } from './question';

/** The lists of whole numbers that a question has, and those of its priors. */
const LISTS = 4;
const PRIOR_LISTS = 2;
const NO_CLUES = new Clues();

/** Training reads one question at a time, so they are all unpacked into this one. */
const UNPACKED = {
  right: [] as number[],
  question: {
    options: [] as readonly Option[],
    features: [] as number[],
    wholeFeatures: 0,
    clues: new Clues(),
    partClues: new Clues(),
  },
};

/** Many short lists of numbers in one array. List `n` lies from `starts[n]` to `starts[n + 1]`. */
class Packed {
  private readonly starts: Int32Array;
  private readonly numbers: Int32Array | Float64Array;

  constructor(lists: readonly (readonly number[])[], Kind: typeof Int32Array | typeof Float64Array) {
    this.starts = new Int32Array(lists.length + 1);
    lists.forEach((list, at) => (this.starts[at + 1] = this.starts[at] + list.length));
    this.numbers = new Kind(this.starts[lists.length]);
    lists.forEach((list, at) => this.numbers.set(list, this.starts[at]));
  }

  copy(index: number, list: number[]): void {
    const { starts, numbers } = this;
    const start = starts[index];
    const length = starts[index + 1] - start;
    for (let at = 0; at < length; at++) list[at] = numbers[start + at];
    list.length = length;
  }
}

/** A sentence's questions in a quarter of their usual room, to be kept from one pass of training to the next. */
export class PackedQuestions {
  private readonly options: (readonly Option[])[];
  private readonly wholeFeatures: number[];
  private readonly lists: Packed;
  private readonly priors: Packed;

  constructor(asked: readonly Answered[]) {
    this.options = asked.map(({ question }) => question.options);
    this.wholeFeatures = asked.map(({ question }) => question.wholeFeatures);
    const lists: (readonly number[])[] = [];
    const priors: number[][] = [];
    for (const { question, right } of asked) {
      const { features, clues, partClues = NO_CLUES } = question;
      lists.push(right, features, clues.features, partClues.features);
      priors.push(clues.priors, partClues.priors);
    }
    this.lists = new Packed(lists, Int32Array);
    this.priors = new Packed(priors, Float64Array);
  }

  /** The next call overwrites the result. */
  at(index: number): Answered {
    const { question, right } = UNPACKED;
    question.options = this.options[index];
    question.wholeFeatures = this.wholeFeatures[index];
    this.lists.copy(index * LISTS, right);
    this.lists.copy(index * LISTS + 1, question.features);
    this.lists.copy(index * LISTS + 2, question.clues.features);
    this.lists.copy(index * LISTS + 3, question.partClues.features);
    this.priors.copy(index * PRIOR_LISTS, question.clues.priors);
    this.priors.copy(index * PRIOR_LISTS + 1, question.partClues.priors);
    return UNPACKED;
  }
}
