import type { Word } from './vocabulary';

/** Remembers something computed for each word, until `clear`, which takes no time however many words there are. */
export class WordCache<Value> {
  private readonly values: (Value | undefined)[] = [];
  private readonly stamps: number[] = [];
  private stamp = 1;

  constructor(private readonly compute: (word: Word) => Value) {}

  get(word: Word): Value {
    const { values, stamps } = this;
    if (word.id < stamps.length && stamps[word.id] === this.stamp) return values[word.id] as Value;
    // Filling the gap keeps the arrays out of the engine's slow sparse form.
    while (stamps.length <= word.id) {
      stamps.push(0);
      values.push(undefined);
    }
    const value = this.compute(word);
    values[word.id] = value;
    stamps[word.id] = this.stamp;
    return value;
  }

  clear(): void {
    this.stamp++;
  }
}
