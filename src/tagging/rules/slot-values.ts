import type { Slot } from './templates';

/** Tells the learner which values make each slot true of a token. Values are numbers, which `name` spells out. */
export interface SlotValues {
  /** The tokens that rules may change. */
  readonly tokens: readonly number[];
  /** Writes the slot's values at the token into `values`, each once, and returns how many there are. */
  read(slot: Slot, token: number, values: number[]): number;
  name(slot: Slot, value: number): string | null;
  /** The tokens, each once, at which the slot may have the value; `undefined` if it could be any. */
  candidates(slot: Slot, value: number): Iterable<number> | undefined;
}

/** For each value, the tokens that have it: a counting sort, in two flat arrays. */
export class Postings {
  private readonly starts: Int32Array;
  private readonly tokens: Int32Array;

  /** `entries` holds a value and a token, and so on. */
  constructor(entries: readonly number[], valueCount: number) {
    const starts = (this.starts = new Int32Array(valueCount + 1));
    this.tokens = new Int32Array(entries.length / 2);
    for (let at = 0; at < entries.length; at += 2) starts[entries[at]]++;
    for (let value = 1; value <= valueCount; value++) starts[value] += starts[value - 1];
    for (let at = entries.length - 2; at >= 0; at -= 2) this.tokens[--starts[entries[at]]] = entries[at + 1];
  }

  of(value: number): Int32Array {
    return this.tokens.subarray(this.starts[value], this.starts[value + 1]);
  }
}
