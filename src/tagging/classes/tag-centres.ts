import type { Word } from '../lexicon/vocabulary';
import { DIMENSIONS } from './vectors';
import { Field, NO_ROW, VECTOR_SCALE, type ClassTable } from './word-classes';

// These constants were chosen on the dev files and the last fifth of the training files of the sets with raw text.

/** How strongly nearness counts, and the number of uses at which a word's vector has half of that. */
const SHARPNESS = 14;
const HALF_TRUST_USES = 2;
/** Imagined words with no direction, which keep the centre of a rare tag from saying much. */
const NEUTRAL_WORDS = 3;

interface Centre {
  words: number;
  /** The sum of their vectors as stored, so in whole numbers, and a word can be taken back exactly. */
  sum: Int32Array;
  squaredLength: number;
}

/** The mean vector of each tag's words. A word is likelier to have a tag whose centre is near its own vector. */
export class TagCentres {
  private readonly centres: (Centre | undefined)[] = [];

  constructor(private readonly classes: ClassTable) {}

  add(word: Word, tag: number, amount: number): void {
    const row = this.classes.rowOf(word);
    if (row === NO_ROW) return;
    const centre = (this.centres[tag] ??= { words: 0, sum: new Int32Array(DIMENSIONS), squaredLength: 0 });
    centre.words += amount;
    centre.squaredLength = 0;
    for (let at = 0; at < DIMENSIONS; at++) {
      centre.squaredLength += (centre.sum[at] += amount * this.classes.bytes[row + Field.vector + at]) ** 2;
    }
  }

  /** Multiplies each tag's score by the likelihood of the word's vector, under a normal distribution round its centre. */
  weigh(word: Word, scores: Float64Array): void {
    const row = this.classes.rowOf(word);
    if (row === NO_ROW) return;
    const { bytes } = this.classes;
    const uses = bytes[row + Field.count];
    const sharpness = (SHARPNESS * uses) / (uses + HALF_TRUST_USES) / VECTOR_SCALE ** 2;
    for (let tag = 1; tag < this.centres.length; tag++) {
      const centre = this.centres[tag];
      if (!centre) continue;
      const words = centre.words + NEUTRAL_WORDS;
      let dot = 0;
      for (let at = 0; at < DIMENSIONS; at++) dot += centre.sum[at] * bytes[row + Field.vector + at];
      scores[tag] *= Math.exp(sharpness * (dot / words - centre.squaredLength / (2 * words * words)));
    }
  }
}
