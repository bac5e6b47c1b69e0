import { withRoom } from './grow';

/** A list of numbers for each number from 0: those of `n` lie in `values` from `starts[n]` to `starts[n + 1]`. */
export interface Lists {
  starts: Int32Array;
  values: Int32Array;
}

export function listAt({ starts, values }: Lists, index: number): Int32Array {
  return values.subarray(starts[index], starts[index + 1]);
}

/** Writes lists one after another. */
export class ListWriter {
  private readonly starts: Int32Array;
  private values: Int32Array;
  private closed = 0;
  private size = 0;

  /** A list ignores the values that come after it has `longest`. */
  constructor(
    listCount: number,
    private readonly longest: number,
  ) {
    this.starts = new Int32Array(listCount + 1);
    this.values = new Int32Array(listCount);
  }

  get lists(): Lists {
    return { starts: this.starts, values: this.values };
  }

  /** Adds a value to the open list, unless that has it already. */
  add(value: number): void {
    const { values, size } = this;
    const start = this.starts[this.closed];
    if (size - start === this.longest) return;
    for (let at = start; at < size; at++) if (values[at] === value) return;
    if (size === values.length) this.values = withRoom(values, size + 1);
    this.values[this.size++] = value;
  }

  addList({ starts, values }: Lists, index: number): void {
    for (let at = starts[index]; at < starts[index + 1]; at++) this.add(values[at]);
  }

  close(): void {
    this.starts[++this.closed] = this.size;
  }
}

/** For each key, its values in the order given. `pairs` is flat: a key, then a value. */
export function groupedByKey(pairs: readonly number[], keyCount: number): Lists {
  const starts = new Int32Array(keyCount + 2);
  for (let at = 0; at < pairs.length; at += 2) starts[pairs[at] + 2]++;
  for (let key = 2; key < starts.length; key++) starts[key] += starts[key - 1];
  const values = new Int32Array(pairs.length / 2);
  for (let at = 0; at < pairs.length; at += 2) values[starts[pairs[at] + 1]++] = pairs[at + 1];
  return { starts, values };
}
