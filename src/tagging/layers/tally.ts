const NOTHING: ReadonlyMap<never, number> = new Map<never, number>();

/** How often each value has been seen under each key. What falls to no uses is forgotten. */
export class Tally<Key, Value> {
  private readonly rows = new Map<Key, Map<Value, number>>();

  /** Returns the new count. */
  add(key: Key, value: Value, amount: number): number {
    let row = this.rows.get(key);
    if (!row) this.rows.set(key, (row = new Map<Value, number>()));
    const count = (row.get(value) ?? 0) + amount;
    if (count > 0) row.set(value, count);
    else row.delete(value);
    return count;
  }

  of(key: Key): ReadonlyMap<Value, number> {
    return this.rows.get(key) ?? NOTHING;
  }

  keys(): Iterable<Key> {
    return this.rows.keys();
  }
}

export function totalOf(counts: ReadonlyMap<unknown, number>): number {
  let total = 0;
  for (const count of counts.values()) total += count;
  return total;
}

/** 0, 1, 2, 3 to 4, 5 to 8 and more: counts as coarse as a feature needs them. */
export function countClass(count: number): number {
  return count <= 2 ? count : Math.min(5, 33 - Math.clz32(count - 1));
}
