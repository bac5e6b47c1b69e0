/** Each value with its count, in order of arrival. */
export interface Counts<Value> extends Iterable<[Value, number]> {
  readonly size: number;
  get(value: Value): number | undefined;
  has(value: Value): boolean;
  keys(): Iterable<Value>;
  values(): Iterable<number>;
}

const NOTHING: Counts<never> = new Map<never, number>();

/** Most keys have one value, for which a Map would take five times the room. */
class OneCount<Value> implements Counts<Value> {
  constructor(
    public value: Value,
    public count: number,
  ) {}

  get size(): number {
    return this.count > 0 ? 1 : 0;
  }

  get(value: Value): number | undefined {
    return this.has(value) ? this.count : undefined;
  }

  has(value: Value): boolean {
    return this.count > 0 && value === this.value;
  }

  keys(): Value[] {
    return this.count > 0 ? [this.value] : [];
  }

  values(): number[] {
    return this.count > 0 ? [this.count] : [];
  }

  [Symbol.iterator](): Iterator<[Value, number]> {
    const entries: [Value, number][] = this.count > 0 ? [[this.value, this.count]] : [];
    return entries.values();
  }
}

/** How often each value has been seen under each key. What falls to no uses is forgotten. */
export class Tally<Key, Value> {
  private readonly rows = new Map<Key, Map<Value, number> | OneCount<Value>>();

  /** Returns the new count. */
  add(key: Key, value: Value, amount: number): number {
    const row = this.rows.get(key);
    const count = (row?.get(value) ?? 0) + amount;
    if (!row) this.rows.set(key, new OneCount(value, Math.max(0, count)));
    else if (row instanceof Map) {
      if (count > 0) row.set(value, count);
      else row.delete(value);
    } else if (row.count === 0 || row.value === value) {
      row.value = value;
      row.count = Math.max(0, count);
    } else if (count > 0) this.rows.set(key, new Map<Value, number>().set(row.value, row.count).set(value, count));
    return count;
  }

  of(key: Key): Counts<Value> {
    return this.rows.get(key) ?? NOTHING;
  }

  keys(): Iterable<Key> {
    return this.rows.keys();
  }
}

export function totalOf(counts: Counts<unknown>): number {
  if (counts instanceof OneCount) return counts.count;
  let total = 0;
  for (const count of counts.values()) total += count;
  return total;
}

/** 0, 1, 2, 3 to 4, 5 to 8 and more: counts as coarse as a feature needs them. */
export function countClass(count: number): number {
  return count <= 2 ? count : Math.min(5, 33 - Math.clz32(count - 1));
}
