/** A possible answer. Its parts share weights with other options; its number as a whole is its own. */
export interface Option {
  readonly whole: number;
  readonly parts: readonly number[];
}

/** Features that speak for one option or one part alone, such as "this lemma is known". */
export class Clues {
  /** Each target, followed by its feature. */
  readonly features: number[] = [];
  /** Each target, followed by what a clue to it is worth before anything is learned. */
  readonly priors: number[] = [];

  add(target: number, feature: number, prior = 0): void {
    this.features.push(target, feature);
    if (prior !== 0) this.priors.push(target, prior);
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

export interface Answered {
  question: Question;
  /** The indexes of the right options, which share the credit. */
  right: readonly number[];
}
