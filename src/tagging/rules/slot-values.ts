import type { Lists } from '../tables/lists';

/** Only a freak of a word has more values in one slot, and the rest are ignored. */
export const MOST_VALUES = 1024;

/** What slots look at: each position of the corpus holds an item (a word or a tag), and each item has a list of values. */
export interface Column {
  items: Int32Array;
  lists: Lists;
  name(value: number): string | null;
  /** The positions that have the value, in order. Undefined for the tags, which change as rules are learned. */
  positionsOf: ((value: number) => Int32Array) | undefined;
}

/** Tells the learner which values make a slot true of a token: those of a column at any of the slot's offsets. */
export class SlotValues {
  /** What the last `read` found. */
  readonly found = new Int32Array(MOST_VALUES);
  readonly offsets: Int32Array;
  private readonly items: Int32Array;
  private readonly starts: Int32Array;
  private readonly values: Int32Array;

  constructor(
    readonly column: Column,
    offsets: readonly number[],
  ) {
    this.offsets = Int32Array.from(offsets);
    this.items = column.items;
    this.starts = column.lists.starts;
    this.values = column.lists.values;
  }

  /** Writes the values at the token into `found`, each once, and returns how many there are. */
  read(token: number): number {
    const { offsets, items, starts, values, found } = this;
    let count = 0;
    for (let index = 0; index < offsets.length; index++) {
      const item = items[token + offsets[index]];
      const earlier = count;
      for (let at = starts[item], end = starts[item + 1]; at < end; at++) {
        const value = values[at];
        let place = 0;
        while (place < earlier && found[place] !== value) place++;
        if (place === earlier) found[count++] = value;
      }
    }
    return count;
  }

  /** Which of the offsets is the first to give the token this value; -1 if none does. */
  indexOf(token: number, value: number): number {
    const { offsets, items, starts, values } = this;
    for (let index = 0; index < offsets.length; index++) {
      const item = items[token + offsets[index]];
      for (let at = starts[item]; at < starts[item + 1]; at++) if (values[at] === value) return index;
    }
    return -1;
  }
}

/** For each value, how many tokens have it. `frequencies` says how many hold each item. */
export function tokenCountsOf({ starts, values }: Lists, frequencies: Int32Array, valueCount: number): Int32Array {
  const counts = new Int32Array(valueCount);
  for (let item = 0; item < frequencies.length; item++) {
    for (let at = starts[item]; at < starts[item + 1]; at++) counts[values[at]] += frequencies[item];
  }
  return counts;
}

/** A value that too few tokens have cannot make a rule, and most values are such. */
export function withoutRare({ starts, values }: Lists, tokenCounts: Int32Array, least: number): Lists {
  const keptStarts = new Int32Array(starts.length);
  const keptValues = new Int32Array(starts[starts.length - 1]);
  // Made first and left untrimmed: work after the loop would throw away the loop's optimised code at each call.
  const kept = { starts: keptStarts, values: keptValues };
  let size = 0;
  for (let item = 1; item < starts.length; item++) {
    for (let at = starts[item - 1]; at < starts[item]; at++) {
      if (tokenCounts[values[at]] >= least) keptValues[size++] = values[at];
    }
    keptStarts[item] = size;
  }
  return kept;
}

/** For each value of the lists, those of `tokens` that have it: a counting sort. */
export function postingsOf(tokens: Int32Array, items: Int32Array, lists: Lists, tokenCounts: Int32Array): Lists {
  const starts = new Int32Array(tokenCounts.length + 2);
  for (let value = 0; value < tokenCounts.length; value++) starts[value + 2] = starts[value + 1] + tokenCounts[value];
  const positions = new Int32Array(starts[tokenCounts.length + 1]);
  for (let index = 0; index < tokens.length; index++) {
    const item = items[tokens[index]];
    for (let at = lists.starts[item]; at < lists.starts[item + 1]; at++) {
      positions[starts[lists.values[at] + 1]++] = tokens[index];
    }
  }
  return { starts, values: positions };
}
