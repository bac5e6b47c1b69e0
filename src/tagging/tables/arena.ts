const LARGEST_BLOCK = 1 << 18;

/** Keeps many short arrays in a few blocks, since an array with a buffer of its own costs hundreds of bytes more. */
export class Arena {
  private block = new Int32Array(0);
  private used = 0;

  copy(numbers: ArrayLike<number>): Int32Array {
    if (this.used + numbers.length > this.block.length) {
      this.block = new Int32Array(Math.max(numbers.length, Math.min(LARGEST_BLOCK, this.block.length * 2)));
      this.used = 0;
    }
    this.block.set(numbers, this.used);
    return this.block.subarray(this.used, (this.used += numbers.length));
  }
}
