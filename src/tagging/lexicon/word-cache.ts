import { withRoom } from '../tables/grow';
import type { Word } from './vocabulary';

/** Remembers something computed for each word, until `clear`, which takes no time however many words there are. */
export class WordCache<Value> {
  private readonly values: (Value | undefined)[] = [];
  private stamps = new Int32Array(0);
  private stamp = 1;

  constructor(private readonly compute: (word: Word) => Value) {}

  get(word: Word): Value {
    const isFresh = word.id < this.stamps.length && this.stamps[word.id] === this.stamp;
    return isFresh ? (this.values[word.id] as Value) : this.store(word, this.compute(word));
  }

  clear(): void {
    this.stamp++;
  }

  private store({ id }: Word, value: Value): Value {
    if (id >= this.stamps.length) {
      this.stamps = withRoom(this.stamps, id + 1);
      // Writing far beyond its end would put the array into the engine's slow sparse form.
      this.values.length = this.stamps.length;
    }
    this.stamps[id] = this.stamp;
    return (this.values[id] = value);
  }
}
