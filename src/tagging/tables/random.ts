/** Marsaglia's xorshift: quick, and the same on every machine. */
export class Random {
  private state: number;

  constructor(seed: number) {
    this.state = Math.imul(seed + 1, 0x9e3779b1) || 1;
  }

  /** Thirty-two random bits. */
  bits(): number {
    let { state } = this;
    state ^= state << 13;
    state ^= state >>> 17;
    return (this.state = state ^ (state << 5));
  }

  /** From 0 up to, but not including, 1. */
  next(): number {
    return (this.bits() >>> 8) / 0x1000000;
  }

  shuffle<Item>(items: Item[]): void {
    for (let at = items.length - 1; at > 0; at--) {
      const other = Math.floor(this.next() * (at + 1));
      [items[at], items[other]] = [items[other], items[at]];
    }
  }
}
