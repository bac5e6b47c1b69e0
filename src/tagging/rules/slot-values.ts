import type { Slot } from './templates';

/** A slot has a value at each token that lies one of the `offsets` before one of the `positions`. */
export interface Occurrences {
  positions: Int32Array;
  offsets: readonly number[];
}

/** Tells the learner which values make each slot true of a token. Values are numbers, which `name` spells out. */
export interface SlotValues {
  /** The tokens that rules may change. */
  readonly tokens: readonly number[];
  /** The most values that a slot can have at one token. */
  readonly mostValues: number;
  /** Writes the slot's values at the token into `values`, each once, and returns how many there are. */
  read(slot: Slot, token: number, values: Int32Array): number;
  name(slot: Slot, value: number): string | null;
  /** The tokens at which the slot has the value; `undefined` if they are not indexed. */
  occurrences(slot: Slot, value: number): Occurrences | undefined;
}

/** For each value, the tokens that have it: a counting sort, in two flat arrays. */
export class Postings {
  private readonly starts: Int32Array;
  private readonly tokens: Int32Array;

  /** `forEach` is called twice, and must report the same each time. */
  constructor(valueCount: number, forEach: (report: (value: number, token: number) => void) => void) {
    const starts = (this.starts = new Int32Array(valueCount + 2));
    forEach((value) => starts[value + 2]++);
    for (let value = 2; value < starts.length; value++) starts[value] += starts[value - 1];
    const tokens = (this.tokens = new Int32Array(starts[valueCount + 1]));
    forEach((value, token) => (tokens[starts[value + 1]++] = token));
  }

  count(value: number): number {
    return this.starts[value + 1] - this.starts[value];
  }

  of(value: number): Int32Array {
    return this.tokens.subarray(this.starts[value], this.starts[value + 1]);
  }
}
