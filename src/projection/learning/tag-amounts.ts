export function total(amounts: Float32Array): number {
  let sum = 0;
  for (let at = 0; at < amounts.length; at++) sum += amounts[at];
  return sum;
}

export function normalise(amounts: Float32Array): void {
  const sum = total(amounts);
  if (sum > 0) for (let at = 0; at < amounts.length; at++) amounts[at] /= sum;
}

/** An amount for each tag in each of many rows, such as the votes of every token. */
export class TagAmounts {
  /** Row by row. */
  readonly amounts: Float32Array;

  constructor(
    readonly rowCount: number,
    readonly tagCount: number,
  ) {
    this.amounts = new Float32Array(rowCount * tagCount);
  }

  /** A view: writing to it changes the table. */
  row(index: number): Float32Array {
    return this.amounts.subarray(index * this.tagCount, (index + 1) * this.tagCount);
  }

  add(index: number, tag: number, amount: number): void {
    this.amounts[index * this.tagCount + tag] += amount;
  }

  addRow(index: number, amounts: Float32Array, scale: number): void {
    for (let tag = 0; tag < amounts.length; tag++) this.add(index, tag, scale * amounts[tag]);
  }

  normaliseRows(): this {
    for (let index = 0; index < this.rowCount; index++) normalise(this.row(index));
    return this;
  }
}
